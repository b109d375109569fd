// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/remote.h"
#include "ui/model/demo.h"
#include "ui/model/sessionmemory.h"

namespace takeline {

/// The live side of the window: a deck with its remote control, shot list and demo, which its session remembers.
class Stage : public Deck
{
    Q_OBJECT
public:
    /// How much of the past the live sources keep for the plots.
    static constexpr Seconds history = 10s;

    Stage();
    ~Stage() override;

    void removeSource(Device* device) override;
    void startDemo() { m_demo.start(); }
    bool isDemo(const Device* device) const { return m_demo.feeds(device); }

    Remote& remote() { return m_remote; }
    /// Also brings back what the session was last used with.
    void setSession(const QString& folder, Restore restore = Restore::All);
    /// Of the rolling take, or else the next, with its scene and number filled in.
    Slate shownSlate() const;
    /// The files that are still being written, stopped or not.
    QStringList openTakes() const;

    /// A line for each shot: its scene, and after tabs its performers and notes, as a spreadsheet copies them.
    const QString& shotList() const { return m_shotList; }
    QList<Slate> shots() const;
    void setShotList(const QString& text);
    /// The one that was last put on the slate; -1 if none.
    qsizetype currentShot() const { return m_currentShot; }
    /// Puts it on the slate for the next take.
    void goToShot(qsizetype shot);

signals:
    void shotsChanged();

private:
    Demo m_demo{*this};
    Remote m_remote{*this};
    QString m_shotList;
    qsizetype m_currentShot = -1;
    SessionMemory m_memory{*this};
};

} // namespace takeline
