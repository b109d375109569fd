// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/recorder.h"

#include "core/base/language.h"
#include "core/recording/spooler.h"

#include <QUuid>

namespace takeline {

Recorder::Recorder(const TakePlan& plan)
    : m_start(plan.start), m_since(plan.since), m_spool{.backlog = Backlog(plan.room)}, m_name(plan.name)
{
    const auto ago = std::chrono::round<std::chrono::milliseconds>(monotonicNow() - m_start);
    m_spool.start = m_start;

    m_spool.log = plan.log;
    m_spool.log.started = QDateTime::currentDateTime().addMSecs(-ago.count());
    m_spool.log.id = QUuid::createUuid().toString(QUuid::Id128);
    setFallback(plan.fallback);
}

Recorder::~Recorder()
{
    stop();
    losePatience();
    if (m_thread)
        m_thread->wait();
}

void Recorder::add(Device& device)
{
    std::unique_lock lock(m_spool.mutex);
    if (m_spool.duration || m_devices.contains(&device))
        return;
    const auto id = SourceId(m_spool.sources.size());
    m_spool.sources.append({device.source().url()});
    lock.unlock();
    m_devices.append(&device);
    tap(device, id, false);
}

void Recorder::resume(const TakeState& earlier, const QList<Device*>& devices)
{
    m_spool.isResumed = true;
    m_spool.log = earlier.log;
    m_spool.log.takeovers.append(monotonicNow() - m_start);
    m_spool.sources = earlier.sources;
    m_spool.progress = earlier.progress;
    m_spool.progress.trouble = {};
    m_devices = {devices.begin(), devices.end()};
    for (qsizetype index = 0; index < devices.size(); ++index) {
        if (devices[index])
            tap(*devices[index], SourceId(index), true);
    }
}

void Recorder::tap(Device& device, SourceId id, bool isKnown)
{
    const auto message = [this, id, isKnown](const Message& each, bool isContext) {
        const Message own{each.arrival - m_start, each.sender, each.bytes};
        const std::scoped_lock held(m_spool.mutex);
        if (isContext && isKnown) {
            m_spool.backlog.addToLeadIn(id, own);
        } else if (!m_spool.backlog.add({id, isContext, own})) {
            ++m_spool.sources[static_cast<int>(id)].dropped;
            ++m_spool.progress.dropped;
        }
    };
    const auto checkpoint = [this, id](QList<Message> context) {
        for (Message& each : context)
            each.arrival -= m_start;
        const std::scoped_lock held(m_spool.mutex);
        m_spool.backlog.addCheckpoint(id, std::move(context));
    };
    device.attach(this, {message, checkpoint}, m_since);
}

void Recorder::begin()
{
    m_thread.reset(QThread::create([this] {
        const auto post = [this](const auto& call) { QMetaObject::invokeMethod(this, call, Qt::QueuedConnection); };
        const Spooler::Reports reports{
            .began = [&](const QString& path) { post([this, path] { emit began(path); }); },
            .troubled = [&](const Fact& reason) { post([this, reason] { emit troubled(reason); }); }};
        // What the system says of a failure becomes part of the verdict.
        const Spooler::Ending ending = inEnglish([&] { return Spooler(m_spool, m_name, reports).run(); });
        post([this, ending] { emit finished(ending.files, ending.error); });
    }));
    m_thread->setObjectName(u"take spooler"_s);
    m_thread->start();
}

void Recorder::stop()
{
    for (Device* device : devices())
        device->detach(this);
    m_devices.clear();
    const std::scoped_lock lock(m_spool.mutex);
    m_spool.duration = m_spool.duration.value_or(std::max(monotonicNow() - m_start, 0ns));
    m_spool.changed.notify_one();
}

void Recorder::losePatience()
{
    const std::scoped_lock lock(m_spool.mutex);
    m_spool.isImpatient = true;
}

void Recorder::mark()
{
    changeLog([time = monotonicNow() - m_start](TakeLog& log) { log.marks.append(time); });
}

void Recorder::changeLog(const std::function<void(TakeLog&)>& change)
{
    const std::scoped_lock lock(m_spool.mutex);
    if (!m_spool.duration)
        change(m_spool.log);
}

void Recorder::setFallback(const QString& folder)
{
    const std::scoped_lock lock(m_spool.mutex);
    m_spool.fallback = folder;
    m_spool.log.fallback = folder;
}

TakeState Recorder::state() const
{
    const std::scoped_lock lock(m_spool.mutex);
    TakeState state{m_spool.log, m_spool.progress, m_start, m_spool.sources};
    state.progress.elapsed = m_spool.duration.value_or(std::max(monotonicNow() - m_start, 0ns));
    state.progress.waiting = m_spool.backlog.size();
    return state;
}

} // namespace takeline
