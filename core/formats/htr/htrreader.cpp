// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/htr/htr.h"
#include "core/formats/htr/htrheader.h"
#include "core/formats/nameindex.h"
#include "core/formats/textreader.h"
#include "core/motion/hierarchy.h"
#include "core/motion/size.h"

namespace takeline::htr {

namespace {

constexpr Column segmentColumns = 6;
constexpr size_t baseNumbers = 7;

struct Segment {
    QString name;
    std::optional<QString> parent;
    Vec3 baseTranslation = Vec3(0);
    Vec3 baseAngles = Vec3(0);
    double length = 0;
    Frame rows = 0;
    /// Of the rows in its block.
    std::vector<double> numbers;

    bool baseIsGap() const { return isGapMark(baseTranslation) || isGapMark(baseAngles); }
};

/// Segments are numbered as [BasePosition] lists them. Names may hold spaces, and only there is it plain where one
/// ends, so the hierarchy is understood afterwards.
class HtrReader : private TextReader
{
public:
    HtrReader(QByteArrayView bytes, bool isGlobal) : TextReader(bytes, '#'), m_isGlobal(isGlobal) {}

    Result<Clip> read()
    {
        if (!m_text.nextLine() || !m_text.accept("[Header]"))
            return m_text.expected(u"[Header]"_s);
        while (m_text.nextLine() && !m_text.accept("[EndOfFile]")) {
            if (const Result<> done = line(); !done) {
                if (frames() == 0 || !m_text.isLastLine())
                    return fail(done);
                leaveOutLastRow();
            }
        }
        if (const Result<> built = buildJoints(); !built)
            return fail(built);
        lineUpBlocks();
        applyHeader();
        return finish();
    }

private:
    Result<> line()
    {
        if (m_text.accept("[SegmentNames&Hierarchy]"))
            m_readLine = &HtrReader::hierarchyLine;
        else if (m_text.accept("[BasePosition]"))
            m_readLine = &HtrReader::baseLine;
        else if (m_text.accept("["))
            return beginBlock();
        else if (acceptFrameHeading())
            return beginFrame();
        else
            return (this->*m_readLine)();
        return {};
    }

    /// A segment may be named Frame too.
    bool acceptFrameHeading()
    {
        const std::string_view line = m_text.rest();
        if (m_text.accept("Frame") && line.ends_with(':') && m_text.isAtNumber())
            return true;
        m_text.enter(line);
        return false;
    }

    Result<> headerLine() { return m_header.readLine(m_text); }

    Result<> hierarchyLine()
    {
        if (m_links.size() == maxJoints)
            return m_text.error(Tr::tr("there are more joints than the limit of %1").arg(maxJoints));
        m_links.append({m_text.rest(), m_text.located(u"%1"_s)});
        return {};
    }

    Result<> addSegment(const QString& name)
    {
        if (m_segments.size() == maxJoints)
            return m_text.error(Tr::tr("there are more joints than the limit of %1").arg(maxJoints));
        if (!m_names.add(name))
            return m_text.error(Tr::tr("segment \"%1\" is listed twice").arg(name));
        m_segments.append({name});
        layout().takeColumns(segmentColumns);
        return {};
    }

    Result<> readNumbers(size_t count)
    {
        if (Result<> parsed = m_text.numbers(m_values); !parsed)
            return parsed;
        if (m_values.size() != count)
            return m_text.error(Tr::tr("the row has %1 numbers instead of %2").arg(m_values.size()).arg(count));
        return {};
    }

    Vec3 valuesFrom(size_t first) const { return {m_values[first], m_values[first + 1], m_values[first + 2]}; }

    Result<> baseLine()
    {
        const QString name = m_text.takeNameBefore(baseNumbers);
        if (Result<> done = readNumbers(baseNumbers).and_then([&] { return addSegment(name); }); !done)
            return done;
        if (std::ranges::any_of(m_values, [](double value) { return isMissing(Table::toCell(value)); }))
            return m_text.error(Tr::tr("the base pose holds a value that is not a finite number"));
        m_segments.last() = {name, {}, valuesFrom(0), valuesFrom(3), m_values[6]};
        return {};
    }

