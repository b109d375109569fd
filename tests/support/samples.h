// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QByteArray>
#include <QMap>

namespace takeline::test {

/// A small file of each text format, by its extension. Each has a name with an accent where it has names at all, tabs
/// between its fields, and three frames if it has any. The AMC goes with the ASF.
const QMap<QByteArray, QByteArray>& textSamples();

/// A mask with the flags of those parameters set, counted from 1.
QByteArray bapMask(std::initializer_list<int> numbers, int length = 186);

} // namespace takeline::test
