// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/formats/c3d/c3d.h"
#include "core/formats/c3d/c3dcounts.h"
#include "core/formats/c3d/c3devents.h"
#include "core/formats/c3d/c3dinterop.h"
#include "core/formats/c3d/c3dplates.h"

#include <QBuffer>

namespace takeline::c3d {
namespace {

bool isUsableRate(double rate)
{
    return rate > 1e-6 && rate < 1e6;
}

/// Where a point, channel or pose of the file goes in the clip.
struct Place {
    qsizetype subject = 0;
    Column column = 0;
};

struct AnalogPlace : Place, Calibration {
};

QByteArray parameterSection(QIODevice& file, const Header& header)
{
    // The section's own length is often wrong; the start of the frames is the better limit.
    const bool framesFollow = header.dataBlock > header.parameterBlock;
    const qsizetype end = startOfBlock(framesFollow ? header.dataBlock : header.parameterBlock + 255);
    const qsizetype start = startOfBlock(header.parameterBlock);
    return file.seek(start) ? file.read(std::max<qsizetype>(std::min<qsizetype>(end, file.size()) - start, 0))
                            : QByteArray();
}

class Reader
{
public:
    Reader(QIODevice& file, const Header& header, const ReadHints& hints)
        : m_file(file), m_keepsUnseen(hints.keepsUnseen), m_size(file.size()), m_header(header),
          m_parameters(parameterSection(file, header), header.processor)
    {
    }

    Result<Clip> read()
    {
        if (const auto settled = settleHeader(); !settled)
            return fail(settled);
        findPoses();
        const auto [firstFrame, frames] = settleCounts(m_file, frameSection(), m_parameters, m_header, m_clip.warnings);
        compareWithParameters();
        readConvention();
        findSubjects();
        describePoints();
        describeChannels();
        describePoses();
        if (m_clip.subjects.isEmpty())
            return fail(Tr::tr("byte 2: the file declares no points, channels or rotations"));
        for (Subject& subject : m_clip.subjects) {
            subject.tracks[0] = {Table().slice(0, frames), {.rate = m_rate}};
            if (!subject.layout.channels.isEmpty())
                subject.tracks.append({.timing = {.rate = m_rate * m_header.samplesPerFrame}});
        }
        if (const Result<> done = readFrames(frames); !done)
            return fail(done);
        m_clip.firstFrameNumber = firstFrame;
        settlePlates(m_clip, m_parameters);
        m_clip.firstTime = Seconds((m_clip.firstFrameNumber - 1) / m_rate);
        m_clip.events = readEvents(m_header, m_parameters, m_clip.firstTime);
        m_clip.residualStep = std::abs(m_header.scale);
        m_clip.labelsNameSubjects = true;
        m_clip.details = original();
        addNotes(frames);
        return m_clip;
    }

private:
    /// A parameter stands in where the header's value is impossible.
    Result<> settleHeader()
    {
        if (m_header.dataBlock < 2)
            m_header.dataBlock = int(std::min<qint64>(m_parameters.count("POINT:DATA_START").value_or(0), largestWord));
        if (m_header.dataBlock < 2)
            return fail(Tr::tr("byte 16: the file does not say where its frames begin"));
        if (m_header.scale == 0 || isMissing(m_header.scale))
            m_header.scale = static_cast<float>(m_parameters.number("POINT:SCALE").value_or(0));
        if (m_header.scale == 0 && m_header.points > 0)
            return fail(Tr::tr("byte 12: the file gives no scale for its points"));

        const double statedRate = m_parameters.number("POINT:RATE").value_or(m_header.rate);
        m_rate = isUsableRate(m_header.rate) ? m_header.rate : statedRate;
        if (!isUsableRate(m_rate)) {
            m_rate = fallbackRate;
            m_clip.rateIsGuessed = true;
        }
        m_header.rate = float(m_rate);
        return {};
    }

