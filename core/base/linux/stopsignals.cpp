// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <unistd.h>

namespace takeline {
namespace {

// A signal handler may do little more than write to a pipe.
int wakeUp[2] = {-1, -1};

void onSignal(int number)
{
    const int savedError = errno;
    [[maybe_unused]] const ssize_t ignored = write(wakeUp[1], number == SIGUSR1 ? "m" : "!", 1);
    errno = savedError;
}

void handleWith(void (*handler)(int))
{
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        // nohup asks for a hang-up to be ignored.
        if (std::signal(number, handler) == SIG_IGN && number == SIGHUP)
            std::signal(number, SIG_IGN);
    }
}

} // namespace

StopSignals::StopSignals()
{
    std::signal(SIGPIPE, SIG_IGN);

    if (pipe2(wakeUp, O_CLOEXEC | O_NONBLOCK) != 0)
        return;
    m_notifier.setSocket(wakeUp[0]);
    m_notifier.setEnabled(true);
    connect(&m_notifier, &QSocketNotifier::activated, this, [this] {
        if (char byte = 0; read(wakeUp[0], &byte, 1) == 1)
            emit byte == 'm' ? markWanted() : raised();
    });
    handleWith(onSignal);
    std::signal(SIGUSR1, onSignal);
}

StopSignals::~StopSignals()
{
    handleWith(SIG_DFL);
    std::signal(SIGUSR1, SIG_IGN);
    m_notifier.setEnabled(false);
    close(wakeUp[0]);
    close(wakeUp[1]);
}

} // namespace takeline
