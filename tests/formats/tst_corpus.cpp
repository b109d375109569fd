// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/export.h"
#include "core/formats/format.h"
#include "core/motion/quality.h"
#include "tests/support/support.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

using NamedPoints = QList<std::pair<QString, Vec3>>;

NamedPoints pointsOf(const Clip& clip, Frame frame, const Conversion& conversion, bool positionsOnly = false)
{
    NamedPoints points;
    for (const Subject& subject : clip.subjects) {
        const Pose pose = poseOf(subject, frame, conversion);
        for (qsizetype index = 0; index < subject.layout.joints.size(); ++index)
            points.append({subject.layout.joints[index].name, pose.joints[index].position});
        for (qsizetype index = 0; index < subject.layout.markers.size(); ++index) {
            if (!positionsOnly || subject.layout.markers[index].kind == PointKind::Position)
                points.append({subject.layout.markers[index].name, pose.markers[index]});
        }
    }
    return points;
}

bool holds(const NamedPoints& points, const QString& name, const Vec3& wanted, double tolerance)
{
    return std::ranges::any_of(points, [&](const auto& point) {
        return (name.isEmpty() || point.first == name) &&
               (isMissing(wanted) ? isMissing(point.second) : glm::distance(point.second, wanted) <= tolerance);
    });
}

} // namespace

