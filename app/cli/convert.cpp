// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"

namespace takeline::cli {

Result<Capture> Input::open() const
{
    Result<Capture> capture = openCapture(path, corrections);
    if (!capture)
        return capture;
    Clip& clip = capture->clip;
    clip.convention = {unit.value_or(clip.convention.unit), up.value_or(clip.convention.up)};
    clip.unitIsGuessed = clip.unitIsGuessed && !unit;
    clip.upIsGuessed = clip.upIsGuessed && !up;
    printWarnings(clip.warnings);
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

ExitStatus convert(const Input& input, const QString& output, ExportOptions options, const QString& nameMap)
{
    if (!nameMap.isEmpty()) {
        const Result<NameMap> names = readNameMap(nameMap);
        if (!names)
            return printError(names.error().message);
        options.names = *names;
    }
    const Result<Capture> capture = input.open();
    if (!capture)
        return printError(capture.error().message);
    options.inputPath = input.path;
    const Result<QStringList> warnings = exportClip(capture->clip, output, options);
    if (!warnings)
        return printError(warnings.error().message);
    printWarnings(*warnings);
    printResult(output);
    return ExitStatus::Done;
}

} // namespace takeline::cli
