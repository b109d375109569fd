// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/markers/trccolumns.h"

#include <QRegularExpression>

namespace takeline::markers {

namespace {

/// "A A A B B B", or "A_x A_y A_z B_x B_y B_z". Empty if they are not.
QStringList namesOfColumns(const QStringList& names, qsizetype columnsEach, const MarkerCounts& counts)
{
    static const QRegularExpression endsInAxis(uR"(^(.+?)[ _.:-]?\(?([xyz])\)?$)"_s,
                                               QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression beginsWithAxis(uR"(^([xyz])[ _.:-]?(.+)$)"_s,
                                                   QRegularExpression::CaseInsensitiveOption);
    // Markers at the tips of a segment's axes are named like that too.
    if (names.size() % columnsEach != 0 || (counts.held > 0 ? counts.held : counts.declared) >= names.size())
        return {};
    const auto stemOf = [&](qsizetype index, int way) {
        const QRegularExpressionMatch match = (way == 1 ? endsInAxis : beginsWithAxis).match(names[index]);
        const bool isItsAxis = match.captured(way == 1 ? 2 : 1).toLower() == QChar(u'x' + int(index % columnsEach));
        return way == 0 ? names[index] : isItsAxis ? match.captured(way == 1 ? 1 : 2) : QString();
    };
    for (int way = 0; way < 3; ++way) {
        QStringList stems;
        qsizetype index = 0;
        for (; index < names.size() && !stemOf(index, way).isEmpty(); ++index) {
            if (index % columnsEach == 0)
                stems.append(stemOf(index, way));
            else if (stemOf(index, way) != stems.last())
                break;
        }
        if (index == names.size())
            return stems;
    }
    return {};
}

/// Every `stride`th field, if the others are empty.
QStringList namesAtStride(const QStringList& fields, qsizetype stride, qsizetype first = 0)
{
    QStringList names;
    for (qsizetype index = 0; index < fields.size(); ++index) {
        if (index % stride == first)
            names.append(fields[index]);
        else if (!fields[index].isEmpty())
            return {};
    }
    return names;
}

} // namespace

Result<QStringList> markerNamesIn(QStringList fields, qsizetype columnsEach, const MarkerCounts& counts)
{
    while (!fields.isEmpty() && fields.last().isEmpty())
        fields.removeLast();
    QStringList names = fields;
    names.removeAll(QString());
    if (names.isEmpty())
        return names;
    const QStringList words = names.join(u' ').split(u' ', Qt::SkipEmptyParts);
    if (const QStringList stems = namesOfColumns(names, columnsEach, counts); !stems.isEmpty())
        return stems;
    const QStringList overColumns = namesAtStride(fields, columnsEach);
    const auto isStated = [&](qsizetype count) { return count == counts.declared || count == counts.captioned; };
    const auto isAgreed = [&](qsizetype count) {
        return count == counts.held || (count > counts.held && isStated(count));
    };
    // The last markers may never have been seen, or have no name.
    if (isAgreed(overColumns.size()) && !overColumns.isEmpty() &&
        (isStated(overColumns.size()) || !isAgreed(names.size())))
        return overColumns;
    for (const QStringList& reading :
         {names, words, namesAtStride(fields, 1), namesAtStride(fields, 2), namesAtStride(fields, 2, 1),
          namesAtStride(fields, 3, 1), namesAtStride(fields, 3, 2)}) {
        if (!reading.isEmpty() && isAgreed(reading.size()))
            return reading;
    }
    // Numbers beyond the names are then points with no label.
    if (!overColumns.isEmpty())
        return isStated(words.size()) && !isStated(overColumns.size()) ? words : overColumns;
    for (const QStringList& reading : {names, words}) {
        if (reading.size() == counts.declared || (counts.held == 0 && counts.captioned == 0))
            return reading;
    }
    return fail(Tr::tr("there are %1 names for the %2 markers in the rows, and they do not stand over their columns")
                    .arg(names.size())
                    .arg(counts.held));
}

GapReading GapReading::of(const Fields& fields, size_t first, qsizetype emptyAfter, qsizetype markers,
                          qsizetype columnsEach)
{
    GapReading reading;
    bool runsAreWhole = true;
    qsizetype run = 0;
    qsizetype empty = 0;
    for (size_t index = first; index < fields.size(); ++index) {
        const bool isEmpty = fields[index].empty();
        if ((index - first) % columnsEach != 0 && isEmpty != fields[index - 1].empty())
            reading.fitsColumns = false;
        runsAreWhole = runsAreWhole && (!isEmpty || run % columnsEach == 0);
        run = isEmpty ? 0 : run + 1;
        empty += isEmpty ? 1 : 0;
    }
    const qsizetype count = std::ssize(fields) - qsizetype(first);
    const qsizetype covered = empty + (count - empty) / columnsEach;
    reading.hasGaps = empty > 0;
    reading.fitsOneFieldEach =
        runsAreWhole && run % columnsEach == 0 && covered <= markers && covered + emptyAfter >= markers;
    return reading;
}

} // namespace takeline::markers