    void compareWithParameters()
    {
        // The float nearest to 59.94 means 59.94, and so does one that was moved to make the channels' rate exact.
        const double plain = QString::number(m_rate, 'g', 5).toDouble();
        const bool isPlain = rateWithExactMultiple(plain, m_header.samplesPerFrame) == m_header.rate;
        m_rate = isPlain ? plain : QString::number(m_rate, 'g', 7).toDouble();
        const auto compare = [&](const char* name, double used) {
            const std::optional<double> given =
                m_parameters.isReal(name) ? m_parameters.number(name) : std::optional<double>(m_parameters.count(name));
            const double stated = given.value_or(used);
            if (std::abs(stated - used) > 1e-4 * std::abs(used)) {
                m_clip.warnings.append(Tr::tr("%1 says %2 but the header says %3; the header was believed.")
                                           .arg(QString::fromLatin1(name))
                                           .arg(stated)
                                           .arg(used));
            }
        };
        compare("POINT:USED", m_header.points);
        compare("POINT:RATE", m_rate);
        compare("POINT:SCALE", m_header.scale);
        compare("ANALOG:USED", m_header.channels());
        if (m_header.channels() > 0)
            compare("ANALOG:RATE", m_rate * m_header.samplesPerFrame);
    }

    void readConvention()
    {
        const QString unitName = m_parameters.text("POINT:UNITS").toLower();
        const bool isMetres = unitName.startsWith(u"mete"_s) || unitName.startsWith(u"metr"_s);
        const auto unit = isMetres ? LengthUnit::Metre : lengthUnitNamed(unitName);
        // Only the letter counts: Qualisys writes -Z for data that has +Z up.
        const auto up = axisNamed(m_parameters.text("POINT:Y_SCREEN").right(1));
        m_clip.convention = {unit.value_or(LengthUnit::Millimetre), up.value_or(Axis::Z)};
        m_clip.unitIsGuessed = !unit;
        m_clip.upIsGuessed = !up;
        if (!unit && !unitName.isEmpty())
            m_clip.warnings.append(Tr::tr("The unit \"%1\" is not known.").arg(unitName));
        m_clip.forcePlates = readPlates(m_parameters, m_clip.convention, m_clip.warnings);
        // Plates nearly always lie in the floor, and the screen axes are often just a default.
        if (const std::optional<Axis> level = upAxisOf(m_clip.forcePlates); level && level != m_clip.convention.up) {
            if (up) {
                m_clip.warnings.append(
                    Tr::tr("POINT:Y_SCREEN says that %1 is up, but the force plates lie level with %2 up; "
                           "the plates were believed.")
                        .arg(nameOf(*up), nameOf(*level)));
            }
            m_clip.convention.up = *level;
            m_clip.upIsGuessed = true;
        }
    }

    void findSubjects()
    {
        const QStringList names = m_parameters.texts("SUBJECTS:NAMES");
        const QStringList prefixes = m_parameters.texts("SUBJECTS:LABEL_PREFIXES");
        m_splitsAtColon = names.isEmpty();
        for (qsizetype index = 0; index < names.size(); ++index) {
            if (!prefixes.value(index).isEmpty() || names.size() == 1)
                m_prefixes.append({prefixes.value(index), names[index]});
        }
    }

    qsizetype subjectOf(const QString& label)
    {
        constexpr qsizetype mostSubjects = 1024;
        const auto declared =
            std::ranges::find_if(m_prefixes, [&](const auto& each) { return label.startsWith(each.first); });
        QString name;
        if (declared != m_prefixes.end())
            name = declared->second;
        else if (m_splitsAtColon && label.contains(u':') && m_clip.subjects.size() < mostSubjects)
            name = label.section(u':', 0, 0);
        const auto found = std::ranges::find(std::as_const(m_clip.subjects), name, &Subject::name);
        const qsizetype index = found - m_clip.subjects.cbegin();
        if (index == m_clip.subjects.size())
            m_clip.subjects.append({.name = name, .layout = {.space = JointSpace::Global}});
        return index;
    }

