// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/motion/pose.h"

namespace takeline::cli {

namespace {

// In the order of PointKind.
constexpr std::array<QStringView, 7> kindNames{u"position", u"angle",  u"force",   u"moment",
                                               u"power",    u"scalar", u"reaction"};

QJsonObject frameOf(const Subject& subject, Frame frame, const Conversion& conversion, double residualStep)
{
    const Layout& layout = subject.layout;
    Pose pose;
    evaluateOrRest(subject, frame, conversion, pose);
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
        if (const float quality = marker.qualityColumn ? subject.table().row(frame)[*marker.qualityColumn] : 0;
            quality > 0 && !isMissing(position)) {
            QJsonArray cameras;
            for (int camera = 1; camera <= 7; ++camera) {
                if ((int(quality) & 128 << camera) != 0)
                    cameras.append(camera);
            }
            entry[u"residual"] =
                numbers({(int(quality) % 256) * glm::length(conversion.position({residualStep, 0, 0}))})[0];
            entry[u"cameras"] = cameras;
        }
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
        printResult(u"  "_s + (padded(item[u"name"].toString(), 28) + text).trimmed());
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

ExitStatus dump(const Input& input, const DumpOptions& options)
{
    const Result<Capture> capture = input.open();
    if (!capture)
        return printError(capture.error().message);
    const Clip& clip = capture->clip;
    const Conversion conversion = options.native ? Conversion() : clip.toInner();
    QJsonArray subjects;
    Frame frames = 0;
    for (const Subject& subject : clip.subjects) {
        frames = std::max(frames, subject.frames());
        if (options.frame < subject.frames() || (options.frame == 0 && !subject.layout.joints.isEmpty()))
            subjects.append(frameOf(subject, options.frame, conversion, clip.residualStep));
    }
    if (subjects.isEmpty()) {
        return printError(
            Tr::tr("%1: there is no frame %2; the file has %n frame(s), counted from 0", nullptr, int(frames))
                .arg(input.path, QString::number(options.frame)));
    }
    if (clip.unitIsGuessed && !options.native)
        printWarnings({Tr::tr("The input states no unit; %1 is a guess.").arg(clip.convention.unitText())});

    QJsonArray plates;
    for (const ForcePlate& plate : clip.forcePlates) {
        const auto [force, centre] = clip.reactionOf(plate, clip.longest()->timing().timeOf(options.frame));
        plates.append(QJsonObject{{u"force"_s, vectorOf(conversion.direction(force))},
                                  {u"centreOfPressure"_s, vectorOf(conversion.position(centre))}});
    }
    if (options.json) {
        QJsonObject object{{u"frame"_s, options.frame}, {u"subjects"_s, subjects}};
        if (!plates.isEmpty())
            object[u"forcePlates"] = plates;
        printJson(object);
        return ExitStatus::Done;
    }
    const QString ownUnit = clip.unitIsGuessed ? Tr::tr("the file's unit") : symbolOf(clip.convention.unit);
    for (const QJsonValue subject : std::as_const(subjects))
        printFrame(subject.toObject(), options.native ? ownUnit : symbolOf(innerSpace.unit));
    return ExitStatus::Done;
}

} // namespace takeline::cli
