// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/formats/c3d/c3d.h"
#include "core/formats/c3d/c3dheader.h"
#include "core/formats/c3d/c3dparameters.h"
#include "core/motion/pose.h"

#include <QIODevice>

namespace takeline::c3d {
namespace {

// Leaves room for the number that makes a label unique.
constexpr qsizetype longestLabel = ParameterWriter::longestText - 7;

// Longer lists are continued in further parameters, which other readers know for points but not for events.
constexpr qsizetype mostEventsWritten = ParameterWriter::longestList;

struct Analog {
    QString label;
    QString unit;
    Table table;
    Column column = 0;
    Frame perFrame = 1;
};

QStringList blanks(qsizetype count)
{
    return QStringList(count, QString());
}

class Writer
{
public:
    explicit Writer(const WriteJob& job) : m_job(job), m_events(job.clip.events.mid(0, mostEventsWritten))
    {
        UniqueNames pointNames;
        UniqueNames channelNames;
        for (const Subject& subject : job.clip.subjects) {
            const bool addsPrefix = job.clip.subjects.size() > 1 && !job.ownFormat;
            const QString prefix = addsPrefix ? QString(subject.name).replace(u':', u'_') + u':' : QString();
            const qsizetype firstPoint = m_points.size();
            // Where a marker and a joint have one name, the marker keeps it: that is the one that was measured.
            QList<Marker> markers = subject.layout.markers;
            for (Marker& marker : markers)
                marker.name = label(prefix + marker.name, pointNames);
            for (const Joint& joint : subject.layout.joints)
                m_points.append({.name = label(prefix + joint.name, pointNames)});
            m_points += markers;
            for (const Channel& channel : subject.layout.channels) {
                const Table& table = subject.tracks[channel.track].table;
                m_analogs.append({label(prefix + channel.name, channelNames), channel.unit, table, channel.column,
                                  table.rows() / job.frames()});
            }
            declare(subject, job.ownFormat ? m_points.value(firstPoint).name : prefix);
        }
    }

    Result<QStringList> write(QIODevice& out)
    {
        m_scale = -static_cast<float>(std::max(largestCoordinate(), 1.0) / 32000);
        if (!m_analogs.isEmpty() && !fits()) {
            m_warnings.append(Tr::tr("%n channel(s) left out: too many for one C3D file. Export one subject at a time.",
                                     nullptr, m_analogs.size()));
            m_analogs.clear();
        }
        if (!fits() || (m_points.isEmpty() && m_analogs.isEmpty()))
            return fail(Tr::tr("%1 points do not fit one C3D file; export one subject at a time").arg(m_points.size()));

        const Header header{.points = int(m_points.size()),
                            .analogValues = int(m_analogs.size() * samplesPerFrame()),
                            .lastFrame = int(std::min<Frame>(m_job.frames(), largestWord)),
                            .scale = m_scale,
                            .dataBlock = int(2 + parameters(0).blocks()),
                            .samplesPerFrame = int(samplesPerFrame()),
                            .rate = static_cast<float>(m_job.rate())};
        out.write(header.toBytes() + parameters(header.dataBlock).toBytes());
        writeFrames(out);
        // In a longer file, ezc3d reads to the end and would turn padding into frames.
        if (m_job.frames() <= 32767)
            out.write(paddingAfter(header.frameBytes() * m_job.frames()));

        if (const int count = m_job.clip.events.size() - m_events.size())
            m_warnings.append(
                Tr::tr("The last %n event(s) left out: C3D holds %1.", nullptr, count).arg(mostEventsWritten));
        if (m_renamed > 0)
            m_warnings.append(Tr::tr("%n label(s) changed to be unique and short enough.", nullptr, m_renamed));
        if (std::ranges::any_of(m_job.clip.subjects, [](const Subject& each) { return !each.layout.joints.isEmpty(); }))
            m_warnings.append(Tr::tr("Joints are written as points; BVH and HTR hold their rotations."));
        return m_warnings;
    }

private:
    QString label(const QString& name, UniqueNames& names)
    {
        QString text = name.isEmpty() ? u"Unnamed"_s : name;
        while (text.toUtf8().size() > longestLabel)
            text.chop(1);
        text = names.claim(text);
        m_renamed += text != name ? 1 : 0;
        return text;
    }

