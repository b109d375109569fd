// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/links.h"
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
    /// The URL of the trigger or source that began it. Empty for the operator.
    QString origin;
    std::optional<Cue> cue;
    bool wasRelayed = false;
    /// When a stop that has come is to take effect.
    std::optional<Nanoseconds> stopAt;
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
    /// For the take that its deck has just resumed.
    void resume(const RemoteState& earlier);
    /// Whether all its ports are open.
    bool isReady() const { return m_closed.isEmpty(); }

signals:
    void settingsChanged();
    void readyChanged();
    /// A port cannot be opened, and is tried again.
    void failed(const QString& text);
    void problem(const QString& text);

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
    };

    template <typename Link>
    void keepLinks(std::list<Link>& links, const QList<ControlUrl>& urls);
    void watchSources();
    QHash<const QObject*, QString> urlsOfOrigins() const;
    void stopAt(Nanoseconds time);
    void follow(Device* device, bool isRecording, Nanoseconds arrival);
    void start(const Cue& cue, Nanoseconds arrival, const QObject* origin);
    void stop(const Cue& cue, Nanoseconds arrival, const QObject* origin);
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
    /// Holds the connections to the sources.
    std::unique_ptr<QObject> m_sourceWatch;
    /// Sources whose flag is up, and when it rose, while their slate is waited for.
    QHash<const Device*, Nanoseconds> m_raised;
};

} // namespace takeline
