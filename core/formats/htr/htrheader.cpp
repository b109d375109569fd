// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/htr/htrheader.h"

namespace takeline::htr {

Result<> Header::readLine(TextScanner& text)
{
    const std::string_view key = text.word();
    const QString written = toName(text.rest());
    const auto refuse = [&] { return text.error(Tr::tr("%1 cannot be \"%2\"").arg(toName(key), written)); };
    const auto setFrom = [&](auto& target, auto lookUp) -> Result<> {
        target = lookUp(toName(text.word()));
        return target ? Result<>() : refuse();
    };
    if (sameWord(key, "EulerRotationOrder"))
        return setFrom(order, eulerOrderNamed);
    if (sameWord(key, "CalibrationUnits"))
        return setFrom(unit, lengthUnitNamed);
    if (sameWord(key, "GlobalAxisofGravity"))
        return setFrom(up, axisNamed);
    if (sameWord(key, "BoneLengthAxis"))
        return setFrom(boneAxis, axisNamed);
    if (sameWord(key, "DataFrameRate"))
        return text.number().map([&](double value) { rate = value; });
    if (sameWord(key, "ScaleFactor")) {
        scale = text.number().value_or(0);
        return scale > 1e-6 && scale < 1e6 ? Result<>() : refuse();
    }
    if (sameWord(key, "NumFrames")) {
        frames = text.number().value_or(0);
    } else if (sameWord(key, "FileType")) {
        isGlobal = text.accept("gtr");
    } else if (sameWord(key, "RotationUnits")) {
        if (text.accept("Rad"))
            degreesPerUnit = glm::degrees(1.0);
        else if (!text.accept("Deg"))
            return refuse();
    } else if (sameWord(key, "FileVersion")) {
        if (const double version = text.number().value_or(0); version != 1 && version != 2)
            return text.error(Tr::tr("only versions 1 and 2 can be read"));
    }
    return {};
}

} // namespace takeline::htr