    /// Among several subjects, only one whose labels have a prefix can be told apart.
    void declare(const Subject& subject, const QString& firstLabel)
    {
        const QString prefix = firstLabel.left(firstLabel.indexOf(u':') + 1);
        if (!prefix.isEmpty() || m_job.clip.subjects.size() == 1) {
            m_subjectNames.append(subject.name);
            m_prefixes.append(prefix);
        }
    }

    Frame samplesPerFrame() const
    {
        return m_analogs.isEmpty() ? 1 : std::ranges::max(m_analogs, {}, &Analog::perFrame).perFrame;
    }

    bool fits() const
    {
        return m_points.size() <= largestWord && m_analogs.size() * samplesPerFrame() <= largestWord &&
               parameters(0).blocks() <= ParameterWriter::longestList;
    }

    template <typename Visit>
    void forEachPoint(Frame frame, Visit visit)
    {
        for (const Subject& subject : m_job.clip.subjects) {
            evaluate(subject.layout, subject.table().row(frame), m_job.conversion(), m_pose);
            for (const Transform& joint : m_pose.joints)
                visit(joint.position);
            for (const Vec3& marker : m_pose.markers)
                visit(marker);
        }
    }

    /// Programs that convert the file to integers rely on the scale fitting this.
    double largestCoordinate()
    {
        double largest = 0;
        for (Frame frame = 0; frame < m_job.frames(); ++frame) {
            forEachPoint(frame, [&](const Vec3& point) {
                if (!isMissing(point))
                    largest = std::max({largest, std::abs(point.x), std::abs(point.y), std::abs(point.z)});
            });
        }
        return std::min<double>(largest, std::numeric_limits<float>::max());
    }

    void writeFrames(QIODevice& out)
    {
        const Frame samples = samplesPerFrame();
        bool channelHasGap = false;
        QByteArray bytes;
        for (Frame frame = 0; frame < m_job.frames(); ++frame) {
            bytes.resize(0);
            forEachPoint(frame, [&](const Vec3& point) {
                const bool seen = !isMissing(point);
                for (int axis = 0; axis < 3; ++axis)
                    append(bytes, seen ? Table::toCell(point[axis]) : 0.0F);
                append(bytes, seen ? 0.0F : -1.0F);
            });
            for (Frame sample = frame * samples; sample < (frame + 1) * samples; ++sample) {
                for (const Analog& analog : std::as_const(m_analogs)) {
                    const float value = analog.table.row(sample * analog.perFrame / samples)[analog.column];
                    channelHasGap = channelHasGap || isMissing(value);
                    append(bytes, value);
                }
            }
            out.write(bytes);
        }
        if (channelHasGap)
            m_warnings.append(Tr::tr("C3D has no mark for a gap in a channel, so those samples are NaN."));
    }

    /// In the order that Vicon Nexus writes.
    ParameterWriter parameters(int dataBlock) const
    {
        ParameterWriter section;
        section.group("TRIAL");
        section.array("ACTUAL_START_FIELD", ValueType::Integer, {2}, {1, 0});
        section.array("ACTUAL_END_FIELD", ValueType::Integer, {2},
                      {double(m_job.frames() & largestWord), double(m_job.frames() >> 16)});
        section.real("CAMERA_RATE", m_job.rate());

        section.group("SUBJECTS");
        section.integer("USED", m_subjectNames.size());
        section.integer("IS_STATIC", 0);
        section.integer("USES_PREFIXES", m_prefixes.value(0).isEmpty() ? 0 : 1);
        section.list("NAMES", m_subjectNames, 32);
        section.list("LABEL_PREFIXES", m_prefixes, 32);
        section.list("MARKER_SETS", m_subjectNames, 32);

        addPointGroup(section, dataBlock);
        addAnalogGroup(section);

        section.group("FORCE_PLATFORM");
        section.integer("USED", 0);
        section.array("TYPE", ValueType::Integer, {0}, {});
        section.array("ZERO", ValueType::Integer, {2}, {1, 0});
        section.array("CORNERS", ValueType::Real, {3, 4, 0}, {});
        section.array("ORIGIN", ValueType::Real, {3, 0}, {});
        section.array("CHANNEL", ValueType::Integer, {6, 0}, {});

        if (!m_events.isEmpty())
            addEventGroups(section);

        section.group("MANUFACTURER");
        section.text("COMPANY", u"Takeline"_s);
        section.text("SOFTWARE", u"Takeline"_s);
        section.text("VERSION_LABEL", QStringLiteral(TAKELINE_VERSION));
        return section;
    }

