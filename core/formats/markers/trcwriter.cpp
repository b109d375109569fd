// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/formats/markers/markers.h"
#include "core/formats/points.h"
#include "core/formats/textwriter.h"

#include <QFileDevice>
#include <QFileInfo>

namespace takeline::markers {

namespace {

void writeTrcHeader(TextWriter& text, const WriteJob& job, const QStringList& names, const QString& fileName)
{
    const QString rate = QString::number(job.rate(), 'g', 10);
    text << "PathFileType\t4\t(X/Y/Z)\t" << fileName.simplified() << "\n";
    text << "DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\tOrigDataRate\tOrigDataStartFrame\tOrigNumFrames\n";
    text << rate << "\t" << rate << "\t" << job.frames() << "\t" << qint64(names.size()) << "\t"
         << symbolOf(job.target.unit) << "\t" << rate << "\t" << job.clip.firstFrameNumber << "\t" << job.frames()
         << "\n";
    text << "Frame#\tTime\t";
    for (const QString& name : names)
        text << name << "\t\t\t";
    text << "\n\t\t";
    for (qint64 number = 1; number <= names.size(); ++number)
        text << "X" << number << "\tY" << number << "\tZ" << number << "\t";
    text << "\n\n";
}

} // namespace

Result<Facts> writeTrc(const WriteJob& job, QIODevice& out)
{
    if (job.frames() == 0)
        return fail(FACT("no-frames-to-write", "there are no frames to write"));
    Points points(job);
    const int others = points.keepOnlyPositions();
    if (points.all().isEmpty())
        return fail(
            FACT("no-points-to-write", "there are no joints or markers to write; C3D and CSV hold channels alone"));
    if (points.all().size() > maxMarkers)
        return fail(
            FACT("marker-limit", "there are more than %1 markers; export one subject at a time").arg(maxMarkers));
    Facts warnings = points.replaceSpaces();
    warnings += points.makeNamesUnique();
    warnings += points.rotationsLeftOut();
    if (others > 0)
        warnings.append(FACT("other-points-left-out", "%n point(s) left out that are angles, forces or the like.",
                             nullptr, others));
    warnings += channelsLeftOut(job.clip) + eventsLeftOut(job.clip);

    Timing timing = job.clip.subjects.first().timing();
    timing.start = 0s;
    TextWriter text(out, '\t');
    const auto* file = qobject_cast<QFileDevice*>(&out);
    writeTrcHeader(text, job, namesOf(points.all()), file ? QFileInfo(file->fileName()).fileName() : QString());
    for (Frame frame = 0; frame < job.frames() && Progress::goesOn(frame, job.frames()); ++frame) {
        // Every row ends in a tab, or BTK can lose the last marker.
        const double time = (job.clip.firstTime + timing.timeOf(frame)).count();
        text << job.clip.firstFrameNumber + frame << "\t" << QString::number(time, 'f', job.rate() > 1000 ? 9 : 6)
             << "\t";
        for (const Vec3& position : points.at(frame)) {
            // Readers that split at white space would pass over empty fields, and give the next marker's numbers to
            // this.
            if (isMissing(position))
                text << "NaN\tNaN\tNaN\t";
            else
                text << position << "\t";
        }
        text << "\n";
    }
    return warnings;
}

} // namespace takeline::markers
