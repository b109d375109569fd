// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/heldparts.h"
#include "core/recording/spool.h"

#include <list>

namespace takeline {

/// Moves a take's backlog to a file. If that file's disk fails or hangs it goes on trying, and at the same time
/// tries a new file elsewhere; whichever first takes the messages is written from then on. After a file that is only
/// spent, the next is made beside it.
class Spooler
{
public:
    struct Reports {
        std::function<void(const QString& path)> began;
        std::function<void(const Fact& reason)> troubled;
    };

    struct Ending {
        QStringList files;
        Fact error;
    };

    Spooler(Spool& spool, TakeName name, const Reports& reports);

    /// Returns when the take has been stopped and is on a disk, or has been given up.
    Ending run();

private:
    /// A reel, and how it has been doing.
    struct Attempt {
        std::unique_ptr<Reel> reel;
        /// For how long its latest commit has been waited for; with no reel, since it failed.
        Seconds waited{0};
        Fact error;
        bool hasVanished = false;
        bool isSpent = false;

        bool isTroubled() const;
    };

    struct Leaving {
        std::unique_ptr<Reel> reel;
        /// Its file, if it is kept.
        std::future<QString> path;
    };

    void findEarlierParts();
    bool isAway() const { return m_current.reel && m_current.reel->folder() != m_name.session; }
    void letTimePass();
    void submit(Attempt& attempt, bool isNewFile);
    void driveCurrent();
    void driveTrial(Attempt& trial, const QString& folder, bool isWanted);
    void accept(const Reel::Receipt& receipt);
    void dismiss(Attempt& trial);
    void noteTrouble();
    bool shouldGiveUp() const;
    Ending end();

    Spool& m_spool;
    TakeName m_name;
    const Reports& m_reports;
    Attempt m_current;
    /// New files in the session's folder and in the fallback.
    Attempt m_home;
    Attempt m_away;
    std::list<Leaving> m_leaving;
    /// Those of the process that began the take.
    QStringList m_inherited;
    HeldParts m_held;
    int m_failedFiles = 0;
    qint64 m_commitBytes;
    Nanoseconds m_lastLook = monotonicNow();
    /// Since all that was waiting was last on a disk, and since anything was.
    Seconds m_behind{0};
    Seconds m_stuck{0};
    bool m_isDone = false;
};

} // namespace takeline
