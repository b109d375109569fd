// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/simulation.h"

namespace takeline {

Result<std::unique_ptr<Simulation>> Simulation::create(const Source& source, const Script& script)
{
    auto simulator = source.protocol().makeSimulator(source, script);
    if (!simulator)
        return fail(simulator);
    return std::unique_ptr<Simulation>(new Simulation(source, script, std::move(*simulator)));
}

Simulation::Simulation(const Source& source, const Script& script, std::unique_ptr<Simulator> simulator)
    : m_simulator(std::move(simulator)), m_outlet(Outlet::create(source, script.faults)), m_rate(script.rate),
      m_frames(script.frames)
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Simulation::sendWhatIsDue);
    connect(m_outlet.get(), &Outlet::waiting, this, &Simulation::waiting);
    connect(m_outlet.get(), &Outlet::ready, this, [this] {
        if (m_frame == 0) {
            m_start = monotonicNow();
            m_timer.start(0ms);
        }
    });
    connect(m_outlet.get(), &Outlet::failed, this, [this](const QString& reason) {
        m_timer.stop();
        m_outlet->disconnect(this);
        emit failed(reason);
    });
    QTimer::singleShot(0, m_outlet.get(), &Outlet::open);
}

void Simulation::sendWhatIsDue()
{
    // A machine that cannot keep up must still get back to its event loop, to be stopped.
    const Nanoseconds now = monotonicNow();
    while (m_timer.isActive() && Seconds(m_frame / m_rate) <= now - m_start && monotonicNow() - now < 50ms) {
        for (const QByteArray& message : m_simulator->messagesAt(m_frame))
            m_outlet->send(message);
        if (++m_frame == m_frames && m_timer.isActive()) {
            m_timer.stop();
            m_outlet->faults().release();
            m_outlet->flush();
            emit finished();
        }
    }
    const Seconds untilNext = Seconds(m_frame / m_rate) - (monotonicNow() - m_start);
    m_timer.setInterval(std::chrono::ceil<std::chrono::milliseconds>(std::max(untilNext, Seconds(0))));
}

} // namespace takeline