    /// Version 1: a block of rows for each segment.
    Result<> beginBlock()
    {
        const QString name = toName(m_text.take(m_text.rest().rfind(']')));
        if (!m_text.accept("]"))
            return m_text.expected(u"]"_s);
        if (Result<> added = m_isGlobal && !m_names.find(name) ? addSegment(name) : Result<>(); !added)
            return added;
        const std::optional<qsizetype> found = m_names.find(name);
        if (!found)
            return m_text.error(Tr::tr("segment \"%1\" has no row under [BasePosition]").arg(name));
        m_current = *found;
        if (m_segments[m_current].rows > 0)
            return m_text.error(Tr::tr("segment \"%1\" has a second block of rows").arg(name));
        m_readLine = &HtrReader::blockLine;
        return {};
    }

    Result<> blockLine()
    {
        if (Result<> read = readNumbers(8); !read)
            return read;
        m_segments[m_current].numbers.push_back(m_values[0]);
        if (m_current == m_firstBlock.value_or(m_current)) {
            m_firstBlock = m_current;
            noteFrameNumber(m_values[0]);
        }
        return store(m_current, m_segments[m_current].rows, valuesFrom(1), valuesFrom(4), m_values[7]);
    }

    /// A block that lacks some of the rows of the longest gets its gaps where its frame numbers put them.
    void lineUpBlocks()
    {
        const std::vector<double>& all = std::ranges::max_element(m_segments, {}, &Segment::rows)->numbers;
        if (!all.empty())
            m_frameNumbers = all;
        const auto rises = [](const std::vector<double>& numbers) {
            return std::ranges::adjacent_find(numbers, std::not_fn(std::less())) == numbers.end();
        };
        Table& table = m_subject.tracks[0].table;
        for (qsizetype index = 0; rises(all) && index < m_segments.size(); ++index) {
            const std::vector<double>& own = m_segments.at(index).numbers;
            if (own.size() == all.size() || !rises(own) || !std::ranges::includes(all, own))
                continue;
            for (Frame from = std::ssize(own) - 1; from >= 0; --from) {
                const Frame to = std::ranges::lower_bound(all, own[from]) - all.begin();
                for (Column column = index * segmentColumns; to != from && column < (index + 1) * segmentColumns;
                     ++column) {
                    const float value = table.row(from)[column];
                    table.edit(to, layout().width).set(column, value);
                    table.edit(from, layout().width).set(column, missing);
                }
            }
        }
    }

    /// Version 2: a group of rows for each frame.
    Result<> beginFrame()
    {
        m_text.enter(m_text.rest().substr(0, m_text.rest().size() - 1));
        noteFrameNumber(m_text.number().value_or(missing));
        ++m_frame;
        m_current = 0;
        m_rootTranslation = missingPosition;
        m_readLine = &HtrReader::frameLine;
        return linkSegments();
    }

    /// Two kinds of row are known: "label Tx Ty Tz Rx Ry Rz SF" in the order of the hierarchy, and "0: Tx Ty Tz"
    /// followed by "1: Rx Ry Rz Length" in the order of the base.
    Result<> frameLine()
    {
        const std::string_view line = m_text.rest();
        const std::optional<qsizetype> named = m_text.isAtNumber() ? std::nullopt : m_names.take(m_text);
        const size_t colon = line.find(':');
        if (named)
            m_text.accept(":");
        else if (m_text.take(colon == std::string_view::npos ? 0 : colon + 1).empty())
            m_text.word();
        if (Result<> parsed = m_text.numbers(m_values); !parsed)
            return parsed;
        const int number = named ? -1 : toName(line.substr(0, colon)).toInt();
        if (m_values.size() == 7 && (named || m_current < m_linkOrder.size())) {
            const qsizetype index = named ? *named : m_linkOrder[m_current];
            ++m_current;
            return store(index, m_frame, valuesFrom(0), valuesFrom(3), m_values[6]);
        }
        if (m_values.size() == 3 && number == 0 && colon != std::string_view::npos) {
            m_rootTranslation = valuesFrom(0);
            return {};
        }
        if (m_values.size() != 4 || number < 1 || number > m_segments.size())
            return m_text.error(Tr::tr("this row, with %1 numbers, fits no segment of the frame").arg(m_values.size()));
        const Segment& segment = m_segments.at(number - 1);
        return store(number - 1, m_frame, segment.parent ? Vec3(0) : m_rootTranslation, valuesFrom(0),
                     segment.length == 0 ? 1 : m_values[3] / segment.length);
    }

