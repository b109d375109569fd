// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/acclaim/skeleton.h"

#include "core/formats/acclaim/acclaim.h"
#include "core/formats/textreader.h"
#include "core/motion/hierarchy.h"

namespace takeline::acclaim {

namespace {

// In the order of Dof, and then the length.
constexpr std::array<std::string_view, 7> dofNames{"tx", "ty", "tz", "rx", "ry", "rz", "l"};

struct BoneData {
    QString name;
    JointIndex parent = noParent;
    Vec3 direction = Vec3(0);
    double length = 0;
    Vec3 axisAngles = Vec3(0);
    EulerOrder axisOrder = orderZYX;
    QList<std::optional<Dof>> dofs;
};

class AsfReader : private TextReader
{
public:
    explicit AsfReader(QByteArrayView bytes) : TextReader(bytes, '#')
    {
        m_skeleton.names.add(u"root"_s);
        m_bones.append(
            {.name = u"root"_s,
             .dofs = {Dof::PositionX, Dof::PositionY, Dof::PositionZ, Dof::RotationX, Dof::RotationY, Dof::RotationZ}});
    }

    Result<Skeleton> read()
    {
        while (m_text.nextLine()) {
            m_text.blankOutBracketsAndCommas();
            if (m_text.accept(":"))
                beginSection();
            else if (const Result<> done = m_readLine && !m_text.rest().empty() ? (this->*m_readLine)() : Result<>();
                     !done)
                return fail(done);
        }
        if (!m_hasRoot && m_bones.size() == 1)
            return m_text.expected(u":root"_s);
        if (m_open)
            return m_text.expected(u"end"_s);
        if (const Result<> built = buildJoints(); !built)
            return fail(built);
        m_clip.convention = {LengthUnit::Inch, Axis::Y, 1 / m_lengthFactor};
        m_clip.unitIsGuessed = m_clip.upIsGuessed = true;
        m_skeleton.clip = finish();
        return m_skeleton;
    }

private:
    void beginSection()
    {
        const std::string_view name = m_text.word();
        m_hasRoot = m_hasRoot || sameWord(name, "root");
        m_readLine = sameWord(name, "units")       ? &AsfReader::unitsLine
                     : sameWord(name, "root")      ? &AsfReader::rootLine
                     : sameWord(name, "bonedata")  ? &AsfReader::boneLine
                     : sameWord(name, "hierarchy") ? &AsfReader::hierarchyLine
                                                   : nullptr;
    }

    Result<> readFinite(double& target)
    {
        const Result<double> value = m_text.number();
        if (value && isMissing(Table::toCell(*value)))
            return m_text.error(Tr::tr("the skeleton holds a value that is not a finite number"));
        return value.map([&](double number) { target = number; });
    }

    Result<> readVector(Vec3& target)
    {
        return readFinite(target.x).and_then([&] { return readFinite(target.y); }).and_then([&] {
            return readFinite(target.z);
        });
    }

    /// The first letter acts first, so it is the last factor.
    Result<> readOrder(EulerOrder& target)
    {
        const std::optional<EulerOrder> order = eulerOrderNamed(toName(m_text.rest()));
        if (!order && !m_text.rest().empty())
            return m_text.expected(Tr::tr("an order such as XYZ"));
        if (order)
            std::ranges::reverse_copy(*order, target.begin());
        return {};
    }

    Result<> readDofs(QList<std::optional<Dof>>& dofs)
    {
        for (dofs.clear(); !m_text.rest().empty();) {
            const std::string_view word = m_text.word();
            const auto found =
                std::ranges::find_if(dofNames, [&](std::string_view each) { return sameWord(each, word); });
            const auto dof = found == dofNames.end() - 1 ? std::nullopt : std::optional(Dof(found - dofNames.begin()));
            if (found == dofNames.end() || dofs.contains(dof))
                return m_text.error(Tr::tr("\"%1\" is no degree of freedom, or is there twice").arg(toName(word)));
            dofs.append(dof);
        }
        return {};
    }

    Result<> unitsLine()
    {
        const std::string_view key = m_text.word();
        if (sameWord(key, "length")) {
            if (Result<> done = readFinite(m_lengthFactor); !done || m_lengthFactor > 1e-9)
                return done;
            return m_text.error(Tr::tr("the length unit must be above zero"));
        }
        if (sameWord(key, "angle")) {
            if (m_text.accept("rad"))
                m_skeleton.degreesPerUnit = glm::degrees(1.0);
            else if (!m_text.accept("deg"))
                return m_text.expected(u"deg"_s);
        }
        return {};
    }

    Result<> rootLine()
    {
        const std::string_view key = m_text.word();
        BoneData& root = m_bones.first();
        if (sameWord(key, "order"))
            return readDofs(root.dofs);
        if (sameWord(key, "axis"))
            return readOrder(root.axisOrder);
        if (sameWord(key, "position"))
            return readVector(m_rootPosition);
        return sameWord(key, "orientation") ? readVector(root.axisAngles) : Result<>();
    }

