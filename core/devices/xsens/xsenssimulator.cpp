// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/xsenssimulator.h"

#include "core/devices/xsens/segments.h"
#include "core/devices/xsens/xsens.h"

namespace takeline::xsens {
namespace {

constexpr qsizetype mostPerformers = 256;

class PayloadWriter : public ByteWriter<QSysInfo::BigEndian>
{
public:
    void string(const QString& text)
    {
        const QByteArray utf8 = text.toUtf8();
        number(quint32(utf8.size()));
        bytes(utf8);
    }

    QByteArray message(Header header) const
    {
        header.bodySegments = bodySegments;
        header.payloadSize = written().size();
        return header.toBytes() + written();
    }
};

struct Actor {
    Performer performer;
    CharacterId id{};
    std::array<JointIndex, bodySegments> joints{};
};

QByteArray metadataOf(const Actor& actor)
{
    PayloadWriter out;
    const std::optional<quint32> colour = actor.performer.motion.layout.colour;
    out.string((colour ? u"color:%1\n"_s.arg(*colour, 6, 16, QChar(u'0')) : QString()) +
               u"count:1\nname:%1\ntimeOffset:0\n"_s.arg(actor.performer.name));
    return out.message({.type = Type::Metadata, .items = 1, .character = actor.id});
}

std::optional<QByteArray> scaleOf(const Actor& actor)
{
    Pose pose;
    evaluateRest(actor.performer.motion.layout, actor.performer.toInner, pose);

    PayloadWriter out;
    out.number(quint32(bodySegments));
    for (int item = 0; item < bodySegments; ++item) {
        const Vec3 origin = pose.joints[actor.joints[item]].position;
        if (isMissing(origin))
            return std::nullopt;
        out.string(bodySegment(Slot(item)).name);
        out.vector(Conversion(innerSpace, {LengthUnit::Metre, Axis::Z}).position(origin));
    }
    out.number(quint32(0));
    // As MVN sends it: no items, and not marked as the last part.
    return out.message({.type = Type::Scale, .part = 0, .character = actor.id});
}

class XsensSimulator : public Simulator
{
public:
    XsensSimulator(QList<Actor> actors, double rate, const Settings& settings)
        : m_actors(std::move(actors)), m_rate(rate),
          m_toWire(innerSpace, {settings.unit.value_or(LengthUnit::Metre), settings.up})
    {
        for (const Actor& actor : std::as_const(m_actors)) {
            m_notes.append(metadataOf(actor));
            if (const auto scale = scaleOf(actor))
                m_notes.append(*scale);
        }
    }

    QList<QByteArray> messagesAt(Frame frame) override
    {
        QList<QByteArray> messages;
        if (frame % std::max<Frame>(std::llround(m_rate), 1) == 0)
            messages = m_notes;
        for (const Actor& actor : std::as_const(m_actors)) {
            if (const auto pose = poseOf(actor, frame))
                messages.append(*pose);
        }
        return messages;
    }

    QStringList cast() const override
    {
        QStringList names;
        for (const Actor& actor : m_actors)
            names.append(actor.performer.name);
        return names;
    }

private:
    /// A gap in the script is sent as a lost sample.
    std::optional<QByteArray> poseOf(const Actor& actor, Frame frame)
    {
        actor.performer.poseAt(frame, m_pose);
        PayloadWriter out;
        for (int item = 0; item < bodySegments; ++item) {
            const auto [position, rotation] = m_toWire.transform(m_pose.joints[actor.joints[item]]);
            if (isMissing(position) || isMissing(rotation))
                return std::nullopt;
            out.number(qint32(item + 1));
            out.vector(position);
            out.number(static_cast<float>(rotation.w));
            out.vector({rotation.x, rotation.y, rotation.z});
        }
        return out.message({.type = Type::QuaternionPose,
                            .counter = static_cast<quint32>(frame),
                            .items = bodySegments,
                            .milliseconds = static_cast<quint32>(static_cast<qint64>(frame * 1000 / m_rate)),
                            .character = actor.id});
    }

    QList<Actor> m_actors;
    double m_rate;
    Conversion m_toWire;
    QList<QByteArray> m_notes;
    Pose m_pose;
};

Result<Actor> actorFor(const Performer& performer, CharacterId id)
{
    Actor actor{performer, id};
    const QList<Joint>& joints = performer.motion.layout.joints;
    for (int item = 0; item < bodySegments; ++item) {
        const QString name = bodySegment(Slot(item)).name;
        actor.joints[item] = std::ranges::find(joints, name, &Joint::name) - joints.begin();
        if (actor.joints[item] == joints.size()) {
            return fail(Tr::tr("%1 has no joint named %2; Xsens MVN carries only its own 23 body segments")
                            .arg(performer.name, name));
        }
    }
    return actor;
}

} // namespace

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script)
{
    if (script.performers.size() > mostPerformers)
        return fail(Tr::tr("Xsens MVN carries at most %1 characters").arg(mostPerformers));
    QList<Actor> actors;
    for (const Performer& performer : script.performers) {
        if (const Result<Actor> actor = actorFor(performer, CharacterId(actors.size())))
            actors.append(*actor);
    }
    if (actors.isEmpty())
        return fail(actorFor(script.performers.first(), {}));
    return std::make_unique<XsensSimulator>(actors, script.rate, Settings::of(source));
}

} // namespace takeline::xsens
