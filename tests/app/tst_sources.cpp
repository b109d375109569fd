// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/recording/capture.h"
#include "tests/support/rig.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <unistd.h>

using namespace takeline;
using namespace takeline::test;

namespace {

QStringList asSources(const QStringList& urls)
{
    QStringList arguments;
    for (const QString& url : urls)
        arguments << "--source" << url;
    return arguments;
}

} // namespace

/// Every kind of source through the real programs.
class SourcesTest : public QObject
{
    Q_OBJECT

private slots:
    void aFrameThatLacksBonesCountsAsMissing()
    {
        const QString url = loopback("vmc");
        const QString session = scratchPath("session");
        const Sender sender(url, {"--rate", "120", "--loss", "0.1"});
        QCOMPARE(Cli({"record", "--source", url, "--session", session, "--duration", "1"}).finish(), 0);
        const Capture take = must(openCapture(session + "/take_001.take"));
        const Subject& avatar = take.clip.subjects.first();
        Frame holed = 0;
        // The first frames may come before all bones are known.
        for (Frame frame = 5; frame < avatar.frames(); ++frame) {
            const auto lacks = [](const Transform& joint) { return isMissing(joint.position); };
            holed += std::ranges::any_of(poseOf(avatar, frame).joints, lacks) ? 1 : 0;
        }
        const Verdict& verdict = take.take->log.verdict.value();
        QCOMPARE(verdict.outcome, Verdict::Outcome::HasGaps);
        QCOMPARE_GT(holed, 5);
        QCOMPARE_GE(verdict.subjects.first().lost(), holed);
        QCOMPARE_LE(verdict.subjects.first().lost(), holed + 5);
    }

    void allSourcesAreRecordedAtOnceAndExported()
    {
        const QStringList urls{loopback("xsens"),   loopback("zign"),  "kuper://" + scratchPath("rig"),
                               loopback("democap"), loopback("freed"), "freed://" + scratchPath("head"),
                               loopback("vmc")};
        const Sender body(urls[0]);
        const Sender face(urls[1]);
        const Sender camera(urls[2]);
        const Sender actor(urls[3]);
        const Sender tracker(urls[4]);
        const Sender head(urls[5]);
        const Sender avatar(urls[6]);
        const QString session = scratchPath("day");
        Cli recorder(QStringList{"record", "--session", session, "--duration", "3", "--export", "bvh,c3d,htr"} +
                     asSources(urls));
        QCOMPARE(recorder.finish(), 0);
        const Capture take = must(openCapture(session + "/take_001.take"));
        QCOMPARE(namesOf(take.clip.subjects), QStringList({"Walker", "Face", "CAMERA001", "CAMTARGET001", "Actor",
                                                           "Camera1", "Camera1_2", "Avatar"}));
        for (const TakeSource& source : take.take->sources)
            QCOMPARE(source.counts.malformed + source.counts.unknown + source.counts.lost, 0);
        QCOMPARE(take.clip.events.size(), 2);

        for (const Subject& subject : take.clip.subjects) {
            QCOMPARE_GT(subject.frames(), 60);
            for (const char* format : {"bvh", "htr"}) {
                const Clip read = must(readClip(QString("%1/take_001.%2.%3").arg(session, subject.name, format)));
                const Pose exported = poseOf(read.subjects[0], 0, read.toInner());
                const Pose recorded = poseOf(subject, 0);
                QCOMPARE(exported.joints.size(), recorded.joints.size());
                const QString last = subject.layout.joints.last().name;
                const Transform joint = jointOf(read.subjects[0], last, 0, read.toInner());
                COMPARE_NEAR(joint.position, recorded.joints.back().position, 1e-5);
                QCOMPARE_LT(degreesBetween(joint.rotation, recorded.joints.back().rotation), 1e-3);
            }
        }
        const Clip all = must(readClip(session + "/take_001.c3d"));
        QCOMPARE(namesOf(all.subjects), namesOf(take.clip.subjects));
        QCOMPARE(all.events.size(), 2);
        QCOMPARE(Cli({"info", take.path, "--json"}).json()["subjects"][2]["role"], "camera");
    }

