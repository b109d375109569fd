// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/base/names.h"

namespace takeline::cli {

namespace {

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
    const TakeLog& log = take.log;
    const auto time = [](const std::optional<Seconds>& value) { return value ? value->count() : QJsonValue(); };
    object[u"slate"] = QJsonObject{{u"scene"_s, log.slate.scene}, {u"take"_s, log.slate.take}};
    object[u"performers"] = log.slate.performers;
    object[u"notes"] = log.slate.notes;
    object[u"rating"] = log.rating == Rating::None ? QJsonValue() : keyOf(log.rating);
    object[u"cancelled"] = log.cancellation.isEmpty() ? QJsonValue() : log.cancellation;
    object[u"started"] = log.started.toString(Qt::ISODateWithMs);
    object[u"timecode"] = log.timecodeRate.label(take.timeOfDay);
    object[u"timecodeRate"] = log.timecodeRate.name();
    object[u"preRoll"] = std::max(take.start.count(), 0.0);
    object[u"in"] = time(log.in);
    object[u"out"] = time(log.out);
    object[u"verdict"] = log.verdict ? log.verdict->toJson() : QJsonValue();
    object[u"complete"] = take.complete;
    object[u"sources"] = sources;
}

QJsonArray platesOf(const Clip& clip)
{
    QJsonArray plates;
    for (const ForcePlate& plate : clip.forcePlates) {
        QJsonArray corners;
        for (const Vec3& corner : plate.corners)
            corners.append(vectorOf(clip.toInner().position(corner)));
        plates.append(QJsonObject{{u"type"_s, plate.type}, {u"corners"_s, corners}});
    }
    return plates;
}

QList<FileDetails::Entry> parametersOf(const Clip& clip)
{
    return clip.details ? clip.details->entries() : QList<FileDetails::Entry>();
}

QJsonArray valuesOf(const FileDetails::Entry& entry)
{
    QJsonArray values = QJsonArray::fromStringList(entry.texts);
    for (const double number : entry.numbers)
        values.append(isMissing(number) ? QJsonValue() : numbers({number})[0]);
    return values;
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
        events.append(QJsonObject{{u"time"_s, event.time.count()},
                                  {u"label"_s, event.label},
                                  {u"context"_s, event.context},
                                  {u"subject"_s, event.subject.isEmpty() ? QJsonValue() : event.subject}});

    const Subject* longest = clip.longest();
    const QString unit = symbolOf(clip.convention.unit);
    const QString up = clip.convention.signedUp().text().toLower();
    QJsonObject guessed;
    if (clip.unitIsGuessed)
        guessed[u"unit"] = unit;
    if (clip.upIsGuessed)
        guessed[u"up"] = up;
    if (clip.convention.scale != 1)
        guessed[u"scale"] = clip.convention.scale;
    if (clip.rateIsGuessed)
        guessed[u"rate"] = rateOf(longest);
    QJsonObject object{{u"format"_s, clip.format},
                       {u"frames"_s, longest ? longest->frames() : 0},
                       {u"rate"_s, rateOf(longest)},
                       {u"unit"_s, clip.unitIsGuessed ? QJsonValue() : unit},
                       {u"up"_s, clip.upIsGuessed ? QJsonValue() : up},
                       {u"guessed"_s, guessed},
                       {u"warnings"_s, QJsonArray::fromStringList(clip.warnings.texts())},
                       {u"subjects"_s, subjects},
                       {u"events"_s, events},
                       {u"forcePlates"_s, platesOf(clip)}};
    if (capture.take)
        addTake(object, *capture.take);
    return object;
}

void printInfo(const Capture& capture)
{
    const auto line = [](const QString& label, const QString& text) { printResult(padded(label, 9) + u' ' + text); };
    const auto marked = [](const QString& text, bool isGuess) {
        return isGuess ? Tr::tr("%1 (a guess)").arg(text) : text;
    };
    const Clip& clip = capture.clip;
    line(Tr::tr("Format"), clip.format);
    line(Tr::tr("Length"), Tr::tr("%1 s").arg(clip.end().count(), 0, 'f', 3));
    line(Tr::tr("Unit"), marked(clip.convention.unitText(), clip.unitIsGuessed));
    line(Tr::tr("Up"), marked(clip.convention.signedUp().text(), clip.upIsGuessed));
    if (const Subject* longest = clip.longest(); longest && longest->frames() > 0)
        line(Tr::tr("Rate"), marked(Tr::tr("%1 Hz").arg(longest->timing().rate), clip.rateIsGuessed));
    if (!clip.forcePlates.isEmpty())
        line(Tr::tr("Plates"), QString::number(clip.forcePlates.size()));
    if (const std::optional<TakeFacts>& take = capture.take) {
        const TakeLog& log = take->log;
        line(Tr::tr("Slate"), Tr::tr("%1, take %2").arg(log.slate.scene, QString::number(log.slate.take)));
        const QString verdict = log.verdict ? log.verdict->summary() : QString();
        for (const auto& [label, text] :
             {std::pair(Tr::tr("Cast"), log.slate.performers),
              std::pair(Tr::tr("Notes"), log.slate.notes + u' ' + log.cancellation),
              std::pair(Tr::tr("Rating"), textOf(log.rating)), std::pair(Tr::tr("Verdict"), verdict)}) {
            if (!text.trimmed().isEmpty())
                line(label, decodeName(text.toUtf8()));
        }
        for (const QString& check : log.verdict ? log.verdict->checksText(10) : QStringList())
            line({}, check);
        line(Tr::tr("Started"), log.started.toString(Qt::ISODateWithMs));
        line(Tr::tr("Timecode"),
             Tr::tr("%1 at %2").arg(log.timecodeRate.label(take->timeOfDay), log.timecodeRate.name()));
        line(Tr::tr("Complete"), take->complete ? Tr::tr("yes") : Tr::tr("no"));
        for (const TakeSource& source : take->sources) {
            line(Tr::tr("Source"), u"%1: %2"_s.arg(source.url, source.counts.summary()));
            if (!source.recordedUrl.isEmpty())
                line({}, Tr::tr("recorded as %1").arg(source.recordedUrl));
        }
    }
    for (const Subject& subject : clip.subjects)
        line(Tr::tr("Subject"), subject.summary());
    for (const Event& event : clip.events) {
        line(Tr::tr("Event"), Tr::tr("%1 s: %2").arg(QString::number(event.time.count(), 'f', 3), event.text()));
    }
}

} // namespace

ExitStatus info(const Input& input, const InfoOptions& options)
{
    const Result<Capture> capture = input.open();
    if (!capture)
        return printError(capture.error().message);
    if (!options.json)
        printInfo(*capture);
    QJsonArray parameters;
    for (const FileDetails::Entry& entry :
         options.parameters ? parametersOf(capture->clip) : QList<FileDetails::Entry>()) {
        const QJsonArray values = valuesOf(entry);
        parameters.append(QJsonObject{{u"group"_s, entry.group},
                                      {u"name"_s, entry.name},
                                      {u"description"_s, entry.description},
                                      {u"values"_s, values}});
        if (!options.json)
            printResult(u"%1:%2 = %3"_s.arg(entry.group, entry.name,
                                            QString::fromUtf8(QJsonDocument(values).toJson(QJsonDocument::Compact))));
    }
    QJsonObject object = infoOf(*capture);
    if (options.parameters)
        object[u"parameters"] = parameters;
    if (options.json)
        printJson(object);
    return ExitStatus::Done;
}

} // namespace takeline::cli
