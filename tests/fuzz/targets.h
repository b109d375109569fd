// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QByteArrayList>
#include <QString>

#include <functional>

namespace takeline::fuzz {

/// Something that takes bytes from outside. Whatever they are, `run` must return, soon and with no fault.
struct Target {
    QString name;
    std::function<void(QByteArrayView input)> run;
    /// Sound inputs, from the simulators and writers.
    std::function<QByteArrayList()> seeds;
};

/// One for each protocol, format and trigger in their tables, and one for takes.
QList<Target> targets();

} // namespace takeline::fuzz
