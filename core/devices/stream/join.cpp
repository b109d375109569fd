// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/join.h"

#include "core/base/names.h"

#include <numeric>

namespace takeline {
namespace {

// A pause this short between two runs is network jitter.
constexpr Seconds noPause = 25ms;
// A counter and clock that leap further ahead of the arrivals than this were set, and skipped no samples.
constexpr Seconds longestSkip = 10min;
constexpr Frame longestPause = 100'000'000;

struct Joined {
    Subject subject;
    const Run* first = nullptr;
    const Run* last = nullptr;
    int breaks = 0;
    Seconds standstill{0};
    QStringList doubts;

    void endWith(const Run& run)
    {
        last = &run;
        standstill = std::max(standstill, run.standstill());
        if (const QString& doubt = run.info().doubt; !doubt.isEmpty() && !doubts.contains(doubt))
            doubts.append(doubt);
    }
};

/// Finds each item of `added` in `items` by name, or appends it. Returns where each is now.
template <typename Item, typename Adopt>
QList<qsizetype> mergeByName(QList<Item>& items, const QList<Item>& added, Adopt adopt)
{
    UniqueNames known;
    QHash<QString, qsizetype> indexOf;
    for (qsizetype index = 0; index < items.size(); ++index)
        indexOf.insert(known.claim(items.at(index).name), index);
    UniqueNames incoming;
    QList<qsizetype> places;
    for (const Item& item : added) {
        const qsizetype place = indexOf.value(incoming.claim(item.name), items.size());
        if (place == items.size())
            items.append(adopt(item, places));
        places.append(place);
    }
    return places;
}

/// Extends `layout` to hold `added`, and returns the new place of each of its columns.
QList<Column> mergeLayout(Layout& layout, const Layout& added)
{
    QList<Column> columns(added.width);
    const auto map = [&](Column from, Column to, Column count) {
        std::iota(columns.begin() + from, columns.begin() + from + count, to);
    };
    const auto joints = mergeByName(layout.joints, added.joints, [&](Joint joint, const QList<qsizetype>& places) {
        joint.parent = joint.parent == noParent ? noParent : places[joint.parent];
        joint.firstColumn = layout.takeColumns(joint.columns());
        return joint;
    });
    for (qsizetype index = 0; index < joints.size(); ++index)
        map(added.joints[index].firstColumn, layout.joints[joints[index]].firstColumn, added.joints[index].columns());
    const auto markers = mergeByName(layout.markers, added.markers, [&](Marker marker, const auto&) {
        marker.firstColumn = layout.takeColumns(3);
        return marker;
    });
    for (qsizetype index = 0; index < markers.size(); ++index)
        map(added.markers[index].firstColumn, layout.markers[markers[index]].firstColumn, 3);
    const auto channels = mergeByName(layout.channels, added.channels, [&](Channel channel, const auto&) {
        channel.column = layout.takeColumns(1);
        return channel;
    });
    for (qsizetype index = 0; index < channels.size(); ++index)
        map(added.channels[index].column, layout.channels[channels[index]].column, 1);
    return columns;
}

/// The rows from one run's last to the next one's first, if the counter and both clocks went on between them, as
/// they do across a reconnection or a renumbering.
std::optional<Frame> countedStep(const Run& before, const Run& after, double rate)
{
    const Frame step = static_cast<qint32>(after.first().counter - before.newest().counter) / before.stride();
    const Seconds counted(step / rate);
    const Seconds bySender = after.first().time - before.newest().time;
    const Seconds byArrival = after.first().arrival - before.newest().arrival;
    const bool wentOn = step > 0 && std::chrono::abs(bySender - counted) < 50ms && byArrival - counted < 250ms &&
                        counted - byArrival < longestSkip;
    return wentOn ? std::optional(step) : std::nullopt;
}

bool isSamePerformer(const Joined& joined, const Run& run)
{
    const Run& last = *joined.last;
    if (&last.info() == &run.info())
        return true;
    if (run.first().arrival < last.newest().arrival)
        return false;
    const QString& identity = run.info().identity;
    if (identity == joined.first->info().identity || identity == last.info().identity)
        return true;
    // A sender that reconnects need not say its names again.
    return identity == last.info().identityIfUnnamed && countedStep(last, run, joined.subject.timing().rate);
}

bool tryToAppend(Joined& joined, const Run& run, const Subject& next)
{
    const Run& last = *joined.last;
    Track& track = joined.subject.tracks[0];
    if (!isSamePerformer(joined, run))
        return false;
    if (!track.timing.stamps.isEmpty() || !next.timing().stamps.isEmpty())
        return false;
    if (!run.fitsRate(track.timing.rate)) {
        if (joined.first != &last || !last.fitsRate(next.timing().rate))
            return false;
        track.timing.rate = next.timing().rate;
    }

    const double rate = track.timing.rate;
    const std::optional<Frame> counted = countedStep(last, run, rate);
    const Seconds pause = next.timing().start - track.end() - Seconds(1 / rate);
    if (pause.count() * rate + track.table.rows() > longestPause)
        return false;
    const Frame skipped = counted ? *counted - 1 : pause < noPause ? 0 : std::llround(pause.count() * rate);
    joined.subject.lost += next.lost + (counted && run.info().skipsAreLoss ? skipped : 0);
    joined.breaks += counted ? 0 : 1;
    joined.endWith(run);

    const QList<Column> columns = mergeLayout(joined.subject.layout, next.layout);
    const Frame firstRow = track.table.rows() + skipped;
    for (Frame frame = 0; frame < next.frames(); ++frame) {
        const Table::Row source = next.table().row(frame);
        if (source.width() == 0)
            continue;
        Table::EditableRow target = track.table.edit(firstRow + frame, joined.subject.layout.width);
        for (Column column = 0; column < columns.size(); ++column)
            target.set(columns[column], source[column]);
    }
    return true;
}

/// A sender's times are rounded, but its subjects are sampled at the same instants.
void alignWithSibling(Subject& subject, const Run& run, const QList<Joined>& earlier)
{
    Timing& timing = subject.tracks[0].timing;
    const auto sibling = std::ranges::find_if(earlier, [&](const Joined& each) {
        return each.last->clock() == run.clock() && each.subject.timing().rate == timing.rate;
    });
    if (sibling != earlier.end() && timing.stamps.isEmpty())
        timing.start = sibling->subject.timing().timeOf(sibling->subject.frameAt(timing.start));
}

void explain(const Joined& joined, QStringList& warnings)
{
    const Subject& subject = joined.subject;
    const Run& run = *joined.first;
    const QString rate = QString::number(subject.timing().rate);
    if (subject.lost > 0)
        warnings.append(Tr::tr("%1: %n sample(s) lost.", nullptr, int(subject.lost)).arg(subject.name));
    if (joined.breaks > 0) {
        warnings.append(Tr::tr("%1: the sender paused or restarted %n time(s); what follows is placed by its arrival.",
                               nullptr, joined.breaks)
                            .arg(subject.name));
    }
    if (joined.standstill > 0s) {
        warnings.append(
            Tr::tr("%1: the sender's counter and clock fell %2 s behind, as in a pause. That time is not in "
                   "the frames, so what follows is early against other senders.")
                .arg(subject.name, QString::number(joined.standstill.count(), 'f', 1)));
    }
    for (const QString& doubt : joined.doubts)
        warnings.append(u"%1: %2"_s.arg(subject.name, doubt));
    if (run.stride() > 1) {
        warnings.append(Tr::tr("%1: the counter steps by %2, which is taken as a stream rate of %3 Hz and not as loss.")
                            .arg(subject.name, QString::number(run.stride()), rate));
    }
    if (!run.hasOwnTime() && !joined.last->hasOwnTime())
        warnings.append(
            Tr::tr("%1: the sender's clock does not tell the rate; %2 Hz is a guess.").arg(subject.name, rate));
    if (run.hasCounter() && !subject.timing().stamps.isEmpty())
        warnings.append(
            Tr::tr("%1: the sender's clock shows uneven samples; %2 Hz is their mean.").arg(subject.name, rate));
}

} // namespace

QList<Subject> joinRuns(std::vector<const Run*> runs, QStringList& warnings)
{
    std::ranges::stable_sort(runs, {}, [](const Run* run) { return run->first().arrival; });
    QList<Joined> all;
    for (const Run* run : runs) {
        Subject subject = run->toSubject();
        if (std::none_of(all.rbegin(), all.rend(), [&](Joined& each) { return tryToAppend(each, *run, subject); })) {
            alignWithSibling(subject, *run, all);
            all.emplace_back(Joined{.subject = subject, .first = run}).endWith(*run);
        }
    }

    UniqueNames names;
    QList<Subject> subjects;
    for (Joined& joined : all) {
        joined.subject.name = names.claim(joined.subject.name);
        explain(joined, warnings);
        subjects.append(joined.subject);
    }
    return subjects;
}

} // namespace takeline
