// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/formats/c3d/c3d.h"
#include "core/formats/c3d/c3devents.h"
#include "core/formats/c3d/c3dinterop.h"
#include "core/formats/c3d/c3dplates.h"
#include "core/formats/c3d/c3dposes.h"

#include <QIODevice>

namespace takeline::c3d {

namespace {

// Leaves room for the number that makes a label unique.
constexpr qsizetype longestLabel = Parameters::longestText - 7;

struct Analog : Channel {
    Table table;
    Frame perFrame = 1;
    Calibration calibration;
};

// ezc3d takes counts of frames and blocks as signed.
constexpr qint64 largestSigned = 32767;

/// Other programs refuse an offset that is no integer, and ezc3d drops its sign. The samples are floats, and take up
/// the difference.
Calibration withPlainOffset(const Calibration& stored)
{
    return {isMissing(stored.offset) ? 0 : std::clamp<double>(std::round(stored.offset), 0, largestSigned),
            stored.scale};
}

/// Starts from the parameters of the file that the clip came from, if that was a C3D, and changes only what has to.
/// For any other clip it makes them in the order that Vicon Nexus writes.
class Writer
{
public:
    explicit Writer(const WriteJob& job)
        : m_job(job),
          m_original(job.ownFormat && job.clip.details ? static_cast<const Original&>(*job.clip.details) : m_nothing),
          m_points(job), m_header(m_original.header), m_parameters(m_original.parameters),
          m_firstFrame(std::max<Frame>(job.clip.firstFrameNumber, 1))
    {
        UniqueNames channelNames;
        for (const Subject& subject : job.clip.subjects) {
            for (const Channel& channel : subject.layout.channels) {
                const Table& table = subject.tracks[channel.track].table;
                Analog& analog = m_analogs.emplace_back(Analog{channel, table, table.rows() / job.frames()});
                if (hasOriginal())
                    analog.calibration = withPlainOffset(m_original.calibrations.at(channel.placeInFile));
                else
                    analog.name =
                        channelNames.claim(cutToBytes(labelPrefix(subject, job) + channel.name, longestLabel));
            }
        }
        if (hasOriginal()) {
            m_points.leaveOutJoints();
            std::ranges::stable_sort(m_analogs, {}, &Channel::placeInFile);
        } else {
            m_warnings = m_points.makeNamesUnique(longestLabel);
        }
        m_poses.emplace(job, m_points);
    }

    Result<Facts> write(QIODevice& out)
    {
        const double factor = m_job.clip.convention.metres() / m_job.target.metres();
        // Residuals are in steps of the scale, so a file that has them keeps it.
        const double step = hasOriginal() ? m_job.clip.residualStep * factor : 0;
        m_header.scale = -static_cast<float>(step > 1e-30 ? step : std::max(largestCoordinate(), 1.0) / 32000);
        Facts warnings = describe();
        if (!m_analogs.isEmpty() && !fits()) {
            m_warnings.append(FACT("c3d-channel-limit",
                                   "%n channel(s) left out: too many for one C3D file. Export one subject at a time.",
                                   nullptr, m_analogs.size()));
            m_analogs.clear();
            warnings = describe();
        }
        // Readers that do not know rotations would take those of a long file for frames.
        if (!hasOriginal() && !m_poses->isEmpty() &&
            (m_job.frames() > largestSigned || poseBlock() > largestSigned || !fits())) {
            m_warnings.append(FACT("c3d-rotations-limit",
                                   "The joints' rotations were left out, as other programs cannot find them "
                                   "in a C3D this large; BVH, HTR and CSV hold them."));
            m_poses->clear();
            warnings = describe();
        } else if (!hasOriginal() && m_poses->isEmpty()) {
            m_warnings += m_points.rotationsLeftOut();
        }
        if (m_points.all().isEmpty() && m_analogs.isEmpty() && m_poses->isEmpty())
            return fail(FACT("c3d-nothing-to-write", "there is nothing that C3D can hold"));
        if (!fits())
            return fail(FACT("c3d-point-limit", "%1 points do not fit one C3D file; export one subject at a time")
                            .arg(m_points.all().size()));

        out.write(m_header.toBytes() + m_parameters.toBytes());
        writeFrames(out);
        // In a longer file, ezc3d reads to the end and would turn padding into frames.
        if (m_job.frames() <= largestSigned || !m_poses->isEmpty())
            out.write(paddingAfter(frameSectionBytes()));
        m_poses->write(out);
        if (m_firstFrame != m_job.clip.firstFrameNumber)
            m_warnings.append(
                FACT("c3d-renumbered", "The frames are numbered from 1 instead of 0, which other programs misread."));
        if (hasOriginal() && (factor != 1 || m_job.target.signedUp() != m_job.clip.convention.signedUp()))
            m_warnings.append(FACT("c3d-vendor-units",
                                   "Vendor parameters, and points that are no positions, keep their unit and axes."));
        return m_warnings + warnings;
    }

private:
    bool hasOriginal() const { return &m_original != &m_nothing; }
    qint64 frameSectionBytes() const { return m_header.frameBytes() * m_job.frames(); }

