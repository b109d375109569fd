// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/outlet.h"
#include "core/devices/simulation/script.h"

#include <QTimer>

namespace takeline {

/// Sends a script to a source's address in real time, as the real sender would.
class Simulation : public QObject
{
    Q_OBJECT
public:
    /// Starts once the event loop of the calling thread runs.
    static Result<std::unique_ptr<Simulation>> create(const Source& source, const Script& script);

    Frame framesSent() const { return m_frame; }
    QStringList cast() const { return m_simulator->cast(); }
    const Faults::Counts& faults() const { return m_outlet->faults().counts(); }

signals:
    /// It is up, and sends once a receiver has connected.
    void waiting();
    void finished();
    void failed(const QString& reason);

private:
    Simulation(const Source& source, const Script& script, std::unique_ptr<Simulator> simulator);
    void sendWhatIsDue();

    std::unique_ptr<Simulator> m_simulator;
    std::unique_ptr<Outlet> m_outlet;
    double m_rate;
    std::optional<Frame> m_frames;
    QTimer m_timer;
    Nanoseconds m_start{0};
    Frame m_frame = 0;
};

} // namespace takeline
