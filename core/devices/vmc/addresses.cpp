// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/addresses.h"

namespace takeline::vmc {

namespace {

// In the order of Kind.
constexpr std::array<QStringView, 10> addresses{
    u"/VMC/Ext/OK",          u"/VMC/Ext/T",   u"/VMC/Ext/Root/Pos", u"/VMC/Ext/Bone/Pos", u"/VMC/Ext/Blend/Val",
    u"/VMC/Ext/Blend/Apply", u"/VMC/Ext/Cam", u"/VMC/Ext/Hmd/Pos",  u"/VMC/Ext/Con/Pos",  u"/VMC/Ext/Tra/Pos"};

} // namespace

std::optional<Kind> kindOf(const OscMessage& message)
{
    const auto* found = std::ranges::find(addresses, QStringView(message.address));
    return found == addresses.end() ? std::nullopt : std::optional(Kind(found - addresses.begin()));
}

OscMessage messageOf(Kind kind, QList<OscMessage::Argument> arguments)
{
    return {addresses[size_t(kind)].toString(), std::move(arguments)};
}

Result<Transform> poseIn(const OscMessage& message)
{
    std::array<double, 7> values{};
    for (qsizetype index = 0; double& value : values) {
        const std::optional<double> sent = message.number(++index);
        if (!sent)
            return fail(FACT("vmc-needs-pose", "%1 needs a name and seven numbers").arg(message.address));
        value = *sent;
    }
    const auto [x, y, z, qx, qy, qz, qw] = values;
    const Quat rotation(qw, qx, qy, qz);
    const double length = glm::length(rotation);
    return mirroredInX({{x, y, z}, length > 1e-6 && !isMissing(length) ? rotation / length : missingRotation});
}

OscMessage messageOf(Kind kind, const QString& name, const Transform& pose)
{
    const auto [at, turn] = mirroredInX(pose);
    return messageOf(kind, {name, at.x, at.y, at.z, turn.x, turn.y, turn.z, turn.w});
}

Calibration calibrationIn(const OscMessage& root)
{
    const auto at = [&](qsizetype index) { return root.number(index).value_or(missing); };
    const Calibration sent{{at(8), at(9), at(10)}, {-at(11), at(12), at(13)}};
    const bool isUsable = !isMissing(sent.scale) && !isMissing(sent.offset) &&
                          std::min({sent.scale.x, sent.scale.y, sent.scale.z}) > 1e-3;
    return isUsable ? sent : Calibration();
}

OscMessage rootMessageOf(const Transform& pose, const Calibration& calibration)
{
    OscMessage message = messageOf(Kind::Root, u"root"_s, pose);
    const auto& [scale, offset] = calibration;
    for (const double value : {scale.x, scale.y, scale.z, -offset.x, offset.y, offset.z})
        message.arguments.append(value);
    return message;
}

} // namespace takeline::vmc
