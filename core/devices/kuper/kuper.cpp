// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/kuper.h"

#include "core/base/platform.h"
#include "core/devices/kuper/kuperdecoder.h"
#include "core/devices/kuper/kupersimulator.h"
#include "core/devices/simulation/crane.h"

namespace takeline::kuper {

namespace {

bool isNameOrSlate(const QByteArray& message)
{
    constexpr std::array commands{Command::Name, Command::Slate, Command::Recording, Command::NotRecording};
    return !message.isEmpty() && std::ranges::count(commands, static_cast<Command>(message.front())) > 0;
}

} // namespace

Protocol protocol()
{
    static const KuperFramer framer;
    return {
        .scheme = u"kuper"_s,
        .title = Tr::tr("Kuper motion control"),
        .defaultPlace = usualSerialPort(),
        .settings =
            serialSettings(115200, Parity::None) +
            QList<Setting>{
                {u"format"_s,
                 Tr::tr("Format"),
                 {u"auto"_s, u"binary"_s, u"text"_s},
                 Tr::tr("auto reads both binary messages and lines of text")},
                {u"sign"_s,
                 Tr::tr("Negative numbers"),
                 {u"twos"_s, u"magnitude"_s},
                 Tr::tr("two's complement, or a sign bit and a magnitude")},
                {u"unit"_s,
                 Tr::tr("Unit"),
                 {u"in"_s, u"mm"_s, u"cm"_s, u"m"_s, u"ft"_s},
                 Tr::tr("the unit of positions")},
                Setting{u"axes"_s,
                        Tr::tr("Axes"),
                        {u"x,y,z"_s, u"y,z,x"_s, u"x,z,-y"_s, u"x,y,-z"_s},
                        Tr::tr("the sent axes that point right, up and backward")}
                    .orAnyOrder(),
                {u"angle-unit"_s,
                 Tr::tr("Unit of angles"),
                 {u"deg"_s, u"rad"_s},
                 Tr::tr("the unit of pan, tilt and roll")},
                Setting{u"angles"_s,
                        Tr::tr("Angles"),
                        {u"pan,tilt,roll"_s, u"-pan,tilt,roll"_s, u"pan,-tilt,roll"_s, u"pan,tilt,-roll"_s},
                        Tr::tr("the sent angles that turn right, look up and roll clockwise")}
                    .orAnyOrder(),
                Setting{u"fps"_s,
                        Tr::tr("Frame rate"),
                        {u"24"_s, u"25"_s, u"30"_s, u"60"_s},
                        Tr::tr("the rate of frame numbers; also used where the arrival times do not tell the rate")}
                    .orNumber(0.01, 1000),
                {u"clock"_s,
                 Tr::tr("Clock"),
                 {u"arrival"_s, u"frame"_s},
                 Tr::tr("frame places samples by their frame number, as for stop motion")}},
        .link = [](const Source&) { return Link::Serial; },
        .framer = &framer,
        .makeDecoder = [](const Source& source) -> std::unique_ptr<Decoder> {
            return std::make_unique<KuperDecoder>(Settings::of(source));
        },
        .makeSimulator = makeSimulator,
        .makeScript = [](int actors, double rate) -> Result<Script> { return cranes(actors, rate); },
        .makeRepeater = [] { return repeaterWith(isNameOrSlate); },
    };
}

Settings Settings::of(const Source& source)
{
    const QString format = source.setting(u"format"_s);
    return {.format = format == u"text"     ? StreamFormat::Text
                      : format == u"binary" ? StreamFormat::Binary
                                            : StreamFormat::Either,
            .sign = source.setting(u"sign"_s) == u"twos" ? Sign::TwosComplement : Sign::Magnitude,
            .unit = lengthUnitNamed(source.setting(u"unit"_s)).value(),
            .axes = source.axes(u"axes"_s),
            .degreesPerUnit = source.setting(u"angle-unit"_s) == u"rad" ? glm::degrees(1.0) : 1,
            .angles = source.axes(u"angles"_s),
            .framesPerSecond = source.number(u"fps"_s),
            .goesByFrame = source.setting(u"clock"_s) == u"frame"};
}

} // namespace takeline::kuper
