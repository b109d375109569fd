// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session.h"

#include "core/base/names.h"

#include <QDir>
#include <QRegularExpression>

namespace takeline {

Result<ReservedTake> reserveTake(const QString& folder, const QString& scene)
{
    const QDir directory(folder);
    if (!directory.mkpath(u"."_s))
        return fail(Tr::tr("%1: the session folder cannot be created").arg(folder));

    const QString stem = fileNameFrom(scene) + u'_';
    const QRegularExpression numbered(u"^%1([0-9]{1,9})\\."_s.arg(QRegularExpression::escape(stem)),
                                      QRegularExpression::CaseInsensitiveOption);
    int number = 0;
    for (const QString& name : directory.entryList(QDir::AllEntries | QDir::System, QDir::NoSort))
        number = std::max(number, numbered.match(name).captured(1).toInt());

    while (true) {
        ++number;
        QFile file(directory.filePath(stem + QString::number(number).rightJustified(3, u'0') + u".take"_s));
        if (file.open(QIODevice::WriteOnly | QIODevice::NewOnly))
            return ReservedTake{file.fileName(), {scene, number}};
        if (!file.exists())
            return fail(Tr::tr("%1: cannot be created: %2").arg(file.fileName(), file.errorString()));
    }
}

} // namespace takeline
