// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/textreader.h"

namespace takeline {

namespace {

// No real file comes near this: a cell takes a few bytes of text, and an empty field takes one.
constexpr qint64 cellsPerByte = 32;
constexpr qint64 cellsInAnyFile = 32 << 20;

} // namespace

TextReader::TextReader(QByteArrayView bytes, std::optional<char> comment)
    : m_text(bytes, comment), m_mostCells(cellsInAnyFile + cellsPerByte * bytes.size())
{
}

Result<> TextReader::addJoint(Joint joint)
{
    if (layout().joints.size() == maxJoints)
        return m_text.error(Tr::tr("there are more joints than the limit of %1").arg(maxJoints));
    m_depths.push_back(joint.parent == noParent ? 1 : m_depths[joint.parent] + 1);
    if (m_depths.back() > maxNesting)
        return m_text.error(Tr::tr("the joints are nested deeper than the limit of %1").arg(maxNesting));
    joint.firstColumn = layout().takeColumns(joint.columns());
    layout().joints.append(joint);
    return {};
}

Result<> TextReader::addMarker(const QString& name)
{
    if (layout().markers.size() == maxMarkers)
        return m_text.error(Tr::tr("there are more markers than the limit of %1").arg(maxMarkers));
    layout().markers.append({name, layout().takeColumns(3)});
    return {};
}

Result<Table::EditableRow> TextReader::rowAt(Frame frame)
{
    if (frame >= maxFrames)
        return m_text.error(Tr::tr("there are more frames than the limit of %1").arg(maxFrames));
    if (std::max(frame, frames()) * layout().width > m_mostCells)
        return m_text.error(Tr::tr("the file declares far more values than it holds"));
    return m_subject.tracks[0].table.edit(frame, layout().width);
}

Result<> TextReader::addMarkerRow(std::span<const double> values)
{
    Result<Table::EditableRow> row = rowAt(frames());
    if (!row)
        return fail(row);
    for (size_t first = 0; first + 3 <= values.size(); first += 3) {
        if (const Vec3 position(values[first], values[first + 1], values[first + 2]);
            !isMissing(position) && !isGapMark(position))
            row->set(Column(first), position);
    }
    return {};
}

void TextReader::setRate(double rate, double guess)
{
    m_clip.rateIsGuessed = !(rate > 1e-6 && rate < 1e6);
    m_subject.tracks[0].timing.rate = m_clip.rateIsGuessed ? guess : rate;
}

void TextReader::noteFrameNumber(double number)
{
    if (m_frameNumber && number != *m_frameNumber + 1 && !std::exchange(m_numbersSkip, true)) {
        warn(m_text.located(Tr::tr("frame %1 follows frame %2. The rows are taken as one frame apart all the same.")
                                .arg(QString::number(number, 'g', 12), QString::number(*m_frameNumber, 'g', 12))));
    }
    m_frameNumber = number;
}

bool TextReader::mayHaveLostDigits() const
{
    return m_text.stopsInLine() && m_declaredFrames && frames() + 1 < *m_declaredFrames;
}

void TextReader::leaveOutLastRow()
{
    warn(m_text.located(Tr::tr("the last row is cut short and was left out.")));
}

Clip TextReader::finish()
{
    if (m_declaredFrames && *m_declaredFrames != frames()) {
        warn(
            Tr::tr("The header says %1 frames but the file holds %2.").arg(*m_declaredFrames, 0, 'f', 0).arg(frames()));
    }
    m_clip.warnings += Facts(m_text.warnings());
    m_clip.subjects.append(m_subject);
    return m_clip;
}

bool isGapMark(const Vec3& values)
{
    return glm::any(glm::lessThan(glm::abs(values - 9999999.0), Vec3(0.5)));
}

double rateOfFrameTime(double seconds)
{
    const double rate = 1 / seconds;
    const double whole = std::round(rate);
    if (whole > 0 && std::abs(rate / whole - 1) < 5e-4 && std::abs(seconds - 1 / whole) < 5e-6)
        return whole;
    return QString::number(rate, 'g', 7).toDouble();
}

/// On a human figure, the longest way through the skeleton, from a hand to a foot, is about
/// 2.3 m. Anything else is taken for centimetres, as most programs write them.
LengthUnit guessUnitOfSkeleton(const QList<Joint>& joints)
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

LengthUnit guessUnitOfMarkers(const Subject& subject)
{
    constexpr double widestStageInMetres = 20;
    qint64 values = 0;
    qint64 far = 0;
    for (Frame frame = 0; frame < subject.frames(); ++frame) {
        const Table::Row row = subject.table().row(frame);
        for (Column column = 0; column < row.width(); ++column) {
            values += isMissing(row[column]) ? 0 : 1;
            far += std::abs(row[column]) > widestStageInMetres ? 1 : 0;
        }
    }
    // A few stray points do not count.
    if (far * 10 > values)
        return LengthUnit::Millimetre;
    return LengthUnit::Metre;
}

} // namespace takeline