    Result<> store(qsizetype index, Frame frame, const Vec3& translation, const Vec3& angles, double stretch)
    {
        Result<Table::EditableRow> row = rowAt(frame);
        if (!row)
            return fail(row);
        Segment& segment = m_segments[index];
        ++segment.rows;
        if (isGapMark(translation) || isGapMark(angles))
            return {};
        // Where the base is a gap, EVaRT still writes position minus base, so the sum is the position.
        const Column first = index * segmentColumns;
        row->set(first, (segment.baseTranslation + translation) * m_header.scale);
        for (int place = 0; place < 3 && !segment.baseIsGap(); ++place)
            row->set(first + 3 + place, angles[indexOf(order()[place])] * m_header.degreesPerUnit);
        m_bonesStretch = m_bonesStretch || std::abs(stretch - 1) > 1e-3;
        return {};
    }

    EulerOrder order() const { return m_header.order.value_or(orderZYX); }

    Result<> linkSegments()
    {
        if (!m_linkOrder.isEmpty())
            return {};
        std::vector<bool> isListed(m_segments.size());
        const std::string_view present = m_text.rest();
        for (const auto& [line, place] : m_isGlobal ? decltype(m_links)() : m_links) {
            m_text.enter(line);
            // Where a tab parts the two, one name may begin with the other.
            const size_t tab = line.find('\t');
            const auto beforeTab =
                tab == std::string_view::npos ? std::nullopt : m_names.find(toName(m_text.take(tab)));
            if (!beforeTab)
                m_text.enter(line);
            const std::optional<qsizetype> child = beforeTab ? beforeTab : m_names.take(m_text);
            if (!child)
                return fail(
                    place.arg(Tr::tr("segment \"%1\" has no row under [BasePosition]").arg(toName(m_text.word()))));
            Segment& segment = m_segments[*child];
            if (m_text.rest().empty() || isListed[*child])
                return fail(place.arg(Tr::tr("segment \"%1\" must be listed once, with its parent").arg(segment.name)));
            if (!sameWord(m_text.rest(), "GLOBAL"))
                segment.parent = toName(m_text.rest());
            if (segment.parent && !m_names.find(*segment.parent))
                return fail(place.arg(
                    Tr::tr("segment \"%1\" has the unknown parent \"%2\"").arg(segment.name, *segment.parent)));
            isListed[*child] = true;
            m_linkOrder.append(*child);
        }
        m_text.enter(present);
        for (qsizetype index = 0; index < m_segments.size(); ++index) {
            if (!isListed[index] && !m_isGlobal)
                return fail(Tr::tr("segment \"%1\" is not in the hierarchy").arg(m_segments[index].name));
            if (!isListed[index])
                m_linkOrder.append(index);
        }
        return {};
    }

    Joint jointFor(const Segment& segment, JointIndex parent) const
    {
        Joint joint{.name = segment.name,
                    .parent = parent,
                    .dofs = {Dof::PositionX, Dof::PositionY, Dof::PositionZ, angleAbout(order()[0]),
                             angleAbout(order()[1]), angleAbout(order()[2])}};
        if (segment.baseIsGap())
            return joint;
        joint.offset = segment.baseTranslation * m_header.scale;
        joint.baseRotation = fromEuler(segment.baseAngles * m_header.degreesPerUnit, order());
        // Only some exporters lay bones along the stated axis. The way this segment hangs on its parent tells.
        const int axis = indexOf(m_header.boneAxis.value_or(Axis::Y));
        if (segment.length > 0 && (m_isGlobal || joint.offset[axis] > 0.9 * glm::length(joint.offset))) {
            joint.tip = Vec3(0);
            (*joint.tip)[axis] = segment.length * m_header.scale;
        }
        return joint;
    }

