// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/standby/brief.h"
#include "core/recording/standby/door.h"
#include "ui/model/sessionmemory.h"

namespace takeline {

/// The live side of the window: a deck with its remote control, shot list and demo, which its session remembers.
class Stage : public Deck
{
    Q_OBJECT
public:
    /// How much of the past the live sources keep for the plots.
    static constexpr Seconds history = 10s;

    explicit Stage(Session::Care care = Session::Care::JudgeAll);
    ~Stage() override;

    void startDemo() { m_demo.start(); }
    bool isDemo(const Device* device) const { return m_demo.feeds(device); }

    Remote& remote() { return m_remote; }
    Crew crew() { return {*this, m_remote, m_demo}; }
    Door& door() { return m_door; }
    /// Also brings back what the session was last used with.
    void setSession(const QString& folder, Restore restore = Restore::All);
    /// The same in a moment, unless a take is rolling or another window has that session.
    void askForSession(const QString& folder);
    bool isRestoring() const { return m_memory.isApplying(); }
    /// Of the rolling take, or else the next, with its scene and number filled in.
    Slate shownSlate() const;
    /// How the take stood that this window stopped last.
    const std::optional<TakeState>& lastStopped() const { return m_lastStopped; }
    /// The one that was recorded last and is not rolling. Null if there is none.
    const TakeEntry* lastTake() const;

    /// A line for each shot: its scene, and after tabs its performers and notes, as a spreadsheet copies them.
    const QString& shotList() const { return m_shotList; }
    QList<Slate> shots() const;
    /// `current` is the likeliest shot to be on the slate, where several have its scene.
    void setShotList(const QString& text, qsizetype current);
    /// The one that was last put on the slate; -1 if none.
    qsizetype currentShot() const { return m_currentShot; }
    /// Puts it on the slate for the next take.
    void goToShot(qsizetype shot);

signals:
    void shotsChanged();

private:
    Demo m_demo{*this};
    Remote m_remote{*this};
    Door m_door{*this};
    const LiveTake* m_rolling = nullptr;
    std::optional<TakeState> m_lastStopped;
    QString m_shotList;
    qsizetype m_currentShot = -1;
    SessionMemory m_memory{*this};
};

} // namespace takeline