    void aTakeOutlivesItsSender_data()
    {
        QTest::addColumn<QString>("url");
        QTest::newRow("zign") << loopback("zign");
        QTest::newRow("kuper") << "kuper://" + scratchPath("rig");
        QTest::newRow("democap") << loopback("democap");
    }
    void aTakeOutlivesItsSender()
    {
        QFETCH(QString, url);
        std::optional<Sender> sender;
        sender.emplace(url, QStringList{"--duration", "0.5"});
        const QString session = scratchPath("day");
        Cli recorder({"record", "--source", url, "--session", session});
        QCOMPARE(sender->finish(), 0);
        QVERIFY(recorder.waitForNote("no motion is arriving"));
        sender.emplace(url, QStringList{"--duration", "0.5"});
        QCOMPARE(sender->finish(), 0);
        recorder.terminate();
        QCOMPARE(recorder.finish(), 0);

        const Capture take = must(openCapture(session + "/take_001.take"));
        QCOMPARE(take.clip.subjects.size(), url.startsWith("kuper") ? 2 : 1);
        const Subject& subject = take.clip.subjects.first();
        int present = 0;
        for (Frame frame = 0; frame < subject.frames(); ++frame)
            present += isMissing(poseOf(subject, frame).joints[0].rotation) ? 0 : 1;
        QCOMPARE(present, 60);
        QCOMPARE_GT(take.clip.end().count(), 2.5);
        QVERIFY(take.take->complete);
    }

