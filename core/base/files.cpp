// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/files.h"

#include <QFileInfo>
#include <QSaveFile>

#include <filesystem>

namespace takeline {

Result<> replaceFile(const QString& path, const std::function<Result<>(QIODevice&)>& write)
{
    QSaveFile file(path);
    const auto unwritable = [&] {
        return fail(FACT("cannot-be-written", "%1: cannot be written: %2").arg(path, file.errorString()));
    };
    if (!file.open(QIODevice::WriteOnly))
        return unwritable();
    if (const Result<> written = write(file); !written)
        return failAt(path, written);
    // Flushed here because Qt 6.4's commit() overlooks a failure to write the last buffer.
    if (file.error() != QFile::NoError || !file.flush() || !file.commit())
        return unwritable();
    return {};
}

Result<> replaceFile(const QString& path, const QByteArray& bytes)
{
    return replaceFile(path, [&](QIODevice& file) {
        file.write(bytes);
        return Result<>();
    });
}

std::optional<qint64> freeBytesAt(const QString& path)
{
    for (auto place = QFileInfo(path).filesystemAbsoluteFilePath(); true; place = place.parent_path()) {
        std::error_code failed;
        // Some network file systems report a size of 0.
        if (const auto space = std::filesystem::space(place, failed); !failed)
            return space.capacity > 0 ? std::optional(qint64(space.available)) : std::nullopt;
        if (!place.has_relative_path())
            return std::nullopt;
    }
}

} // namespace takeline
