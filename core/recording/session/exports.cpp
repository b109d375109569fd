// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/exports.h"

#include "core/base/names.h"
#include "core/formats/exportcheck.h"
#include "core/formats/format.h"
#include "core/recording/session/naming.h"

#include <QFileInfo>

namespace takeline {

namespace {

bool hasOnlyChannels(const Clip& clip)
{
    return !clip.subjects.isEmpty() && std::ranges::all_of(clip.subjects, [](const Subject& each) {
        return each.layout.joints.isEmpty() && each.layout.markers.isEmpty();
    });
}

} // namespace

void exportAndCheck(const QString& path, const Result<Capture>& take, const QStringList& formats, Verdict& verdict)
{
    const auto write = [&](const QString& suffix, const QString& subject) {
        const QString file = stemOf(path) + suffix;
        const ExportOptions options{.subject = subject, .from = take->take->log.in, .to = take->take->log.out};
        const Result<Facts> written = exportClip(take->clip, file, options);
        const Result<> checked = written ? checkExport(take->clip, file, options) : fail(written);
        verdict.exports.append(
            {suffix, checked ? Fact() : checked.error().message, written.value_or(Facts()), QFileInfo(file).size()});
        if (!checked)
            verdict.note(Verdict::Outcome::Failed, checked.error().message);
    };
    for (const QString& name : formats) {
        const Format* format = outputFormatNamed(name);
        if (!take || !format) {
            const Fact cause =
                take ? FACT("format-unknown", "this release cannot export to %1").arg(name) : take.error().message;
            verdict.exports.append({u'.' + fileNameFrom(name), cause});
            verdict.note(Verdict::Outcome::Failed, cause);
        } else if (hasOnlyChannels(take->clip) && !format->holdsChannels && formats.size() > 1) {
            verdict.warnings.append(
                FACT("only-channels", "No %1 was written, as the take holds only channels.").arg(name.toUpper()));
        } else if (!format->holdsSkeleton || take->clip.subjects.size() < 2) {
            write(u'.' + format->name, {});
        } else {
            const TakeLog& log = take->take->log;
            UniqueNames names;
            for (const Subject& subject : take->clip.subjects) {
                const bool isInRange = subject.tracks.first().end() >= log.in.value_or(0s) &&
                                       subject.timing().start <= log.out.value_or(Seconds::max());
                // A dot, because with an underscore a subject named 002 could overwrite another take's export.
                const QString suffix =
                    u'.' + names.claim(cutToBytes(fileNameFrom(subject.name), 60)) + u'.' + format->name;
                if (isInRange && (!subject.layout.joints.isEmpty() || !subject.layout.markers.isEmpty()))
                    write(suffix, subject.name);
            }
        }
    }
}

} // namespace takeline
