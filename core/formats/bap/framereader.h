// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/textreader.h"

namespace takeline::bap {

/// What body and face files share: a header, and for each frame a mask and the values that it announces.
class FrameReader : protected TextReader
{
public:
    explicit FrameReader(QByteArrayView bytes) : TextReader(bytes, '#') {}
    virtual ~FrameReader() = default;
    Q_DISABLE_COPY_MOVE(FrameReader)

    /// The flags in the first mask; 0 for another kind of file.
    static size_t maskSizeOf(QByteArrayView start);
    Result<Clip> read();

protected:
    virtual void describe(double version) = 0;
    /// Takes the frame's values, which follow its number, into `m_latest`.
    virtual Result<> take(std::span<const double> values);
    virtual void store(Table::EditableRow row) = 0;

    std::vector<double> m_mask;
    /// A parameter that a frame leaves out keeps its value.
    std::vector<double> m_latest;

private:
    Result<> frame();

    std::optional<size_t> m_maskSize;
    std::vector<double> m_values;
};

} // namespace takeline::bap
