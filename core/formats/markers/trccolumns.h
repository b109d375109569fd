// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <string_view>
#include <vector>

/// Which numbers of a TRC belong to which marker.
namespace takeline::markers {

using Fields = std::vector<std::string_view>;

/// What else the file says of the number of its markers. 0 where it says nothing.
struct MarkerCounts {
    qsizetype declared = 0;
    qsizetype captioned = 0;
    /// In its widest row.
    qsizetype held = 0;
};

/// A name for each marker in the order of their columns, from the fields that follow "Time". A marker that has none
/// gets an empty one. Fails where names could belong to other columns.
Result<QStringList> markerNamesIn(QStringList fields, qsizetype columnsEach, const MarkerCounts& counts);

/// How the empty fields of a row can be read. The format has one for each coordinate of a gap, but some programs
/// write one for the whole marker.
struct GapReading {
    bool hasGaps = false;
    bool fitsColumns = true;
    bool fitsOneFieldEach = false;

    /// `fields` follow the time and end in a number; `emptyAfter` more follow.
    static GapReading of(const Fields& fields, size_t first, qsizetype emptyAfter, qsizetype markers,
                         qsizetype columnsEach);
};

} // namespace takeline::markers
