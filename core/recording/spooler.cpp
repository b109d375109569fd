// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/spooler.h"

#include <QDir>

namespace takeline {

namespace {

constexpr auto commitInterval = 50ms;
constexpr Seconds stallAlarm = 1s;
// Well above the pauses of a busy disk, and well within what the backlog holds.
constexpr Seconds stallLimit = 4s;
constexpr Seconds retryInterval = 500ms;
constexpr int mostFailedFiles = 100;
// A commit that fails is tried smaller, so that a disk with a little room takes a little of a backlog.
constexpr qint64 largestCommit = 8 << 20;
constexpr qint64 smallestCommit = 16 << 10;

bool hasSettled(const std::future<QString>& path, Nanoseconds wait = 0ns)
{
    return path.wait_for(wait) == std::future_status::ready;
}

/// In their order. A file that its process had no time to tell of still has its log.
QList<Part> partsOfTake(const QString& id, QStringList paths, const QStringList& folders)
{
    for (const QString& folder : folders) {
        for (const QString& log : folder.isEmpty() ? QStringList() : QDir(folder).entryList({u"*.take-wal"_s}))
            paths.append(QDir(folder).filePath(log.chopped(4)));
    }
    paths.removeDuplicates();
    QList<Part> parts;
    for (const QString& path : std::as_const(paths)) {
        if (const Result<Part> part = Part::at(path); part && part->log.id == id)
            parts.append(*part);
    }
    std::ranges::stable_sort(parts, {}, &Part::last);
    return parts;
}

} // namespace

bool Spooler::Attempt::isTroubled() const
{
    return !error.isEmpty() || (reel && reel->isBusy() && waited > stallLimit);
}

Spooler::Spooler(Spool& spool, TakeName name, const Reports& reports)
    : m_spool(spool), m_name(std::move(name)), m_reports(reports), m_commitBytes(largestCommit)
{
}

Spooler::Ending Spooler::run()
{
    if (m_spool.isResumed)
        findEarlierParts();
    while (!m_isDone && !shouldGiveUp()) {
        std::unique_lock lock(m_spool.mutex);
        const QString fallback = m_spool.fallback;
        const bool wasStopped = m_spool.duration.has_value();
        lock.unlock();
        const auto next = std::chrono::steady_clock::now() + commitInterval;

        letTimePass();
        driveCurrent();
        const bool hasFile = m_current.reel != nullptr;
        const bool isSpent = m_current.isSpent;
        const bool isTroubled = isSpent ? (isAway() ? m_away : m_home).isTroubled() : m_current.isTroubled();
        const bool isFailing =
            hasFile && !m_isDone && m_failedFiles < mostFailedFiles && (isTroubled || m_behind > stallLimit);
        const bool awayIsOut = fallback.isEmpty() || m_away.isTroubled() || (isAway() && m_current.error.isEmpty());
        const bool wantsHome =
            !hasFile || (isSpent && !isAway()) || (isFailing && awayIsOut && (isAway() || m_current.hasVanished));
        const bool wantsAway =
            hasFile ? (isSpent && isAway()) ||
                          (isFailing && (m_current.reel->folder() != fallback || !m_current.error.isEmpty()))
                    : m_home.isTroubled();
        const Reel* before = m_current.reel.get();
        driveTrial(m_home, m_name.session, wantsHome);
        driveTrial(m_away, fallback, wantsAway && m_current.reel.get() == before && !fallback.isEmpty());
        noteTrouble();

        lock.lock();
        // No rest while a working disk has more to catch up on.
        const bool isCatchingUp = m_stuck == 0s && (m_behind > 0s || wasStopped);
        if (!m_isDone && !isCatchingUp)
            m_spool.changed.wait_until(lock, next, [&] { return m_spool.duration.has_value() != wasStopped; });
    }
    return end();
}

void Spooler::findEarlierParts()
{
    std::unique_lock lock(m_spool.mutex);
    QStringList files = m_spool.progress.files;
    JobThread thread(u"earlier parts"_s);
    auto found = thread.run([id = m_spool.log.id, files, folders = QStringList{m_name.session, m_spool.fallback}] {
        return partsOfTake(id, files, folders);
    });
    lock.unlock();
    thread.abandon();
    const QList<Part> parts = found.wait_for(stallLimit) == std::future_status::ready ? found.get() : QList<Part>();
    for (const Part& part : parts)
        m_held.hold(m_inherited.emplace_back(part.path));
    // Where the last cannot be read, the ids keep clear of all that it may hold.
    constexpr MessageId beyondAnyTake = MessageId(1) << 32;
    const bool isLastKnown = files.isEmpty() || m_inherited.contains(files.last());
    files += m_inherited;
    files.removeDuplicates();
    m_name.earlierParts = files;
    m_name.settled = files.isEmpty() ? QString() : nameWithoutPart(files.first());

    lock.lock();
    m_spool.progress.files = files;
    m_spool.backlog.follow((parts.isEmpty() ? 0 : parts.last().last) + (isLastKnown ? 0 : beyondAnyTake));
    if (!parts.isEmpty())
        m_spool.log.slate.take = parts.last().log.slate.take;
}

void Spooler::letTimePass()
{
    const Nanoseconds now = monotonicNow();
    // Time in which this process did not run is not the disk's fault.
    const Seconds passed = std::min<Seconds>(now - std::exchange(m_lastLook, now), 4 * commitInterval);
    for (Seconds* clock : {&m_current.waited, &m_home.waited, &m_away.waited, &m_behind, &m_stuck})
        *clock += passed;
}

void Spooler::submit(Attempt& attempt, bool isNewFile)
{
    std::unique_lock lock(m_spool.mutex);
    const Backlog& backlog = m_spool.backlog;
    Reel::Commit commit{m_spool.log, m_spool.sources, backlog.first(), backlog.oldest(m_commitBytes)};
    if (isNewFile)
        commit.leadIn = backlog.leadIn();
    commit.isAll = std::ssize(commit.records) == backlog.size();
    commit.reach = commit.isAll ? m_spool.duration.value_or(monotonicNow() - m_spool.start)
                                : commit.records.back().message.arrival;
    commit.log.duration = commit.isAll ? m_spool.duration : std::nullopt;
    lock.unlock();
    attempt.waited = 0s;
    attempt.reel->submit(std::move(commit));
}

void Spooler::driveCurrent()
{
    if (!m_current.reel || m_current.isSpent)
        return;
    // A slow disk must not run ahead of a new file that is about to replace it.
    const auto isPromising = [](const Attempt& trial) { return trial.reel && trial.waited < stallAlarm; };
    if (!m_current.reel->isBusy() && !isPromising(m_home) && !isPromising(m_away))
        submit(m_current, false);
    const std::optional<Reel::Receipt> receipt = m_current.reel->receipt(commitInterval);
    if (!receipt)
        return;
    m_current.error = receipt->error;
    m_current.hasVanished = receipt->hasVanished;
    if (receipt->error.isEmpty())
        accept(*receipt);
    else
        m_commitBytes = std::max(m_commitBytes / 2, smallestCommit);
}

void Spooler::driveTrial(Attempt& trial, const QString& folder, bool isWanted)
{
    if (!trial.reel) {
        const auto hangsThere = [&](const Leaving& each) {
            return each.reel->folder() == folder && !hasSettled(each.path);
        };
        if (!isWanted || m_isDone || (!trial.error.isEmpty() && trial.waited < retryInterval) ||
            std::ranges::any_of(m_leaving, hangsThere)) {
            return;
        }
        trial.reel = std::make_unique<Reel>(folder, m_name);
        submit(trial, true);
    }
    const std::optional<Reel::Receipt> receipt = trial.reel->receipt(commitInterval);
    if (!receipt)
        return;
    std::unique_lock lock(m_spool.mutex);
    const bool isOvertaken = m_isDone || receipt->end < m_spool.backlog.first();
    if (!receipt->error.isEmpty() || isOvertaken) {
        lock.unlock();
        dismiss(trial);
        trial.error = receipt->error;
        return;
    }
    m_spool.log.slate.take = receipt->takeNumber;
    m_spool.progress.files.append(receipt->path);
    m_spool.progress.isInFallback = trial.reel->folder() != m_name.session;
    lock.unlock();
    m_name.earlierParts.append(receipt->path);
    if (m_name.settled.isEmpty())
        m_name.settled = QFileInfo(receipt->path).completeBaseName();
    noteTrouble();
    if (m_current.reel) {
        std::future<QString> path = m_current.reel->close(trial.reel->folder());
        m_leaving.push_back({std::move(m_current.reel), std::move(path)});
    }
    m_failedFiles += m_current.isSpent ? 0 : 1;
    m_current = {std::move(trial.reel)};
    dismiss(m_home);
    dismiss(m_away);
    m_behind = 0s;
    accept(*receipt);
    m_reports.began(receipt->path);
}

void Spooler::accept(const Reel::Receipt& receipt)
{
    m_commitBytes = std::min(m_commitBytes * 2, largestCommit);
    m_stuck = 0s;
    m_behind = receipt.isAll ? 0s : m_behind;
    m_isDone = receipt.endsTake;
    m_current.isSpent = receipt.isSpent;
    if (receipt.isSpent && !receipt.endsTake)
        m_held.hold(receipt.path);
    if (receipt.hasLostJournal)
        m_reports.troubled(
            FACT("journal-deleted", "%1: its -wal file was deleted. Nothing is lost.").arg(receipt.path));
    const std::scoped_lock lock(m_spool.mutex);
    m_spool.progress.hasLostJournal = m_spool.progress.hasLostJournal || receipt.hasLostJournal;
    m_spool.progress.written += m_spool.backlog.release(receipt.end);
    m_spool.progress.onDisk = std::max(m_spool.progress.onDisk, receipt.reach);
}

void Spooler::dismiss(Attempt& trial)
{
    if (trial.reel) {
        std::future<QString> nothing = trial.reel->discard();
        // One that is done with is let go at once, so that tries without end hold no threads.
        if (!hasSettled(nothing, commitInterval))
            m_leaving.push_back({std::move(trial.reel), std::move(nothing)});
    }
    trial = {};
}

void Spooler::noteTrouble()
{
    std::unique_lock lock(m_spool.mutex);
    const Attempt& main = m_current.reel && !m_current.isSpent ? m_current : isAway() ? m_away : m_home;
    const QString place = m_current.reel ? m_current.reel->folder() : m_name.session;
    Fact trouble = main.error;
    if (trouble.isEmpty() && (m_stuck > stallAlarm || m_behind > stallLimit))
        trouble = FACT("disk-too-slow", "%1: the disk does not keep up").arg(place);
    if (!trouble.isEmpty() && !m_away.error.isEmpty() && &main != &m_away)
        trouble = FACT("fallback-fails-too", "%1; nor does the fallback work: %2").arg(trouble, m_away.error);
    const bool isNew = std::exchange(m_spool.progress.trouble, trouble) != trouble;
    lock.unlock();
    if (isNew && !trouble.isEmpty())
        m_reports.troubled(trouble);
}

bool Spooler::shouldGiveUp() const
{
    // A disk that hangs may come back; one that refuses has had its tries.
    const bool hangs = std::ranges::any_of(std::array{&m_current, &m_home, &m_away}, [](const Attempt* each) {
        return each->reel && each->reel->isBusy() && each->error.isEmpty();
    });
    const std::scoped_lock lock(m_spool.mutex);
    return m_spool.isImpatient && m_stuck > (hangs ? 30s : 2s);
}

Spooler::Ending Spooler::end()
{
    dismiss(m_home);
    dismiss(m_away);
    Ending ending{m_inherited};
    // The last file is waited for longer: folding its log in is real work.
    std::future<QString> last = m_current.reel ? m_current.reel->close(m_name.session) : std::future<QString>();
    const auto deadline = std::chrono::steady_clock::now() + 2s;
    for (Leaving& each : m_leaving) {
        if (each.path.wait_until(deadline) == std::future_status::ready)
            ending.files.append(each.path.get());
    }
    const bool isClosed = last.valid() && hasSettled(last, m_isDone ? 60s : 2s);
    if (isClosed)
        ending.files.append(last.get());
    ending.files.removeAll(QString());
    m_held.putBack();

    const std::scoped_lock lock(m_spool.mutex);
    const TakeProgress& progress = m_spool.progress;
    if (const auto unwritten = int(progress.dropped + m_spool.backlog.size()); unwritten > 0 || !m_isDone) {
        ending.error =
            FACT("take-incomplete", "the take is incomplete, with %n message(s) not written: %1", nullptr, unwritten)
                .arg(m_isDone ? FACT("disk-fell-behind", "the disk fell too far behind") : progress.trouble);
    } else if (!isClosed) {
        ending.error =
            FACT("disk-silent", "%1: the take is on the disk, but that no longer answers").arg(progress.path());
    }
    return ending;
}

} // namespace takeline
