// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"

#include <QFile>

#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <clocale>
#include <csignal>

namespace takeline {

void prepareProcess()
{
    // A write past a file-size limit should fail like any other, and not kill the process.
    std::signal(SIGXFSZ, SIG_IGN);
    std::setlocale(LC_NUMERIC, "C");
    std::setlocale(LC_MESSAGES, "C");
}

bool hasDisplay()
{
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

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

void preferLargePages(QByteArray& buffer)
{
    constexpr size_t largePage = 2 << 20;
    void* start = buffer.data();
    size_t size = buffer.size();
    if (std::align(largePage, largePage, start, size))
        madvise(start, size / largePage * largePage, MADV_HUGEPAGE);
}

} // namespace takeline
