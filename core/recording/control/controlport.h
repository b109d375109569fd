// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/workerthread.h"
#include "core/recording/control/controlurl.h"

#include <atomic>
#include <mutex>

namespace takeline {

/// The socket of one control URL. It lives on a thread of its own, so that a cue is stamped when it arrives, however
/// busy the window is. One that cannot be opened keeps trying.
class ControlPort : public QObject
{
    Q_OBJECT
public:
    ControlPort(ControlUrl url, ControlUrl::Use use);
    /// What has been given to send() is sent first.
    ~ControlPort() override;

    const ControlUrl& url() const { return m_url; }
    void send(const Datagram& datagram);

signals:
    /// For one that sends: `own` is where answers reach it, and `peer` the URL's host.
    void opened(const takeline::Endpoint& own, const takeline::Endpoint& peer);
    /// A reason is not repeated while it holds.
    void failed(const QString& reason);
    /// What it may be missing although it is open.
    void doubted(const QString& text);
    void received(const takeline::Datagram& datagram, takeline::Nanoseconds arrival);
    /// Once for each of the first few senders that are not among the named ones.
    void refused(const QHostAddress& sender);

private:
    class Socket;

    const ControlUrl m_url;
    /// Datagrams on their way to this object's thread.
    std::atomic<int> m_underway = 0;
    std::mutex m_mutex;
    QList<Datagram> m_outbox;
    Socket* m_socket = nullptr;
    std::optional<WorkerThread> m_thread;
};

} // namespace takeline
