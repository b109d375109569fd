// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/recorder.h"

#include "core/recording/session.h"

#include <QFile>

namespace takeline {
namespace {

constexpr auto commitInterval = 100ms;
// Bounds a commit, so that a disk with a little room takes a little of a backlog.
constexpr qsizetype recordsPerCommit = 16384;

qint64 costOf(const Message& message)
{
    constexpr qint64 overhead = 128;
    return message.bytes.size() + overhead;
}

} // namespace

Recorder::Recorder(QString folder, QString scene, qint64 backlogBytes)
    : m_folder(std::move(folder)), m_scene(std::move(scene)), m_backlogBytes(backlogBytes)
{
}

Recorder::~Recorder()
{
    stop();
    if (m_thread)
        m_thread->wait();
}

void Recorder::add(Device& device)
{
    SourceId id{};
    {
        const std::scoped_lock lock(m_mutex);
        if (m_end)
            return;
        id = SourceId(m_sources.size());
        m_sources.append({device.source().url()});
    }
    m_devices.append(&device);
    device.attach([this, id](const Message& message, bool isContext) { enqueue(id, message, isContext); });
}

void Recorder::enqueue(SourceId source, const Message& message, bool isContext)
{
    const std::scoped_lock lock(m_mutex);
    if (m_queuedBytes + costOf(message) > m_backlogBytes) {
        ++m_sources[static_cast<int>(source)].dropped;
        ++m_progress.dropped;
        return;
    }
    m_queuedBytes += costOf(message);
    m_queue.push_back({source, isContext, {message.arrival - m_start, message.sender, message.bytes}});
}

void Recorder::begin()
{
    m_thread.reset(QThread::create([this] {
        QString path;
        const Result<> done = record(path);
        QMetaObject::invokeMethod(this, [this, path, error = done ? QString() : done.error().message] {
            stop();
            emit finished(path, error);
        });
    }));
    m_thread->setObjectName(u"take writer"_s);
    m_thread->start();
}

void Recorder::stop()
{
    for (const QPointer<Device>& device : std::exchange(m_devices, {})) {
        if (device)
            device->detach();
    }
    const std::scoped_lock lock(m_mutex);
    m_end = m_end.value_or(monotonicNow());
    m_stopped.notify_one();
}

RecorderProgress Recorder::progress() const
{
    const std::scoped_lock lock(m_mutex);
    RecorderProgress progress = m_progress;
    progress.elapsed = m_end.value_or(monotonicNow()) - m_start;
    return progress;
}

Result<> Recorder::record(QString& path)
{
    const Result<ReservedTake> reserved = reserveTake(m_folder, m_scene);
    if (!reserved)
        return fail(reserved);
    const auto writer = TakeWriter::create(reserved->path, reserved->slate, m_started);
    if (!writer) {
        QFile::remove(reserved->path);
        return fail(Tr::tr("%1: cannot be written: %2").arg(reserved->path, writer.error().message));
    }
    path = reserved->path;
    QMetaObject::invokeMethod(this, [this, path] { emit began(path); });

    Result<> written;
    std::optional<Nanoseconds> end;
    while (!end) {
        {
            const std::scoped_lock lock(m_mutex);
            end = m_end;
        }
        written = writeQueued(**writer);
        noteTrouble(written ? QString() : Tr::tr("%1: cannot be written: %2").arg(path, written.error().message));
        std::unique_lock lock(m_mutex);
        m_stopped.wait_for(lock, commitInterval, [this] { return m_end.has_value(); });
    }

    if (written)
        written = (*writer)->finish(*end - m_start);
    const std::scoped_lock lock(m_mutex);
    const auto unwritten = static_cast<int>(m_progress.dropped + std::ssize(m_queue));
    if (written && unwritten == 0)
        return {};
    return fail(Tr::tr("%1: the take is incomplete, with %n message(s) not written: %2", nullptr, unwritten)
                    .arg(path, written ? Tr::tr("the disk fell too far behind") : written.error().message));
}

Result<> Recorder::writeQueued(TakeWriter& writer)
{
    std::vector<TakeRecord> batch;
    do {
        std::unique_lock lock(m_mutex);
        // Copied and not moved: a record leaves the queue only once it is on the disk.
        batch.assign(m_queue.begin(), m_queue.begin() + std::min<qsizetype>(std::ssize(m_queue), recordsPerCommit));
        const QList<SourceEntry> sources = m_sources;
        lock.unlock();
        if (auto written = writer.write(sources, batch); !written)
            return written;

        lock.lock();
        m_queue.erase(m_queue.begin(), m_queue.begin() + std::ssize(batch));
        for (const TakeRecord& record : batch) {
            m_queuedBytes -= costOf(record.message);
            m_progress.written += record.isContext ? 0 : 1;
        }
    } while (std::ssize(batch) == recordsPerCommit);
    return {};
}

void Recorder::noteTrouble(const QString& trouble)
{
    const std::scoped_lock lock(m_mutex);
    if (std::exchange(m_progress.trouble, trouble) != trouble && !trouble.isEmpty())
        QMetaObject::invokeMethod(
            this, [this, trouble] { emit troubled(trouble); }, Qt::QueuedConnection);
}

} // namespace takeline
