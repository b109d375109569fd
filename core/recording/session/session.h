// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"
#include "core/recording/session/takes.h"

namespace takeline {

/// The takes of one folder. It lists, finishes and edits them in the background, and never waits for the disk.
class Session : public QObject
{
    Q_OBJECT
public:
    /// What open() does about takes that have no verdict.
    enum class Care { LeaveAlone, RecoverOnly, JudgeAll };

    const QString& folder() const { return m_folder; }
    /// Lists the takes there, and recovers those that were interrupted.
    void open(const QString& folder, const QString& fallback, Care care);

    const QList<TakeEntry>& takes() const { return m_takes; }
    /// Null if there is none.
    const TakeEntry* find(const QString& path) const;
    /// Of one that lies in two folders, the file that was recorded last.
    const TakeEntry* findById(const QString& id) const;
    /// Also of takes that have been renamed, deleted or put elsewhere.
    int lastNumberOf(const QString& scene) const { return m_lastNumbers.value(scene.toCaseFolded()); }
    bool isBusy() const { return m_jobs > 0; }

    /// For a take of this process, once before it has a file and then for each file.
    void noteRecording(const QString& path, const TakeLog& log);
    void finish(const QStringList& parts, const FinishOptions& options);

    /// That of a take which is being recorded is only shown: its recorder stores it.
    void edit(const QString& path, const std::function<void(TakeLog&)>& change);
    /// Then exports the take again, to those formats unless it has its own.
    void editAndExport(const QString& path, const QStringList& formats,
                       const std::function<void(TakeLog&)>& change = {});
    /// After the take was changed by other means.
    void judgeAgain(const QString& path);
    /// `then` gets the path that the take has afterwards.
    void rename(const QString& path, const QString& name, const std::function<void(const QString&)>& then);
    void trash(const QString& path);
    void writeReport();

signals:
    void changed();
    /// The files of one take, the fullest first.
    void finished(const QList<takeline::TakeEntry>& files);
    void recovered(const QList<takeline::TakeEntry>& files);
    /// `to` is empty if it was deleted.
    void moved(const QString& from, const QString& to);
    void reportWritten(const QStringList& paths);
    void problem(const QString& text);
    void idle();

private:
    using Announce = void (Session::*)(const QList<TakeEntry>&);

    template <typename Job, typename Done>
    void run(JobThread& thread, Job job, Done done);
    void adoptListing(const QList<TakeEntry>& takes, const QList<QStringList>& unfinished, Care care);
    void check(const QStringList& parts, const FinishOptions& options, Announce announce);
    void put(const TakeEntry& take);
    void forget(const QString& path);
    /// Reports why not.
    bool isAtRest(const QString& path);

    QString m_folder;
    QString m_fallback;
    QList<TakeEntry> m_takes;
    QHash<QString, int> m_lastNumbers;
    /// Of the takes that this process has recorded.
    QSet<QString> m_ownIds;
    int m_jobs = 0;
    /// For each part that has been checked, the file that it ended up in. Used only by the exporter.
    QHash<QString, QString> m_joinedInto;
    /// Apart, so that a rating does not wait for a long export.
    JobThread m_clerk{u"session"_s};
    JobThread m_exporter{u"exports"_s};
};

} // namespace takeline
