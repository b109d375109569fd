// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/controlport.h"

#include <QTimer>

namespace takeline {

/// Tells the copy of a datagram that came by a second path, or the echo of our own broadcast, from a new one.
class SeenDatagrams
{
public:
    /// Remembers it, and says whether it has just been seen. A message that names no take is the same for every take,
    /// so only its immediate copy can be told.
    bool isRepeat(const QByteArray& bytes, bool namesTake, Nanoseconds arrival);
    void remember(const QByteArray& bytes, Nanoseconds time);
    /// A take has got its file, or has been saved. What comes from now on and names none is new.
    void moveOn() { m_movedOn = monotonicNow(); }
    /// Soon after a stop, the same start again is a retake after a false start.
    void noteStop() { m_lastStop = monotonicNow(); }

private:
    QList<std::pair<QByteArray, Nanoseconds>> m_seen;
    Nanoseconds m_movedOn{0};
    Nanoseconds m_lastStop{0};
};

/// Listens for one dialect's cues.
class Trigger : public QObject
{
    Q_OBJECT
public:
    Trigger(const ControlUrl& url, SeenDatagrams& seen);

    const ControlUrl& url() const { return m_port.url(); }
    void confirm(const Receipt& receipt, const Endpoint& asker);
    QByteArrayList context() const { return m_reader->context(); }
    /// With the context of another process's trigger.
    void resume(const QByteArrayList& context);

signals:
    void opened();
    void failed(const QString& reason);
    void cued(const takeline::Cue& cue, takeline::Nanoseconds arrival, const takeline::Endpoint& asker);
    void greeted(const takeline::Endpoint& asker);
    void problem(const QString& text);

private:
    void read(const Datagram& datagram, Nanoseconds arrival);
    void complain(const QString& text) { emit problem(u"%1: %2"_s.arg(url().text(), text)); }

    SeenDatagrams& m_seen;
    std::unique_ptr<CueReader> m_reader;
    Nanoseconds m_lastComplaint = Nanoseconds::min();
    QString m_lastWarning;
    ControlPort m_port;
};

/// Starts and stops another program's recording, and says if that does not confirm it.
class Relay : public QObject
{
    Q_OBJECT
public:
    Relay(const ControlUrl& url, SeenDatagrams& seen);

    const ControlUrl& url() const { return m_port.url(); }
    void send(const Cue& cue);

signals:
    void opened();
    void failed(const QString& reason);
    void problem(const QString& text);

private:
    void read(const Datagram& datagram);
    void complain(const QString& text) { emit problem(u"%1: %2"_s.arg(url().text(), text)); }

    SeenDatagrams& m_seen;
    std::unique_ptr<CueWriter> m_writer;
    std::optional<std::pair<Endpoint, Endpoint>> m_ends;
    Cue::Kind m_awaited = Cue::Kind::Start;
    QTimer m_patience;
    ControlPort m_port;
};

} // namespace takeline
