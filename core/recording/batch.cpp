// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/batch.h"

#include "core/base/names.h"
#include "core/recording/take/parts.h"

#include <QDir>
#include <QSet>
#include <QThreadPool>

#include <mutex>

namespace takeline {

namespace {

QStringList filesMeantBy(const QStringList& inputs)
{
    QStringList patterns{u"*.take"_s};
    for (const QString& extension : readExtensions()) {
        // A skeleton is read with its motion.
        if (extension != u"asf")
            patterns.append(u"*."_s + extension);
    }
    QStringList files;
    for (const QString& input : inputs) {
        if (!QFileInfo(input).isDir()) {
            files.append(input);
            continue;
        }
        for (const QFileInfo& file : QDir(input).entryInfoList(patterns, QDir::Files, QDir::Name))
            files.append(file.filePath());
    }
    files.removeDuplicates();
    // The first of a take's parts stands for all.
    const QStringList all = files;
    files.removeIf([&](const QString& file) {
        const bool isPart = nameWithoutPart(file) != QFileInfo(file).completeBaseName();
        const QString head = isPart ? TakeFiles::around(file).paths.first() : file;
        return head != file &&
               std::ranges::any_of(all, [&](const QString& each) { return QFileInfo(each) == QFileInfo(head); });
    });
    return files;
}

} // namespace

Result<> Batch::run(const std::function<void(const BatchItem&, qsizetype, qsizetype)>& report) const
{
    const QStringList files = filesMeantBy(inputs);
    if (files.isEmpty())
        return fail(Tr::tr("%1: there are no takes or capture files in it").arg(inputs.join(u", "_s)));
    if (!QDir().mkpath(folder))
        return fail(Tr::tr("%1: the folder cannot be made").arg(folder));
    QSet<QString> sources;
    for (const QString& file : files)
        sources.insert(QFileInfo(file).canonicalFilePath());

    const auto convert = [&](const QString& input, const QString& output) -> Result<Facts> {
        if (const QFileInfo target(output); target.exists() && sources.contains(target.canonicalFilePath()))
            return fail(Tr::tr("%1: its output %2 is one of the inputs; choose another folder").arg(input, output));
        const Result<Capture> capture = openCapture(input, open);
        if (!capture)
            return fail(capture);
        const Result<Facts> written = exportClip(capture->clip, output, exporting);
        if (!written)
            return failAt(input, written);
        Facts warnings = capture->clip.warnings + *written;
        for (Fact& warning : warnings)
            warning = warning.at(input);
        return warnings;
    };
    std::mutex reporting;
    qsizetype done = 0;
    // The first of each name claims it before any is numbered, so that "walk_2" stays with the file of that name.
    UniqueNames names;
    QHash<QString, QString> firstNamed;
    for (const QString& file : files) {
        if (const QString stem = QFileInfo(file).completeBaseName(); !firstNamed.contains(stem.toCaseFolded()))
            firstNamed.insert(names.claim(stem).toCaseFolded(), file);
    }
    QThreadPool pool;
    pool.setMaxThreadCount(jobs);
    for (const QString& file : files) {
        const QString stem = QFileInfo(file).completeBaseName();
        const QString name = firstNamed.value(stem.toCaseFolded()) == file ? stem : names.claim(stem);
        const QString output = QDir(folder).filePath(name + u'.' + format->name);
        pool.start([&, file, output] {
            const BatchItem item{file, output, convert(file, output)};
            const std::scoped_lock lock(reporting);
            report(item, ++done, files.size());
        });
    }
    pool.waitForDone();
    return {};
}

} // namespace takeline