    qint64 poseBlock() const { return m_header.dataBlock + (frameSectionBytes() + blockBytes - 1) / blockBytes; }

    Frame samplesPerFrame() const
    {
        return m_analogs.isEmpty() ? 1 : std::ranges::max_element(m_analogs, {}, &Analog::perFrame)->perFrame;
    }

    bool fits() const
    {
        // A file that was read with more parameters than it can declare is no worse for being written so.
        const qsizetype mostBlocks = hasOriginal()
                                         ? std::max(Parameters::longestList, m_original.parameters.blocks() + 8)
                                         : Parameters::longestList;
        return m_points.all().size() <= largestWord && m_analogs.size() * samplesPerFrame() <= largestWord &&
               m_parameters.blocks() <= mostBlocks && m_header.dataBlock <= largestWord &&
               !m_parameters.hasTooManyGroups();
    }

    /// Where each item was in the original's list; -1 where there is no original.
    template <typename Item>
    QList<qsizetype> placesOf(const QList<Item>& items) const
    {
        QList<qsizetype> places;
        for (const Item& item : items)
            places.append(hasOriginal() ? item.placeInFile : -1);
        return places;
    }

    /// Programs that convert the file to integers rely on the scale fitting this.
    double largestCoordinate()
    {
        double largest = 0;
        for (Frame frame = 0; frame < m_job.frames() && Progress::goesOn(frame, m_job.frames()); ++frame) {
            for (const Vec3& point : m_points.at(frame)) {
                if (!isMissing(point))
                    largest = std::max({largest, std::abs(point.x), std::abs(point.y), std::abs(point.z)});
            }
        }
        return std::min<double>(largest, std::numeric_limits<float>::max());
    }

    /// Makes the header and the parameters.
    Facts describe()
    {
        const Frame lastFrame = m_firstFrame + m_job.frames() - 1;
        m_header.parameterBlock = 2;
        m_header.points = int(m_points.all().size());
        m_header.samplesPerFrame = int(samplesPerFrame());
        m_header.analogValues = int(m_analogs.size() * samplesPerFrame());
        m_header.firstFrame = int(std::min<Frame>(m_firstFrame, largestWord));
        m_header.lastFrame = int(std::min<Frame>(lastFrame, largestWord));
        m_header.rate = rateWithExactMultiple(m_job.rate(), m_header.samplesPerFrame);

        m_parameters = m_original.parameters;
        for (const auto& [name, frame] :
             {std::pair("TRIAL:ACTUAL_START_FIELD", m_firstFrame), std::pair("TRIAL:ACTUAL_END_FIELD", lastFrame)}) {
            m_parameters.setArray(name, ValueType::Integer, {2}, {double(frame & largestWord), double(frame >> 16)});
        }
        if (!m_parameters.find("TRIAL:CAMERA_RATE") || std::abs(m_header.rate / m_original.header.rate - 1) > 1e-4)
            m_parameters.setReal("TRIAL:CAMERA_RATE", m_job.rate());
        describeSubjects();
        describePoints();
        describeAnalogs();
        Facts warnings = writePlates(m_job, placesOf(m_analogs), m_parameters);
        warnings += writeEvents(m_job.clip.events, Seconds((m_firstFrame - 1) / m_job.rate()), m_original, m_header,
                                m_parameters);
        if (!hasOriginal()) {
            m_parameters.setText("MANUFACTURER:COMPANY", u"Takeline"_s);
            m_parameters.setText("MANUFACTURER:SOFTWARE", u"Takeline"_s);
            m_parameters.setText("MANUFACTURER:VERSION_LABEL", QStringLiteral(TAKELINE_VERSION));
        }
        if (m_job.clip.timecode)
            describeTimecode(*m_job.clip.timecode, m_job.rate(), m_parameters);
        m_poses->describe(m_parameters);
        repairForOthers(m_parameters);
        // Twice, as the number of a block can itself take more room.
        for (int pass = 0; pass < 2; ++pass) {
            m_header.dataBlock = int(2 + m_parameters.blocks());
            m_parameters.setInteger("POINT:DATA_START", m_header.dataBlock);
            if (!m_poses->isEmpty())
                m_parameters.setArray("ROTATION:DATA_START",
                                      poseBlock() > largestWord ? ValueType::Real : ValueType::Integer, {},
                                      {double(poseBlock())});
        }
        return warnings;
    }

