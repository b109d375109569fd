// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/jobs.h"

#include "core/base/files.h"

#include <QBuffer>
#include <QFileInfo>

namespace takeline {

Jobs::~Jobs()
{
    for (const auto& each : std::as_const(m_running)) {
        if (each->isOnlyReading)
            each->progress.cancel();
    }
}

void Jobs::save(const QString& path, const std::function<Result<Facts>()>& write)
{
    const QString name = QFileInfo(path).fileName();
    run(Tr::tr("Writing %1").arg(name), false, write, [this, name](const Result<Facts>& warnings) {
        emit news(warnings ? Tr::tr("Wrote %1").arg(name) : Tr::tr("%1 was not written").arg(name));
        if (!warnings)
            emit problem(warnings.error().message);
        for (const Fact& warning : warnings.value_or(Facts()))
            emit problem(u"%1: %2"_s.arg(name, warning));
    });
}

void Jobs::saveBytes(const QString& path, const std::function<QByteArray()>& contents)
{
    save(path, [=]() -> Result<Facts> {
        const QByteArray bytes = contents();
        return Progress::goesOn() ? replaceFile(path, bytes).map([] { return Facts(); }) : Facts();
    });
}

void Jobs::savePicture(const QString& path, const QImage& picture)
{
    saveBytes(path, [picture] {
        QBuffer bytes;
        picture.save(&bytes, "png");
        return bytes.data();
    });
}

void Jobs::cancelAll()
{
    for (const auto& each : std::as_const(m_running))
        each->progress.cancel();
    emit news(Tr::tr("Cancelled"));
}

} // namespace takeline
