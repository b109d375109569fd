// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"

#include <unordered_map>

namespace takeline {

/// What came of a subject's samples.
struct Tally {
    QString subject;
    /// From its first sample to its last.
    Frame expected = 0;
    Frame received = 0;
    Seconds longestGap{0};

    Frame lost() const { return expected - received; }
    bool operator==(const Tally&) const = default;
};

/// Passes samples on with one checksum in place of their values. They are ordered and timed just as the whole ones
/// would be, so a take can be counted in a small share of the memory that its motion needs. Timecode is kept.
class Outline
{
public:
    /// Valid until the next call.
    Sample of(const Sample& sample);
    /// Names may change after a subject's last sample.
    void update();

    /// For a subject that was made of such samples.
    static Tally tallyOf(const Subject& subject);
    /// Its source leaves out samples on purpose.
    static bool isSparse(const Subject& subject);

private:
    struct Entry {
        std::shared_ptr<const SubjectInfo> whole;
        std::shared_ptr<SubjectInfo> outline = std::make_shared<SubjectInfo>();
        std::array<std::optional<Column>, Sample::mostParts> columnOfPart;
        qsizetype channelsSeen = 0;
        /// The column of the hour in the whole subject, and in the outline.
        std::optional<std::pair<Column, Column>> timecode;

        void update() const;
        Column addChannel(const QString& name) const;
    };

    std::unordered_map<const SubjectInfo*, Entry> m_entries;
    std::vector<Cell> m_cells;
};

} // namespace takeline