/// Real files from many programs, each beside values that other readers found in it.
class CorpusTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase_data()
    {
        REQUIRE_SHARED();
        QTest::addColumn<QString>("path");
        for (const QString format : {"amc", "bvh", "c3d", "csm", "htr", "trc"}) {
            const QFileInfoList files = QDir(sharedPath("corpus/" + format)).entryInfoList({"*." + format});
            QVERIFY(!files.isEmpty());
            for (const QFileInfo& file : files)
                QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    /// Each that is listed was looked at, and is in the file. Gaps are compared with other readers' below.
    void soundMotionRaisesNoFinding()
    {
        static const QMap<QString, QString> faults{{"cmu_backflip.amc", "flip"},
                                                   {"cmu_crlf_walk.bvh", "flip"},
                                                   {"kinect_nan.bvh", "jump"},
                                                   {"leap_hand_lowercase_site.bvh", "flip"},
                                                   {"mediapipe_walking.bvh", "flip"},
                                                   {"mocopi_phone.BVH", "flip jump"},
                                                   {"neuron_six_channels.bvh", "stretch"},
                                                   {"no_end_sites.bvh", "stretch"},
                                                   {"secondlife_relaxed.bvh", "frozen"},
                                                   {"art_two_people.c3d", "jump"},
                                                   {"optitrack_motive_metres.c3d", "jump"},
                                                   {"evart_gaps.htr", "jump"},
                                                   {"macfilelib_egnaro.htr", "flip"},
                                                   {"evart_unnamed_columns.trc", "jump"},
                                                   {"pose2sim_metres.trc", "jump"}};
        QFETCH_GLOBAL(QString, path);
        const Clip clip = must(readClip(path));
        Quality quality;
        for (const Subject& subject : clip.subjects)
            quality.add(subject, clip.convention.metres());
        QStringList kinds;
        for (const Finding& each : std::as_const(quality.findings))
            kinds.append(each.toJson()["kind"].toString());
        kinds.removeAll("gap");
        kinds.removeDuplicates();
        kinds.sort();
        const QString name = QFileInfo(path).fileName();
        QCOMPARE(kinds.join(' '), faults.value(name));
    }

    void readsAsOthersDo()
    {
        QFETCH_GLOBAL(QString, path);
        const QJsonObject expected = QJsonDocument::fromJson(contentsOf(path + ".expected.json")).object();
        const Clip clip = must(readClip(path));
        QCOMPARE(clip.longest()->frames(), expected["frames"].toInteger());
        if (!expected["rate"].isNull())
            COMPARE_NEAR(clip.longest()->timing().rate / expected["rate"].toDouble(), 1, 1e-3);
        QCOMPARE(clip.unitIsGuessed ? QString() : symbolOf(clip.convention.unit), expected["unit"].toString());
        QCOMPARE(clip.events.size(), expected["events"].toInt());

        qsizetype items = 0;
        QList<std::pair<const Subject*, Channel>> channels;
        for (const Subject& subject : clip.subjects) {
            // Other readers drop the columns of a TRC that have no name.
            const auto named = std::ranges::count_if(subject.layout.markers, [&](const Marker& marker) {
                return clip.format != "trc" || !marker.name.startsWith("Unlabelled");
            });
            items += expected.contains("joints") ? subject.layout.joints.size() : named;
            for (const Channel& channel : subject.layout.channels)
                channels.append({&subject, channel});
        }
        QCOMPARE(items, expected["joints"].toInt(expected["markers"].toInt()));
        QCOMPARE(channels.size(), expected["analogs"].toInt());

        for (const QJsonValue point : expected["points"].toArray()) {
            const QJsonValue at = point["position"];
            const Vec3 wanted =
                at.isNull() ? missingPosition : Vec3(at[0].toDouble(), at[1].toDouble(), at[2].toDouble());
            QVERIFY2(holds(pointsOf(clip, point["frame"].toInt(), {}), point["name"].toString(), wanted,
                           1e-3 + 1e-6 * glm::length(wanted)),
                     qPrintable(point["name"].toString()));
        }
        for (const QJsonValue sample : expected["analog_samples"].toArray()) {
            const auto& [subject, channel] = channels[sample["index"].toInt()];
            const double wanted = sample["value"].toDouble();
            const double got = subject->tracks[channel.track].table.row(sample["sample"].toInt())[channel.column];
            COMPARE_NEAR(got, wanted, 1e-6 + 1e-5 * std::abs(wanted));
        }
    }

    void survivesConversionToEveryFormat()
    {
        QFETCH_GLOBAL(QString, path);
        const Clip clip = must(readClip(path));
        const Frame frames = clip.longest()->frames();
        for (const Format& format : formats()) {
            if (!format.read || !format.write || (frames == 0 && !format.holdsSkeleton))
                continue;
            const QString out = scratchPath("out." + format.name);
            const Convention target = format.name == clip.format ? clip.convention : format.convention;
            const Result<Facts> written = exportClip(clip, out);
            // None of its markers was ever seen.
            if (format.holdsSkeleton && path.endsWith("unsigned_analog_undeclared.c3d")) {
                VERIFY_CONTAINS(errorOf(written), "no joints or markers");
                continue;
            }
            must(written);
            const Clip back = must(readClip(out));
            QFile::remove(out);
            QCOMPARE(back.longest()->frames(), frames);
            for (const Frame frame : {Frame(0), frames * 2 / 3, frames - 1}) {
                const NamedPoints got = pointsOf(back, frame, {target, innerSpace});
                for (const auto& [name, position] : pointsOf(clip, frame, clip.toInner(), true)) {
                    if (frames > 0 && (!format.holdsSkeleton || !isMissing(position)))
                        QVERIFY2(holds(got, {}, position, 1e-4), qPrintable(format.name + ' ' + name));
                }
            }
        }
    }

    void damageGivesAClipOrALocatedError()
    {
        QFETCH_GLOBAL(QString, path);
        const QByteArray start = contentsOf(path).left(30'000);
        const Format* format = must(formatOfInput(path));
        std::mt19937 random(4);
        for (int round = 0; round < 30; ++round) {
            QByteArray bytes = start.left(round % 3 == 0 ? 1 + random() % start.size() : start.size());
            for (int flip = 0; flip < 4; ++flip)
                bytes[random() % std::min<qsizetype>(bytes.size(), 32 << 3 * flip)] = char(random());
            const Result<Clip> clip = format->read({bytes, path});
            if (clip)
                QCOMPARE_LE(clip->longest()->frames(), bytes.size());
            else
                VERIFY_CONTAINS(clip.error().message, QRegularExpression("^(line|byte|segment) "));
        }
    }
};

QTEST_GUILESS_MAIN(CorpusTest)
#include "tst_corpus.moc"
