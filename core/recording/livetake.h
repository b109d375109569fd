// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/device.h"
#include "core/recording/take/takewriter.h"

namespace takeline {

struct TakeProgress {
    /// All that it has been written to, the present one last.
    QStringList files;
    bool isInFallback = false;
    /// Someone deleted the log beside one of them. Nothing was lost.
    bool hasLostJournal = false;
    /// How much of the take is on a disk.
    Seconds onDisk{0};
    Seconds elapsed{0};
    /// Messages.
    qint64 written = 0;
    qint64 waiting = 0;
    qint64 dropped = 0;
    /// Why nothing reaches a disk at the moment. Messages wait in memory meanwhile.
    Fact trouble;

    /// Empty until there is a file.
    QString path() const { return files.value(files.size() - 1); }
};

/// Where a take stands, in enough detail for another process to go on with it.
struct TakeState {
    TakeLog log;
    TakeProgress progress;
    Nanoseconds start{0};
    QList<SourceEntry> sources;
};

/// A take from its start until it is wholly on a disk, whichever process records it.
class LiveTake : public QObject
{
    Q_OBJECT
public:
    /// The device's context and its messages are in the take. Also works in mid-take.
    virtual void add(Device& device) = 0;
    /// One for each of the take's sources. Null for one that has been removed.
    virtual QList<Device*> devicesBySource() const = 0;
    /// Returns at once. finished() follows when all is on a disk, however long that takes.
    virtual void stop() = 0;
    /// From now on, gives up soon if no disk takes what is waiting.
    virtual void losePatience() = 0;

    virtual void mark() = 0;
    /// For notes and the like, before the stop.
    virtual void changeLog(const std::function<void(TakeLog&)>& change) = 0;
    virtual void setFallback(const QString& folder) = 0;

    virtual TakeState state() const = 0;
    TakeLog log() const { return state().log; }
    TakeProgress progress() const { return state().progress; }
    QList<Device*> devices() const
    {
        QList<Device*> all = devicesBySource();
        all.removeAll(nullptr);
        return all;
    }

signals:
    /// Once for each file: again if the take has to go on in another.
    void began(const QString& path);
    void troubled(const QString& reason);
    /// `files` is empty if none could be made, and `error` if every message is in one of them.
    void finished(const QStringList& files, const takeline::Fact& error);
};

} // namespace takeline