    QStringList labels(const QByteArray& group, qsizetype count, const QString& stem) const
    {
        QStringList all = m_parameters.texts(group + ":LABELS");
        all.resize(count);
        for (qsizetype index = 0; index < count; ++index) {
            if (all[index].isEmpty())
                all[index] = stem + QString::number(index + 1);
        }
        return all;
    }

    void describePoints()
    {
        QHash<QString, Marker> special;
        for (const KindParameters& each : kindParameters) {
            const QString unit = m_parameters.text(each.unit);
            for (const QString& label : m_parameters.texts(each.labels))
                special.insert(label, {.kind = each.kind, .unit = unit});
        }
        for (const QString& label : labels("POINT", m_header.points, u"Point"_s)) {
            const qsizetype subject = subjectOf(label);
            Layout& layout = m_clip.subjects[subject].layout;
            Marker marker = special.value(label);
            marker.name = label;
            marker.firstColumn = layout.takeColumns(3);
            marker.qualityColumn = layout.takeColumns(1);
            marker.placeInFile = std::ssize(m_points);
            layout.markers.append(marker);
            m_points.push_back({subject, marker.firstColumn});
        }
    }

    void describeChannels()
    {
        const QStringList names = labels("ANALOG", m_header.channels(), u"Channel"_s);
        const QStringList units = m_parameters.texts("ANALOG:UNITS");
        const QList<double> scales = m_parameters.numbers("ANALOG:SCALE");
        const QList<double> offsets = m_parameters.numbers("ANALOG:OFFSET").mid(0, names.size());
        const bool wordOffsets = !m_parameters.isReal("ANALOG:OFFSET");
        // An offset near the middle of the unsigned range is how undeclared unsigned data shows itself.
        m_unsigned = m_parameters.text("ANALOG:FORMAT").compare(u"UNSIGNED"_s, Qt::CaseInsensitive) == 0 ||
                     (wordOffsets && std::ranges::any_of(offsets, [](double offset) { return offset < -16384; }));
        const double general = m_parameters.number("ANALOG:GEN_SCALE").value_or(1);
        for (qsizetype index = 0; index < names.size(); ++index) {
            const qsizetype subject = subjectOf(names[index]);
            QList<Channel>& channels = m_clip.subjects[subject].layout.channels;
            const double offset = offsets.value(index);
            m_channels.push_back({{subject, channels.size()},
                                  {m_unsigned && wordOffsets && offset < 0 ? offset + largestWord + 1 : offset,
                                   scales.value(index, 1) * (general == 0 ? 1 : general)}});
            channels.append({.name = names[index],
                             .unit = units.value(index),
                             .column = channels.size(),
                             .track = 1,
                             .placeInFile = index});
        }
    }

    void findPoses()
    {
        const qint64 count = m_parameters.count("ROTATION:USED").value_or(0);
        const qint64 block = m_parameters.count("ROTATION:DATA_START").value_or(0);
        if (count == 0 || count > maxJoints || block < 2)
            return;
        const double byRate = m_parameters.number("ROTATION:RATE").value_or(m_rate) / m_rate;
        m_posesPerFrame =
            std::llround(std::clamp<double>(m_parameters.number("ROTATION:RATIO").value_or(byRate), 1, largestWord));
        m_posesAt = startOfBlock(block);
        m_poseCount = count;
    }

    FrameSection frameSection() const
    {
        const qsizetype start = startOfBlock(m_header.dataBlock);
        if (m_header.frameBytes() == 0 && m_poseCount > 0)
            return {m_posesAt, m_size, m_poseCount * m_posesPerFrame * poseBytes};
        return {start, m_posesAt > start ? std::min(m_posesAt, m_size) : m_size};
    }

    void describePoses()
    {
        for (const QString& label : labels("ROTATION", m_poseCount, u"Segment"_s)) {
            const qsizetype subject = subjectOf(label);
            Layout& layout = m_clip.subjects[subject].layout;
            layout.joints.append({.name = label,
                                  .dofs = freeDofs,
                                  .firstColumn = layout.takeColumns(poseColumns),
                                  .placeInFile = std::ssize(m_poses)});
            m_poses.push_back({subject, layout.joints.last().firstColumn});
        }
    }

