// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/standby/brief.h"
#include "core/recording/standby/door.h"

#include <mutex>

namespace takeline {

/// Records the rest of a take whose window has died. It keeps the ports until the stop, so that a window which comes
/// back, or dies again, costs no further sample; that window is sent the motion.
class Standby : public QObject
{
    Q_OBJECT
public:
    /// Waits until the window at the other end is gone. Returns what it said last, if a take was rolling then.
    static std::optional<Brief> waitForCue(Line& window);

    /// `windowProgram` is started again while there is a display.
    Standby(const Brief& brief, QString windowProgram);
    ~Standby() override;

    Deck& deck() { return m_deck; }

signals:
    /// The take has been judged and exported, or is saved and left to the window for that.
    void ended();

private:
    void noteRecording();
    void obey(Line* line, const Said& said);
    void welcome(Line* window);
    void dismiss();
    void tend();
    void passMotionOn();
    void endIfDone();

    Deck m_deck{3s, Session::Care::LeaveAlone};
    Remote m_remote{m_deck};
    Demo m_demo{m_deck};
    Door m_door{m_deck};
    const Crew m_crew{m_deck, m_remote, m_demo};
    QString m_windowProgram;
    std::optional<SessionAddress> m_address;
    QPointer<Line> m_window;
    int m_launches = 0;
    Nanoseconds m_nextLaunch = monotonicNow() + 300ms;
    Nanoseconds m_aloneSince = monotonicNow();
    std::mutex m_motionMutex;
    /// The values of the next Word::Motion.
    QByteArray m_motion;
    QTimer m_tending;
    QTimer m_passing;
    JobThread m_thread{u"session address"_s};
};

} // namespace takeline
