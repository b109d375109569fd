// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/capture.h"

#include "core/base/names.h"
#include "core/formats/export.h"

#include <QDir>

namespace takeline {

Result<Capture> openCapture(const QString& path, const OpenOptions& options)
{
    const Result<QByteArray> start = readBytes(path, 16);
    if (!start)
        return fail(start);
    const bool isTake = start->startsWith("SQLite format 3");
    if (!isTake && !options.corrections.isEmpty())
        return fail(Tr::tr("%1: only a take has source settings; for a file, correct its unit and up axis").arg(path));
    Result<Capture> capture =
        isTake ? readTake(path, options.corrections) : readClip(path, options.hints).map([&](const Clip& clip) {
            return Capture{path, clip};
        });
    if (capture) {
        options.applyTo(capture->clip);
        capture->options = options;
    }
    return capture;
}

QList<Exported> exportBeside(const Capture& take, const QList<const Format*>& targets)
{
    const QFileInfo file(take.path);
    const QString stem = file.dir().filePath(file.completeBaseName());
    QList<Exported> results;
    const auto write = [&](const QString& path, const QString& subject) {
        results.append({path, exportClip(take.clip, path, {.subject = subject})});
    };
    for (const Format* format : targets) {
        if (!format->holdsSkeleton || take.clip.subjects.size() < 2) {
            write(stem + u'.' + format->name, {});
            continue;
        }
        UniqueNames names;
        for (const Subject& subject : take.clip.subjects) {
            // A dot, because with an underscore a subject named 002 could overwrite another take's export.
            if (!subject.layout.joints.isEmpty() || !subject.layout.markers.isEmpty())
                write(stem + u'.' + names.claim(fileNameFrom(subject.name)) + u'.' + format->name, subject.name);
        }
    }
    return results;
}

} // namespace takeline
