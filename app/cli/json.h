// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/program.h"
#include "core/devices/stream/stream.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace takeline::cli {

/// On one line.
inline void printJson(const QJsonObject& object)
{
    printResult(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)));
}

/// Null if any is missing. Nine digits hold a float exactly and leave out the noise of converting it.
inline QJsonValue numbers(std::initializer_list<double> values)
{
    QJsonArray array;
    for (const double value : values) {
        if (isMissing(value))
            return {};
        array.append(QString::number(value, 'g', 9).toDouble());
    }
    return array;
}

inline QJsonValue vectorOf(const Vec3& vector)
{
    return numbers({vector.x, vector.y, vector.z});
}

/// What is said alike of a live source and of one in a take.
inline QJsonObject sourceJson(const QString& url, const StreamCounts& counts, const QMap<QString, qint64>& types)
{
    QJsonObject byType;
    for (const auto& [name, count] : types.asKeyValueRange())
        byType[name] = count;
    return {{u"url"_s, url},
            {u"received"_s, counts.received},
            {u"lost"_s, counts.lost},
            {u"malformed"_s, counts.malformed},
            {u"unknown"_s, counts.unknown},
            {u"late"_s, counts.oddities.late},
            {u"duplicates"_s, counts.oddities.duplicates},
            {u"types"_s, byType}};
}

} // namespace takeline::cli
