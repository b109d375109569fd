// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/acclaim/acclaim.h"
#include "core/formats/acclaim/skeleton.h"
#include "core/formats/companions.h"
#include "core/formats/textreader.h"

namespace takeline::acclaim {

namespace {

constexpr double usualAmcRate = 120;

class AmcReader : private TextReader
{
public:
    AmcReader(QByteArrayView bytes, const Skeleton& skeleton)
        : TextReader(bytes, '#'), m_skeleton(skeleton), m_degreesPerUnit(skeleton.degreesPerUnit)
    {
        m_clip = skeleton.clip;
        m_subject = m_clip.subjects.takeFirst();
        setRate(missing, usualAmcRate);
    }

    Result<Clip> read()
    {
        bool isCut = false;
        while (m_text.nextLine()) {
            m_text.blankOutBracketsAndCommas();
            const Result<> done = line();
            isCut = !done && frames() > 1 && m_text.isLastLine();
            if (!done && !isCut)
                return fail(done);
        }
        // A bone with no line counts as zero, so a frame that was cut off would look like a pose.
        if (frames() > 0 && (isCut || m_lines < std::max(m_linesBefore, 1))) {
            m_subject.tracks[0].table = m_subject.table().slice(0, frames() - 1);
            warn(m_text.located(Tr::tr("the last frame is cut short and was left out.")));
        }
        if (frames() == 0)
            warn(Tr::tr("The file holds a skeleton and no motion."));
        if (m_hasLengths)
            warn(Tr::tr("Some bones change their length; that was left out."));
        return finish();
    }

private:
    Result<> line()
    {
        if (m_text.rest().empty())
            return {};
        if (m_text.accept(":")) {
            if (m_text.accept("SAMPLES-PER-SECOND"))
                return m_text.number().map([&](double rate) { setRate(rate, usualAmcRate); });
            m_degreesPerUnit = m_text.accept("RADIANS")   ? glm::degrees(1.0)
                               : m_text.accept("DEGREES") ? 1
                                                          : m_degreesPerUnit;
            return {};
        }
        if (m_text.rest().find_first_not_of("+-0123456789") == std::string_view::npos)
            return beginFrame();
        const std::optional<qsizetype> bone = m_skeleton.names.take(m_text);
        if (!bone)
            return m_text.error(
                Tr::tr("\"%1\" is no bone of the skeleton; is it the right ASF?").arg(toName(m_text.word())));
        if (!m_row)
            return m_text.error(Tr::tr("a frame number must come before the first bone"));
        if (Result<> parsed = m_text.numbers(m_values); !parsed)
            return parsed;
        ++m_lines;
        return store(m_skeleton.bones[*bone]);
    }

    Result<> beginFrame()
    {
        if (frames() > 1 && m_lines != m_linesBefore && !std::exchange(m_framesDiffer, true))
            warn(m_text.located(
                Tr::tr("the two frames before this differ in their bones. A bone with no line is taken as zero.")));
        noteFrameNumber(m_text.number().value_or(missing));
        const Result<Table::EditableRow> row = rowAt(frames());
        if (!row)
            return fail(row);
        m_row = *row;
        m_linesBefore = std::exchange(m_lines, 0);
        for (const Joint& joint : std::as_const(layout().joints)) {
            for (qsizetype index = 0; index < joint.dofs.size(); ++index)
                m_row->set(joint.firstColumn + index, isPosition(joint.dofs[index]) ? joint.offset[int(index)] : 0);
        }
        return {};
    }

    Result<> store(const Skeleton::Bone& bone)
    {
        const Joint& joint = layout().joints.at(bone.joint);
        // Some programs give three values to bones that have no freedom.
        if (std::ssize(m_values) != bone.dofs.size() && !bone.dofs.isEmpty()) {
            const bool isSurplus = std::ssize(m_values) > bone.dofs.size();
            const QString fault = Tr::tr("%1 has %2 values where the skeleton gives it %3")
                                      .arg(joint.name)
                                      .arg(m_values.size())
                                      .arg(bone.dofs.size());
            if (!isSurplus)
                return m_text.error(fault);
            if (!std::exchange(m_hasSurplus, true))
                warn(m_text.located(Tr::tr("%1; the surplus was ignored. Is it the right ASF?").arg(fault)));
        }
        Vec3 shift(0);
        for (qsizetype index = 0; index < bone.dofs.size(); ++index) {
            const std::optional<Dof> dof = bone.dofs[index];
            if (!dof)
                m_hasLengths = true;
            else if (isAngle(*dof))
                m_row->set(joint.firstColumn + joint.dofs.indexOf(*dof), m_values[index] * m_degreesPerUnit);
            else
                shift[indexOf(axisOf(*dof))] = m_values[index];
        }
        if (joint.dofs.contains(Dof::PositionX))
            m_row->set(joint.firstColumn,
                       joint.offset +
                           (joint.parent == noParent ? shift : joint.turningAxes.value_or(noRotation) * shift));
        return {};
    }

    const Skeleton& m_skeleton;
    double m_degreesPerUnit;
    std::optional<Table::EditableRow> m_row;
    std::vector<double> m_values;
    /// Of bones, in this frame and in the one before.
    int m_lines = 0;
    int m_linesBefore = 0;
    bool m_framesDiffer = false;
    bool m_hasLengths = false;
    bool m_hasSurplus = false;
};

} // namespace

bool recognisesAmc(QByteArrayView start)
{
    for (TextScanner text(start, '#'); text.nextLine();) {
        if (!text.accept(":"))
            return text.number() && text.rest().empty() && text.nextLine() && sameWord(text.word(), "root");
        if (text.accept("FULLY-SPECIFIED") || text.accept("DEGREES") || text.accept("RADIANS"))
            return true;
    }
    return false;
}

Result<Clip> readAmc(const ReadJob& job)
{
    return readWithSkeleton(job, u"asf"_s, [&](QByteArrayView bytes, const QString& path) -> Result<Clip> {
        const Result<Skeleton> skeleton = Skeleton::read(bytes);
        return skeleton ? AmcReader(job.bytes, *skeleton).read() : failAt(path, skeleton);
    });
}

} // namespace takeline::acclaim
