// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"

#include <QDir>

#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/statvfs.h>
#include <termios.h>
#include <unistd.h>

#include <array>

namespace takeline {

namespace {

constexpr qint64 segmentBytes = 128 << 20;
constexpr quint64 leastFreeBytes = quint64(4) << 30;

} // namespace

void probeWhenIdle(qintptr socket)
{
    const auto set = [&](int level, int option, int value) {
        setsockopt(static_cast<int>(socket), level, option, &value, sizeof value);
    };
    set(SOL_SOCKET, SO_KEEPALIVE, 1);
    set(IPPROTO_TCP, TCP_KEEPIDLE, 1);
    set(IPPROTO_TCP, TCP_KEEPINTVL, 1);
    // Generous, as a connection that outlives a dropout still delivers what was sent meanwhile. A peer that has
    // restarted refuses the very first probe.
    set(IPPROTO_TCP, TCP_KEEPCNT, 10);
}

Result<> renameUnlessTaken(const QString& from, const QString& to)
{
    const QByteArray source = QFile::encodeName(from);
    const QByteArray target = QFile::encodeName(to);
    if (renameat2(AT_FDCWD, source.constData(), AT_FDCWD, target.constData(), RENAME_NOREPLACE) == 0)
        return {};
    // Some network file systems lack that. There the name is claimed with an empty file first.
    const int claim = errno == EINVAL || errno == ENOSYS
                          ? open(target.constData(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666)
                          : -1;
    if (claim < 0)
        return fail(qt_error_string());
    close(claim);
    if (rename(source.constData(), target.constData()) == 0)
        return {};
    const QString cause = qt_error_string();
    unlink(target.constData());
    return fail(cause);
}

std::optional<qint64> availableMemory()
{
    QFile file(u"/proc/meminfo"_s);
    const QByteArrayList words =
        (file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray()).simplified().split(' ');
    const qsizetype label = words.indexOf("MemAvailable:");
    return label < 0 ? std::nullopt : std::optional(words.value(label + 1).toLongLong() * 1024);
}

ScratchFile::ScratchFile(const QString& folder)
{
    QByteArray name = QFile::encodeName(folder) + "/takeline-XXXXXX";
    if (QDir().mkpath(folder))
        m_file = mkostemp(name.data(), O_CLOEXEC);
    if (m_file >= 0)
        unlink(name.constData());
}

ScratchFile::~ScratchFile()
{
    for (char* segment : m_segments)
        munmap(segment, segmentBytes);
    if (m_file >= 0)
        close(m_file);
}

const void* ScratchFile::append(QByteArrayView bytes)
{
    if (m_file < 0 || bytes.size() > segmentBytes)
        return nullptr;
    if (m_segments.empty() || m_usedInSegment + bytes.size() > segmentBytes) {
        struct statvfs disk = {};
        if (fstatvfs(m_file, &disk) != 0 || disk.f_bavail * disk.f_frsize < leastFreeBytes)
            return nullptr;
        void* segment =
            mmap(nullptr, segmentBytes, PROT_READ, MAP_SHARED, m_file, std::ssize(m_segments) * segmentBytes);
        if (segment == MAP_FAILED)
            return nullptr;
        const std::scoped_lock lock(m_mutex);
        m_segments.push_back(static_cast<char*>(segment));
        m_usedInSegment = 0;
    }
    // Not through the mapping, where a full disk would be a signal and no error.
    const qint64 offset = (std::ssize(m_segments) - 1) * segmentBytes + m_usedInSegment;
    if (pwrite(m_file, bytes.data(), bytes.size(), offset) != bytes.size())
        return nullptr;
    return m_segments.back() + std::exchange(m_usedInSegment, m_usedInSegment + bytes.size());
}

void ScratchFile::letGo()
{
    const std::scoped_lock lock(m_mutex);
    for (char* segment : m_segments)
        madvise(segment, segmentBytes, MADV_DONTNEED);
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
