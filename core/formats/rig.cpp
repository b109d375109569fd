// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/rig.h"

#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/formats/points.h"
#include "core/motion/anatomy.h"
#include "core/motion/hierarchy.h"

namespace takeline {
namespace {

// An offset that stays within this many metres is constant. Summed over the 14 joints from pelvis to fingertip, that
// is still under 0.1 mm, and it is above the rounding of streamed floats on a stage of ordinary size.
constexpr double steadyOffset = 5e-6;
// sin 80°. Nearer to gimbal lock, a small movement swings the outer two angles widely.
constexpr double tooNearLock = 0.985;

/// What one pass over all frames shows about a joint.
struct Survey {
    Vec3 first = Vec3(0);
    Vec3 lowest = Vec3(std::numeric_limits<double>::max());
    Vec3 highest = -lowest;
    std::array<double, allEulerOrders.size()> nearness{};
    /// It keeps the rotation of the first frame.
    bool neverTurns = true;
    std::optional<Quat> firstRotation;

    void addPosition(const Vec3& position, Frame frame)
    {
        if (frame == 0)
            first = position;
        lowest = glm::min(lowest, position);
        highest = glm::max(highest, position);
    }

    void noteTurn(const Quat& rotation)
    {
        firstRotation = firstRotation.value_or(rotation);
        neverTurns = neverTurns && std::abs(glm::dot(rotation, *firstRotation)) > 1 - 1e-9;
    }

    void addRotation(const Quat& rotation)
    {
        noteTurn(rotation);
        const glm::dmat3 matrix = glm::mat3_cast(rotation);
        for (size_t index = 0; index < nearness.size(); ++index)
            nearness[index] = std::max(nearness[index], nearnessToLock(matrix, allEulerOrders[index]));
    }

    Vec3 middle() const { return (lowest + highest) / 2.0; }
    double reachFrom(const Vec3& place) const
    {
        return glm::length(glm::max(glm::abs(lowest - place), glm::abs(highest - place)));
    }

