// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/links.h"
#include "core/recording/control/schedule.h"
#include "core/recording/deck.h"

#include <list>

namespace takeline {

struct RemoteSettings {
    QList<ControlUrl> triggers;
    QList<ControlUrl> relays;
    /// Roll while a source says that it is recording.
    bool follows = false;

    bool startsTakes() const { return follows || !triggers.isEmpty(); }
    bool operator==(const RemoteSettings&) const = default;
};

/// What the rest of the stage has to do with the rolling take.
struct RemoteState {
    struct Context {
        QString url;
        QByteArrayList messages;
    };

    /// The URL of the trigger or source that began it. Empty for the operator.
    QString origin;
    std::optional<Cue> cue;
    bool wasRelayed = false;
    /// When a stop that has come is to take effect.
    std::optional<Nanoseconds> stopAt;
    QList<HeardCue> starts;
    std::optional<HeardCue> announcedStop;
    /// Of each trigger, also while no take rolls: controllers say only once where they want their answers.
    QList<Context> contexts;
};

/// Ties a deck to the rest of the stage: others start and stop its takes, and it starts and stops theirs.
class Remote : public QObject
{
    Q_OBJECT
public:
    /// How long a cue may wait for a busy thread without costing a sample.
    static constexpr Seconds lateness = 3s;

    explicit Remote(Deck& deck);

    const RemoteSettings& settings() const { return m_settings; }
    void setSettings(const RemoteSettings& settings);
    /// While another process does its work, it opens no port and obeys nothing.
    void setPaused(bool isPaused);
    RemoteState state() const;
    /// Goes on where another process left off, with the take too if its deck has just resumed one.
    void resume(const RemoteState& earlier);
    /// While it is paused: how things stand in the process that does its work.
    void watch(const RemoteState& other) { m_stopElsewhere = other.stopAt; }
    /// When the rolling take will end by itself, if that is known.
    std::optional<Nanoseconds> scheduledStop() const;
    /// Whether all its ports are open.
    bool isReady() const { return m_closed.isEmpty(); }

signals:
    void settingsChanged();
    void readyChanged();
    /// A port cannot be opened, and is tried again.
    void failed(const QString& text);
    void problem(const QString& text);
    /// The rolling take will end by itself. The text says when.
    void stopScheduled(const QString& text);
    /// The other recorders have been told of the rolling take.
    void startRelayed();

private:
    struct Asker {
        QPointer<Trigger> trigger;
        Endpoint endpoint;
        Cue::Kind kind = Cue::Kind::Start;
    };

    /// A take, as the rest of the stage knows it.
    struct Roll {
        LiveTake* recorder = nullptr;
        Nanoseconds since = monotonicNow();
        /// The trigger or source that began it; null for the operator.
        const QObject* origin = nullptr;
        /// As it was received, or else as it was sent.
        std::optional<Cue> cue;
        bool wasRelayed = false;
        QList<Asker> askers;
        /// The latest that each trigger gave for it.
        QList<HeardCue> starts;
        /// One that came ahead of its moment. Unlike after one that only has a delay, the take is in full swing.
        std::optional<HeardCue> announcedStop;

        std::optional<HeardCue> startFrom(const QString& url) const;
    };

    template <typename Link>
    void keepLinks(std::list<Link>& links, const QList<ControlUrl>& urls);
    void watchSources();
    QHash<const QObject*, QString> urlsOfOrigins() const;
    void stopAt(Nanoseconds time);
    void follow(Device* device, bool isRecording, Nanoseconds arrival);
    /// Whether the rolling take is now the one that the cue is about.
    bool start(const Cue& cue, Nanoseconds arrival, const QObject* origin);
    void noteStart(const HeardCue& start, const std::optional<HeardCue>& earlyStop);
    void stop(const HeardCue& heard, const QObject* origin);
    void announce(const HeardCue& stop, const Result<StopTime>& time);
    bool isEnding() const;
    StageClock clock() const;
    void greet(Trigger& trigger, const Endpoint& asker);
    /// Tells it once more that the take which it started is rolling. False if there is none.
    bool remind(Trigger& trigger, const Endpoint& asker);
    void obey(Trigger& trigger, const Cue& cue, Nanoseconds arrival, const Endpoint& asker);
    bool namesRollingTake(const Cue& cue) const;
    void noteRecording();
    void relayStart(Roll& roll);
    void answer(Roll& roll, Cue::Kind kind, const QString& path);
    Roll* rollOf(const LiveTake* recorder);

    Deck& m_deck;
    RemoteSettings m_settings;
    bool m_isPaused = false;
    SeenDatagrams m_seen;
    std::list<Trigger> m_triggers;
    std::list<Relay> m_relays;
    QSet<const QObject*> m_closed;
    /// Of the takes that are not yet saved. Only the last can be rolling.
    std::list<Roll> m_rolls;
    LiveTake* m_rolling = nullptr;
    QStringList m_earlierNames;
    /// Its `since` is when it ended.
    Roll m_lastEnded;
    QString m_lastPath;
    QTimer m_delayedStop;
    std::optional<Nanoseconds> m_stopElsewhere;
    /// A scheduled stop whose take has not begun.
    std::optional<HeardCue> m_earlyStop;
    /// Holds the connections to the sources.
    std::unique_ptr<QObject> m_sourceWatch;
    /// Sources whose flag is up, and when it rose, while their slate is waited for.
    QHash<const Device*, Nanoseconds> m_raised;
};

} // namespace takeline
