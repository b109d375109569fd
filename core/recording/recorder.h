// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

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

/// Records one take. Devices put their messages in a bounded backlog, and other threads commit them to a file twenty
/// times a second, so that neither a device nor the caller waits for the disk.
class Recorder : public LiveTake
{
    Q_OBJECT
public:
    explicit Recorder(const TakePlan& plan);
    /// Ends the take, and waits until it is written or no disk will take it.
    ~Recorder() override;

    /// Before anything else: it goes on with that take, in a further part. There is a device, or null, for each of
    /// its sources, and none has been started.
    void resume(const TakeState& earlier, const QList<Device*>& devices);
    /// Creates the file. Until then messages wait in the backlog.
    void begin();

    void add(Device& device) override;
    QList<Device*> devicesBySource() const override { return {m_devices.begin(), m_devices.end()}; }
    void stop() override;
    void losePatience() override;
    void mark() override;
    void changeLog(const std::function<void(TakeLog&)>& change) override;
    void setFallback(const QString& folder) override;
    TakeState state() const override;

private:
    /// The context of one that the take has had before is needed only by a part that is read alone.
    void tap(Device& device, SourceId id, bool isKnown);

    const Nanoseconds m_start;
    const Nanoseconds m_since;
    QList<QPointer<Device>> m_devices;
    Spool m_spool;
    std::unique_ptr<QThread> m_thread;
    TakeName m_name;
};

} // namespace takeline
