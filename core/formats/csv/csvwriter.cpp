// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/formats/csv/csv.h"
#include "core/formats/points.h"
#include "core/formats/textwriter.h"

namespace takeline::csv {

namespace {

QStringList headingsOf(const WriteJob& job)
{
    QStringList headings{u"frame"_s, u"time (s)"_s};
    // Markers claim their names first, as in the other formats.
    UniqueNames names;
    const auto add = [&](const QString& name, std::initializer_list<QStringView> parts, const QString& unit) {
        for (const QStringView part : parts)
            headings.append(field(name + part.toString() + (unit.isEmpty() ? unit : u" (%1)"_s.arg(unit))));
    };
    const QString length = symbolOf(job.target.unit);
    for (const Subject& subject : job.clip.subjects) {
        const QString prefix = labelPrefix(subject, job);
        QStringList markers;
        for (const Marker& marker : subject.layout.markers)
            markers.append(names.claim(prefix + marker.name));
        for (const Joint& joint : subject.layout.joints) {
            const QString name = names.claim(prefix + joint.name);
            add(name, {u".x", u".y", u".z"}, length);
            add(name, {u".qw", u".qx", u".qy", u".qz"}, {});
        }
        for (const Marker& marker : subject.layout.markers)
            add(markers.takeFirst(), {u".x", u".y", u".z"}, marker.kind == PointKind::Position ? length : marker.unit);
        for (const Channel& channel : subject.layout.channels)
            add(names.claim(prefix + channel.name), {u""}, channel.unit);
    }
    return headings;
}

void writeValues(TextWriter& text, std::initializer_list<double> values)
{
    const bool isWhole = std::ranges::none_of(values, [](double value) { return isMissing(value); });
    for (const double value : values) {
        text << ",";
        if (isWhole)
            text.exact(Table::toCell(value));
    }
}

} // namespace

QString field(QString text)
{
    if (!text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front()))
        text.prepend(u'\'');
    const bool needsQuotes =
        std::ranges::any_of(text, [](QChar each) { return QStringView(u",;\"\r\n").contains(each); });
    return needsQuotes ? u'"' + text.replace(u'"', u"\"\""_s) + u'"' : text;
}

Result<Facts> write(const WriteJob& job, QIODevice& out)
{
    if (job.frames() == 0)
        return fail(FACT("no-frames-to-write", "there are no frames to write"));
    TextWriter text(out, ',');
    text << headingsOf(job).join(u',') << "\n";
    Pose pose;
    for (Frame frame = 0; frame < job.frames() && Progress::goesOn(frame, job.frames()); ++frame) {
        text << frame << "," << frame / job.rate();
        for (const Subject& subject : job.clip.subjects) {
            evaluate(subject.layout, subject.table().row(frame), job.conversion(), pose);
            for (const auto& [position, rotation] : pose.joints) {
                writeValues(text, {position.x, position.y, position.z});
                writeValues(text, {rotation.w, rotation.x, rotation.y, rotation.z});
            }
            for (const Vec3& marker : pose.markers)
                writeValues(text, {marker.x, marker.y, marker.z});
            for (const Channel& channel : subject.layout.channels)
                writeValues(text, {subject.valueAt(channel, frame)});
        }
        text << "\n";
    }
    double fastest = job.rate();
    for (const Subject& subject : job.clip.subjects) {
        for (const Track& track : subject.tracks)
            fastest = std::max(fastest, track.timing.rate);
    }
    Facts warnings = eventsLeftOut(job.clip);
    if (fastest > job.rate())
        warnings.append(FACT("csv-channel-rate",
                             "Channels have one value a frame. Convert with --rate %1 for a row to each sample up to "
                             "the last frame.")
                            .arg(fastest));
    return warnings;
}

} // namespace takeline::csv
