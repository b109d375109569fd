// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"
#include "core/base/time.h"

#include <QFile>

#include <fcntl.h>
#include <linux/magic.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <clocale>
#include <csignal>

namespace takeline {

Nanoseconds monotonicNow()
{
    timespec now{};
    clock_gettime(CLOCK_BOOTTIME, &now);
    return std::chrono::seconds(now.tv_sec) + Nanoseconds(now.tv_nsec);
}

void prepareProcess()
{
    // A write past a file-size limit should fail like any other, and not kill the process.
    std::signal(SIGXFSZ, SIG_IGN);
    std::setlocale(LC_NUMERIC, "C");
    std::setlocale(LC_MESSAGES, "C");
}

void letGoOnCrash()
{
    for (const int number : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT}) {
        struct sigaction action = {};
        // A sanitizer's handler has a report to make.
        if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != SIG_DFL)
            continue;
        action.sa_flags = SA_RESETHAND | SA_NODEFER;
        action.sa_handler = [](int raised) {
            close_range(STDERR_FILENO + 1, ~0U, 0);
            raise(raised);
        };
        sigaction(number, &action, nullptr);
    }
}

bool isOwnUser(qintptr socket)
{
    ucred peer{};
    socklen_t size = sizeof peer;
    return getsockopt(static_cast<int>(socket), SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 &&
           (peer.uid == geteuid() || peer.uid == 0);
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

FileLock lockBytes(const QString& path, qint64 first, qint64 count)
{
    auto file = std::make_shared<QFile>(path);
    const struct flock range = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = first, .l_len = count};
    if (!file->open(QIODevice::ReadWrite | QIODevice::ExistingOnly) || fcntl(file->handle(), F_OFD_SETLK, &range) != 0)
        return {};
    return file;
}

std::optional<qint64> fileSizeLimitIn(const QString& folder)
{
    std::optional<qint64> limit;
    if (struct statfs disk = {};
        statfs(QFile::encodeName(folder).constData(), &disk) == 0 && disk.f_type == MSDOS_SUPER_MAGIC) {
        limit = std::numeric_limits<quint32>::max();
    }
    if (rlimit own{}; getrlimit(RLIMIT_FSIZE, &own) == 0 && own.rlim_cur < rlim_t(limit.value_or(qint64(1) << 62)))
        limit = qint64(own.rlim_cur);
    return limit;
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

void closeInheritedFiles()
{
    closefrom(STDERR_FILENO + 1);
}

} // namespace takeline