    void monitorCountsTheFaultsThatWereInjected_data()
    {
        QTest::addColumn<QString>("url");
        QTest::addColumn<QString>("type");
        QTest::newRow("xsens") << loopback("xsens") << "MXTP02";
        QTest::newRow("zign") << loopback("zign") << "frame";
        QTest::newRow("democap") << loopback("democap") << "frame";
    }
    void monitorCountsTheFaultsThatWereInjected()
    {
        QFETCH(QString, url);
        QFETCH(QString, type);
        const Sender sender(url, {"--rate", "100", "--loss", "0.1", "--reorder", "0.1", "--junk", "0.1"});
        Cli monitor({"monitor", "--source", url, "--json"});
        QJsonValue source;
        while (source["types"][type].toInt() < 200 || source["state"] != "live") {
            QVERIFY(monitor.canReadLine() || monitor.waitForReadyRead(30'000));
            const QJsonDocument report = QJsonDocument::fromJson(monitor.readLine());
            QCOMPARE_LT(report["time"].toDouble(), 60);
            source = report["sources"][0];
        }
        monitor.terminate();
        QCOMPARE(monitor.finish(), 0);
        const double frames = source["types"][type].toDouble();
        COMPARE_NEAR(source["lost"].toDouble() / frames, 0.11, 0.07);
        COMPARE_NEAR(source["late"].toDouble() / frames, 0.09, 0.07);
        COMPARE_NEAR((source["malformed"].toDouble() + source["unknown"].toDouble()) / frames, 0.11, 0.07);
        QVERIFY(source["rate"].toDouble() > 0 && source["jitter"].toDouble() > 0);
        VERIFY_CONTAINS(source["sender"].toString(), "127.0.0.1:");
    }

    void monitorSaysWhyNothingShows()
    {
        const QStringList sources = asSources({loopback("xsens"), "kuper://" + scratchPath("none")});
        const QJsonValue report =
            Cli(QStringList{"monitor", "--duration", "1.5", "--json"} + sources).json()["sources"];
        QCOMPARE(report[0]["state"], "waiting");
        VERIFY_CONTAINS(report[0]["reason"].toString(), "nothing has reached port");
        QVERIFY(report[0]["rate"].isNull());
        QCOMPARE(report[1]["state"], "error");
        Cli text(QStringList{"monitor", "--duration", "0.5"} + sources);
        QCOMPARE(text.finish(), 0);
        VERIFY_CONTAINS(text.out, "Error; ");
        QCOMPARE(Cli({"monitor", "--source", "zign://localhost"}).finish(), 2);
        QCOMPARE(Cli({"monitor", "--source", "kuper://dev/ttyUSB0"}).finish(), 2);
        QCOMPARE(Cli({"monitor", "--source", "kuper:///dev/ttyUSB0?baud=fast"}).finish(), 2);
    }

    void aForbiddenPortTellsOfTheDialoutGroup()
    {
        const QString path = scratchPath("rig");
        const Sender sender("kuper://" + path);
        const QString terminal = QFileInfo(path).symLinkTarget();
        QVERIFY(QFile::setPermissions(terminal, {}));
        // Root may open anything, so the program runs as nobody, from a handle that was opened beforehand.
        QFile program(PROGRAM_FOLDER "/takeline-cli");
        QVERIFY(program.open(QIODevice::ReadOnly));
        QProcess recorder;
        recorder.setChildProcessModifier([handle = program.handle()] {
            constexpr uid_t nobody = 65534;
            if (dup2(handle, 0) < 0 || (getuid() == 0 && setuid(nobody) != 0))
                _exit(99);
        });
        recorder.start("/proc/self/fd/0", {"monitor", "--source", "kuper://" + terminal, "--duration", "0.5"});
        QVERIFY(recorder.waitForFinished());
        VERIFY_CONTAINS(recorder.readAllStandardOutput(), "join the dialout group");
    }

    void aFileIsPlayedThroughEveryProtocol_data()
    {
        QTest::addColumn<QString>("url");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::newRow("democap") << loopback("democap") << "LeftToe"
                                 << "LeftToe";
        QTest::newRow("kuper") << "kuper://" + scratchPath("rig") << "Pelvis"
                               << "Anna";
    }
    void aFileIsPlayedThroughEveryProtocol()
    {
        QFETCH(QString, url);
        QFETCH(QString, from);
        QFETCH(QString, to);
        const QString fixture = SOURCE_FOLDER "/tests/fixtures/version1.take";
        Sender sender(url, {"--from", fixture, "--subject", "Anna"});
        const QString session = scratchPath("day");
        Cli recorder({"record", "--source", url, "--session", session});
        QCOMPARE(sender.finish(), 0);
        QVERIFY(recorder.waitForNote("warning"));
        recorder.terminate();
        QCOMPARE(recorder.finish(), 0);
        const Subject sent = must(openCapture(fixture)).clip.subjects.first();
        const Subject received = must(openCapture(session + "/take_001.take")).clip.subjects.first();
        QCOMPARE(received.lost, 1);
        COMPARE_NEAR(jointOf(received, to, received.frames() - 1).position, jointOf(sent, from, 29).position, 1e-5);
    }

    void realMarkersArePlayedAsAFaceAndItsUnitIsCorrected()
    {
        REQUIRE_SHARED();
        const QString file = sharedPath("corpus/c3d/cortex_walk.c3d");
        const QString url = loopback("zign");
        Sender sender(url + "?unit=cm", {"--from", file, "--duration", "0.3"});
        const QString take = scratchPath("take_001.take");
        Cli recorder({"record", "--source", url, "--session", QFileInfo(take).path()});
        QCOMPARE(sender.finish(), 0);
        QVERIFY(recorder.waitForNote("no connection"));
        recorder.terminate();
        QCOMPARE(recorder.finish(), 0);

        const auto heightIn = [](const QStringList& input) {
            const QJsonObject dump = Cli(QStringList{"dump", "--frame", "3", "--json"} + input).json();
            return dump["subjects"][0]["markers"][0]["position"][1].toDouble();
        };
        const double truth = heightIn({file});
        QCOMPARE_GT(std::abs(truth), 0.01);
        COMPARE_NEAR(heightIn({take}), truth / 10, 1e-5);
        COMPARE_NEAR(heightIn({take, "--set", "unit=cm"}), truth, 1e-5);
        QCOMPARE(Cli({"correct", take, "--set", "unit"}).finish(), 2);
        QCOMPARE(Cli({"correct", take, "--set", "unit=furlong"}).finish(), 1);
        QCOMPARE(Cli({"correct", take, "--set", "unit=cm"}).finish(), 0);
        const QString exported = scratchPath("face.c3d");
        QCOMPARE(Cli({"convert", take, exported}).finish(), 0);
        COMPARE_NEAR(heightIn({exported}), truth, 1e-5);
        QCOMPARE(Cli({"info", take, "--json"}).json()["sources"][0]["recordedAs"], url);
    }
};

QTEST_GUILESS_MAIN(SourcesTest)
#include "tst_sources.moc"
