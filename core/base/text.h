// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QCoreApplication>
#include <QString>

namespace takeline {

using namespace Qt::StringLiterals;

/// The one translation context: `Tr::tr("...")` works in free functions as well as in classes.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(takeline::Tr)
};

} // namespace takeline
