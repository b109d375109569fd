// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dheader.h"

#include "core/base/names.h"

namespace takeline::c3d {
namespace {

constexpr char signature = 0x50;
constexpr qsizetype longLabelsAt = 298;
constexpr quint16 longLabelsKey = 12345;
constexpr qsizetype eventCountAt = 300;
constexpr qsizetype eventTimesAt = 304;
constexpr qsizetype eventFlagsAt = 376;
constexpr qsizetype eventLabelsAt = 396;
constexpr int mostEvents = 18;

} // namespace

Result<Header> Header::parse(QByteArrayView file)
{
    if (file.size() < 2 || file[1] != signature || quint8(file[0]) < 2)
        return fail(Tr::tr("byte 0: this is not the start of a C3D file"));
    Header header{.parameterBlock = quint8(file[0])};
    const qsizetype processorAt = startOfBlock(header.parameterBlock) + 3;
    if (file.size() <= processorAt)
        return fail(Tr::tr("byte %1: the file ends before its parameters begin").arg(file.size()));
    header.processor = static_cast<Processor>(file[processorAt]);
    if (header.processor < Processor::Intel || header.processor > Processor::Mips)
        return fail(
            Tr::tr("byte %1: %2 is not a known processor code").arg(processorAt).arg(quint8(file[processorAt])));

    const auto word = [&](qsizetype at) { return wordAt(file.data() + at, header.processor); };
    const auto real = [&](qsizetype at) { return floatAt(file.data() + at, header.processor); };
    header.points = word(2);
    header.analogValues = word(4);
    header.firstFrame = word(6);
    header.lastFrame = word(8);
    header.longestFilledGap = word(10);
    header.scale = real(12);
    header.dataBlock = word(16);
    header.samplesPerFrame = word(18);
    header.rate = real(20);

    const int events = word(eventCountAt) <= mostEvents ? word(eventCountAt) : 0;
    const qsizetype labelBytes = word(longLabelsAt) == longLabelsKey ? 4 : 2;
    for (int index = 0; index < events; ++index) {
        header.events.append({.time = Seconds(real(eventTimesAt + 4 * index)),
                              .label = decodeName(file.sliced(eventLabelsAt + 4 * index, labelBytes))});
    }
    header.eventFlags = file.sliced(eventFlagsAt, events).toByteArray();
    return header;
}

QByteArray Header::toBytes() const
{
    QByteArray bytes;
    bytes.append(char(parameterBlock)).append(signature);
    for (const int word : {points, analogValues, firstFrame, lastFrame, longestFilledGap})
        append(bytes, quint16(word));
    append(bytes, scale);
    append(bytes, quint16(dataBlock));
    append(bytes, quint16(samplesPerFrame));
    append(bytes, rate);
    bytes.append(longLabelsAt - bytes.size(), '\0');
    append(bytes, longLabelsKey);
    append(bytes, quint16(events.size()));
    bytes.append(eventTimesAt - bytes.size(), '\0');
    for (const Event& event : events)
        append(bytes, static_cast<float>(event.time.count()));
    bytes.append(eventFlagsAt - bytes.size(), '\0').append(eventFlags.left(events.size()));
    bytes.append(eventLabelsAt - bytes.size(), '\0');
    for (const Event& event : events)
        bytes += event.label.toLatin1().leftJustified(4, ' ', true);
    return bytes + paddingAfter(bytes.size());
}

} // namespace takeline::c3d
