// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/simulation.h"

namespace takeline {

namespace {

/// It stands still while the machine sleeps, so that the time is not caught up in one burst.
Nanoseconds timeAwake()
{
    return std::chrono::steady_clock::now().time_since_epoch();
}

} // namespace

Result<std::unique_ptr<Simulation>> Simulation::create(const Source& source, const Script& script)
{
    auto made = source.protocol().makeSimulator(source, script);
    if (!made)
        return fail(made);
    const std::shared_ptr<Simulator> simulator = std::move(*made);
    auto programme = [simulator, rate = script.rate, frames = script.frames, next = Frame(0)]() mutable {
        const Frame frame = next++;
        return frame == frames ? std::nullopt
                               : std::optional(Beat{Seconds(frame / rate), simulator->messagesAt(frame)});
    };
    auto simulation = std::make_unique<Simulation>(source, script.faults, programme);
    simulation->m_cast = simulator->cast();
    return simulation;
}

Simulation::Simulation(const Source& source, const FaultRates& faults, Programme programme)
    : m_programme(std::move(programme)), m_outlet(Outlet::create(source, faults))
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Simulation::sendWhatIsDue);
    connect(m_outlet.get(), &Outlet::waiting, this, &Simulation::waiting);
    connect(m_outlet.get(), &Outlet::ready, this, [this] {
        if (m_start)
            return;
        m_timer.start(0ms);
        fetchNext();
        m_start = timeAwake();
    });
    connect(m_outlet.get(), &Outlet::failed, this, &Simulation::giveUp);
    QTimer::singleShot(0, m_outlet.get(), &Outlet::open);
}

void Simulation::giveUp(const QString& reason)
{
    m_timer.stop();
    m_outlet->disconnect(this);
    emit failed(reason);
}

void Simulation::fetchNext()
{
    const Result<std::optional<Beat>> next = m_programme();
    if (!next) {
        giveUp(next.error().message);
    } else if (*next) {
        m_next = **next;
    } else {
        m_timer.stop();
        m_outlet->faults().release();
        m_outlet->flush();
        emit finished();
    }
}

void Simulation::sendWhatIsDue()
{
    // A machine that cannot keep up must still get back to its event loop, to be stopped.
    const Nanoseconds now = timeAwake();
    while (m_timer.isActive() && m_next.due <= now - m_start.value() && timeAwake() - now < 50ms) {
        for (const QByteArray& bytes : std::as_const(m_next.messages))
            m_outlet->send({now, m_next.sender, bytes});
        ++m_beats;
        if (m_timer.isActive())
            fetchNext();
    }
    const Seconds untilNext = m_next.due - (timeAwake() - m_start.value());
    m_timer.setInterval(std::chrono::ceil<std::chrono::milliseconds>(std::clamp<Seconds>(untilNext, 0s, 1min)));
}

} // namespace takeline
