// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/workerthread.h"
#include "core/devices/health.h"
#include "core/devices/recentmessages.h"
#include "core/devices/source.h"

#include <mutex>

namespace takeline {

/// A live source. It receives and decodes on a thread of its own; its owner pulls the latest state when it wants
/// it, so nothing is queued per message and a busy window costs no sample.
class Device : public QObject
{
    Q_OBJECT
public:
    /// `history` is how much of the recent past subjects() holds.
    Device(Source source, Seconds history, QObject* parent = nullptr);
    ~Device() override;

    const Source& source() const { return m_source; }

    /// Before the start: it carries on where a device of another process left off. Its connections are numbered
    /// from `connections` on, so that a decoder of both can tell that they are new. Of what it has been fed, only the
    /// context stays.
    void resume(const QList<Message>& context, int connections);
    void start();
    /// Delivers what has arrived but was not yet read, and closes the port.
    void stop();

    /// For one that has not been started: what another process has received.
    void feed(const Message& message, bool isContext);

    DeviceStatus status() const;
    Health health() const;
    QList<LiveSubject> subjects() const;

    SenderRoll roll() const;
    QList<Message> context() const;

    /// How far back attach() can reach.
    void keepRecent(Seconds length);
    void forgetRecent();
    /// The tap gets a context at once, and then every message that follows it: from now on, or from `since`.
    void attach(const QObject* owner, MessageTap tap, Nanoseconds since = Nanoseconds::max());
    void detach(const QObject* owner);

signals:
    void opened(quint16 port);
    /// The device keeps trying. A reason is not repeated while it holds.
    void failed(const QString& reason);
    /// The sender has begun or ended a recording of its own.
    void senderRolls(bool isRecording, takeline::Nanoseconds arrival);

private:
    std::unique_ptr<QObject> makeTransport();
    void receive(const Message& message);
    void takeCheckpoint(Nanoseconds now);
    bool changeError(const QString& error);

    const Source m_source;
    const Seconds m_history;

    // Held only to decode one message or to copy a snapshot.
    mutable std::mutex m_mutex;
    Stream m_stream;
    DeviceStatus m_status;
    std::map<const QObject*, MessageTap> m_taps;
    RecentMessages m_recent;
    Nanoseconds m_recentLength{0};
    Nanoseconds m_nextCheckpoint{0};
    bool m_senderIsRecording = false;
    int m_earlierConnections = 0;

    std::optional<WorkerThread> m_thread;
};

} // namespace takeline