    Result<> boneLine()
    {
        const std::string_view key = m_text.word();
        if (!m_open) {
            m_open.emplace();
            return sameWord(key, "begin") ? Result<>()
                                          : m_text.error(Tr::tr("expected begin but found \"%1\"").arg(toName(key)));
        }
        BoneData& bone = *m_open;
        if (sameWord(key, "name"))
            bone.name = toName(m_text.rest()).simplified();
        else if (sameWord(key, "direction"))
            return readVector(bone.direction);
        else if (sameWord(key, "length"))
            return readFinite(bone.length);
        else if (sameWord(key, "axis"))
            return readVector(bone.axisAngles).and_then([&] { return readOrder(bone.axisOrder); });
        else if (sameWord(key, "dof"))
            return readDofs(bone.dofs);
        else if (sameWord(key, "begin"))
            return m_text.error(Tr::tr("bone \"%1\" has no end").arg(bone.name));
        else if (sameWord(key, "end"))
            return addBone(*std::exchange(m_open, std::nullopt));
        return {};
    }

    Result<> addBone(const BoneData& bone)
    {
        if (m_bones.size() == maxJoints)
            return m_text.error(Tr::tr("there are more joints than the limit of %1").arg(maxJoints));
        if (bone.name.isEmpty() || !m_skeleton.names.add(bone.name))
            return m_text.error(Tr::tr("a bone has no name, or that of another: \"%1\"").arg(bone.name));
        m_bones.append(bone);
        return {};
    }

    Result<> hierarchyLine()
    {
        if (sameWord(m_text.rest(), "begin") || sameWord(m_text.rest(), "end"))
            return {};
        std::optional<qsizetype> parent;
        while (!m_text.rest().empty()) {
            const std::optional<qsizetype> bone = m_skeleton.names.take(m_text);
            if (!bone)
                return m_text.expected(Tr::tr("the name of a bone"));
            if (parent && (*bone == 0 || (m_bones[*bone].parent != noParent && m_bones[*bone].parent != *parent)))
                return m_text.error(Tr::tr("bone \"%1\" has a second parent").arg(m_bones[*bone].name));
            if (parent)
                m_bones[*bone].parent = *parent;
            parent = parent.value_or(*bone);
        }
        return {};
    }

    Joint jointFor(const BoneData& bone, JointIndex parent) const
    {
        // A bone starts where its parent ends.
        const BoneData above = m_bones.value(bone.parent);
        Joint joint{.name = bone.name,
                    .parent = parent,
                    .offset = parent == noParent ? m_rootPosition : above.direction * above.length};
        if (parent != noParent)
            joint.tip = bone.direction * bone.length;
        if (bone.axisAngles != Vec3(0))
            joint.turningAxes = fromEuler(bone.axisAngles * m_skeleton.degreesPerUnit, bone.axisOrder);
        for (const std::optional<Dof> dof : bone.dofs) {
            if (dof && isAngle(*dof))
                joint.dofs.prepend(*dof);
        }
        if (std::ranges::any_of(bone.dofs, [](std::optional<Dof> dof) { return dof && isPosition(*dof); }))
            joint.dofs = QList{Dof::PositionX, Dof::PositionY, Dof::PositionZ} + joint.dofs;
        return joint;
    }

    Result<> buildJoints()
    {
        QList<JointIndex> parents;
        for (const BoneData& bone : std::as_const(m_bones)) {
            if (bone.parent == noParent && !parents.isEmpty())
                return m_text.error(Tr::tr("bone \"%1\" is not in the hierarchy").arg(bone.name));
            parents.append(bone.parent);
        }
        const auto order = parentsFirst(parents);
        if (!order)
            return m_text.error(Tr::tr("bone \"%1\" is its own ancestor").arg(m_bones[order.error()].name));
        m_skeleton.bones.resize(m_bones.size());
        for (const JointIndex index : *order) {
            const BoneData& bone = m_bones.at(index);
            m_skeleton.bones[index] = {layout().joints.size(), bone.dofs};
            if (Result<> added = addJoint(jointFor(bone, index == 0 ? noParent : m_skeleton.bones[bone.parent].joint));
                !added)
                return added;
        }
        return {};
    }

    Skeleton m_skeleton;
    /// The first is the root.
    QList<BoneData> m_bones;
    std::optional<BoneData> m_open;
    Result<> (AsfReader::*m_readLine)() = nullptr;
    Vec3 m_rootPosition = Vec3(0);
    double m_lengthFactor = 1;
    bool m_hasRoot = false;
};

} // namespace

Result<Skeleton> Skeleton::read(QByteArrayView bytes)
{
    return AsfReader(bytes).read();
}

bool recognisesAsf(QByteArrayView start)
{
    for (TextScanner text(start, '#'); text.nextLine();) {
        if (text.accept(":") && (sameWord(text.rest(), "root") || sameWord(text.rest(), "bonedata")))
            return true;
    }
    return false;
}

Result<Clip> readAsf(const ReadJob& job)
{
    return Skeleton::read(job.bytes).map([](Skeleton skeleton) {
        skeleton.clip.warnings.append(Tr::tr("The file holds a skeleton and no motion."));
        return skeleton.clip;
    });
}

} // namespace takeline::acclaim