    void describeSubjects()
    {
        const QList<Subject>& subjects = m_job.clip.subjects;
        if (hasOriginal() && subjects.size() == m_original.subjects)
            return;
        QStringList names;
        QStringList prefixes;
        for (const Subject& subject : subjects) {
            const QString label = subject.layout.markers.value(0).name;
            const QString prefix =
                m_job.clip.labelsNameSubjects ? label.left(label.indexOf(u':') + 1) : labelPrefix(subject, m_job);
            // Among several subjects, only one whose labels have a prefix can be told apart.
            if (!prefix.isEmpty() || subjects.size() == 1) {
                names.append(subject.name);
                prefixes.append(prefix);
            }
        }
        const QStringList sets = m_parameters.texts("SUBJECTS:MARKER_SETS");
        QStringList markerSets;
        for (const QString& name : std::as_const(names))
            markerSets.append(sets.value(m_parameters.texts("SUBJECTS:NAMES").indexOf(name), name));
        m_parameters.setInteger("SUBJECTS:USED", names.size());
        m_parameters.setInteger("SUBJECTS:IS_STATIC", m_parameters.count("SUBJECTS:IS_STATIC").value_or(0));
        m_parameters.setInteger("SUBJECTS:USES_PREFIXES", prefixes.value(0).isEmpty() ? 0 : 1);
        m_parameters.setList("SUBJECTS:NAMES", names, 32);
        m_parameters.setList("SUBJECTS:LABEL_PREFIXES", prefixes, 32);
        m_parameters.setList("SUBJECTS:MARKER_SETS", markerSets, 32);
    }

    /// Returns whether they differ from the original's, which may have more than it uses.
    bool setLabels(const QByteArray& name, const QStringList& labels)
    {
        const bool differ = !m_parameters.find(name) || m_parameters.texts(name).mid(0, labels.size()) != labels;
        if (differ)
            m_parameters.setList(name, labels);
        return differ;
    }

    void describePoints()
    {
        const QList<Points::Point>& points = m_points.all();
        m_parameters.setInteger("POINT:USED", points.size());
        m_parameters.setInteger("POINT:DATA_START", 0);
        m_parameters.setInteger("POINT:FRAMES", std::min<Frame>(m_job.frames(), largestWord));
        m_parameters.setReal("POINT:SCALE", m_header.scale);
        m_parameters.setReal("POINT:RATE", m_header.rate);
        m_parameters.setReal("POINT:LONG_FRAMES", m_job.frames());
        const bool labelsChanged = setLabels("POINT:LABELS", namesOf(points));
        m_parameters.pick("POINT:DESCRIPTIONS", placesOf(points), ValueType::Text);
        if (m_parameters.find("POINT:LONG_NAMES"))
            m_parameters.pick("POINT:LONG_NAMES", placesOf(points), ValueType::Text);
        m_parameters.setText("POINT:UNITS", symbolOf(m_job.target.unit));
        if (axisNamed(m_parameters.text("POINT:Y_SCREEN").right(1)) != m_job.target.up) {
            m_parameters.setText("POINT:X_SCREEN", m_job.target.up == Axis::X ? u"+Y"_s : u"+X"_s);
            m_parameters.setText("POINT:Y_SCREEN", u'+' + nameOf(m_job.target.up));
        }
        for (const KindParameters& each : kindParameters) {
            QList<Points::Point> ofKind = points;
            ofKind.removeIf([&](const Marker& point) { return point.kind != each.kind; });
            if (labelsChanged && (!ofKind.isEmpty() || m_parameters.find(each.labels)))
                m_parameters.setList(each.labels, namesOf(ofKind));
            if (!ofKind.isEmpty() && !hasOriginal())
                m_parameters.setText(each.unit, ofKind.first().unit);
        }
    }

