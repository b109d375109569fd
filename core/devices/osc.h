// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"

#include <QList>

#include <variant>

namespace takeline {

/// One message of Open Sound Control. liblo does the coding.
struct OscMessage {
    /// Types other than numbers and strings are read as empty strings.
    using Argument = std::variant<qint32, double, QString>;

    QString address;
    QList<Argument> arguments;

    /// The messages of a datagram, taken out of their bundles.
    static Result<QList<OscMessage>> parse(QByteArrayView datagram);
    QByteArray toBytes() const;
    /// To be acted on at once.
    static QByteArray bundle(const QList<OscMessage>& messages);

    /// Whatever type it has. Empty if there is none.
    QString text(qsizetype index) const;
    std::optional<double> number(qsizetype index) const;
};

} // namespace takeline
