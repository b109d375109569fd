// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/standby/brief.h"
#include "core/recording/standby/door.h"

namespace takeline {

/// In a window that has come back: shows the take that a standby records as if it were the window's own. Its sources
/// are fed by the standby, and open their ports once that has ended.
class StandbyGuest : public QObject
{
public:
    /// Null unless a standby is recording in that session. Waits for its answer.
    static std::unique_ptr<StandbyGuest> join(const SessionAddress& address, const Crew& crew);
    /// The standby then finishes the take itself.
    ~StandbyGuest() override;

    /// As the standby has it.
    const QString& session() const { return m_brief.session; }
    /// Once the deck has that session.
    void begin();

private:
    class Take;

    StandbyGuest(const Crew& crew, std::unique_ptr<Line> line, Brief brief);
    void hear(const Said& said);
    void showTake();
    void feed(const QByteArray& motion);
    void letTakesGo();
    void goOnAlone();

    Crew m_crew;
    std::unique_ptr<Line> m_line;
    Brief m_brief;
    /// One for each of the brief's inputs.
    QList<QPointer<Device>> m_devices;
    /// By id. Null once it is saved.
    QHash<QString, QPointer<Take>> m_takes;
};

} // namespace takeline
