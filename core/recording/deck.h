// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/awake.h"
#include "core/recording/diskwatch.h"
#include "core/recording/recorder.h"
#include "core/recording/session/session.h"

namespace takeline {

struct DeckSettings {
    static constexpr Seconds longestPreRoll = 60s;
    static constexpr Seconds longestUnattended = 24h;

    NamePattern pattern;
    Seconds preRoll{0};
    TimecodeRate timecodeRate;
    /// The names of formats.
    QStringList exports;
    /// Unset for the usual one, and empty for none.
    std::optional<QString> fallback;
    /// How long a take that has lost its window goes on.
    Seconds unattended = 1h;

    bool operator==(const DeckSettings&) const = default;
};

/// The live sources and the takes that are made of them, for the window and the command line alike.
class Deck : public QObject
{
    Q_OBJECT
public:
    /// `history` is how much of the past the sources keep as motion.
    Deck(Seconds history, Session::Care care);
    /// Ends a rolling take, and waits until it is written, judged and exported.
    ~Deck() override;

    const QList<Device*>& devices() const { return m_devices; }
    /// An armed source that is added in mid-take joins the take.
    Device* addSource(const Source& source, bool isArmed = true);
    /// The same, but it is for the caller to start it.
    Device* addIdleSource(const Source& source, bool isArmed = true);
    void removeSource(Device* device);
    /// Its own name, or else its kind, with its place if there are several of that kind.
    QString titleOf(const Device& device) const;
    bool isArmed(const Device* device) const { return !m_unarmed.contains(device); }
    QList<Device*> armedDevices() const;
    /// Arming in mid-take joins the take. Disarming holds from the next take on.
    void setArmed(Device* device, bool isArmed);

    Session& session() { return m_session; }
    const Session& session() const { return m_session; }
    void openSession(const QString& folder);
    const DeckSettings& settings() const { return m_settings; }
    void setSettings(const DeckSettings& settings);
    /// How long after the moment that it names a start may come, without losing anything.
    void setLateness(Seconds lateness);
    /// Another program may start a take at any moment, so the machine must not sleep.
    void setAwaitsCues(bool awaitsCues);
    /// Otherwise, whoever hears takeSaved() sees to their judging and exports.
    void setFinishesTakes(bool finishes) { m_finishesTakes = finishes; }
    const DiskWatch& disk() const { return m_disk; }

    /// For the next take. A take number of 0 stands for the next free one.
    const Slate& slate() const { return m_slate; }
    void setSlate(const Slate& slate);

    /// Nothing happens if a take is rolling.
    void startTake() { startTake(m_slate, monotonicNow()); }
    /// The take's start is `delay` after `at`, but it keeps everything from `at` on, and the pre-roll before that.
    void startTake(Slate slate, Nanoseconds at, Nanoseconds delay = 0ns);
    /// Goes on with the take of a process that has died. See Recorder::resume().
    void resumeTake(const TakeState& earlier, const QList<Device*>& devices);
    /// Makes that the rolling take, and owns it.
    void adoptTake(LiveTake* take);
    void stopTake();
    /// In the rolling take, if there is one.
    void mark();
    /// By its id, whether it is rolling, being saved or finished.
    void editTake(const QString& id, const std::function<void(TakeLog&)>& change);
    /// Stops the sources and the take, and no longer waits long for a disk. closed() follows.
    void close();

    /// Null unless a take is rolling.
    LiveTake* recorder() const { return m_recorder; }
    /// Whether the rolling take is a standby's, which this deck only shows.
    bool recordsElsewhere() const;
    /// Of the takes that are not yet wholly on a disk, the rolling one included.
    const QList<LiveTake*>& unsaved() const { return m_unsaved; }
    /// The name that a take has, or will most likely get.
    QString nameOf(const LiveTake& recorder) const;
    /// By a source's own timecode if one sends it, and else by this machine's clock.
    Seconds timeOfDay() const;
    /// The subjects that were heard within that time and no longer are, though their sources go on. A source forgets
    /// one after half a minute.
    QStringList silentSubjects(Seconds within = Seconds::max()) const;
    /// What is wrong at this moment with motion that does arrive, and would spoil a take.
    QList<Finding> motionFaults() const;

signals:
    void sourcesChanged();
    void armingChanged();
    void sessionChanged();
    void settingsChanged();
    void slateChanged();
    void recordingChanged();
    /// The take has its first file.
    void takeBegan(takeline::LiveTake* recorder, const QString& path);
    /// Nothing more will be written. `path` is empty if there is no file, and `error` if no message was lost. The
    /// session then finishes it.
    void takeSaved(takeline::LiveTake* recorder, const QString& path, const QString& error);
    /// All takes are saved.
    void closed();
    void problem(const QString& text);

private:
    QString fallback() const;
    void keepRecent();
    void keepAwake();
    TakePlan planFor(const Slate& slate, Nanoseconds start) const;
    DiskWatch::Use diskUse() const;
    void noteFile(LiveTake* recorder, const QString& path, const QString& session);
    void noteEnd(LiveTake* recorder, const QStringList& files, const Fact& error);

    const Seconds m_history;
    const Session::Care m_care;
    Session m_session;
    DeckSettings m_settings;
    Slate m_slate;
    Seconds m_lateness{0};
    QList<Device*> m_devices;
    QSet<const Device*> m_unarmed;
    LiveTake* m_recorder = nullptr;
    QList<LiveTake*> m_unsaved;
    QSet<const LiveTake*> m_haveFiles;
    /// For takes that have been stopped and are not yet saved.
    QHash<const LiveTake*, QList<std::function<void(TakeLog&)>>> m_lateEdits;
    bool m_awaitsCues = false;
    bool m_finishesTakes = true;
    bool m_isClosing = false;
    BacklogRoom m_room = makeBacklogRoom();
    StayAwake m_awake;
    DiskWatch m_disk{[this] { return diskUse(); }};
};

} // namespace takeline
