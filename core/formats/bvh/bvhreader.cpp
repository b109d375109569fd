// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bvh/bvh.h"
#include "core/formats/textscanner.h"
#include "core/motion/pose.h"

namespace takeline::bvh {
namespace {

/// BVH states no unit. On a human figure, the longest way through the skeleton, from a hand to a foot, is about
/// 2.3 m. Anything else is taken for centimetres, as most programs write them.
LengthUnit guessUnit(const QList<Joint>& joints)
{
    constexpr qsizetype fewestHumanJoints = 15;
    QList<double> reach(joints.size());
    double longest = 0;
    for (JointIndex index = joints.size() - 1; index >= 0; --index) {
        const Joint& joint = joints[index];
        if (joint.parent == noParent)
            continue;
        const double viaJoint = reach[index] + glm::length(joint.offset);
        longest = std::max(longest, reach[joint.parent] + viaJoint);
        reach[joint.parent] = std::max(reach[joint.parent], viaJoint);
    }
    if (joints.size() >= fewestHumanJoints) {
        for (const LengthUnit unit : {LengthUnit::Centimetre, LengthUnit::Metre, LengthUnit::Millimetre,
                                      LengthUnit::Inch, LengthUnit::Decimetre}) {
            if (const double metres = longest * metresIn(unit); metres > 1.2 && metres < 5)
                return unit;
        }
    }
    return LengthUnit::Centimetre;
}

/// Position channels replace the offset in nearly all files, but MakeHuman writes displacements from it.
bool positionsAreDisplacements(const Subject& subject)
{
    int balance = 0;
    for (const Joint& joint : subject.layout.joints) {
        if (joint.parent == noParent || joint.offset == Vec3(0) || std::ranges::none_of(joint.dofs, isPosition))
            continue;
        const Vec3 position = storedTransform(joint, subject.table().row(0)).position;
        balance += glm::length(position) < glm::distance(position, joint.offset) ? 1 : -1;
    }
    return balance > 0;
}

void addOffsets(Subject& subject)
{
    Table& table = subject.tracks[0].table;
    for (const Joint& joint : std::as_const(subject.layout.joints)) {
        for (qsizetype index = 0; index < joint.dofs.size(); ++index) {
            const Column column = joint.firstColumn + index;
            const double offset = joint.offset[indexOf(axisOf(joint.dofs[index]))];
            for (Frame frame = 0; isPosition(joint.dofs[index]) && frame < table.rows(); ++frame) {
                const double whole = table.row(frame)[column] + offset;
                table.edit(frame, column + 1).set(column, whole);
            }
        }
    }
}

/// A frame time of 0.033333 stands for 30 Hz.
double rateOf(double frameTime)
{
    const double rate = 1 / frameTime;
    const double whole = std::round(rate);
    if (whole > 0 && std::abs(rate / whole - 1) < 5e-4 && std::abs(frameTime - 1 / whole) < 5e-6)
        return whole;
    return QString::number(rate, 'g', 7).toDouble();
}

class Reader
{
public:
    explicit Reader(QByteArrayView bytes) : m_text(bytes) {}

    Result<Clip> read()
    {
        if (!keyword("HIERARCHY"))
            return m_text.expected(u"HIERARCHY"_s);
        while (keyword("ROOT")) {
            if (const auto done = tree(); !done)
                return fail(done);
        }
        if (m_subject.layout.joints.isEmpty())
            return m_text.expected(u"ROOT"_s);
        if (!m_text.skipToText())
            m_clip.warnings.append(Tr::tr("The file holds a skeleton and no motion."));
        else if (const auto done = motion(); !done)
            return fail(done);

        if (positionsAreDisplacements(m_subject)) {
            addOffsets(m_subject);
            m_clip.warnings.append(Tr::tr("The position channels hold displacements, so the offsets were added."));
        }
        m_clip.warnings += m_text.warnings();
        m_clip.convention = {guessUnit(m_subject.layout.joints), Axis::Y};
        m_clip.unitIsGuessed = true;
        m_clip.upIsGuessed = true;
        m_clip.subjects.append(m_subject);
        return m_clip;
    }

private:
    bool keyword(std::string_view word) { return m_text.skipToText() && m_text.accept(word); }

    /// A loop and not recursion, so that deep nesting cannot overflow the stack.
    Result<> tree()
    {
        QList<Joint>& joints = m_subject.layout.joints;
        Result<> done = joint(noParent);
        for (JointIndex open = joints.size() - 1; done && open != noParent;) {
            if (keyword("}")) {
                open = joints[open].parent;
            } else if (keyword("JOINT")) {
                done = joint(open);
                open = joints.size() - 1;
            } else if (keyword("End")) {
                done = endSite(joints[open]);
            } else {
                return m_text.expected(Tr::tr("JOINT, End Site or }"));
            }
        }
        return done;
    }

