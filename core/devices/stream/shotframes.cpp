// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/shotframes.h"

namespace takeline {

namespace {

constexpr double highestShotFrame = 2'000'000;
constexpr size_t mostLivePictures = 4096;
// One frame alone, this far from all the others, has a damaged number.
constexpr Frame farFromTheMove = 1000;
// Of a frame.
constexpr double sameFraction = 0.02;

void putCells(Table& table, Frame row, Column width, const std::vector<Cell>& cells)
{
    Table::EditableRow target = table.edit(row, width);
    for (const Cell& cell : cells)
        target.set(cell.column, cell.value);
}

} // namespace

bool ShotFrames::add(const Sample& sample)
{
    const Shot& shot = sample.shot.value();
    if (!(std::abs(shot.frame) <= highestShotFrame)) {
        // A higher rank is the same sample again.
        m_unnumbered += sample.rank == 1 ? 1 : 0;
        return false;
    }
    auto roll = std::ranges::find(m_rolls, sample.subject, &Roll::info);
    if (roll == m_rolls.end())
        roll = m_rolls.insert(roll, {.info = sample.subject});

    const Frame frame = shot.wholeFrame();
    const Picture picture{{sample.cells.begin(), sample.cells.end()},
                          sample.counter,
                          std::abs(shot.frame - double(frame)),
                          shot.isExposed};
    const bool hasMoved = std::exchange(roll->present, frame) != frame;
    Picture& held = roll->pictures.try_emplace(frame, picture).first->second;
    const bool isNearer =
        hasMoved || picture.distance <= held.distance + sameFraction || picture.counter == held.counter;
    if (picture.isExposed == held.isExposed ? isNearer : picture.isExposed)
        held = picture;
    roll->presentCells = picture.cells;
    roll->lastArrival = std::max(roll->lastArrival, sample.arrival);

    if (m_history && roll->pictures.size() > mostLivePictures)
        roll->forgetFurthest();
    if (!m_history &&
        (m_visits.empty() || (m_visits.back().second != frame && m_visits.back().first <= sample.arrival)))
        m_visits.emplace_back(sample.arrival, frame);
    return true;
}

void ShotFrames::Roll::forgetFurthest()
{
    const bool isFirst = present - pictures.begin()->first > pictures.rbegin()->first - present;
    const auto furthest = isFirst ? pictures.begin() : std::prev(pictures.end());
    const Frame step = std::abs(std::next(furthest, isFirst ? 1 : -1)->first - furthest->first);
    lostInForgotten += step > farFromTheMove ? 0 : step - 1;
    pictures.erase(furthest);
}

std::pair<Frame, Frame> ShotFrames::Roll::extent() const
{
    const auto edgeFrom = [](auto outermost, auto end) {
        auto edge = std::find_if(outermost, end, [](const auto& each) { return each.second.isExposed; });
        const auto stepInward = [](auto from) { return std::abs(std::next(from)->first - from->first); };
        if (edge == end)
            edge = outermost;
        while (edge != outermost && stepInward(std::prev(edge)) == 1)
            --edge;
        while (std::next(edge) != end && stepInward(edge) > farFromTheMove)
            ++edge;
        return edge->first;
    };
    const Frame first = edgeFrom(pictures.begin(), pictures.end());
    const Frame last = edgeFrom(pictures.rbegin(), pictures.rend());
    // Where every frame is alone, none is likelier than another.
    return first <= last ? std::pair(first, last) : std::pair(last, first);
}

Subject ShotFrames::Roll::subjectOf(Frame first, Frame last) const
{
    Subject subject{.name = info->name, .layout = info->layout, .lost = last - first + 1, .isShotByFrame = true};
    Track& track = subject.tracks[0];
    track.timing.rate = info->usualRate;
    for (auto each = pictures.lower_bound(first); each != pictures.end() && each->first <= last; ++each) {
        putCells(track.table, each->first - first, info->layout.width, each->second.cells);
        --subject.lost;
    }
    return subject;
}

Frame ShotFrames::lost() const
{
    Frame sum = 0;
    for (const Roll& roll : m_rolls) {
        const auto [first, last] = roll.extent();
        const auto outside = std::distance(roll.pictures.begin(), roll.pictures.find(first)) +
                             std::distance(roll.pictures.upper_bound(last), roll.pictures.end());
        sum += roll.lostInForgotten + last - first + 1 - (std::ssize(roll.pictures) - outside);
    }
    return sum;
}

QList<LiveSubject> ShotFrames::live() const
{
    QList<LiveSubject> subjects;
    for (const Roll& roll : m_rolls) {
        const double reach = m_history ? m_history->count() * roll.info->usualRate : highestShotFrame;
        Subject subject = roll.subjectOf(roll.pictures.lower_bound(roll.present - Frame(reach))->first, roll.present);
        Track& track = subject.tracks[0];
        // The view follows the rig also while it is moved between exposures.
        putCells(track.table, subject.frames() - 1, subject.layout.width, roll.presentCells);
        track.timing.start = roll.lastArrival - track.end();
        subjects.append({subject, roll.lastArrival});
    }
    return subjects;
}

QList<Subject> ShotFrames::finish(QList<Event>& events, Facts& warnings) const
{
    if (m_unnumbered > 0) {
        warnings.append(FACT("no-frame-number",
                             "%n sample(s) left out for having no frame number; clock=arrival would keep them.",
                             nullptr, int(m_unnumbered)));
    }
    if (m_visits.empty())
        return {};
    auto [lowest, highest] = m_rolls.front().extent();
    for (const Roll& roll : m_rolls) {
        const auto [first, last] = roll.extent();
        lowest = std::min(lowest, first);
        highest = std::max(highest, last);
    }
    const auto timeOf = [&, origin = lowest](Frame frame) {
        return m_visits.front().first + Seconds(double(frame - origin) / m_rolls.front().info->usualRate);
    };
    for (Event& event : events) {
        const auto next =
            std::ranges::upper_bound(m_visits, event.time, {}, [](const auto& visit) { return Seconds(visit.first); });
        if (next != m_visits.begin())
            event.time = timeOf(std::clamp(std::prev(next)->second, lowest, highest));
    }

    QList<Subject> subjects;
    for (const Roll& roll : m_rolls) {
        const auto [first, last] = roll.extent();
        Subject& subject = subjects.emplace_back(roll.subjectOf(first, last));
        subject.tracks[0].timing.start = timeOf(first);
        Facts doubts = roll.info->doubts;
        if (subject.lost > 0)
            doubts.append(FACT("frames-not-shot", "%n frame(s) of the move did not come.", nullptr, int(subject.lost)));
        if (const Frame outside = std::ssize(roll.pictures) - (subject.frames() - subject.lost); outside > 0) {
            doubts.append(FACT("frames-off-the-move", "%n frame(s) left out for lying apart from frames %1 to %2.",
                               nullptr, int(outside))
                              .arg(first, last));
        }
        const auto [nearest, furthest] =
            std::ranges::minmax_element(roll.pictures, {}, [](const auto& each) { return each.second.distance; });
        if (furthest->second.distance - nearest->second.distance > sameFraction) {
            doubts.append(FACT("between-frames", "samples lie between frames, and each frame has the nearest, which is "
                                                 "up to %1 frames away.")
                              .arg(QString::number(furthest->second.distance, 'f', 2)));
        }
        for (const Fact& doubt : std::as_const(doubts))
            warnings.append(doubt.at(subject.name));
    }
    return subjects;
}

} // namespace takeline
