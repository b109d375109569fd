// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/base/names.h"
#include "core/motion/pose.h"

#include <QJsonArray>

namespace takeline::cli {
namespace {

// In the order of PointKind.
constexpr std::array<QStringView, 7> kindNames{u"position", u"angle",  u"force",   u"moment",
                                               u"power",    u"scalar", u"reaction"};

/// Null if any is missing. Nine digits hold a float exactly and leave out the noise of converting it.
QJsonValue numbers(std::initializer_list<double> values)
{
    QJsonArray array;
    for (const double value : values) {
        if (isMissing(value))
            return {};
        array.append(QString::number(value, 'g', 9).toDouble());
    }
    return array;
}

QJsonValue rateOf(const Subject* subject)
{
    return subject && subject->frames() > 0 ? subject->timing().rate : QJsonValue();
}

QJsonValue roleOf(const Layout& layout)
{
    if (layout.role == Role::None)
        return {};
    return layout.role == Role::Camera ? u"camera"_s : u"target"_s;
}

void addTake(QJsonObject& object, const TakeFacts& take)
{
    QJsonArray sources;
    for (const TakeSource& source : take.sources) {
        QJsonObject entry = sourceJson(source.url, source.counts, source.types);
        entry[u"dropped"] = source.dropped;
        if (!source.recordedUrl.isEmpty())
            entry[u"recordedAs"] = source.recordedUrl;
        sources.append(entry);
    }
    object[u"slate"] = QJsonObject{{u"scene"_s, take.slate.scene}, {u"take"_s, take.slate.take}};
    object[u"started"] = take.started;
    object[u"complete"] = take.complete;
    object[u"sources"] = sources;
}

QJsonObject infoOf(const Capture& capture)
{
    const Clip& clip = capture.clip;
    QJsonArray subjects;
    for (const Subject& subject : clip.subjects) {
        subjects.append(QJsonObject{{u"name"_s, subject.name},
                                    {u"frames"_s, subject.frames()},
                                    {u"rate"_s, rateOf(&subject)},
                                    {u"start"_s, subject.timing().start.count()},
                                    {u"lost"_s, subject.lost},
                                    {u"end"_s, subject.tracks.first().end().count()},
                                    {u"even"_s, subject.timing().stamps.isEmpty()},
                                    {u"role"_s, roleOf(subject.layout)},
                                    {u"joints"_s, QJsonArray::fromStringList(namesOf(subject.layout.joints))},
                                    {u"markers"_s, QJsonArray::fromStringList(namesOf(subject.layout.markers))},
                                    {u"channels"_s, QJsonArray::fromStringList(namesOf(subject.layout.channels))}});
    }
    QJsonArray events;
    for (const Event& event : clip.events)
        events.append(
            QJsonObject{{u"time"_s, event.time.count()}, {u"label"_s, event.label}, {u"context"_s, event.context}});

    const Subject* longest = clip.longest();
    const QString unit = symbolOf(clip.convention.unit);
    const QString up = nameOf(clip.convention.up).toLower();
    QJsonObject guessed;
    if (clip.unitIsGuessed)
        guessed[u"unit"] = unit;
    if (clip.upIsGuessed)
        guessed[u"up"] = up;
    QJsonObject object{{u"format"_s, clip.format},
                       {u"frames"_s, longest ? longest->frames() : 0},
                       {u"rate"_s, rateOf(longest)},
                       {u"unit"_s, clip.unitIsGuessed ? QJsonValue() : unit},
                       {u"up"_s, clip.upIsGuessed ? QJsonValue() : up},
                       {u"guessed"_s, guessed},
                       {u"warnings"_s, QJsonArray::fromStringList(clip.warnings)},
                       {u"subjects"_s, subjects},
                       {u"events"_s, events}};
    if (capture.take)
        addTake(object, *capture.take);
    return object;
}

void printInfo(const Capture& capture)
{
    const auto line = [](const QString& label, const QString& text) {
        printResult(label.leftJustified(9) + u' ' + text);
    };
    const auto marked = [](const QString& text, bool isGuess) {
        return isGuess ? Tr::tr("%1 (a guess)").arg(text) : text;
    };
    const Clip& clip = capture.clip;
    line(Tr::tr("Format"), clip.format);
    line(Tr::tr("Length"), Tr::tr("%1 s").arg(clip.end().count(), 0, 'f', 3));
    line(Tr::tr("Unit"), marked(symbolOf(clip.convention.unit), clip.unitIsGuessed));
    line(Tr::tr("Up"), marked(nameOf(clip.convention.up), clip.upIsGuessed));
    if (const std::optional<TakeFacts>& take = capture.take) {
        line(Tr::tr("Slate"), Tr::tr("%1, take %2").arg(take->slate.scene, QString::number(take->slate.take)));
        line(Tr::tr("Started"), take->started);
        line(Tr::tr("Complete"), take->complete ? Tr::tr("yes") : Tr::tr("no"));
        for (const TakeSource& source : take->sources) {
            line(Tr::tr("Source"), u"%1: %2"_s.arg(source.url, source.counts.summary()));
            if (!source.recordedUrl.isEmpty())
                line({}, Tr::tr("recorded as %1").arg(source.recordedUrl));
        }
    }
    for (const Subject& subject : clip.subjects) {
        const Layout& layout = subject.layout;
        line(Tr::tr("Subject"), Tr::tr("%1: %n frame(s) at %2 Hz; %3, %4, %5", nullptr, int(subject.frames()))
                                    .arg(subject.name, QString::number(subject.timing().rate),
                                         Tr::tr("%n joint(s)", nullptr, layout.joints.size()),
                                         Tr::tr("%n marker(s)", nullptr, layout.markers.size()),
                                         Tr::tr("%n channel(s)", nullptr, layout.channels.size())));
    }
    for (const Event& event : clip.events) {
        line(Tr::tr("Event"),
             Tr::tr("%1 s: %2")
                 .arg(QString::number(event.time.count(), 'f', 3), (event.context + u' ' + event.label).trimmed()));
    }
}

QJsonObject frameOf(const Subject& subject, Frame frame, const Conversion& conversion)
{
    const Layout& layout = subject.layout;
    Pose pose;
    evaluate(layout, subject.table().row(frame), conversion, pose);
    QJsonArray joints;
    for (JointIndex index = 0; index < layout.joints.size(); ++index) {
        const auto& [position, rotation] = pose.joints[index];
        joints.append(QJsonObject{{u"name"_s, layout.joints[index].name},
                                  {u"position"_s, numbers({position.x, position.y, position.z})},
                                  {u"rotation"_s, numbers({rotation.w, rotation.x, rotation.y, rotation.z})}});
    }
    QJsonArray markers;
    for (qsizetype index = 0; index < layout.markers.size(); ++index) {
        const Marker& marker = layout.markers[index];
        const Vec3& position = pose.markers[index];
        QJsonObject entry{{u"name"_s, marker.name}, {u"position"_s, numbers({position.x, position.y, position.z})}};
        if (marker.kind != PointKind::Position)
            entry[u"kind"] = kindNames[static_cast<size_t>(marker.kind)].toString();
        markers.append(entry);
    }
    QJsonArray channels;
    for (const Channel& channel : layout.channels) {
        const QJsonValue value = numbers({subject.valueAt(channel, frame)});
        channels.append(QJsonObject{
            {u"name"_s, channel.name}, {u"unit"_s, channel.unit}, {u"value"_s, value.isNull() ? value : value[0]}});
    }
    return {{u"name"_s, subject.name},
            {u"time"_s, subject.timing().timeOf(frame).count()},
            {u"joints"_s, joints},
            {u"markers"_s, markers},
            {u"channels"_s, channels}};
}

/// The same values as the JSON, in columns.
void printFrame(const QJsonObject& subject, const QString& unit)
{
    const auto cells = [](const QJsonValue& values, int count) {
        QString text;
        for (const QJsonValue value : values.isDouble() ? QJsonArray{values} : values.toArray())
            text += QString::number(value.toDouble(), 'f', 5).rightJustified(13);
        return values.isNull() ? Tr::tr("missing").rightJustified(13).leftJustified(13 * count) : text;
    };
    const auto line = [](const QJsonValue& item, const QString& text) {
        printResult(u"  "_s + (item[u"name"].toString().leftJustified(28) + text).trimmed());
    };
    printResult(Tr::tr("%1: x y z in %2, then rotation w x y z").arg(subject[u"name"].toString(), unit));
    for (const QJsonValue joint : subject[u"joints"].toArray())
        line(joint, cells(joint[u"position"], 3) + cells(joint[u"rotation"], 4));
    for (const QJsonValue marker : subject[u"markers"].toArray())
        line(marker, cells(marker[u"position"], 3) + u' ' + marker[u"kind"].toString());
    for (const QJsonValue channel : subject[u"channels"].toArray())
        line(channel, cells(channel[u"value"], 1) + u' ' + channel[u"unit"].toString());
}

} // namespace

ExitStatus info(const Input& input, bool json)
{
    const Result<Capture> capture = input.open();
    if (!capture)
        return printError(capture.error().message);
    if (json)
        printJson(infoOf(*capture));
    else
        printInfo(*capture);
    return ExitStatus::Done;
}

ExitStatus dump(const Input& input, const DumpOptions& options)
{
    const Result<Capture> capture = input.open();
    if (!capture)
        return printError(capture.error().message);
    const Clip& clip = capture->clip;
    QJsonArray subjects;
    Frame frames = 0;
    for (const Subject& subject : clip.subjects) {
        frames = std::max(frames, subject.frames());
        if (options.frame < subject.frames())
            subjects.append(frameOf(subject, options.frame, options.native ? Conversion() : clip.toInner()));
    }
    if (subjects.isEmpty()) {
        return printError(
            Tr::tr("%1: there is no frame %2; the file has %n frame(s), counted from 0", nullptr, int(frames))
                .arg(input.path, QString::number(options.frame)));
    }
    if (clip.unitIsGuessed && !options.native)
        printWarnings({Tr::tr("The input states no unit; %1 is a guess.").arg(symbolOf(clip.convention.unit))});

    if (options.json) {
        printJson({{u"frame"_s, options.frame}, {u"subjects"_s, subjects}});
        return ExitStatus::Done;
    }
    const QString ownUnit = clip.unitIsGuessed ? Tr::tr("the file's unit") : symbolOf(clip.convention.unit);
    for (const QJsonValue subject : std::as_const(subjects))
        printFrame(subject.toObject(), options.native ? ownUnit : symbolOf(innerSpace.unit));
    return ExitStatus::Done;
}

} // namespace takeline::cli
