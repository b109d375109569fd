// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/outline.h"

#include "core/motion/timecode.h"

#include <bit>

namespace takeline {

namespace {

const QString sparseMark = u"sparse"_s;

QString nameOfPart(size_t part)
{
    return QString::number(part);
}

} // namespace

void Outline::Entry::update() const
{
    Layout layout = std::move(outline->layout);
    *outline = *whole;
    outline->layout = std::move(layout);
}

Column Outline::Entry::addChannel(const QString& name) const
{
    Layout& layout = outline->layout;
    layout.channels.append({name, whole->skipsAreLoss ? QString() : sparseMark, layout.takeColumns(1)});
    return layout.channels.last().column;
}

Sample Outline::of(const Sample& sample)
{
    Entry& entry = m_entries[sample.subject.get()];
    if (!entry.whole) {
        entry.whole = sample.subject;
        entry.update();
    }
    std::optional<Column>& column = entry.columnOfPart[sample.part];
    if (!column)
        column = entry.addChannel(nameOfPart(sample.part));
    for (const QList<Channel>& all = entry.whole->layout.channels; entry.channelsSeen < all.size();) {
        if (const Channel& channel = all[entry.channelsSeen++]; channel.name == timecodeChannels.first()) {
            entry.timecode = {channel.column, entry.outline->layout.width};
            for (const QString& name : timecodeChannels)
                entry.addChannel(name);
        }
    }

    m_cells.clear();
    quint32 checksum = 0;
    bool hasValue = false;
    for (const Cell& cell : sample.cells) {
        if (isMissing(cell.value))
            continue;
        hasValue = true;
        checksum = (checksum ^ std::bit_cast<quint32>(cell.value)) * 16'777'619U;
        if (const Column place = entry.timecode ? cell.column - entry.timecode->first : -1; place >= 0 && place < 3)
            m_cells.push_back({entry.timecode->second + place, cell.value});
    }
    // A float holds 24 bits exactly.
    if (!sample.cells.empty())
        m_cells.push_back({*column, hasValue && !sample.isPartial ? float(checksum >> 8) : missing});
    Sample outline = sample;
    outline.subject = entry.outline;
    outline.cells = m_cells;
    return outline;
}

void Outline::update()
{
    for (const auto& each : m_entries)
        each.second.update();
}

bool Outline::isSparse(const Subject& subject)
{
    return subject.layout.channels.value(0).unit == sparseMark;
}

Tally Outline::tallyOf(const Subject& subject)
{
    // The lowest part, as for loss; digits sort before the names of the timecode.
    const Column column = std::ranges::min_element(subject.layout.channels, {}, &Channel::name)->column;
    const Timing& timing = subject.timing();
    Tally tally{.subject = subject.name, .expected = subject.frames()};
    Frame gapFrom = 0;
    for (Frame frame = 0; frame <= subject.frames(); ++frame) {
        if (frame < subject.frames() && isMissing(subject.table().row(frame)[column]))
            continue;
        tally.received += frame < subject.frames() ? 1 : 0;
        if (frame > gapFrom)
            tally.longestGap = std::max(tally.longestGap, timing.timeOf(frame) - timing.timeOf(gapFrom));
        gapFrom = frame + 1;
    }
    return isSparse(subject) ? Tally{subject.name, tally.received, tally.received} : tally;
}

} // namespace takeline
