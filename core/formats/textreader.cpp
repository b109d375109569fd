// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/textreader.h"

#include "core/formats/rowplacement.h"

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
    if (!m_frameNumbers.empty() && number != m_frameNumbers.back() + 1 && !std::exchange(m_numbersSkip, true))
        m_placeOfSkip = m_text.located(m_placeOfSkip);
    m_frameNumbers.push_back(number);
}

std::vector<Frame> TextReader::settleTiming()
{
    // A gap takes no memory, but an export writes every frame of it.
    const Frame most =
        std::min(frames() + m_mostCells / cellsPerByte / std::max<Column>(layout().width / 32, 1), maxFrames);
    Timing& timing = m_subject.tracks[0].timing;
    const std::optional<double> stated = m_clip.rateIsGuessed ? std::nullopt : std::optional(timing.rate);
    const std::optional<RowPlacement> placed = placeByTimes(m_times, m_frameNumbers, stated, most);
    if (!placed) {
        if (m_times.size() > 1 && !std::ranges::all_of(m_times, [](double time) { return isMissing(time); }))
            warn(Tr::tr("The times in the rows are no rising seconds, and were passed over."));
        return framesByNumbers(m_frameNumbers, most, m_declaredFrames);
    }
    if (!stated)
        warn(Tr::tr("The header gives no usable rate; %1 Hz is taken from the times.").arg(placed->rate));
    else if (placed->rate != *stated)
        warn(Tr::tr("The header says %1 Hz but the times say %2 Hz; the times were believed.")
                 .arg(*stated)
                 .arg(placed->rate));
    if (!placed->stamps.isEmpty())
        warn(Tr::tr("The rows are not evenly spaced, and keep their own times."));
    setRate(placed->rate);
    timing.stamps = placed->stamps;
    return placed->frames;
}

void TextReader::placeRows()
{
    const Frame rows = frames();
    m_frameNumbers.resize(std::ssize(m_frameNumbers) < rows ? 0 : rows);
    if (!m_frameNumbers.empty() && m_times.empty() && m_frameNumbers[0] > 1 && m_frameNumbers[0] < maxFrames)
        m_clip.firstFrameNumber = Frame(m_frameNumbers[0]);
    const std::vector<Frame> places = settleTiming();
    if (!places.empty()) {
        const Table closed = std::exchange(m_subject.tracks[0].table, {});
        for (Frame row = 0; row < rows; ++row)
            m_subject.tracks[0].table.setRow(places[row], closed.row(row));
        m_subject.lost = frames() - rows;
    }
    const QString left = Tr::tr("No row is there for %n frame(s), which became a gap.", nullptr, int(m_subject.lost));
    const auto skip =
        std::ranges::adjacent_find(m_frameNumbers, [](double one, double next) { return next != one + 1; });
    if (skip != m_frameNumbers.end()) {
        const QString taken = !places.empty() ? left
                              : m_subject.timing().stamps.isEmpty()
                                  ? Tr::tr("The rows are taken as one frame apart all the same.")
                                  : QString();
        warn(m_placeOfSkip.arg(Tr::tr("frame %1 follows frame %2. %3")
                                   .arg(QString::number(skip[1], 'g', 12), QString::number(skip[0], 'g', 12), taken)
                                   .trimmed()));
    } else if (!places.empty()) {
        warn(left);
    }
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
    const Frame rows = frames();
    placeRows();
    if (m_declaredFrames && *m_declaredFrames != frames() && *m_declaredFrames != rows) {
        warn(Tr::tr("The header says %1 frames but the file holds %2.").arg(*m_declaredFrames, 0, 'f', 0).arg(rows));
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
