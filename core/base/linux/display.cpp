// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"

#include <QDir>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <array>

namespace takeline {
namespace {

bool isListenedAt(const QString& path)
{
    sockaddr_un address{.sun_family = AF_UNIX};
    qstrncpy(address.sun_path, QFile::encodeName(path).constData(), sizeof address.sun_path);
    const int probe = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    const bool isConnected = connect(probe, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
    close(probe);
    return isConnected;
}

} // namespace

bool hasDisplay()
{
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
}

bool displayAnswers()
{
    const QString wayland = qEnvironmentVariable("WAYLAND_DISPLAY");
    const QString x11 = qEnvironmentVariable("DISPLAY");
    if (!wayland.isEmpty() && isListenedAt(QDir(qEnvironmentVariable("XDG_RUNTIME_DIR")).filePath(wayland)))
        return true;
    if (x11.startsWith(u':'))
        return isListenedAt(u"/tmp/.X11-unix/X"_s + x11.sliced(1).section(u'.', 0, 0));
    return wayland.isEmpty() || !x11.isEmpty();
}

} // namespace takeline
