// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bvh/bvh.h"
#include "core/formats/textreader.h"

namespace takeline::bvh {

namespace {

// In the order of a joint's columns here: its position, and then Rz Rx Ry.
constexpr std::array<std::string_view, 6> bvaLabels{"XTRAN", "YTRAN", "ZTRAN", "ZROT", "XROT", "YROT"};

class BvaReader : private TextReader
{
public:
    explicit BvaReader(QByteArrayView bytes) : TextReader(bytes) {}

    Result<Clip> read()
    {
        m_clip.convention = {LengthUnit::Inch, Axis::Y};
        m_clip.unitIsGuessed = m_clip.upIsGuessed = true;
        layout().space = JointSpace::Global;
        setRate(missing, 30);
        while (m_text.nextLine()) {
            if (const Result<> done = line(); !done) {
                if (!m_text.stopsInLine() || frames() == 0)
                    return fail(done);
                leaveOutLastRow();
            }
        }
        if (m_rows.isEmpty())
            return m_text.expected(u"Segment:"_s);
        if (frames() == 0 && !m_declaredFrames)
            return m_text.expected(u"Frames:"_s);
        if (const int count = std::ranges::count_if(m_rows, [&](Frame rows) { return rows < frames(); }))
            warn(Tr::tr("Rows are missing at the end for %n segment(s).", nullptr, count));
        m_clip.unread.append(Tr::tr("bone lengths"));
        return finish();
    }

private:
    Result<> line()
    {
        if (m_text.accept("Segment"))
            return segment();
        if (m_rows.isEmpty())
            return m_text.expected(u"Segment:"_s);
        if (m_text.accept("Frame")) {
            m_text.accept("s");
            return m_text.accept("Time") ? frameTime() : frameCount();
        }
        if (m_text.isAtNumber())
            return row();
        return m_hasLabels ? units() : labels();
    }

    Result<> segment()
    {
        m_text.accept(":");
        m_rows.append(0);
        m_hasLabels = false;
        return addJoint(
            {.name = toName(m_text.rest()),
             .dofs = {Dof::PositionX, Dof::PositionY, Dof::PositionZ, Dof::RotationZ, Dof::RotationX, Dof::RotationY}});
    }

    Result<> frameCount()
    {
        m_text.accept(":");
        return m_text.number().map(
            [&](double count) { m_declaredFrames = std::max(m_declaredFrames.value_or(0), count); });
    }

    Result<> frameTime()
    {
        m_text.accept(":");
        const Result<double> time = m_text.number();
        if (!time)
            return fail(time);
        if (m_clip.rateIsGuessed)
            setRate(rateOfFrameTime(*time), 30);
        else if (std::abs(*time * m_subject.timing().rate - 1) > 1e-3)
            return m_text.error(Tr::tr("this segment has another frame time than those before it"));
        return {};
    }

    Result<> labels()
    {
        m_hasLabels = true;
        m_fieldOf.fill(-1);
        for (m_fields = 0; !m_text.rest().empty(); ++m_fields) {
            const std::string_view word = m_text.word();
            const auto label =
                std::ranges::find_if(bvaLabels, [&](std::string_view each) { return sameWord(each, word); });
            if (label != bvaLabels.end())
                m_fieldOf[label - bvaLabels.begin()] = m_fields;
        }
        if (std::ranges::count(m_fieldOf, -1) == std::ssize(m_fieldOf))
            return m_text.error(Tr::tr("expected the labels XTRAN, YTRAN and so on"));
        return {};
    }

    Result<> units()
    {
        for (int field = 0; !m_text.rest().empty(); ++field) {
            const QString word = toName(m_text.word());
            const qsizetype column = std::ranges::find(m_fieldOf, field) - m_fieldOf.begin();
            const std::optional<LengthUnit> unit = lengthUnitNamed(word);
            if (column < 3 && unit) {
                if (std::exchange(m_clip.unitIsGuessed, false))
                    m_clip.convention.unit = *unit;
                m_factors[column] = metresIn(*unit) / metresIn(m_clip.convention.unit);
            } else if (column >= 3 && column < 6 && word.startsWith(u"rad", Qt::CaseInsensitive)) {
                m_factors[column] = glm::degrees(1.0);
            } else if (column >= 3 && column < 6 && word.startsWith(u"deg", Qt::CaseInsensitive)) {
                m_factors[column] = 1;
            } else if (column < 6) {
                return m_text.error(Tr::tr("\"%1\" is not a known unit for %2").arg(word, toName(bvaLabels[column])));
            }
        }
        return {};
    }

    Result<> row()
    {
        if (Result<> parsed = m_text.numbers(m_values); !parsed)
            return parsed;
        if (std::ssize(m_values) != m_fields) {
            if (!m_text.isLastLine() || std::ssize(m_values) > m_fields || frames() == 0)
                return m_text.error(Tr::tr("the row has %1 numbers instead of %2").arg(m_values.size()).arg(m_fields));
            leaveOutLastRow();
            return {};
        }
        Result<Table::EditableRow> cells = rowAt(m_rows.last()++);
        for (size_t column = 0; cells && column < m_fieldOf.size(); ++column) {
            const double value = m_fieldOf[column] < 0 ? 0 : m_values[m_fieldOf[column]] * m_factors[column];
            cells->set(layout().joints.last().firstColumn + column, value);
        }
        return cells.map([](const auto&) {});
    }

    /// Of each segment.
    QList<Frame> m_rows;
    bool m_hasLabels = false;
    int m_fields = 9;
    std::array<int, 6> m_fieldOf{0, 1, 2, 5, 3, 4};
    std::array<double, 6> m_factors{1, 1, 1, 1, 1, 1};
    std::vector<double> m_values;
};

} // namespace

bool recognisesBva(QByteArrayView start)
{
    TextScanner text(start);
    return text.nextLine() && text.accept("Segment") && text.accept(":");
}

Result<Clip> readBva(const ReadJob& job)
{
    return BvaReader(job.bytes).read();
}

} // namespace takeline::bvh
