// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/htr/htr.h"
#include "core/formats/textscanner.h"

namespace takeline::htr {
namespace {

constexpr Column segmentColumns = 6;

bool isGapMark(const Vec3& values)
{
    return std::abs(values.x - 9999999) < 0.5 || std::abs(values.y - 9999999) < 0.5 ||
           std::abs(values.z - 9999999) < 0.5;
}

struct Segment {
    QString name;
    QString parent;
    bool hasBase = false;
    Vec3 baseTranslation = Vec3(0);
    Vec3 baseAngles = Vec3(0);
    double length = 0;
    Frame rows = 0;

    bool baseIsGap() const { return isGapMark(baseTranslation) || isGapMark(baseAngles); }
    bool isRoot() const { return parent.compare(u"GLOBAL"_s, Qt::CaseInsensitive) == 0; }
};

class Reader
{
public:
    explicit Reader(QByteArrayView bytes) : m_text(bytes, '#') {}

    Result<Clip> read()
    {
        if (!m_text.nextLine() || !m_text.accept("[Header]"))
            return m_text.expected(u"[Header]"_s);
        auto readLine = &Reader::headerLine;
        while (m_text.nextLine() && !m_text.accept("[EndOfFile]")) {
            if (m_text.accept("[SegmentNames&Hierarchy]")) {
                readLine = &Reader::hierarchyLine;
            } else if (m_text.accept("[BasePosition]")) {
                readLine = &Reader::baseLine;
            } else if (m_text.rest().starts_with('[') && !m_text.stopsInLine()) {
                m_text.take(1);
                if (const auto found = findSegment(toName(m_text.take(m_text.rest().rfind(']')))); !found)
                    return fail(found);
                if (m_segments[m_current].rows > 0)
                    return m_text.error(
                        Tr::tr("segment \"%1\" has a second block of rows").arg(m_segments[m_current].name));
                readLine = &Reader::motionLine;
            } else if (const auto done = (this->*readLine)(); !done) {
                return fail(done);
            }
        }
        if (const auto built = buildJoints(); !built)
            return fail(built);
        addWarnings();
        m_clip.subjects.append(m_subject);
        return m_clip;
    }

private:
    Failure unknownValue(std::string_view key, const QString& value) const
    {
        return m_text.error(Tr::tr("%1 cannot be \"%2\"").arg(toName(key), value));
    }

    template <typename T>
    Result<> setFrom(T& target, std::string_view key, std::optional<T> (*lookUp)(const QString&))
    {
        const QString value = toName(m_text.word());
        const std::optional<T> found = lookUp(value);
        if (!found)
            return unknownValue(key, value);
        target = *found;
        return {};
    }

    Result<> setPositive(double& target, std::string_view key)
    {
        const QString written = toName(m_text.rest());
        const auto value = m_text.number();
        if (!value)
            return fail(value);
        if (!(*value > 1e-6 && *value < 1e6))
            return unknownValue(key, written);
        target = *value;
        return {};
    }

    Result<> headerLine()
    {
        const std::string_view key = m_text.word();
        m_keys.append(toName(key));
        if (sameWord(key, "DataFrameRate"))
            return setPositive(m_subject.tracks[0].timing.rate, key);
        if (sameWord(key, "ScaleFactor"))
            return setPositive(m_scale, key);
        if (sameWord(key, "EulerRotationOrder"))
            return setFrom(m_order, key, eulerOrderNamed);
        if (sameWord(key, "CalibrationUnits"))
            return setFrom(m_clip.convention.unit, key, lengthUnitNamed);
        if (sameWord(key, "GlobalAxisofGravity"))
            return setFrom(m_clip.convention.up, key, axisNamed);
        if (sameWord(key, "BoneLengthAxis"))
            return setFrom(m_boneAxis, key, axisNamed);
        if (sameWord(key, "NumFrames")) {
            m_declaredFrames = m_text.number().value_or(0);
        } else if (sameWord(key, "RotationUnits")) {
            if (m_text.accept("Rad"))
                m_degreesPerUnit = glm::degrees(1.0);
            else if (!m_text.accept("Deg"))
                return unknownValue(key, toName(m_text.word()));
        } else if (sameWord(key, "FileVersion") && m_text.number().value_or(0) != 1) {
            return m_text.error(Tr::tr("only version 1 of HTR can be read"));
        }
        return {};
    }