    void addPointGroup(ParameterWriter& section, int dataBlock) const
    {
        QStringList labels;
        for (const Marker& point : m_points)
            labels.append(point.name);
        section.group("POINT");
        section.integer("USED", m_points.size());
        section.integer("DATA_START", dataBlock);
        section.integer("FRAMES", std::min<Frame>(m_job.frames(), largestWord));
        section.real("SCALE", m_scale);
        section.real("RATE", m_job.rate());
        section.real("LONG_FRAMES", m_job.frames());
        section.list("LABELS", labels);
        section.list("DESCRIPTIONS", blanks(labels.size()));
        section.text("UNITS", symbolOf(m_job.target.unit));
        section.text("X_SCREEN", m_job.target.up == Axis::X ? u"+Y"_s : u"+X"_s);
        section.text("Y_SCREEN", u'+' + nameOf(m_job.target.up));
        for (const KindParameters& each : kindParameters) {
            QStringList ofKind;
            QString unit;
            for (const Marker& point : m_points) {
                if (point.kind == each.kind) {
                    ofKind.append(point.name);
                    unit = point.unit;
                }
            }
            if (!ofKind.isEmpty()) {
                section.list(each.labels, ofKind);
                section.text(each.unit, unit);
            }
        }
    }

    void addAnalogGroup(ParameterWriter& section) const
    {
        QStringList labels;
        QStringList units;
        for (const Analog& analog : m_analogs) {
            labels.append(analog.label);
            units.append(analog.unit);
        }
        // ezc3d truncates the quotient of the two rates, so it must not come out a hair low.
        const auto frameRate = static_cast<float>(m_job.rate());
        auto rate = static_cast<float>(m_job.rate() * samplesPerFrame());
        while (double(rate) / frameRate < samplesPerFrame())
            rate = std::nextafter(rate, std::numeric_limits<float>::max());

        section.group("ANALOG");
        section.integer("USED", labels.size());
        section.integer("BITS", 16);
        section.real("RATE", rate);
        section.real("GEN_SCALE", 1);
        section.list("SCALE", ValueType::Real, QList<double>(labels.size(), 1));
        section.list("OFFSET", ValueType::Integer, QList<double>(labels.size(), 0));
        section.list("LABELS", labels);
        section.list("DESCRIPTIONS", blanks(labels.size()));
        section.list("UNITS", units);
        section.text("FORMAT", u"SIGNED"_s);
    }

    void addEventGroups(ParameterWriter& section) const
    {
        QStringList labels;
        QStringList contexts;
        QList<double> times;
        for (const Event& event : m_events) {
            labels.append(event.label);
            contexts.append(event.context.isEmpty() ? u"General"_s : event.context);
            const double minutes = std::trunc(event.time.count() / 60);
            times << minutes << event.time.count() - 60 * minutes;
        }
        QStringList declared = contexts;
        declared.removeDuplicates();

        section.group("EVENT_CONTEXT");
        section.integer("USED", declared.size());
        section.list("LABELS", declared);
        section.list("DESCRIPTIONS", blanks(declared.size()));
        section.list("ICON_IDS", ValueType::Integer, QList<double>(declared.size(), 0));
        section.list("COLOURS", ValueType::Integer, QList<double>(3 * declared.size(), 128), 3);

        section.group("EVENT");
        section.integer("USED", labels.size());
        section.list("TIMES", ValueType::Real, times, 2);
        section.list("LABELS", labels);
        section.list("CONTEXTS", contexts);
        section.list("DESCRIPTIONS", blanks(labels.size()));
        section.list("SUBJECTS", blanks(labels.size()));
        section.list("ICON_IDS", ValueType::Integer, QList<double>(labels.size(), 0));
        section.list("GENERIC_FLAGS", ValueType::Byte, QList<double>(labels.size(), 0));
    }

    const WriteJob& m_job;
    QList<Event> m_events;
    QList<Marker> m_points;
    QList<Analog> m_analogs;
    QStringList m_subjectNames;
    QStringList m_prefixes;
    float m_scale = -1;
    int m_renamed = 0;
    Pose m_pose;
    QStringList m_warnings;
};

} // namespace

Result<QStringList> write(const WriteJob& job, QIODevice& out)
{
    if (job.frames() == 0)
        return fail(Tr::tr("there are no frames to write"));
    return Writer(job).write(out);
}

} // namespace takeline::c3d
