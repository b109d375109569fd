// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/export.h"
#include "core/formats/input.h"
#include "tests/support/support.h"

namespace takeline::test {

/// As a command opens it.
inline Clip opened(const QString& extension, const QByteArray& bytes, const InputOptions& options = {})
{
    Clip clip = must(readClip(scratchFile("in." + extension, bytes), options.hints));
    options.applyTo(clip);
    return clip;
}

struct Converted {
    Clip clip;
    QByteArray bytes;
    QString warnings;
};

inline Converted converted(const Clip& clip, const QString& extension, const ExportOptions& options = {})
{
    const QString path = scratchPath("out." + extension);
    const Facts warnings = must(exportClip(clip, path, options));
    return {must(readClip(path)), contentsOf(path), warnings.join(' ')};
}

inline FileDetails::Entry parameterOf(const Clip& clip, const QString& name)
{
    for (const FileDetails::Entry& entry : clip.details->entries()) {
        if (entry.group + ':' + entry.name == name)
            return entry;
    }
    return {};
}

} // namespace takeline::test