    Result<> hierarchyLine()
    {
        if (m_segments.size() == maxJoints)
            return m_text.error(Tr::tr("there are more joints than the limit of %1").arg(maxJoints));
        const QString name = toName(m_text.word());
        if (m_text.rest().empty())
            return m_text.expected(Tr::tr("the parent of \"%1\"").arg(name));
        if (m_indexOf.contains(name))
            return m_text.error(Tr::tr("segment \"%1\" is listed twice").arg(name));
        m_indexOf.insert(name, m_segments.size());
        m_segments.append({.name = name, .parent = toName(m_text.rest())});
        return {};
    }

    Result<> findSegment(const QString& name)
    {
        m_current = m_indexOf.value(name, -1);
        if (m_current < 0)
            return m_text.error(Tr::tr("segment \"%1\" is not in the hierarchy").arg(name));
        return {};
    }

    Result<> readNumbers(size_t count)
    {
        if (auto parsed = m_text.numbers(m_values); !parsed)
            return parsed;
        if (m_values.size() != count)
            return m_text.error(Tr::tr("the row has %1 numbers instead of %2").arg(m_values.size()).arg(count));
        return {};
    }

    Vec3 valuesFrom(size_t first) const { return {m_values[first], m_values[first + 1], m_values[first + 2]}; }

    Result<> baseLine()
    {
        if (auto found = findSegment(toName(m_text.word())); !found)
            return found;
        if (auto parsed = readNumbers(7); !parsed)
            return parsed;
        if (std::ranges::any_of(m_values, [](double value) { return isMissing(Table::toCell(value)); }))
            return m_text.error(Tr::tr("the base pose holds a value that is not a finite number"));
        Segment& segment = m_segments[m_current];
        segment.hasBase = true;
        segment.baseTranslation = valuesFrom(0);
        segment.baseAngles = valuesFrom(3);
        segment.length = m_values[6];
        return {};
    }

    Result<> motionLine()
    {
        if (auto parsed = readNumbers(8); !parsed) {
            if (!m_text.isLastLine())
                return parsed;
            m_clip.warnings.append(m_text.located(Tr::tr("the last row is cut short and was left out.")));
            return {};
        }
        Segment& segment = m_segments[m_current];
        const Column first = m_current * segmentColumns;
        Table::EditableRow row = m_subject.tracks[0].table.edit(segment.rows++, m_segments.size() * segmentColumns);
        const Vec3 translation = valuesFrom(1);
        const Vec3 angles = valuesFrom(4);
        if (isGapMark(translation) || isGapMark(angles))
            return {};
        // Where the base is a gap, EVaRT still writes position minus base, so the sum is the position.
        row.set(first, (segment.baseTranslation + translation) * m_scale);
        for (int index = 0; index < 3 && !segment.baseIsGap(); ++index)
            row.set(first + 3 + index, angles[indexOf(m_order[index])] * m_degreesPerUnit);
        m_bonesStretch = m_bonesStretch || std::abs(m_values[7] - 1) > 1e-3;
        return {};
    }

    Joint jointFor(qsizetype index, JointIndex parent) const
    {
        const Segment& segment = m_segments[index];
        Joint joint{.name = segment.name,
                    .parent = parent,
                    .dofs = {Dof::PositionX, Dof::PositionY, Dof::PositionZ, angleAbout(m_order[0]),
                             angleAbout(m_order[1]), angleAbout(m_order[2])},
                    .firstColumn = index * segmentColumns};
        if (segment.baseIsGap())
            return joint;
        joint.offset = segment.baseTranslation * m_scale;
        joint.baseRotation = fromEuler(segment.baseAngles * m_degreesPerUnit, m_order);
        // Only some exporters lay bones along the stated axis. The way this segment hangs on its parent tells.
        const int axis = indexOf(m_boneAxis);
        if (segment.length > 0 && joint.offset[axis] > 0.9 * glm::length(joint.offset)) {
            joint.tip = Vec3(0);
            (*joint.tip)[axis] = segment.length * m_scale;
        }
        return joint;
    }

