// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"

#include <QFileInfo>

#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <array>

namespace takeline {

bool isDevicePath(const QString& path)
{
    return path.startsWith(u"/dev/");
}

QString usualSerialPort()
{
    return u"/dev/ttyUSB0"_s;
}

bool isPseudoTerminal(const QString& path)
{
    return QFileInfo(path).canonicalFilePath().startsWith(u"/dev/pts/");
}

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::create(const QString& path)
{
    const auto failure = [] { return fail(Tr::tr("cannot make a pseudo-terminal: %1").arg(qt_error_string())); };
    const int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (master < 0)
        return failure();
    std::unique_ptr<PseudoTerminal> terminal(new PseudoTerminal(master));
    std::array<char, 64> name{};
    termios mode{};
    if (grantpt(master) != 0 || unlockpt(master) != 0 || ptsname_r(master, name.data(), name.size()) != 0 ||
        tcgetattr(master, &mode) != 0) {
        return failure();
    }
    // Raw from the start, so that no byte is taken for a line end before the reader has set the port up.
    cfmakeraw(&mode);
    tcsetattr(master, TCSANOW, &mode);
    // Only a port that has once been closed shows that nobody has it open.
    close(open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC));

    // The link of a process that was killed.
    const QString own = QString::fromLocal8Bit(name.data());
    if (const QFileInfo old(path);
        old.symLinkTarget().startsWith(u"/dev/pts/") && (!old.exists() || old.symLinkTarget() == own)) {
        QFile::remove(path);
    }
    if (symlink(name.data(), QFile::encodeName(path).constData()) != 0)
        return failure();
    terminal->m_path = path;
    return terminal;
}

PseudoTerminal::~PseudoTerminal()
{
    if (!m_path.isEmpty())
        QFile::remove(m_path);
    close(m_master);
}

bool PseudoTerminal::hasReader() const
{
    pollfd state{m_master, POLLOUT, 0};
    return poll(&state, 1, 0) >= 0 && (state.revents & POLLHUP) == 0;
}

qint64 PseudoTerminal::write(QByteArrayView bytes) const
{
    return hasReader() ? std::max<qint64>(::write(m_master, bytes.data(), bytes.size()), 0) : 0;
}

} // namespace takeline
