// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/kupersimulator.h"

#include "core/base/names.h"
#include "core/devices/kuper/objects.h"

namespace takeline::kuper {

namespace {

QByteArray messageOf(Command command, const QByteArray& data = {})
{
    return static_cast<char>(command) + data;
}

class KuperSimulator : public Simulator
{
public:
    KuperSimulator(QList<Performer> performers, double rate, const Settings& settings)
        : m_performers(std::move(performers)), m_rate(rate), m_settings(settings),
          m_angles(m_performers.size(), Vec3(0))
    {
    }

    QStringList cast() const override { return namesOf(m_performers); }

    QList<QByteArray> messagesAt(Frame frame) override
    {
        if (m_settings.format == StreamFormat::Text)
            return lineAt(frame);
        QList<QByteArray> messages;
        if (frame % std::max<Frame>(std::llround(m_rate), 1) == 0) {
            for (qsizetype index = 0; index < m_performers.size(); ++index)
                messages.append(nameMessage(Handle(index + 1), m_performers.at(index).name));
            messages.append(messageOf(Command::Slate, toGroups(1, sceneBytes) + toGroups(1, takeBytes) + "simulated"));
            messages.append(messageOf(Command::Recording));
        }
        const auto number = static_cast<quint32>(std::llround(filmFrameAt(frame) * countsPerFrame));
        // In one piece, so that a fault takes or moves a whole sample: a line cannot shuffle its parts.
        QByteArray sample = messageOf(Command::FrameNumber, toGroups(number, frameNumberBytes));
        for (qsizetype index = 0; index < m_performers.size(); ++index) {
            QByteArray data = handleOf(index);
            for (const double value : coordinatesAt(index, frame))
                data += coordinateGroups(value, m_settings.sign);
            if (data.size() > handleBytes)
                sample += messageOf(Command::Position, data);
        }
        return messages << sample;
    }

private:
    static QByteArray handleOf(qsizetype index) { return toGroups(index + 1, handleBytes); }
    double filmFrameAt(Frame frame) const { return frame / m_rate * m_settings.framesPerSecond; }

    /// None in a gap of the script.
    std::vector<double> coordinatesAt(qsizetype index, Frame frame)
    {
        const Performer& performer = m_performers.at(index);
        performer.poseAt(frame, m_pose);
        const auto [position, rotation] = m_pose.joints.front();
        if (isMissing(position) || isMissing(rotation))
            return {};
        const Vec3 place = m_settings.axes.undo(position) / metresIn(m_settings.unit);
        if (performer.motion.layout.role == Role::CameraTarget)
            return {place.x, place.y, place.z};
        const Vec3 about = m_angles[index] = toEuler(rotation, cameraOrder, m_angles[index]);
        const Vec3 angles = m_settings.angles.undo({-about.y, about.x, -about.z}) / m_settings.degreesPerUnit;
        return {place.x, place.y, place.z, angles.x, angles.y, angles.z};
    }

    QList<QByteArray> lineAt(Frame frame)
    {
        constexpr size_t axes = 8;
        std::vector<double> values = coordinatesAt(0, frame);
        if (values.empty())
            return {};
        values.resize(axes);
        QByteArray line = 'R' + QByteArray::number(filmFrameAt(frame), 'f', 2);
        for (const double value : values)
            line += ',' + QByteArray::number(std::llround(value * 1000));
        return {line + '\r' + '\0'};
    }

    QList<Performer> m_performers;
    double m_rate;
    Settings m_settings;
    /// The latest of each, so that a pan goes on past 360 degrees as a rig's does.
    std::vector<Vec3> m_angles;
    Pose m_pose;
};

} // namespace

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script)
{
    QList<Performer> performers = script.performers;
    performers.removeIf([](const Performer& each) { return each.motion.layout.joints.isEmpty(); });
    if (performers.isEmpty())
        return fail(Tr::tr("Kuper carries objects with a position and a rotation; there are only markers"));
    if (size_t(performers.size()) > Objects::mostObjects)
        return fail(Tr::tr("a Kuper source takes at most %1 objects").arg(Objects::mostObjects));
    const Settings settings = Settings::of(source);
    if (settings.format == StreamFormat::Text)
        performers = {*std::ranges::min_element(
            performers, {}, [](const Performer& each) { return each.motion.layout.role != Role::Camera; })};
    return std::make_unique<KuperSimulator>(performers, script.rate, settings);
}

} // namespace takeline::kuper
