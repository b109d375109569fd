// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// A table for spreadsheets and scripts: a row for each frame.
namespace takeline::csv {

Result<Facts> write(const WriteJob& job, QIODevice& out);

/// Reads what write() wrote in its default unit, so that it can be checked. Every column is a channel, and may also be
/// part of a joint or marker.
Result<Clip> readBack(QByteArrayView bytes);

/// One field, quoted where it has to be, that no spreadsheet takes for a formula.
QString field(QString text);

} // namespace takeline::csv
