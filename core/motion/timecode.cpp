// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/timecode.h"

#include "core/motion/clip.h"

namespace takeline {

namespace {

constexpr TimecodeRate timecodeRates[] = {
    {24, true}, {24}, {25}, {30, true}, {30, true, true}, {30}, {48}, {50}, {60, true}, {60, true, true}, {60}};

} // namespace

QStringList TimecodeRate::names()
{
    QStringList all;
    for (const TimecodeRate& rate : timecodeRates)
        all.append(rate.name());
    return all;
}

std::optional<TimecodeRate> TimecodeRate::named(const QString& name)
{
    const qsizetype index = names().indexOf(name.toLower());
    return index < 0 ? std::nullopt : std::optional(timecodeRates[index]);
}

QString TimecodeRate::name() const
{
    return QString::number(perSecond(), 'g', 5) + (dropsFrames ? u"df"_s : QString());
}

QString TimecodeRate::label(Seconds timeOfDay) const
{
    constexpr double day = 86'400;
    const double seconds = timeOfDay.count() - day * std::floor(timeOfDay.count() / day);
    auto count = static_cast<qint64>(seconds * perSecond() + 1e-6);
    if (dropsFrames) {
        // The first labels of each minute are skipped, except in every tenth.
        const qint64 skipped = frames / 15;
        const qint64 shortMinute = 60 * frames - skipped;
        const qint64 tenMinutes = 10 * shortMinute + skipped;
        count += skipped * (9 * (count / tenMinutes) + std::max<qint64>(count % tenMinutes - skipped, 0) / shortMinute);
    }
    const qint64 whole = count / frames;
    return QString::asprintf("%02lld:%02lld:%02lld%c%02lld", whole / 3600 % 24, whole / 60 % 60, whole % 60,
                             dropsFrames ? ';' : ':', count % frames);
}

std::optional<Seconds> senderTimeOfDay(const Subject& subject, bool fromLast)
{
    const QList<Channel>& channels = subject.layout.channels;
    const auto hour = std::ranges::find(channels, timecodeChannels.first(), &Channel::name);
    for (Frame step = 0; channels.end() - hour >= 3 && step < subject.frames(); ++step) {
        const Frame frame = fromLast ? subject.frames() - 1 - step : step;
        const Table::Row row = subject.table().row(frame);
        const double seconds = 3600.0 * row[hour[0].column] + 60.0 * row[hour[1].column] + row[hour[2].column];
        // Half a millisecond, as senders cut their time down to whole ones.
        if (!isMissing(seconds))
            return Seconds(seconds) + 500us - subject.timing().timeOf(frame);
    }
    return std::nullopt;
}

} // namespace takeline
