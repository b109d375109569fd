// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bvh/bvh.h"
#include "core/formats/textreader.h"
#include "core/motion/pose.h"

namespace takeline::bvh {
namespace {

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

/// An ASK gives every offset from the origin.
void makeOffsetsLocal(QList<Joint>& joints)
{
    for (JointIndex index = joints.size() - 1; index >= 0; --index) {
        Joint& joint = joints[index];
        if (joint.tip)
            *joint.tip -= joint.offset;
        if (joint.parent != noParent)
            joint.offset -= joints[joint.parent].offset;
    }
}

class BvhReader : private TextReader
{
public:
    explicit BvhReader(QByteArrayView bytes) : TextReader(bytes) {}

    Result<Clip> read(bool isAsk)
    {
        if (!keyword("HIERARCHY") && !isAsk)
            return m_text.expected(u"HIERARCHY"_s);
        while (keyword("ROOT")) {
            if (const auto done = tree(); !done)
                return fail(done);
        }
        if (layout().joints.isEmpty())
            return m_text.expected(u"ROOT"_s);
        if (isAsk) {
            makeOffsetsLocal(layout().joints);
            warn(Tr::tr("An ASK file holds a skeleton in one pose. Its motion, in an SDL file, cannot be read."));
        } else if (!m_text.skipToText()) {
            warn(Tr::tr("The file holds a skeleton and no motion."));
        } else if (const auto done = motion(); !done) {
            return fail(done);
        }
        if (positionsAreDisplacements(m_subject)) {
            addOffsets(m_subject);
            warn(Tr::tr("The position channels hold displacements, so the offsets were added."));
        }
        m_clip.convention = {guessUnitOfSkeleton(layout().joints), Axis::Y};
        m_clip.unitIsGuessed = m_clip.upIsGuessed = true;
        return finish();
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
        Joint result{.name = toName(m_text.take(m_text.rest().find('{'))), .parent = parent};
        const auto offset = braceAndOffset();
        if (!offset)
            return fail(offset);
        result.offset = *offset;
        if (keyword("CHANNELS")) {
            const auto count = m_text.number();
            if (!count)
                return fail(count);
            if (*count > 2 * channelNames.size())
                return m_text.error(Tr::tr("a joint cannot have %1 channels").arg(*count));
            while (result.dofs.size() < *count) {
                const auto found = std::ranges::find_if(channelNames, [&](const char* name) { return keyword(name); });
                if (found == channelNames.end())
                    return m_text.expected(Tr::tr("a channel such as Xposition or Zrotation"));
                result.dofs.append(static_cast<Dof>(found - channelNames.begin()));
            }
        }
        return addJoint(result);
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
        setRate(rateOfFrameTime(*frameTime));
        m_declaredFrames = *declared;
        return rows();
    }

    Result<> rows()
    {
        const Column width = layout().width;
        std::vector<double> values;
        while (m_text.skipToText()) {
            const Result<> parsed = m_text.numbers(values);
            const auto count = std::ssize(values);
            const bool isShort =
                parsed ? count < width && (frames() > 0 || m_text.stopsInLine()) : m_text.stopsInLine();
            if (count <= width && (isShort || mayHaveLostDigits()) && m_text.isLastLine()) {
                leaveOutLastRow();
                break;
            }
            if (!parsed)
                return parsed;
            if (count != width)
                return m_text.error(
                    Tr::tr("the row has %1 numbers but the joints declare %2 channels").arg(count).arg(width));
            Result<Table::EditableRow> row = rowAt(frames());
            if (!row)
                return fail(row);
            for (Column column = 0; column < width; ++column)
                row->set(column, values[column]);
        }
        return {};
    }
};

} // namespace

bool recognises(QByteArrayView start)
{
    TextScanner text(start);
    return text.nextLine() && text.accept("HIERARCHY");
}

bool recognisesAsk(QByteArrayView start)
{
    TextScanner text(start);
    if (!text.nextLine() || !(text.accept("HIERARCHY") || sameWord(text.word(), "ROOT")))
        return false;
    while (text.skipToText()) {
        if (const std::string_view word = text.word(); sameWord(word, "CHANNELS") || sameWord(word, "MOTION"))
            return false;
    }
    return true;
}

Result<Clip> read(const ReadJob& job)
{
    return BvhReader(job.bytes).read(false);
}

Result<Clip> readAsk(const ReadJob& job)
{
    return BvhReader(job.bytes).read(true);
}

} // namespace takeline::bvh
