// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/formats/textscanner.h"

namespace takeline {

/// What the readers of all text formats share: one subject, the limits, and the words for the usual repairs.
class TextReader
{
protected:
    explicit TextReader(QByteArrayView bytes, std::optional<char> comment = std::nullopt);

    Layout& layout() { return m_subject.layout; }
    Frame frames() const { return m_subject.frames(); }

    Result<> addJoint(Joint joint);
    /// Gives it three columns.
    Result<> addMarker(const QString& name);
    /// Fails where a small file would ask for a huge table of gaps.
    Result<Table::EditableRow> rowAt(Frame frame);
    /// Adds a frame of values in the order of the columns. A marker that lacks any of its three is missing.
    Result<> addMarkerRow(std::span<const double> values);

    /// An unusable rate leaves `guess` in place, marked as one.
    void setRate(double rate, double guess = fallbackRate);
    /// Of the next row. Where the numbers skip, finish() leaves a gap.
    void noteFrameNumber(double number);
    /// Whether the text stops in a row that looks whole, short of the frames that the header promised.
    bool mayHaveLostDigits() const;
    void leaveOutLastRow();
    void warn(const QString& warning) { m_clip.warnings.append(warning); }

    /// Adds the warnings that are due, and the subject.
    Clip finish();

    TextScanner m_text;
    Clip m_clip;
    Subject m_subject;
    /// Where the header gives a count.
    std::optional<double> m_declaredFrames;
    /// Of each row, where the file gives them.
    std::vector<double> m_frameNumbers;
    std::vector<double> m_times;

private:
    /// Returns the frame of each row, or nothing if they follow one another.
    std::vector<Frame> settleTiming();
    void placeRows();

    qint64 m_mostCells;
    std::vector<int> m_depths;
    /// Where the frame numbers first skip, with a %1 for what is said of that.
    QString m_placeOfSkip = u"%1"_s;
    bool m_numbersSkip = false;
};

/// Motion Analysis programs write 9999999 for what was not seen.
bool isGapMark(const Vec3& values);

/// A frame time of 0.033333 stands for 30 Hz.
double rateOfFrameTime(double seconds);

/// For markers in a format that states no unit: millimetres, unless all are so near the origin that metres are
/// likelier.
LengthUnit guessUnitOfMarkers(const Subject& subject);

} // namespace takeline