    /// A file may list a child before its parent; a layout may not.
    Result<> buildJoints()
    {
        if (Result<> linked = linkSegments(); !linked)
            return linked;
        if (m_segments.isEmpty())
            return m_text.error(Tr::tr("the file lists no segments"));
        QList<JointIndex> placeInLinks(m_segments.size());
        for (qsizetype place = 0; place < m_linkOrder.size(); ++place)
            placeInLinks[m_linkOrder[place]] = place;
        QList<JointIndex> parents;
        for (const qsizetype index : std::as_const(m_linkOrder)) {
            const std::optional<QString>& parent = m_segments.at(index).parent;
            parents.append(parent ? placeInLinks.at(m_names.find(*parent).value()) : noParent);
        }
        const auto sorted = parentsFirst(parents);
        if (!sorted)
            return fail(Tr::tr("segment \"%1\" is its own ancestor").arg(m_segments[m_linkOrder[sorted.error()]].name));
        const Column width = layout().width;
        QList<JointIndex> jointOf(parents.size());
        for (const JointIndex place : *sorted) {
            jointOf[place] = layout().joints.size();
            const JointIndex parent = parents[place] == noParent ? noParent : jointOf[parents[place]];
            if (Result<> added = addJoint(jointFor(m_segments.at(m_linkOrder[place]), parent)); !added)
                return added;
            layout().joints.last().firstColumn = m_linkOrder[place] * segmentColumns;
        }
        layout().width = width;
        return {};
    }

    void applyHeader()
    {
        m_clip.convention = m_header.unit ? Convention{*m_header.unit} : guessUnitOfSkeleton(m_subject);
        m_clip.convention.up = m_header.up.value_or(Axis::Y);
        m_clip.unitIsGuessed = !m_header.unit;
        m_clip.upIsGuessed = !m_header.up;
        setRate(m_header.rate);
        m_declaredFrames = m_header.frames;
        if (!m_header.order)
            warn(Tr::tr("The file states no rotation order; ZYX is a guess."));
        if (const int count =
                std::ranges::count_if(m_segments, [&](const Segment& each) { return each.rows < frames(); }))
            warn(Tr::tr("Rows are missing for %n segment(s).", nullptr, count));
        if (std::ranges::any_of(m_segments, &Segment::baseIsGap))
            warn(Tr::tr("The base pose is marked as missing, so rotations cannot be known."));
        if (m_bonesStretch)
            warn(Tr::tr("Some rows have a scale factor other than 1. It is taken to stretch only the drawn bone and to "
                        "move no joint, and was passed over."));
    }

    bool m_isGlobal;
    Header m_header;
    Result<> (HtrReader::*m_readLine)() = &HtrReader::headerLine;
    /// Each line of the hierarchy, and its place as a text with a %1 for the cause of an error.
    QList<std::pair<std::string_view, QString>> m_links;
    QList<qsizetype> m_linkOrder;
    QList<Segment> m_segments;
    NameIndex m_names;
    qsizetype m_current = 0;
    std::optional<qsizetype> m_firstBlock;
    Frame m_frame = -1;
    Vec3 m_rootTranslation = missingPosition;
    std::vector<double> m_values;
    bool m_bonesStretch = false;
};

/// None if it does not begin as either.
std::optional<Header> headerOf(QByteArrayView start, bool& hasHierarchy)
{
    TextScanner text(start, '#');
    if (!text.nextLine() || !text.accept("[Header]"))
        return std::nullopt;
    Header header;
    while (text.nextLine() && !text.rest().starts_with('['))
        std::ignore = header.readLine(text);
    hasHierarchy =
        text.accept("[SegmentNames&Hierarchy]") && text.nextLine() && !text.word().empty() && !text.rest().empty();
    return header;
}

} // namespace

bool recognises(QByteArrayView start)
{
    bool hasHierarchy = false;
    const std::optional<Header> header = headerOf(start, hasHierarchy);
    return header && !header->isGlobal;
}

bool recognisesGtr(QByteArrayView start)
{
    bool hasHierarchy = false;
    const std::optional<Header> header = headerOf(start, hasHierarchy);
    return header && (header->isGlobal || !hasHierarchy);
}

Result<Clip> read(const ReadJob& job)
{
    return HtrReader(job.bytes, false).read();
}

Result<Clip> readGtr(const ReadJob& job)
{
    return HtrReader(job.bytes, true).read();
}

} // namespace takeline::htr