    Result<Vec3> braceAndOffset()
    {
        if (!keyword("{"))
            return m_text.expected(u"{"_s);
        if (!keyword("OFFSET"))
            return m_text.expected(u"OFFSET"_s);
        Vec3 offset(0);
        for (int axis = 0; axis < 3; ++axis) {
            const auto value = m_text.number();
            if (!value)
                return fail(value);
            if (isMissing(Table::toCell(*value)))
                return m_text.error(Tr::tr("an offset is not a finite number"));
            offset[axis] = *value;
        }
        return offset;
    }

    Result<> joint(JointIndex parent)
    {
        Layout& layout = m_subject.layout;
        if (layout.joints.size() == maxJoints)
            return m_text.error(Tr::tr("there are more joints than the limit of %1").arg(maxJoints));
        Joint result{.name = toName(m_text.take(m_text.rest().find('{'))), .parent = parent};
        const auto offset = braceAndOffset();
        if (!offset)
            return fail(offset);
        result.offset = *offset;
        if (keyword("CHANNELS")) {
            const auto count = m_text.number();
            if (!count)
                return fail(count);
            while (result.dofs.size() < *count) {
                const auto found = std::ranges::find_if(channelNames, [&](const char* name) { return keyword(name); });
                if (found == channelNames.end())
                    return m_text.expected(Tr::tr("a channel such as Xposition or Zrotation"));
                result.dofs.append(static_cast<Dof>(found - channelNames.begin()));
            }
        }
        result.firstColumn = layout.takeColumns(result.dofs.size());
        layout.joints.append(result);
        return {};
    }

    Result<> endSite(Joint& owner)
    {
        if (!m_text.accept("Site"))
            return m_text.expected(u"Site"_s);
        m_text.take(m_text.rest().find('{'));
        const auto offset = braceAndOffset();
        if (!offset)
            return fail(offset);
        owner.tip = *offset;
        if (!keyword("}"))
            return m_text.expected(u"}"_s);
        return {};
    }

    Result<double> headerNumber()
    {
        m_text.accept(":");
        return m_text.number();
    }

    Result<> motion()
    {
        if (!keyword("MOTION"))
            return m_text.expected(u"MOTION"_s);
        if (!keyword("Frames"))
            return m_text.expected(u"Frames:"_s);
        const auto declared = headerNumber();
        if (!declared)
            return fail(declared);
        if (!keyword("Frame") || !m_text.accept("Time"))
            return m_text.expected(u"Frame Time:"_s);
        const auto frameTime = headerNumber();
        if (!frameTime)
            return fail(frameTime);
        if (*frameTime > 1e-6 && *frameTime < 1e6)
            m_subject.tracks[0].timing.rate = rateOf(*frameTime);
        else
            m_clip.warnings.append(
                m_text.located(Tr::tr("the frame time is unusable; %1 Hz is a guess.").arg(fallbackRate)));
        return rows(*declared);
    }

    Result<> rows(double declared)
    {
        Table& table = m_subject.tracks[0].table;
        const Column width = m_subject.layout.width;
        std::vector<double> values;
        while (m_text.skipToText()) {
            const Result<> parsed = m_text.numbers(values);
            const auto count = std::ssize(values);
            const bool lostDigits = m_text.stopsInLine() && table.rows() + 1 < declared;
            const bool isShort =
                parsed ? count < width && (table.rows() > 0 || m_text.stopsInLine()) : m_text.stopsInLine();
            if (count <= width && (isShort || lostDigits) && m_text.isLastLine()) {
                m_clip.warnings.append(m_text.located(Tr::tr("the last row is cut short and was left out.")));
                break;
            }
            if (!parsed)
                return parsed;
            if (count != width)
                return m_text.error(
                    Tr::tr("the row has %1 numbers but the joints declare %2 channels").arg(count).arg(width));
            Table::EditableRow row = table.edit(table.rows(), width);
            for (Column column = 0; column < width; ++column)
                row.set(column, values[column]);
        }
        if (table.rows() != declared) {
            m_clip.warnings.append(
                Tr::tr("The header says %1 frames but the file holds %2.").arg(declared, 0, 'f', 0).arg(table.rows()));
        }
        return {};
    }

    TextScanner m_text;
    Subject m_subject;
    Clip m_clip;
};

} // namespace

bool recognises(QByteArrayView start)
{
    TextScanner text(start);
    return text.nextLine() && text.accept("HIERARCHY");
}

Result<Clip> read(QByteArrayView bytes)
{
    return Reader(bytes).read();
}

} // namespace takeline::bvh
