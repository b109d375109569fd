// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"
#include "core/motion/paging.h"

#include <array>

namespace takeline {

using Frame = qint64;
using Column = qsizetype;

/// Rows of floats, stored column by column in fixed chunks. Every cell that was never written is missing, also
/// outside the table, so rows and columns can be added at any time and a long gap takes no memory.
///
/// Copies and slices share their chunks until one side writes: a copy is a cheap snapshot for another thread.
/// A long one can keep most of them on the disk; see Paging.
class Table
{
public:
    /// Seven cache lines a column: with a power of two, the cells of a row would all compete for the same sets.
    static constexpr Frame chunkRows = 112;

    class Row
    {
    public:
        Row() = default;
        Row(const float* first, Column width) : m_first(first), m_width(width) {}

        Column width() const { return m_width; }
        float operator[](Column column) const
        {
            return m_first && column < m_width ? m_first[column * chunkRows] : missing;
        }
        Vec3 vector(Column first) const { return {(*this)[first], (*this)[first + 1], (*this)[first + 2]}; }

    private:
        const float* m_first = nullptr;
        Column m_width = 0;
    };

    /// Valid until the table is next copied or edited.
    class EditableRow
    {
    public:
        explicit EditableRow(float* first) : m_first(first) {}

        void set(Column column, double value) { m_first[column * chunkRows] = toCell(value); }
        void set(Column first, const Vec3& vector)
        {
            set(first, vector.x);
            set(first + 1, vector.y);
            set(first + 2, vector.z);
        }
        void set(Column first, const Quat& rotation);
        /// A later row of the same chunk. In a table that is no slice, chunks begin at multiples of `chunkRows`.
        EditableRow below(Frame rows) const { return EditableRow(m_first + rows); }

    private:
        float* m_first;
    };

    /// What a float cannot hold becomes missing.
    static float toCell(double value)
    {
        return std::abs(value) <= std::numeric_limits<float>::max() ? static_cast<float>(value) : missing;
    }

    Frame rows() const { return m_rows; }
    Row row(Frame frame) const;

    /// Grows the table as far as needed to write columns below `width` in that row.
    EditableRow edit(Frame frame, Column width);
    void setRow(Frame frame, const Row& source);

    /// `count` rows from `first` on. Rows before the start or past the end are missing.
    Table slice(Frame first, Frame count) const;

private:
    /// Holds its cells in one of two places, or is empty.
    struct Chunk {
        QList<float> cells;
        std::shared_ptr<const Paging::Page> page;

        QList<float>& inMemory();
    };

    void noteNewChunk(qsizetype chunk);
    void blank(qsizetype chunk, Frame firstRow, Frame endRow);

    QList<Chunk> m_chunks;
    /// The two that were begun last, which late samples may still change.
    std::array<qsizetype, 2> m_newestChunks{-1, -1};
    Frame m_origin = 0; ///< Where row 0 lies in the first chunk.
    Frame m_rows = 0;
};

} // namespace takeline
