// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "core/recording/batch.h"

#include <QThread>

namespace takeline::cli {

namespace {

Result<NameMap> nameMapAt(const QString& path)
{
    return path.isEmpty() ? NameMap() : readNameMap(path);
}

ExitStatus convertMany(const Batch& batch)
{
    int failed = 0;
    const Result<> done = batch.run([&](const BatchItem& item, qsizetype number, qsizetype all) {
        printNote(u"[%1/%2] %3"_s.arg(QString::number(number), QString::number(all), item.input));
        if (item.outcome) {
            printWarnings(*item.outcome);
            printResult(item.output);
        } else {
            printError(item.outcome.error().message);
            ++failed;
        }
    });
    if (!done)
        return printError(done.error().message);
    return failed == 0 ? ExitStatus::Done : printError(Tr::tr("%n file(s) could not be converted", nullptr, failed));
}

} // namespace

Result<OpenOptions> Input::withNames() const
{
    OpenOptions all = options;
    return nameMapAt(nameMap).map([&](const NameMap& names) {
        all.names = names;
        return all;
    });
}

Result<Capture> Input::open() const
{
    Result<Capture> capture = withNames().and_then([&](const OpenOptions& all) { return openCapture(path, all); });
    if (capture)
        printWarnings(capture->clip.warnings);
    return capture;
}

ExitStatus correct(const QString& take, const QList<Correction>& corrections)
{
    const Result<QStringList> urls = correctTake(take, corrections);
    if (!urls)
        return printError(urls.error().message);
    for (const QString& url : *urls)
        printResult(url);
    return ExitStatus::Done;
}

ExitStatus convert(Input input, ConvertOptions options)
{
    const QString output = options.paths.takeLast();
    if (options.format) {
        const Result<OpenOptions> open = input.withNames();
        if (!open)
            return printError(open.error().message);
        return convertMany({options.paths, output, options.format, *open, options.exporting,
                            options.jobs.value_or(QThread::idealThreadCount())});
    }
    const Result<const Format*> format = formatOfOutput(output);
    if (options.paths.size() > 1 || !format) {
        printError(options.paths.size() > 1
                       ? Tr::tr("to convert several files, give a folder as OUT and name the format with --format")
                       : Tr::tr("%1; or for a folder, name the format with --format").arg(format.error().message));
        return ExitStatus::WrongUsage;
    }
    input.path = options.exporting.inputPath = options.paths.first();
    const Result<Capture> capture = input.open();
    if (!capture)
        return printError(capture.error().message);
    const Result<Facts> warnings = exportClip(capture->clip, output, options.exporting);
    if (!warnings)
        return printError(warnings.error().message);
    printWarnings(*warnings);
    printResult(output);
    return ExitStatus::Done;
}

} // namespace takeline::cli
