// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/device.h"
#include "core/recording/spool.h"

#include <QPointer>

namespace takeline {

struct TakePlan {
    TakeName name;
    /// Empty for none.
    QString fallback;
    /// With a take number, that one is used if it is free. The start and the id are set by the recorder.
    TakeLog log;
    /// It may be a moment ago, or ahead.
    Nanoseconds start = monotonicNow();
    /// Messages are kept from here on, as far as their devices still have them.
    Nanoseconds since = Nanoseconds::max();
    BacklogRoom room = makeBacklogRoom();
};

struct RecorderProgress : SpoolProgress {
    Seconds elapsed{0};
};

/// Records one take. Devices put their messages in a bounded backlog, and other threads commit them to a file twenty
/// times a second, so that neither a device nor the caller waits for the disk.
class Recorder : public QObject
{
    Q_OBJECT
public:
    explicit Recorder(const TakePlan& plan);
    /// Ends the take, and waits until it is written or no disk will take it.
    ~Recorder() override;

    /// The device's context and its messages are in the take. Also works in mid-take.
    void add(Device& device);
    QList<Device*> devices() const;
    /// Creates the file. Until then messages wait in the backlog.
    void begin();
    /// Returns at once. finished() follows when all is on a disk, however long that takes.
    void stop();
    /// From now on, gives up soon if no disk takes what is waiting.
    void losePatience();

    void mark();
    /// For notes and the like. No effect after the stop.
    void changeLog(const std::function<void(TakeLog&)>& change);
    void setFallback(const QString& folder);

    TakeLog log() const;
    RecorderProgress progress() const;

signals:
    /// Once for each file: again if the take has to go on in another.
    void began(const QString& path);
    void troubled(const QString& reason);
    /// `files` is empty if none could be made, and `error` if every message is in one of them.
    void finished(const QStringList& files, const QString& error);

private:
    const Nanoseconds m_start;
    const Nanoseconds m_since;
    QList<QPointer<Device>> m_devices;
    Spool m_spool;
    std::unique_ptr<QThread> m_thread;
    TakeName m_name;
};

} // namespace takeline
