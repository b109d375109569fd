// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/device.h"
#include "core/recording/takewriter.h"

#include <QPointer>

#include <condition_variable>

namespace takeline {

struct RecorderProgress {
    Seconds elapsed{0};
    /// Messages that are on the disk.
    qint64 written = 0;
    qint64 dropped = 0;
    /// Why writing fails at the moment. Messages wait in memory meanwhile.
    QString trouble;
};

/// Records one take. Devices put their messages in a bounded queue, and a thread of its own commits them to the
/// file ten times a second, so that neither a device nor the caller waits for the disk.
class Recorder : public QObject
{
    Q_OBJECT
public:
    static constexpr qint64 defaultBacklogBytes = 256 << 20;

    /// The take's time starts here.
    Recorder(QString folder, QString scene, qint64 backlogBytes = defaultBacklogBytes);
    /// Ends the take and waits until it is written.
    ~Recorder() override;

    /// The device's context and all its messages from now on are in the take. Also works in mid-take.
    void add(Device& device);
    /// Creates the file. Until then messages wait in the queue, so a caller can first see whether its ports open.
    void begin();
    /// Returns at once; finished() follows when all is on the disk.
    void stop();

    RecorderProgress progress() const;

signals:
    void began(const QString& path);
    void troubled(const QString& reason);
    /// `path` is empty if there is no file, and `error` if the take is whole.
    void finished(const QString& path, const QString& error);

private:
    void enqueue(SourceId source, const Message& message, bool isContext);
    // On the writer's thread.
    Result<> record(QString& path);
    Result<> writeQueued(TakeWriter& writer);
    void noteTrouble(const QString& trouble);

    const QString m_folder;
    const QString m_scene;
    const qint64 m_backlogBytes;
    const Nanoseconds m_start = monotonicNow();
    const QDateTime m_started = QDateTime::currentDateTime();
    QList<QPointer<Device>> m_devices;
    std::unique_ptr<QThread> m_thread;

    mutable std::mutex m_mutex;
    std::condition_variable m_stopped;
    std::deque<TakeRecord> m_queue;
    qint64 m_queuedBytes = 0;
    QList<SourceEntry> m_sources;
    RecorderProgress m_progress;
    std::optional<Nanoseconds> m_end;
};

} // namespace takeline
