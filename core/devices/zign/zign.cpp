// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/zign/zign.h"

#include "core/devices/zign/frame.h"
#include "core/devices/zign/talkingface.h"
#include "core/devices/zign/zigndecoder.h"
#include "core/devices/zign/zignsimulator.h"

namespace takeline::zign {

Protocol protocol()
{
    static const ZignFramer framer;
    QStringList orders;
    for (const EulerOrder& order : allEulerOrders)
        orders.append(nameOf(order).toLower());
    return {
        .scheme = u"zign"_s,
        .title = Tr::tr("Zign Track Pro"),
        .defaultPlace = u"localhost"_s,
        .settings =
            {roleSetting(Link::TcpConnect),
             {u"byte-order"_s,
              Tr::tr("Byte order"),
              {u"auto"_s, u"little"_s, u"big"_s},
              Tr::tr("auto tells it from the times and the size of the numbers")},
             {u"unit"_s, Tr::tr("Unit"), {u"mm"_s, u"cm"_s, u"m"_s, u"in"_s}, Tr::tr("the unit of markers")},
             Setting{u"axes"_s,
                     Tr::tr("Axes"),
                     {u"x,y,z"_s, u"x,z,-y"_s, u"-x,y,z"_s, u"x,y,-z"_s, u"x,-y,-z"_s},
                     Tr::tr("the sent axes that point to the face's left, up and forward")}
                 .orAnyOrder(),
             {u"angle-unit"_s, Tr::tr("Unit of angles"), {u"deg"_s, u"rad"_s}, Tr::tr("the unit of bone rotations")},
             {u"order"_s, Tr::tr("Rotation order"), orders, Tr::tr("as BVH channels: zxy is Rz Rx Ry")},
             {u"rotations"_s,
              Tr::tr("Rotations"),
              {u"local"_s, u"global"_s},
              Tr::tr("local if each bone is sent relative to its parent")},
             Setting{u"scale"_s, Tr::tr("Scale"), {u"1"_s}, Tr::tr("enlarges the whole face")}.orNumber(0.001, 1000),
             Setting{u"height"_s, Tr::tr("Height"), {u"0"_s, u"1.5"_s}, Tr::tr("lifts the face, in metres")}.orNumber(
                 -100, 100)},
        .link = linkByRole,
        .framer = &framer,
        .makeDecoder = [](const Source& source) -> std::unique_ptr<Decoder> {
            return std::make_unique<ZignDecoder>(Settings::of(source));
        },
        .makeSimulator = makeSimulator,
        .makeScript = [](int actors, double rate) -> Result<Script> {
            if (actors > 1)
                return fail(Tr::tr("Zign Track Pro carries one face"));
            return Script{.performers = {{.name = u"Face"_s, .motion = talkingFace(rate)}}, .rate = rate};
        },
    };
}

Settings Settings::of(const Source& source)
{
    Settings settings{.unit = lengthUnitNamed(source.setting(u"unit"_s)).value(),
                      .axes = source.axes(u"axes"_s),
                      .degreesPerUnit = source.setting(u"angle-unit"_s) == u"rad" ? glm::degrees(1.0) : 1,
                      .order = eulerOrderNamed(source.setting(u"order"_s)).value(),
                      .rotationsAreGlobal = source.setting(u"rotations"_s) == u"global",
                      .origin = {0, source.number(u"height"_s), 0},
                      .scale = source.number(u"scale"_s)};
    if (const QString order = source.setting(u"byte-order"_s); order != u"auto")
        settings.byteOrder = order == u"big" ? QSysInfo::BigEndian : QSysInfo::LittleEndian;
    return settings;
}

} // namespace takeline::zign
