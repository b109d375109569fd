// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"
#include "core/recording/session/naming.h"
#include "core/recording/take/takewriter.h"

namespace takeline {

/// What a take's first file is called. Later parts keep its name and number.
struct TakeName {
    QString session;
    NamePattern pattern;
    /// The highest number of this scene that is known to be used, whatever the session's folder shows.
    int lastNumber = 0;
    /// Empty until the first file exists.
    QString settled;
    QStringList earlierParts;
};

/// One file of a take, written by a thread of its own, so that its disk can hang without holding up anyone else.
class Reel
{
public:
    struct Commit {
        TakeLog log;
        QList<SourceEntry> sources;
        MessageId first = 1;
        std::vector<TakeRecord> records;
        std::vector<TakeRecord> leadIn;
        /// How far into the take the file reaches with it.
        Seconds reach{0};
        /// Nothing else was waiting.
        bool isAll = false;
    };

    struct Receipt {
        /// Empty if it is on the disk.
        Fact error;
        bool hasVanished = false;
        QString path;
        int takeNumber = 0;
        MessageId end = 0;
        Seconds reach{0};
        bool isAll = false;
        bool endsTake = false;
        /// The take should go on in a further file, though the disk works.
        bool isSpent = false;
        bool hasLostJournal = false;
    };

    /// The first commit makes the file.
    Reel(QString folder, TakeName name);
    /// Never waits for the disk.
    ~Reel();

    const QString& folder() const { return m_folder; }
    bool isBusy() const { return m_pending.valid(); }
    /// Not while it is busy.
    void submit(Commit commit);
    std::optional<Receipt> receipt(Nanoseconds wait);

    /// Gives the path of the closed file. One that has been deleted is put back, or else saved to `refuge`.
    std::future<QString> close(const QString& refuge);
    /// For a file that turned out not to be needed.
    std::future<QString> discard();

private:
    struct File;

    QString m_folder;
    std::shared_ptr<File> m_file;
    std::future<Receipt> m_pending;
    JobThread m_thread{u"take writer"_s};
};

} // namespace takeline
