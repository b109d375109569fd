// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/session.h"

#include "core/recording/session/report.h"

#include <QDir>

namespace takeline {

template <typename Job, typename Done>
void Session::run(JobThread& thread, Job job, Done done)
{
    ++m_jobs;
    thread.run(this, job, [this, done](const auto& result) {
        done(result);
        if (--m_jobs == 0)
            emit idle();
    });
}

void Session::open(const QString& folder, const QString& fallback, Care care)
{
    if (m_folder != folder) {
        m_folder = folder;
        m_takes.clear();
        m_lastNumbers.clear();
        emit changed();
    }
    m_fallback = fallback;
    const auto list = [folder, fallback] {
        const QList<TakeEntry> takes = listTakes(folder, fallback);
        return std::pair(takes, unfinishedAmong(takes));
    };
    run(m_clerk, list, [this, folder, care](const std::pair<QList<TakeEntry>, QList<QStringList>>& found) {
        if (folder == m_folder)
            adoptListing(found.first, found.second, care);
    });
}

void Session::adoptListing(const QList<TakeEntry>& takes, const QList<QStringList>& unfinished, Care care)
{
    QSet<QString> added;
    for (const TakeEntry& take : takes) {
        // One with no id was locked by another process when it was last seen.
        const TakeEntry* known = find(take.path);
        const bool isNews = !known || (known->state == TakeEntry::State::Recording && known->log.id.isEmpty());
        if (isNews && !m_ownIds.contains(take.log.id)) {
            put(take);
            for (const QString& file : take.files())
                added.insert(file);
        }
    }
    for (const QStringList& parts : unfinished) {
        if (care != Care::LeaveAlone &&
            std::ranges::all_of(parts, [&](const QString& part) { return added.contains(part); }))
            check(parts, {}, &Session::recovered);
    }
    for (const TakeEntry& take : takes) {
        if (care == Care::JudgeAll && added.contains(take.path) && !take.log.verdict &&
            find(take.path)->state == TakeEntry::State::Done)
            check({take.path}, {}, nullptr);
    }
    emit changed();
}

const TakeEntry* Session::find(const QString& path) const
{
    const auto found = std::ranges::find(m_takes, path, &TakeEntry::path);
    return found == m_takes.end() ? nullptr : &*found;
}

const TakeEntry* Session::findById(const QString& id) const
{
    const auto found =
        std::find_if(m_takes.rbegin(), m_takes.rend(), [&](const TakeEntry& take) { return take.log.id == id; });
    return found == m_takes.rend() || id.isEmpty() ? nullptr : &*found;
}

void Session::put(const TakeEntry& take)
{
    const QDir home(take.log.session.isEmpty() ? QFileInfo(take.path).path() : take.log.session);
    // By their names alone, as comparing folders would ask the disk.
    if (!find(take.path) && QDir::cleanPath(home.absolutePath()) != QDir::cleanPath(QDir(m_folder).absolutePath()))
        return;
    int& last = m_lastNumbers[take.log.slate.scene.toCaseFolded()];
    last = std::clamp(take.log.slate.take, last, 999'999'999);
    const qsizetype place = std::ranges::find(std::as_const(m_takes), take.path, &TakeEntry::path) - m_takes.cbegin();
    m_takes.resize(std::max(m_takes.size(), place + 1));
    m_takes[place] = take;
}

void Session::forget(const QString& path)
{
    m_takes.removeIf([&](const TakeEntry& take) { return take.path == path; });
}

void Session::noteRecording(const QString& path, const TakeLog& log)
{
    m_ownIds.insert(log.id);
    if (path.isEmpty())
        return;
    put({path, log, TakeEntry::State::Recording});
    emit changed();
}

void Session::finish(const QStringList& parts, const FinishOptions& options)
{
    check(parts, options, &Session::finished);
}

void Session::check(const QStringList& parts, const FinishOptions& options, Announce announce)
{
    for (TakeEntry& take : m_takes)
        take.state = parts.contains(take.path) ? TakeEntry::State::Checking : take.state;
    emit changed();
    run(
        m_exporter,
        [=, this] {
            const QList<TakeEntry> files = finishTake(parts, options);
            for (const QString& part : parts)
                m_joinedInto.insert(part, files.first().path);
            return files;
        },
        [this, parts, announce](const QList<TakeEntry>& files) {
            for (const TakeEntry& file : files)
                put(file);
            // Parts that were joined, or that vanished with their folder.
            const QString id = files.value(0).log.id;
            m_takes.removeIf([&](const TakeEntry& take) {
                const bool isPart = parts.contains(take.path) ||
                                    (take.state == TakeEntry::State::Recording && !id.isEmpty() && take.log.id == id);
                return isPart && std::ranges::count(files, take.path, &TakeEntry::path) == 0;
            });
            emit changed();
            if (announce && files.first().state == TakeEntry::State::Done)
                emit(this->*announce)(files);
        });
}

bool Session::isAtRest(const QString& path)
{
    const TakeEntry* take = find(path);
    if (take && take->state != TakeEntry::State::Done)
        emit problem(Tr::tr("%1: wait until it has been recorded and checked").arg(path));
    return take && take->state == TakeEntry::State::Done;
}

void Session::edit(const QString& path, const std::function<void(TakeLog&)>& change)
{
    const TakeEntry* shown = find(path);
    if (!shown)
        return;
    // Shown at once, and put right if the disk refuses.
    const TakeEntry before = *shown;
    TakeEntry after = before;
    change(after.log);
    put(after);
    emit changed();
    if (before.state == TakeEntry::State::Recording)
        return;
    // Behind its check, which would otherwise show the log as it was before.
    const bool isChecking = before.state == TakeEntry::State::Checking;
    run(
        isChecking ? m_exporter : m_clerk,
        [=, this] {
            const QString file = isChecking ? m_joinedInto.value(path, path) : path;
            return std::pair(file, editLog(file, change));
        },
        [this, before](const std::pair<QString, Result<TakeLog>>& edited) {
            const auto& [file, log] = edited;
            if (!log)
                emit problem(log.error().message);
            if (const TakeEntry* now = find(file)) {
                TakeEntry take = *now;
                take.log = log.value_or(before.log);
                take.log.verdict = now->log.verdict;
                put(take);
                emit changed();
            }
        });
}

void Session::editAndExport(const QString& path, const QStringList& formats,
                            const std::function<void(TakeLog&)>& change)
{
    const auto prepare = [=](TakeLog& log) {
        if (change)
            change(log);
        log.exports = log.exports.isEmpty() ? formats : log.exports;
        // So that a crash before the new exports leaves the take unfinished.
        log.verdict.reset();
    };
    if (const TakeEntry* shown = find(path)) {
        TakeEntry take = *shown;
        prepare(take.log);
        put(take);
    }
    run(
        m_exporter, [=] { return editLog(path, prepare); },
        [this](const Result<TakeLog>& log) {
            if (!log)
                emit problem(log.error().message);
        });
    check({path}, {}, &Session::finished);
}

void Session::judgeAgain(const QString& path)
{
    if (find(path))
        check({path}, {}, nullptr);
}

void Session::rename(const QString& path, const QString& name, const std::function<void(const QString&)>& then)
{
    if (!isAtRest(path)) {
        then(path);
        return;
    }
    run(
        m_clerk, [=] { return renameTake(path, name); },
        [=, this](const Result<QString>& renamed) {
            const QString now = renamed.value_or(path);
            if (!renamed)
                emit problem(renamed.error().message);
            for (TakeEntry& take : m_takes)
                take.path = take.path == path ? now : take.path;
            emit changed();
            if (now != path)
                emit moved(path, now);
            then(now);
        });
}

void Session::trash(const QString& path)
{
    if (!isAtRest(path))
        return;
    run(
        m_clerk, [=] { return trashTake(path); },
        [this, path](const Result<>& done) {
            if (!done) {
                emit problem(done.error().message);
                return;
            }
            forget(path);
            emit changed();
            emit moved(path, {});
        });
}

void Session::writeReport()
{
    // Behind the takes that are still being checked.
    run(
        m_exporter, [folder = m_folder, fallback = m_fallback] { return takeline::writeReport(folder, fallback); },
        [this](const Result<QStringList>& paths) {
            if (paths)
                emit reportWritten(*paths);
            else
                emit problem(paths.error().message);
        });
}

} // namespace takeline