    /// A file may list a child before its parent; a layout may not.
    Result<> buildJoints()
    {
        if (m_segments.isEmpty())
            return m_text.error(Tr::tr("the file lists no segments"));
        Layout& layout = m_subject.layout;
        layout.width = m_segments.size() * segmentColumns;
        QList<JointIndex> placeOf(m_segments.size(), noParent);
        for (qsizetype start = 0; start < m_segments.size(); ++start) {
            QList<qsizetype> chain;
            qsizetype index = start;
            while (index >= 0 && placeOf[index] == noParent) {
                const Segment& segment = m_segments.at(index);
                if (chain.size() == m_segments.size())
                    return fail(Tr::tr("segment \"%1\" is its own ancestor").arg(segment.name));
                if (!segment.hasBase)
                    return fail(Tr::tr("segment \"%1\" has no row under [BasePosition]").arg(segment.name));
                if (!segment.isRoot() && !m_indexOf.contains(segment.parent))
                    return fail(
                        Tr::tr("segment \"%1\" has the unknown parent \"%2\"").arg(segment.name, segment.parent));
                chain.append(index);
                index = segment.isRoot() ? -1 : m_indexOf.value(segment.parent);
            }
            for (JointIndex parent = index < 0 ? noParent : placeOf[index]; !chain.isEmpty();) {
                layout.joints.append(jointFor(chain.last(), parent));
                parent = placeOf[chain.takeLast()] = layout.joints.size() - 1;
            }
        }
        return {};
    }

    void addWarnings()
    {
        QStringList& warnings = m_clip.warnings;
        const auto lacks = [&](const QString& key) { return !m_keys.contains(key, Qt::CaseInsensitive); };
        m_clip.unitIsGuessed = lacks(u"CalibrationUnits"_s);
        m_clip.upIsGuessed = lacks(u"GlobalAxisofGravity"_s);
        if (lacks(u"DataFrameRate"_s))
            warnings.append(Tr::tr("The file states no rate; %1 Hz is a guess.").arg(fallbackRate));
        if (lacks(u"EulerRotationOrder"_s))
            warnings.append(Tr::tr("The file states no rotation order; ZYX is a guess."));
        const Frame frames = m_subject.frames();
        if (frames != m_declaredFrames)
            warnings.append(Tr::tr("The header says %1 frames but the file holds %2.")
                                .arg(m_declaredFrames, 0, 'f', 0)
                                .arg(frames));
        if (const int count =
                std::ranges::count_if(m_segments, [&](const Segment& each) { return each.rows < frames; }))
            warnings.append(Tr::tr("Rows are missing at the end for %n segment(s).", nullptr, count));
        if (std::ranges::any_of(m_segments, &Segment::baseIsGap))
            warnings.append(Tr::tr("The base pose is marked as missing, so rotations cannot be known."));
        if (m_bonesStretch)
            m_clip.unread.append(Tr::tr("bone scale factors"));
        warnings += m_text.warnings();
    }

    TextScanner m_text;
    Clip m_clip{.convention = {LengthUnit::Millimetre, Axis::Y}};
    Subject m_subject;
    QList<Segment> m_segments;
    QHash<QString, qsizetype> m_indexOf;
    qsizetype m_current = -1;
    std::vector<double> m_values;
    QStringList m_keys;
    EulerOrder m_order = orderZYX;
    Axis m_boneAxis = Axis::Y;
    double m_scale = 1;
    double m_degreesPerUnit = 1;
    double m_declaredFrames = 0;
    bool m_bonesStretch = false;
};

} // namespace

bool recognises(QByteArrayView start)
{
    TextScanner text(start, '#');
    return text.nextLine() && text.accept("[Header]");
}

Result<Clip> read(QByteArrayView bytes)
{
    return Reader(bytes).read();
}

} // namespace takeline::htr