    void describeAnalogs()
    {
        const QList<qsizetype> places = placesOf(m_analogs);
        m_parameters.setInteger("ANALOG:USED", m_analogs.size());
        if (!m_parameters.find("ANALOG:BITS"))
            m_parameters.setInteger("ANALOG:BITS", 16);
        m_parameters.setReal("ANALOG:RATE", double(m_header.rate) * m_header.samplesPerFrame);
        if (m_parameters.number("ANALOG:GEN_SCALE").value_or(0) == 0)
            m_parameters.setReal("ANALOG:GEN_SCALE", 1);
        m_parameters.pick("ANALOG:SCALE", places, ValueType::Real, 1);
        m_parameters.pick("ANALOG:OFFSET", places, ValueType::Integer);
        QList<double> offsets;
        for (const Analog& analog : std::as_const(m_analogs))
            offsets.append(analog.calibration.offset);
        if (m_parameters.find("ANALOG:OFFSET")->type != ValueType::Integer ||
            m_parameters.numbers("ANALOG:OFFSET").mid(0, offsets.size()) != offsets)
            m_parameters.setList("ANALOG:OFFSET", ValueType::Integer, offsets);
        setLabels("ANALOG:LABELS", namesOf(m_analogs));
        m_parameters.pick("ANALOG:DESCRIPTIONS", places, ValueType::Text);
        if (m_parameters.find("ANALOG:GAIN"))
            m_parameters.pick("ANALOG:GAIN", places, ValueType::Integer);
        if (hasOriginal()) {
            m_parameters.pick("ANALOG:UNITS", places, ValueType::Text);
        } else {
            QStringList units;
            for (const Analog& analog : std::as_const(m_analogs))
                units.append(analog.unit);
            m_parameters.setList("ANALOG:UNITS", units);
        }
        if (m_original.analogsAreUnsigned || !m_parameters.find("ANALOG:FORMAT"))
            m_parameters.setText("ANALOG:FORMAT", m_original.analogsAreUnsigned ? u"UNSIGNED"_s : u"SIGNED"_s);
    }

    float storedValue(const Analog& analog, float value) const
    {
        const auto [offset, scale] = analog.calibration;
        const double stored = (scale == 0 ? 0 : value / scale) + offset;
        // What was a whole count is one again, in spite of the rounding of its scaled value.
        const bool wasWhole = m_original.header.scale > 0 && std::abs(stored - std::round(stored)) < 0.02;
        return Table::toCell(wasWhole ? std::round(stored) : stored);
    }

    void writeFrames(QIODevice& out)
    {
        const Frame samples = samplesPerFrame();
        bool channelHasGap = false;
        constexpr size_t valuesInWrite = 1 << 16;
        std::vector<float> values;
        for (Frame frame = 0; frame < m_job.frames() && Progress::goesOn(frame, m_job.frames()); ++frame) {
            const std::vector<Vec3>& positions = m_points.at(frame);
            values.resize(values.size() + 4 * positions.size());
            auto next = values.end() - 4 * std::ssize(positions);
            for (size_t index = 0; index < positions.size(); ++index) {
                const Points::Point& point = m_points.all()[index];
                const bool seen = !isMissing(positions[index]);
                for (const double value : {positions[index].x, positions[index].y, positions[index].z})
                    *next++ = seen ? Table::toCell(value) : 0.0F;
                const Table& table = m_job.clip.subjects[point.subject].table();
                const float quality = point.qualityColumn && hasOriginal() ? table.row(frame)[*point.qualityColumn] : 0;
                *next++ = !seen ? -1.0F : isMissing(quality) ? 0.0F : quality;
            }
            for (Frame sample = frame * samples; sample < (frame + 1) * samples; ++sample) {
                for (const Analog& analog : std::as_const(m_analogs)) {
                    const float value = analog.table.row(sample * analog.perFrame / samples)[analog.column];
                    channelHasGap = channelHasGap || isMissing(value);
                    values.push_back(storedValue(analog, value));
                }
            }
            if (values.size() >= valuesInWrite || frame + 1 == m_job.frames()) {
                qToLittleEndian<float>(values.data(), std::ssize(values), values.data());
                out.write(reinterpret_cast<const char*>(values.data()), std::ssize(values) * qint64(sizeof(float)));
                values.clear();
            }
        }
        if (channelHasGap)
            m_warnings.append(
                FACT("c3d-channel-gaps", "C3D has no mark for a gap in a channel, so those samples are NaN."));
    }

    const WriteJob& m_job;
    const Original m_nothing;
    const Original& m_original;
    Points m_points;
    QList<Analog> m_analogs;
    std::optional<Poses> m_poses;
    Header m_header;
    Parameters m_parameters;
    Frame m_firstFrame;
    Facts m_warnings;
};

} // namespace

Result<Facts> write(const WriteJob& job, QIODevice& out)
{
    if (job.frames() == 0)
        return fail(FACT("no-frames-to-write", "there are no frames to write"));
    return Writer(job).write(out);
}

} // namespace takeline::c3d
