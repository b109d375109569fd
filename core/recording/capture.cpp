// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/capture.h"

namespace takeline {

namespace {

Result<Capture> readCapture(const QString& path, const OpenOptions& options)
{
    const Result<bool> holdsTake = isTake(path);
    if (!holdsTake)
        return fail(holdsTake);
    if (!*holdsTake && !options.corrections.isEmpty())
        return fail(Tr::tr("%1: only a take has source settings; for a file, correct its unit and up axis").arg(path));
    Result<Capture> capture =
        *holdsTake ? readTake(path, options.corrections) : readClip(path, options.hints).map([&](const Clip& clip) {
            return Capture{path, clip};
        });
    if (capture) {
        options.applyTo(capture->clip);
        capture->options = options;
    }
    return capture;
}

} // namespace

Result<Capture> openCapture(const QString& path, const OpenOptions& options)
{
    try {
        return readCapture(path, options);
    } catch (const std::bad_alloc&) {
        return fail(Tr::tr("%1: there is not enough free memory to read it").arg(path));
    }
}

} // namespace takeline
