// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/outlet.h"
#include "core/devices/simulation/script.h"

#include <QTimer>

namespace takeline {

/// What is sent at one moment.
struct Beat {
    /// From the start.
    Seconds due{0};
    QList<QByteArray> messages;
    /// Whom it stands for, where there are several senders.
    QString sender;
};

/// Gives one beat after another, and none at the end.
using Programme = std::function<Result<std::optional<Beat>>()>;

/// Sends to a source's address in real time, as the real sender would. It starts once the event loop of the calling
/// thread runs.
class Simulation : public QObject
{
    Q_OBJECT
public:
    Simulation(const Source& source, const FaultRates& faults, Programme programme);
    /// With a beat for each frame.
    static Result<std::unique_ptr<Simulation>> create(const Source& source, const Script& script);

    qint64 beatsSent() const { return m_beats; }
    /// The performers of a script that it sends.
    const QStringList& cast() const { return m_cast; }
    const Faults::Counts& faults() const { return m_outlet->faults().counts(); }

signals:
    /// It is up, and sends once a receiver has connected.
    void waiting();
    void finished();
    void failed(const QString& reason);

private:
    void sendWhatIsDue();
    void fetchNext();
    void giveUp(const QString& reason);

    Programme m_programme;
    std::unique_ptr<Outlet> m_outlet;
    QStringList m_cast;
    QTimer m_timer;
    std::optional<Nanoseconds> m_start;
    Beat m_next;
    qint64 m_beats = 0;
};

} // namespace takeline
