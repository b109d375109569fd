// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"
#include "core/devices/xsens/packet.h"

#include <QHash>

namespace takeline::xsens {

struct RestSegment {
    QString name;
    /// In the T-pose, global, in the inner space.
    Vec3 origin;
};

/// What types 10 to 13 say about a character. Any of it may come late or never.
struct Notes {
    QString name;
    QString hardwareId;
    std::optional<quint32> colour;
    /// In the order of a pose's items.
    QList<RestSegment> segments;
    QStringList propNames;
    /// By 256 * segment + point.
    QHash<quint32, QString> pointNames;
    /// The latest message of each kind: a take that begins now needs these.
    std::map<std::pair<Type, quint32>, Message> messages;

    /// What one message says.
    static Result<Notes> read(const Packet& packet, const Message& message);
    /// Takes over what `newer` says and keeps the rest.
    void update(const Notes& newer);
};

} // namespace takeline::xsens
