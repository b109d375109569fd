// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/textrig.h"

namespace takeline::kuper {

TextRig::TextRig(const Settings& settings) : m_goesByFrame(settings.goesByFrame), m_pace(settings.framesPerSecond)
{
    m_info->name = m_info->identity = u"Rig"_s;
    m_info->usualRate = settings.framesPerSecond;
    m_info->layout.channels = {{.name = u"Frame"_s, .column = m_info->layout.takeColumns(1)}};
}

Result<> TextRig::add(const TextLine& line, const Message& message, MotionSink& sink)
{
    const size_t axes = line.axes.size();
    if (axes > mostAxes)
        return fail(FACT("kuper-axis-limit", "a line with more than the limit of %1 axes").arg(mostAxes));
    // A lost comma moves every later value to another axis, so a new count has to come twice.
    if (std::exchange(m_latestAxes, axes) != axes && m_usualAxes != 0 && axes != m_usualAxes)
        return fail(
            FACT("kuper-axes-differ", "a line with %1 axes where the others have %2").arg(axes).arg(m_usualAxes));
    m_usualAxes = axes;
    m_latest = message;

    Layout& layout = m_info->layout;
    std::vector<Cell> cells{{0, Table::toCell(line.frame)}};
    for (const double value : line.axes) {
        const Column column = std::ssize(cells);
        if (column == layout.width)
            layout.channels.append({.name = u"Axis%1"_s.arg(column), .column = layout.takeColumns(1)});
        cells.push_back({column, Table::toCell(value)});
        if (!(std::abs(cells.back().value - value) < 1))
            m_info->doubtThat(
                FACT("kuper-counts-rounded", "counts beyond 16,777,216 are rounded to about seven digits."));
    }
    m_pace.note(line.frame, message.arrival);
    const Shot shot{line.frame, line.state == TextLine::State::Rolling};
    sink.add({.subject = m_info,
              .arrival = message.arrival,
              .sender = message.sender,
              .counter = m_counter.next(line.frame, message.arrival),
              .cells = cells,
              .shot = m_goesByFrame ? std::optional(shot) : std::nullopt});
    if (std::exchange(m_state, line.state) != line.state)
        sink.addEvent(stateEvent(message.arrival));
    return {};
}

Event TextRig::stateEvent(Seconds time) const
{
    // In the order of TextLine::State.
    constexpr std::array<QStringView, 3> labels{u"Stopped", u"Pre-roll", u"Rolling"};
    return {time, labels[static_cast<size_t>(m_state)].toString(), u"Kuper"_s};
}

std::optional<Event> TextRig::standingEvent() const
{
    return m_state == TextLine::State::Stopped ? std::nullopt : std::optional(stateEvent(0s));
}

} // namespace takeline::kuper
