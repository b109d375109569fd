// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/zign/zignsimulator.h"

#include "core/devices/zign/face.h"
#include "core/devices/zign/frame.h"
#include "core/devices/zign/zign.h"

#include <map>

namespace takeline::zign {

namespace {

class ZignSimulator : public Simulator
{
public:
    ZignSimulator(Performer performer, double rate, const Settings& settings)
        : m_performer(std::move(performer)), m_rate(rate), m_settings(settings)
    {
        const Layout& layout = m_performer.motion.layout;
        for (qsizetype index = 0; index < layout.markers.size(); ++index) {
            const QString name = layout.markers[index].name.section(u':', -1);
            const QByteArray own = name.size() <= 4 ? name.toLatin1() : 'M' + QByteArray::number(index + 1);
            if (layout.markers[index].kind == PointKind::Position)
                m_markers.push_back({idNamed(name).value_or(own), index});
        }
        for (JointIndex index = 0; index < layout.joints.size(); ++index) {
            if (const std::optional<QByteArray> id = idNamed(layout.joints[index].name.section(u':', -1))) {
                const Feature feature = Feature::of(*id);
                m_bones.push_back({*id, index, feature.parent});
                if (feature.anchor)
                    m_anchors.emplace(*feature.anchor, index);
            }
        }
    }

    qsizetype markers() const { return std::ssize(m_markers); }
    bool isEmpty() const { return m_markers.empty() && m_bones.empty(); }
    QStringList cast() const override { return {m_performer.name}; }

    QList<QByteArray> messagesAt(Frame frame) override
    {
        m_performer.poseAt(frame, m_pose);
        WireFrame wire{std::chrono::round<std::chrono::microseconds>(Seconds(frame / m_rate))};
        for (const Sent& marker : m_markers)
            wire.markers.append(
                {marker.id, m_settings.axes.undo(m_pose.markers[marker.index]) / metresIn(m_settings.unit)});
        for (const Sent& bone : m_bones) {
            const Quat inner = glm::conjugate(rotationAbove(bone)) * m_pose.joints[bone.index].rotation;
            const Quat sent(inner.w, m_settings.axes.undo({inner.x, inner.y, inner.z}) * m_settings.axes.handedness());
            wire.bones.append({bone.id, toEuler(sent, m_settings.order) / m_settings.degreesPerUnit});
        }
        return {wire.toBytes(m_settings.byteOrder.value_or(QSysInfo::LittleEndian))};
    }

private:
    struct Sent {
        QByteArray id;
        qsizetype index = 0;
        std::optional<Anchor> parent;
    };

    Quat rotationAbove(const Sent& bone) const
    {
        if (m_settings.rotationsAreGlobal || !bone.parent)
            return noRotation;
        const auto below = m_anchors.upper_bound(*bone.parent);
        return below == m_anchors.begin() ? noRotation : m_pose.joints[std::prev(below)->second].rotation;
    }

    Performer m_performer;
    double m_rate;
    Settings m_settings;
    std::vector<Sent> m_markers;
    std::vector<Sent> m_bones;
    std::map<Anchor, JointIndex> m_anchors;
    Pose m_pose;
};

} // namespace

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script)
{
    QList<Performer> performers = script.performers;
    // A body has a neck and a head too, but a face is the better choice.
    std::ranges::stable_sort(performers, {},
                             [](const Performer& each) { return each.motion.layout.markers.isEmpty(); });
    for (const Performer& performer : std::as_const(performers)) {
        auto simulator = std::make_unique<ZignSimulator>(performer, script.rate, Settings::of(source));
        if (simulator->markers() > WireFrame::mostItems) {
            return fail(Tr::tr("%1 has more than the %2 markers that Zign Track Pro carries")
                            .arg(performer.name, QString::number(WireFrame::mostItems)));
        }
        if (!simulator->isEmpty())
            return simulator;
    }
    return fail(Tr::tr("Zign Track Pro carries markers, and joints such as Neck, Head and Jaw; there are none"));
}

} // namespace takeline::zign
