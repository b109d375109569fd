// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/table.h"

namespace takeline {

void Table::EditableRow::set(Column first, const Quat& rotation)
{
    set(first, rotation.w);
    set(first + 1, Vec3(rotation.x, rotation.y, rotation.z));
}

Table::Row Table::row(Frame frame) const
{
    if (frame < 0 || frame >= m_rows)
        return {};
    const Frame place = frame + m_origin;
    const auto& [cells, page] = m_chunks[place / chunkRows];
    if (page)
        return {page->cells() + place % chunkRows, page->size() / chunkRows};
    if (cells.isEmpty())
        return {};
    return {cells.constData() + place % chunkRows, cells.size() / chunkRows};
}

QList<float>& Table::Chunk::inMemory()
{
    if (page) {
        cells = QList<float>(page->cells(), page->cells() + page->size());
        page.reset();
    }
    return cells;
}

void Table::noteNewChunk(qsizetype chunk)
{
    const qsizetype settled = std::exchange(m_newestChunks[0], std::exchange(m_newestChunks[1], chunk));
    if (settled < 0)
        return;
    if (std::shared_ptr<const Paging::Page> page = Paging::offer(m_chunks[settled].cells))
        m_chunks[settled] = {.page = std::move(page)};
}

Table::EditableRow Table::edit(Frame frame, Column width)
{
    Q_ASSERT(frame >= 0);
    const Frame place = frame + m_origin;
    if (frame >= m_rows) {
        m_rows = frame + 1;
        m_chunks.resize(place / chunkRows + 1);
    }
    QList<float>& chunk = m_chunks[place / chunkRows].inMemory();
    const qsizetype cells = std::max<Column>(width, 1) * chunkRows;
    if (chunk.isEmpty()) {
        noteNewChunk(place / chunkRows);
        chunk = QList<float>(cells, missing);
    } else if (chunk.size() < cells) {
        chunk.resize(cells, missing);
    }
    return EditableRow(chunk.data() + place % chunkRows);
}

void Table::setRow(Frame frame, const Row& source)
{
    EditableRow target = edit(frame, source.width());
    for (Column column = 0; column < source.width(); ++column)
        target.set(column, source[column]);
}

Table Table::slice(Frame first, Frame count) const
{
    Table part;
    if (count <= 0)
        return part;
    const Frame place = first + m_origin;
    part.m_origin = (place % chunkRows + chunkRows) % chunkRows;
    part.m_rows = count;
    const qsizetype firstChunk = (place - part.m_origin) / chunkRows;
    const Frame last = part.m_origin + count - 1;
    for (qsizetype chunk = 0; chunk <= last / chunkRows; ++chunk)
        part.m_chunks.append(m_chunks.value(firstChunk + chunk));

    // Rows that were cut off must not come back when the slice grows again.
    if (first > 0)
        part.blank(0, 0, part.m_origin);
    if (first + count < m_rows)
        part.blank(last / chunkRows, last % chunkRows + 1, chunkRows);
    return part;
}

void Table::blank(qsizetype chunk, Frame firstRow, Frame endRow)
{
    if (firstRow == endRow)
        return;
    QList<float>& cells = m_chunks[chunk].inMemory();
    for (qsizetype column = 0; column < cells.size(); column += chunkRows)
        std::fill(cells.begin() + column + firstRow, cells.begin() + column + endRow, missing);
}

} // namespace takeline
