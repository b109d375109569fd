// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dinterop.h"

namespace takeline::c3d {

float rateWithExactMultiple(double rate, int samples)
{
    std::array sides{float(rate), float(rate)};
    while (true) {
        for (const float each : sides) {
            if (double(each) * samples == float(double(each) * samples))
                return each;
        }
        sides = {std::nextafter(sides[0], 0.0F), std::nextafter(sides[1], std::numeric_limits<float>::max())};
    }
}

void repairForOthers(Parameters& parameters)
{
    constexpr std::pair<const char*, ValueType> types[] = {
        {"ANALOG:BITS", ValueType::Integer},         {"ANALOG:GEN_SCALE", ValueType::Real},
        {"ANALOG:SCALE", ValueType::Real},           {"FORCE_PLATFORM:USED", ValueType::Integer},
        {"FORCE_PLATFORM:TYPE", ValueType::Integer}, {"FORCE_PLATFORM:CHANNEL", ValueType::Integer},
        {"FORCE_PLATFORM:ZERO", ValueType::Integer}, {"FORCE_PLATFORM:CORNERS", ValueType::Real},
        {"FORCE_PLATFORM:ORIGIN", ValueType::Real},  {"FORCE_PLATFORM:CAL_MATRIX", ValueType::Real},
        {"EVENT:USED", ValueType::Integer},          {"EVENT:TIMES", ValueType::Real}};
    for (const auto& [name, type] : types) {
        const Parameter* found = parameters.find(name);
        if (!found || found->type == type)
            continue;
        QList<double> values = found->numbers();
        std::ranges::replace_if(
            values, [](double value) { return !(std::abs(value) <= largestWord); }, 0);
        parameters.setArray(name, type, values.isEmpty() ? QList<qsizetype>{0} : QList(found->dimensions), values);
    }
    for (const char* name : {"ANALOG:SCALE", "ANALOG:OFFSET"}) {
        const Parameter* found = parameters.find(name);
        const QList<double> values = parameters.numbers(name);
        // py-c3d knows no list that goes on in a further parameter, but takes a single value for all channels.
        const bool isLongAndEven = values.size() > Parameters::longestList && values.count(values[0]) == values.size();
        if (isLongAndEven || found->dimensions.size() != 1)
            parameters.setList(name, found->type, values, 1, isLongAndEven ? 1 : Parameters::longestList);
    }
    parameters.tidyRecords();
}

void describeTimecode(const Timecode& timecode, double frameRate, Parameters& parameters)
{
    // The group knows no rate over 30, so a faster one is counted in pairs of frames.
    TimecodeRate rate = timecode.rate;
    rate.frames /= rate.frames > 30 ? 2 : 1;
    const QString label = rate.label(timecode.timeOfDay);
    QList<double> fields;
    for (qsizetype at = 0; at < label.size(); at += 3)
        fields.append(label.mid(at, 2).toInt());
    constexpr double day = 86'400;
    const double frames =
        (timecode.timeOfDay.count() - day * std::floor(timecode.timeOfDay.count() / day)) * rate.perSecond() + 1e-6;
    const double subframes = std::clamp<double>(std::round(frameRate / rate.perSecond()), 1, 1000);
    parameters.setInteger("TIMECODE:USED", 1);
    parameters.setText("TIMECODE:STANDARD", rate.frames == 25 ? u"PAL"_s : rate.frames == 24 ? u"FILM"_s : u"NTSC"_s);
    parameters.setArray("TIMECODE:DROP_FRAMES", ValueType::Byte, {}, {rate.dropsFrames ? 1.0 : 0.0});
    parameters.setArray("TIMECODE:FIELD_NUMBERS", ValueType::Integer, {1, 1}, {1});
    parameters.setArray("TIMECODE:OFFSETS", ValueType::Integer, {1, 1},
                        {std::floor((frames - std::floor(frames)) * subframes)});
    parameters.setArray("TIMECODE:TIMECODES", ValueType::Integer, {4, 1}, fields);
    parameters.setArray("TIMECODE:SUBFRAMESPERFRAME", ValueType::Integer, {1, 1}, {subframes});
    // Those cannot tell 29.97 from 30, so these give it as the take does.
    parameters.setText("TIMECODE:LABEL", timecode.rate.label(timecode.timeOfDay));
    parameters.setText("TIMECODE:LABEL_RATE", timecode.rate.name());
}

} // namespace takeline::c3d