    /// Into `m_piece`.
    Result<> fetch(qsizetype at, qsizetype size)
    {
        m_piece.resize(size);
        if (size > 0 && (!m_file.seek(at) || m_file.read(m_piece.data(), size) != size))
            return fail(Tr::tr("byte %1: the file became shorter, or its disk failed").arg(at));
        return {};
    }

    /// A chunk of the tables at a time, so that each column is written in one stretch.
    Result<> readFrames(Frame frames)
    {
        const qsizetype frameBytes = m_header.frameBytes();
        for (Frame first = 0; first < frames && Progress::goesOn(first, frames); first += Table::chunkRows) {
            const Frame count = std::min(Table::chunkRows, frames - first);
            if (Result<> done = fetch(startOfBlock(m_header.dataBlock) + first * frameBytes, count * frameBytes); !done)
                return done;
            if (m_header.scale < 0 && m_header.processor == Processor::Intel)
                readPoints(first, count,
                           [](const char* bytes, int index) { return floatAt(bytes + 4 * index, Processor::Intel); });
            else
                readPoints(first, count, [this](const char* bytes, int index) { return valueAt(bytes, index); });
            for (Frame frame = 0; frame < count && !m_channels.empty(); ++frame)
                readChannels(first + frame, m_piece.constData() + frame * frameBytes);
            for (Frame frame = first; frame < first + count && !m_poses.empty(); ++frame) {
                if (Result<> done = readPoses(frame); !done)
                    return done;
            }
        }
        return {};
    }

    double valueAt(const char* bytes, qsizetype index, bool isUnsigned = false) const
    {
        if (m_header.scale < 0)
            return floatAt(bytes + 4 * index, m_header.processor);
        const quint16 word = wordAt(bytes + 2 * index, m_header.processor);
        return isUnsigned ? word : qint16(word);
    }

    Table::EditableRow rowOf(const Place& place, Frame frame)
    {
        Subject& subject = m_clip.subjects[place.subject];
        return subject.tracks[0].table.edit(frame, subject.layout.width);
    }

    template <typename Value>
    void readPoints(Frame first, Frame count, Value value)
    {
        const double scale = m_header.scale < 0 ? 1 : m_header.scale;
        const qsizetype frameBytes = m_header.frameBytes();
        for (qsizetype index = 0; index < m_header.points; ++index) {
            const Table::EditableRow top = rowOf(m_points[index], first);
            const Column column = m_points[index].column;
            const char* const points = m_piece.constData() + 4 * index * m_header.valueBytes();
            for (Frame frame = 0; frame < count; ++frame) {
                const char* const point = points + frame * frameBytes;
                const Vec3 position(value(point, 0), value(point, 1), value(point, 2));
                const double status = value(point, 3);
                // Some programs write the negative status word unsigned, and Cortex marks a gap in the coordinates.
                const bool unseen = status < 0 || (status >= 32768 && status <= largestWord);
                if (isMissing(position) || position == Vec3(9999999) || (unseen && position == Vec3(0)))
                    continue;
                m_hasCoordinates = true;
                if (unseen && !m_keepsUnseen)
                    continue;
                top.below(frame).set(column, position * scale);
                // A larger number is junk on a point that was seen.
                top.below(frame).set(column + 3, status < 32768 && !unseen ? status : 0);
                m_sawPoint = true;
            }
        }
    }

    void readChannels(Frame frame, const char* bytes)
    {
        qsizetype index = 4 * m_header.points;
        for (int sample = 0; sample < m_header.samplesPerFrame; ++sample) {
            Table::EditableRow row(nullptr);
            qsizetype owner = -1;
            for (const AnalogPlace& channel : m_channels) {
                if (std::exchange(owner, channel.subject) != channel.subject) {
                    Subject& subject = m_clip.subjects[owner];
                    row = subject.tracks[1].table.edit(frame * m_header.samplesPerFrame + sample,
                                                       subject.layout.channels.size());
                }
                row.set(channel.column, (valueAt(bytes, index++, m_unsigned) - channel.offset) * channel.scale);
            }
        }
    }