    EulerOrder smoothestOrder() const
    {
        const auto best = std::ranges::min_element(nearness);
        return nearness[0] > tooNearLock && *best < tooNearLock ? allEulerOrders[best - nearness.begin()] : orderZXY;
    }
};

QList<JointIndex> depthFirst(const QList<Joint>& joints)
{
    QList<QList<JointIndex>> children(joints.size());
    QList<JointIndex> pending;
    for (JointIndex index = joints.size() - 1; index >= 0; --index)
        (joints[index].parent == noParent ? pending : children[joints[index].parent]).append(index);
    QList<JointIndex> order;
    while (!pending.isEmpty()) {
        order.append(pending.takeLast());
        pending.append(children[order.last()]);
    }
    return order;
}

/// The joints that carry a performer or a prop through the room, however many hang from a reference joint.
std::vector<bool> whichCarry(const QList<Joint>& joints, const std::vector<Survey>& surveys, double metres)
{
    constexpr double leastTravel = 0.02;
    constexpr double beyondAnyStretch = 0.2;
    std::vector<bool> carries = whichTravel(joints);
    for (JointIndex index = 0; index < joints.size(); ++index) {
        const JointIndex parent = joints[index].parent;
        if (parent == noParent || !carries[parent] || isNamedAsHips(joints[parent].name))
            continue;
        const Survey& above = surveys[parent];
        const bool isStill = above.neverTurns && above.reachFrom(above.first) * metres < steadyOffset;
        const double travel = surveys[index].reachFrom(surveys[index].middle()) * metres;
        carries[index] = carries[index] || isNamedAsHips(joints[index].name) || travel > beyondAnyStretch ||
                         (isStill && (travel > leastTravel || above.first == Vec3(0)));
    }
    return carries;
}

bool isEverSeen(const Subject& subject, const Marker& marker)
{
    for (Frame frame = 0; frame < subject.frames(); ++frame) {
        if (!isMissing(subject.table().row(frame).vector(marker.firstColumn)))
            return true;
    }
    return false;
}

Subject markersAsJoints(Subject subject, Facts& warnings)
{
    QStringList unseen;
    subject.layout.markers.removeIf([&](const Marker& marker) {
        if (marker.kind != PointKind::Position)
            return false;
        if (subject.frames() > 0 && !isEverSeen(subject, marker)) {
            unseen.append(marker.name);
            return true;
        }
        subject.layout.joints.append({.name = marker.name,
                                      .dofs = {Dof::PositionX, Dof::PositionY, Dof::PositionZ},
                                      .firstColumn = marker.firstColumn});
        return true;
    });
    if (const int count = unseen.size()) {
        constexpr int mostNamed = 12;
        warnings.append(
            FACT("unseen-markers-left-out", "%n marker(s) left out for never being seen: %1.", nullptr, count)
                .arg(unseen.mid(0, mostNamed).join(u", "_s) + (count > mostNamed ? u", …"_s : QString())));
    }
    return subject;
}

/// Turns every joint's axes so that it has no rotation at rest. Positions on the stage stay as they are.
Subject withPlainRestPose(const Subject& subject)
{
    Pose rest;
    evaluateRest(subject.layout, {}, rest);
    Subject plain{.name = subject.name, .layout = {.space = JointSpace::Global}};
    for (Joint joint : subject.layout.joints) {
        if (joint.parent != noParent)
            joint.offset = rest.joints[joint.parent].rotation * joint.offset;
        if (joint.tip)
            joint.tip = rest.joints[plain.layout.joints.size()].rotation * *joint.tip;
        joint.baseRotation = noRotation;
        joint.turningAxes.reset();
        joint.dofs = freeDofs;
        joint.firstColumn = plain.layout.takeColumns(freeColumns);
        plain.layout.joints.append(joint);
    }
    Pose pose;
    for (Frame frame = 0; frame < subject.frames(); ++frame) {
        evaluate(subject.layout, subject.table().row(frame), {}, pose);
        const Table::EditableRow row = plain.tracks[0].table.edit(frame, plain.layout.width);
        for (JointIndex index = 0; index < plain.layout.joints.size(); ++index) {
            const auto& [position, rotation] = pose.joints[index];
            storeTransform(plain.layout.joints.at(index),
                           {position, rotation * glm::conjugate(rest.joints[index].rotation)}, {}, row);
        }
    }
    return plain;
}

Vec3 offsetOf(const Joint& joint, const Survey& survey, bool varies, bool moves, bool carries)
{
    // With zero, readers that add a root's channels to its offset agree with those that replace it.
    if (carries && moves)
        return Vec3(0);
    if (isMissing(joint.offset) || !(varies || moves))
        return moves ? survey.first : survey.middle();
    // A first position nearer to zero than to the offset would be taken for a displacement.
    const bool misleads = moves && glm::length(survey.first) < glm::distance(survey.first, joint.offset);
    return misleads ? survey.first : joint.offset;
}

/// Whether it has no gaps, and its columns are plain positions and angles against the parent.
bool isWrittenAsStored(const Subject& subject)
{
    const auto isPlain = [](const Joint& joint) {
        const auto isSingle = [&](Dof dof) { return dof != Dof::Quaternion && joint.dofs.count(dof) == 1; };
        return joint.baseRotation == noRotation && !joint.turningAxes && !isMissing(joint.offset) &&
               std::ranges::all_of(joint.dofs, isSingle);
    };
    if (subject.layout.space != JointSpace::Local || !std::ranges::all_of(subject.layout.joints, isPlain))
        return false;
    for (Frame frame = 0; frame < subject.frames(); ++frame) {
        const Table::Row row = subject.table().row(frame);
        for (Column column = 0; column < subject.layout.width; ++column) {
            if (std::isnan(row[column]))
                return false;
        }
    }
    return subject.frames() > 0;
}

void keepOwnChannels(RigJoint& result, const Joint& joint, const Subject& subject, const Conversion& conversion)
{
    QList<Dof> dofs;
    for (const Dof dof : joint.dofs) {
        const Axis axis = conversion.axis(axisOf(dof));
        dofs.append(isPosition(dof) ? positionAlong(axis) : angleAbout(axis));
    }
    result.ownDofs = dofs;
    result.order = joint.eulerOrder();
    for (Axis& axis : result.order)
        axis = conversion.axis(axis);
    result.firstAngles = conversion.direction(storedAngles(joint, subject.table().row(0)));
}

} // namespace

Result<Rig> Rig::of(const WriteJob& job)
{
    Rig rig;
    rig.m_conversion = job.conversion();
    const auto tooMany = [] {
        return fail(FACT("joint-limit", "there are more than %1 joints; export one subject at a time").arg(maxJoints));
    };
    for (Subject subject : job.clip.subjects) {
        if (subject.layout.joints.isEmpty()) {
            subject = markersAsJoints(subject, rig.m_warnings);
            if (!subject.layout.joints.isEmpty())
                rig.m_warnings.append(
                    FACT("markers-as-joints", "%1 has no skeleton: its markers became joints that only move.")
                        .arg(subject.name));
        }
        if (rig.m_joints.size() + subject.layout.joints.size() > maxJoints)
            return tooMany();
        const QStringList names = job.clip.details ? namesOf(subject.layout.joints) : QStringList();
        if (const int count = std::ranges::count_if(subject.layout.markers,
                                                    [&](const Marker& each) { return !names.contains(each.name); }))
            rig.m_warnings.append(
                FACT("markers-left-out", "%1: %n marker(s) left out; C3D, TRC and CSV hold markers.", nullptr, count)
                    .arg(subject.name));
        const auto isTurnedAtRest = [](const Joint& joint) { return joint.baseRotation != noRotation; };
        if (job.rotationsOnly && !job.ownFormat && std::ranges::any_of(subject.layout.joints, isTurnedAtRest))
            subject = withPlainRestPose(subject);
        // Markers from C3D already begin with their subject's name.
        const bool needsPrefix = job.clip.subjects.size() > 1 && !subject.layout.joints.isEmpty() &&
                                 !subject.layout.joints.first().name.startsWith(subject.name + u':');
        rig.addSubject(subject, needsPrefix ? subject.name + u'_' : QString(), job);
    }
    if (rig.m_joints.isEmpty())
        return fail(
            FACT("no-points-to-write", "there are no joints or markers to write; C3D and CSV hold channels alone"));
    rig.m_warnings += channelsLeftOut(job.clip) + eventsLeftOut(job.clip);
    rig.putUnderOneRoot();
    if (rig.m_joints.size() > maxJoints)
        return tooMany();
    rig.makeNamesPlain();
    return rig;
}

void Rig::addSubject(const Subject& subject, const QString& prefix, const WriteJob& job)
{
    const QList<Joint>& joints = subject.layout.joints;
    std::vector<Survey> surveys(joints.size());
    GapFiller& filler = m_fillers.emplace_back(subject);
    const bool isVerbatim = job.ownFormat && isWrittenAsStored(subject);
    m_verbatim.push_back(isVerbatim ? std::optional(subject) : std::nullopt);
    int filledFrames = 0;
    for (Frame frame = 0; frame < std::max<Frame>(subject.frames(), 1) && Progress::goesOn(frame, subject.frames());
         ++frame) {
        const qint64 filledBefore = filler.filledValues();
        const Table::Row row = subject.table().row(frame);
        for (JointIndex index = 0; index < joints.size(); ++index) {
            if (isVerbatim) {
                surveys[index].addPosition(storedPosition(joints[index], row), frame);
                if (job.rotationsOnly)
                    surveys[index].noteTurn(storedTransform(joints[index], row).rotation);
                continue;
            }
            const Transform local = filler.localAt(index, frame);
            surveys[index].addPosition(local.position, frame);
            surveys[index].addRotation(m_conversion.rotation(local.rotation));
        }
        filledFrames += filler.filledValues() > filledBefore ? 1 : 0;
    }
    if (const int count = subject.frames() > 0 ? filledFrames : 0) {
        m_warnings.append(FACT("gaps-interpolated",
                               "%1: missing data in %n frame(s) was interpolated, or held at either end.", nullptr,
                               count)
                              .arg(subject.name));
    }

    const double metres = job.clip.convention.metres();
    const std::vector<bool> carries =
        job.rotationsOnly ? whichCarry(joints, surveys, metres) : std::vector<bool>(joints.size());
    QList<JointIndex> placeOf(joints.size());
    double largestDropped = 0;
    for (const JointIndex index : depthFirst(joints)) {
        const Joint& joint = joints[index];
        const Survey& survey = surveys[index];
        RigJoint result{.name = prefix + joint.name,
                        .sourceSubject = m_fillers.size() - 1,
                        .sourceJoint = index,
                        .order = survey.smoothestOrder()};
        const bool varies = survey.reachFrom(survey.middle()) * metres > steadyOffset;
        const bool hadPosition = std::ranges::any_of(joint.dofs, isPosition);
        if (joint.parent == noParent) {
            result.moves = hadPosition || !job.ownFormat;
        } else {
            result.moves = job.rotationsOnly ? varies && carries[index] : varies || (job.ownFormat && hadPosition);
            result.parent = placeOf[joint.parent];
            result.depth = m_joints[result.parent].depth + 1;
            m_joints[result.parent].isLeaf = false;
        }
        const Vec3 offset = offsetOf(joint, survey, varies, result.moves, joint.parent == noParent || carries[index]);
        if (varies && !result.moves)
            largestDropped = std::max(largestDropped, survey.reachFrom(offset) * metres);
        result.offset = m_conversion.position(offset);
        result.baseRotation = m_conversion.rotation(joint.baseRotation);
        if (joint.tip)
            result.tip = m_conversion.position(*joint.tip);
        if (job.ownFormat)
            keepOwnChannels(result, joint, subject, m_conversion);
        placeOf[index] = m_joints.size();
        m_joints.append(result);
    }
    if (largestDropped > 0) {
        m_warnings.append(
            FACT("offsets-out", "%1: with rotations only, a joint's offset from its parent is out by up to %2 mm.")
                .arg(subject.name, QString::number(largestDropped * 1000, 'f', 2)));
    }
}

void Rig::putUnderOneRoot()
{
    if (std::ranges::count(m_joints, noParent, &RigJoint::parent) == 1)
        return;
    for (RigJoint& joint : m_joints) {
        ++joint.parent;
        ++joint.depth;
    }
    m_joints.prepend({.name = u"Reference"_s, .isLeaf = false, .moves = true, .order = m_joints.first().order});
    m_warnings.append(FACT("reference-added",
                           "Other programs read one tree only, so all stands under a still joint named Reference."));
}

void Rig::makeNamesPlain()
{
    UniqueNames names;
    // HTR gives these words a meaning of their own.
    for (const QString& keyword : {u"GLOBAL"_s, u"Header"_s, u"BasePosition"_s, u"EndOfFile"_s})
        names.claim(keyword);
    int renamed = 0;
    for (RigJoint& joint : m_joints) {
        QString plain = joint.name.isEmpty() ? u"Joint"_s : joint.name;
        for (QChar& character : plain) {
            if (character.isSpace() || QStringView(u"{}[]#").contains(character))
                character = u'_';
        }
        plain = names.claim(plain);
        renamed += plain != joint.name ? 1 : 0;
        joint.name = plain;
    }
    if (renamed > 0)
        m_warnings.append(FACT("joint-names-changed",
                               "%n joint name(s) changed to be unique and free of spaces and brackets.", nullptr,
                               renamed));
}

Transform Rig::localAt(JointIndex joint, Frame frame)
{
    const RigJoint& own = m_joints.at(joint);
    if (!own.sourceJoint)
        return {};
    const Transform local = m_conversion.transform(m_fillers[own.sourceSubject].localAt(*own.sourceJoint, frame));
    return {own.moves ? local.position : own.offset, local.rotation};
}

Vec3 Rig::channelsAt(JointIndex joint, Frame frame, Vec3& angles)
{
    const RigJoint& own = m_joints.at(joint);
    if (const std::optional<Subject>& subject = m_verbatim[own.sourceSubject]; subject && own.sourceJoint) {
        const Joint& source = subject->layout.joints[*own.sourceJoint];
        const Table::Row row = subject->table().row(frame);
        angles = m_conversion.direction(storedAngles(source, row));
        return own.moves ? m_conversion.position(storedPosition(source, row)) : own.offset;
    }
    const Transform local = localAt(joint, frame);
    angles = toEuler(local.rotation, own.order, angles);
    return local.position;
}

} // namespace takeline
