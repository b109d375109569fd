// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/support/rig.h"

#include <thread>

namespace takeline::test {

/// Sends marked frames at 240 Hz from a thread of its own, whatever the test is waiting for.
class Dancer
{
public:
    /// Ballast is a message of an unknown type and that many bytes with every frame, which makes a take grow fast.
    explicit Dancer(int ballast = 0)
        : m_thread([this, ballast](const std::stop_token& stop) {
              QUdpSocket socket;
              const Nanoseconds start = monotonicNow();
              while (!stop.stop_requested()) {
                  socket.writeDatagram(markedFrame(m_sent), QHostAddress::LocalHost, m_port);
                  if (ballast > 0)
                      socket.writeDatagram(Wire{.type = 99}.with(QByteArray(ballast, 'x')), QHostAddress::LocalHost,
                                           m_port);
                  std::this_thread::sleep_for(start + Nanoseconds(1s) * ++m_sent / 240 - monotonicNow());
              }
          })
    {
    }

    QString url() const { return QString("xsens://127.0.0.1:%1").arg(m_port); }
    int sent() const { return m_sent; }
    void goOnFor(Seconds time) const
    {
        const int end = m_sent + int(time.count() * 240);
        EVENTUALLY_OR_DIE(m_sent >= end);
    }

private:
    const quint16 m_port = freePort();
    std::atomic<int> m_sent = 0;
    std::jthread m_thread;
};

/// The longest stretch of missing frames. Every other frame must hold what was sent for it.
inline Seconds longestHoleIn(const QList<int>& marks)
{
    int longest = 0;
    int hole = 0;
    for (int frame = 0; frame < marks.size(); ++frame) {
        if (marks[frame] >= 0 && marks[frame] != marks.first() + frame)
            qFatal("frame %d holds %d", frame, marks[frame] - marks.first());
        longest = std::max(longest, hole = marks[frame] < 0 ? hole + 1 : 0);
    }
    return Seconds(longest / 240.0);
}

} // namespace takeline::test