    Result<> readPoses(Frame frame)
    {
        const qsizetype at = m_posesAt + frame * m_posesPerFrame * std::ssize(m_poses) * poseBytes;
        const qsizetype count = std::clamp<qsizetype>((m_size - at) / poseBytes, 0, std::ssize(m_poses));
        if (Result<> done = fetch(at, count * poseBytes); !done)
            return done;
        for (qsizetype item = 0; item < count; ++item) {
            const Place& place = m_poses[item];
            const char* pose = m_piece.constData() + item * poseBytes;
            const auto value = [&](int index) { return floatAt(pose + 4 * index, m_header.processor); };
            const auto column = [&](int index) {
                return Vec3(value(4 * index), value(4 * index + 1), value(4 * index + 2));
            };
            if (!(value(16) >= 0))
                continue;
            Table::EditableRow row = rowOf(place, frame);
            row.set(place.column, column(3));
            row.set(place.column + 3, glm::quat_cast(glm::dmat3(column(0), column(1), column(2))));
            row.set(place.column + freeColumns, value(16));
        }
        return {};
    }

    std::shared_ptr<const Original> original() const
    {
        const auto kept = std::make_shared<Original>();
        kept->header = m_header;
        kept->parameters = m_parameters;
        kept->subjects = m_clip.subjects.size();
        kept->events = m_clip.events;
        kept->firstTime = m_clip.firstTime;
        kept->zeroFrames = zeroFramesOf(m_clip, m_parameters);
        kept->calibrations.assign(m_channels.begin(), m_channels.end());
        kept->analogsAreUnsigned = m_unsigned;
        return kept;
    }

    void addNotes(Frame frames)
    {
        if (!m_sawPoint && m_hasCoordinates)
            m_clip.warnings.append(
                FACT("c3d-unseen-coordinates",
                     "Every point is marked as not seen in every frame, yet has coordinates; see --keep-unseen."));
        else if (!m_sawPoint && m_header.points > 0 && frames > 0)
            m_clip.warnings.append(Tr::tr("Every point is marked as not seen in every frame."));
        if (m_posesPerFrame > 1)
            m_clip.unread.append(Tr::tr("rotations between frames"));
    }

    QIODevice& m_file;
    bool m_keepsUnseen;
    qsizetype m_size;
    QByteArray m_piece;
    Header m_header;
    Parameters m_parameters;
    Clip m_clip;
    double m_rate = fallbackRate;
    QList<std::pair<QString, QString>> m_prefixes; ///< Each with its subject's name.
    bool m_splitsAtColon = false;
    std::vector<Place> m_points;
    std::vector<AnalogPlace> m_channels;
    std::vector<Place> m_poses;
    qsizetype m_posesAt = 0;
    qsizetype m_poseCount = 0;
    qint64 m_posesPerFrame = 1;
    bool m_unsigned = false;
    bool m_sawPoint = false;
    bool m_hasCoordinates = false;
};

} // namespace

bool recognises(QByteArrayView start)
{
    return Header::parse(start).has_value();
}

Result<Clip> read(const ReadJob& job)
{
    QByteArray bytes = QByteArray::fromRawData(job.bytes.data(), job.bytes.size());
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    QIODevice& file = job.file ? *job.file : buffer;
    // The header names the block of the parameters in one byte, and those tell how it is encoded.
    const Result<Header> header = Header::parse(file.read(256 * blockBytes));
    if (!header)
        return fail(header);
    return Reader(file, *header, job.hints).read();
}

QList<FileDetails::Entry> Original::entries() const
{
    QList<Entry> all;
    for (const Group& group : parameters.groups()) {
        for (const Parameter& member : group.members) {
            all.append({decodeName(group.name), decodeName(member.name), decodeName(member.description), member.texts(),
                        member.numbers()});
        }
    }
    return all;
}

} // namespace takeline::c3d
