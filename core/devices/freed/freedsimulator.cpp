// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/freed/freedsimulator.h"

#include "core/base/names.h"
#include "core/devices/freed/packet.h"
#include "core/devices/simulation/crane.h"

namespace takeline::freed {

namespace {

constexpr qsizetype mostCameras = 255;

class FreedSimulator : public Simulator
{
public:
    FreedSimulator(QList<Performer> cameras, const Settings& settings)
        : m_cameras(std::move(cameras)), m_settings(settings)
    {
    }

    QStringList cast() const override { return namesOf(m_cameras); }

    QList<QByteArray> messagesAt(Frame frame) override
    {
        QList<QByteArray> messages;
        for (int number = 0; const Performer& camera : std::as_const(m_cameras)) {
            camera.poseAt(frame, m_pose);
            Packet packet = m_settings.packetFor(m_pose.joints.front());
            packet.camera = CameraId(++number);
            packet.zoom = lensValue(camera, u"Zoom"_s, frame);
            packet.focus = lensValue(camera, u"Focus"_s, frame);
            if (const std::optional<QByteArray> bytes = packet.toBytes())
                messages.append(*bytes);
        }
        return messages;
    }

private:
    quint32 lensValue(const Performer& camera, const QString& name, Frame frame) const
    {
        const QList<Channel>& channels = camera.motion.layout.channels;
        const auto channel = std::ranges::find(channels, name, &Channel::name);
        const double value = channel == channels.end() ? 0 : camera.motion.valueAt(*channel, camera.rowAt(frame));
        return quint32(std::clamp<double>(std::round(isMissing(value) ? 0 : value) + m_settings.lensZero, 0, 0xFFFFFF));
    }

    QList<Performer> m_cameras;
    Settings m_settings;
    Pose m_pose;
};

} // namespace

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script)
{
    QList<Performer> cameras = script.performers;
    const auto isCamera = [](const Performer& each) { return each.motion.layout.role == Role::Camera; };
    if (std::ranges::any_of(cameras, isCamera))
        cameras.removeIf(std::not_fn(isCamera));
    cameras.removeIf([](const Performer& each) { return each.motion.layout.joints.isEmpty(); });
    if (cameras.isEmpty())
        return fail(Tr::tr("FreeD carries cameras; there are only markers"));
    if (cameras.size() > mostCameras)
        return fail(Tr::tr("FreeD carries at most %1 cameras").arg(mostCameras));
    return std::make_unique<FreedSimulator>(cameras, Settings::of(source));
}

Result<Script> zoomingCranes(int count, double rate)
{
    Script script = cranes(count, rate);
    script.performers.removeIf([](const Performer& each) { return each.motion.layout.role != Role::Camera; });
    for (Performer& camera : script.performers) {
        camera.addWave(u"Zoom"_s, 1, 40'000);
        camera.addWave(u"Focus"_s, 3, 20'000);
    }
    return script;
}

} // namespace takeline::freed
