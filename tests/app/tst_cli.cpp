// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/capture.h"
#include "tests/support/feed.h"
#include "tests/support/samples.h"

#include <QJsonArray>
#include <QUdpSocket>

#include <csignal>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString fixture = SOURCE_FOLDER "/tests/fixtures/version1.take";

QString urlFor(quint16 port)
{
    return QString("xsens://127.0.0.1:%1").arg(port);
}

} // namespace

/// The commands, flags, JSON keys and exit codes that scripts depend on.
class CliTest : public QObject
{
    Q_OBJECT
private slots:
    void exitStatus_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString& line, int status, const char* message) {
            QStringList arguments = line.split(' ', Qt::SkipEmptyParts);
            arguments.replaceInStrings("TAKE", fixture).replaceInStrings("OUT", scratchPath("out"));
            QTest::newRow(qPrintable(line)) << arguments << status << message;
        };
        row("", 2, "Usage");
        row("dance", 2, "dance");
        row("record --session OUT", 2, "--source");
        row("record --session OUT --source vicon://127.0.0.1:1", 2, "xsens://");
        row("record --session OUT --source xsens://127.0.0.1:0 --export fbx", 2, "bvh, c3d, htr");
        row("record --session OUT --source xsens://127.0.0.1:0 --duration nan", 2, "not a number");
        row("record --session TAKE/below --source xsens://127.0.0.1:0", 1, "cannot be created");
        row("record --session OUT --source xsens://127.0.0.1:0 --name {scene}", 2, "needs {take}");
        row("record --session OUT --source xsens://127.0.0.1:0 --trigger mvn://127.0.0.1", 2, "osc://");
        row("record --session OUT --source xsens://127.0.0.1:0 --trigger osc://127.0.0.1?from=", 2, "from=SENDER");
        row("recover OUT", 1, "no such folder");
        row("report OUT", 1, "no such folder");
        row("simulate xsens://127.0.0.1:9 --rate 0", 2, "from 1 to 2000");
        row("info OUT.bvh", 1, "out.bvh: cannot be read");
        row("dump TAKE", 2, "--frame");
        row("dump TAKE --frame 30", 1, "the file has 30 frames");
        row("convert TAKE OUT.take", 2, ".bvh");
        row("convert TAKE OUT.bvh --unit ell", 2, "mm, cm");
        row("convert TAKE OUT.bvh --subject Ben", 1, "the subjects are: Anna");
        row("convert TAKE TAKE OUT.bvh", 2, "--format");
        row("convert TAKE OUT/below.bvh", 1, "cannot be written");
    }

    void exitStatus()
    {
        QFETCH(QStringList, arguments);
        Cli cli(arguments);
        QTEST(cli.finish(), "status");
        QFETCH(QString, message);
        VERIFY_CONTAINS(cli.err, message);
        QCOMPARE(cli.out, "");
    }

    void infoHasTheDocumentedKeys()
    {
        const QJsonValue info = Cli({"info", fixture, "--json"}).json();
        QCOMPARE(info["format"], "take");
        QCOMPARE(info["frames"], 30);
        QCOMPARE(info["rate"], 240);
        QCOMPARE(info["unit"], "m");
        QCOMPARE(info["complete"], true);
        QCOMPARE(info["events"], QJsonArray());
        QCOMPARE(info["slate"], QJsonObject({{"scene", "fixture"}, {"take", 1}}));
        QCOMPARE(info["warnings"][0], "Anna: 1 sample lost.");
        const QJsonValue subject = info["subjects"][0];
        QCOMPARE(QJsonArray({subject["name"], subject["frames"], subject["rate"], subject["joints"][0],
                             subject["markers"], subject["channels"]}),
                 QJsonArray({"Anna", 30, 240, "Pelvis", QJsonArray(), QJsonArray()}));
        const QJsonValue source = info["sources"][0];
        QCOMPARE(QJsonArray({source["url"], source["received"], source["lost"], source["malformed"]}),
                 QJsonArray({"xsens://127.0.0.1:0", 31, 1, 1}));
    }

    void dumpIsGlobalAndMissingIsNull()
    {
        const auto pelvis = [](const char* frame) {
            return QJsonValue(Cli({"dump", fixture, "--frame", frame, "--json"}).json())["subjects"][0]["joints"][0];
        };
        COMPARE_NEAR(pelvis("0")["position"][2].toDouble(), 0.03, 1e-8);
        QCOMPARE(pelvis("0")["rotation"], QJsonArray({1, 0, 0, 0}));
        QVERIFY(pelvis("10")["position"].isNull());
    }

    void convertTakesEveryOption()
    {
        const QString out = scratchPath("out.bvh");
        Cli convert({"convert", fixture, out, "--subject", "Anna", "--rate", "100", "--unit", "mm", "--up", "z",
                     "--from", "0.05", "--to", "0.1", "--names", scratchFile("m.mnm", "Pelvis = Hips"),
                     "--rotations-only"});
        QCOMPARE(convert.finish(), 0);
        const QJsonValue info = Cli({"info", out, "--json"}).json();
        QCOMPARE(QJsonArray({info["frames"], info["rate"], info["unit"], info["guessed"]["unit"]}),
                 QJsonArray({6, 100, QJsonValue(), "mm"}));
        QVERIFY(info["slate"].isUndefined());
        const auto hips = [&](const QStringList& flags) {
            const QJsonValue joint = QJsonValue(
                Cli(QStringList{"dump", out, "--frame", "0", "--json"} + flags).json())["subjects"][0]["joints"][0];
            const QJsonValue at = joint["position"];
            return joint["name"] == "Hips" ? Vec3(at[0].toDouble(), at[1].toDouble(), at[2].toDouble())
                                           : missingPosition;
        };
        COMPARE_NEAR(hips({"--native"}), Vec3(42, 0, 1000), 1e-3);
        COMPARE_NEAR(hips({"--input-up", "z", "--input-unit", "cm"}), Vec3(0, 10, 0.42), 1e-5);
    }

    void theWholeCorpusPassesItsOwnCheck()
    {
        REQUIRE_SHARED();
        QProcess check;
        check.setProcessChannelMode(QProcess::MergedChannels);
        check.start("python3", {sharedPath("tools/check-corpus"), PROGRAM_FOLDER "/takeline-cli"});
        QVERIFY(check.waitForFinished(600'000));
        QVERIFY2(check.exitCode() == 0, check.readAll());
    }

    void aBatchGoesOnPastABadFileAndReplacesNoInput()
    {
        const QString first = scratchFile("a.trc", textSamples()["trc"]);
        const QString folder = scratchPath("out");
        Cli batch({"convert", first, scratchFile("bad.bvh", "HIERARCHY\nnonsense"),
                   scratchFile("a.csm", textSamples()["csm"]), scratchFile("a_2.trc", textSamples()["trc"]), folder,
                   "--format", "c3d", "--jobs", "2"});
        QCOMPARE(batch.finish(), 1);
        VERIFY_CONTAINS(batch.err, "bad.bvh: line 2");
        VERIFY_CONTAINS(batch.err, "[4/4]");
        QCOMPARE(QDir(folder).entryList(QDir::Files), QStringList({"a.c3d", "a_2.c3d", "a_3.c3d"}));
        QCOMPARE(must(readClip(folder + "/a_3.c3d")).subjects[0].layout.markers[1].name, "Génou");

        Cli inPlace({"convert", QFileInfo(first).path(), QFileInfo(first).path(), "--format", "trc"});
        QCOMPARE(inPlace.finish(), 1);
        VERIFY_CONTAINS(inPlace.err, "is one of the inputs");
        QCOMPARE(contentsOf(first), textSamples()["trc"]);
    }

    void whatAFileLeavesOpenIsGivenByFlags()
    {
        const QString skeleton = scratchFile("leg.asf", textSamples()["asf"]);
        const QJsonValue rest = Cli({"dump", skeleton, "--frame", "0", "--native", "--json", "--names",
                                     scratchFile("m.mnm", "Fémur = Thigh")})
                                    .json();
        QCOMPARE(rest["subjects"][0]["joints"][1]["name"], "Thigh");
        QCOMPARE(rest["subjects"][0]["joints"][2]["position"], QJsonArray({0, -8, 0}));

        const QString motion = scratchFile("kick.amc", QByteArray(textSamples()["amc"]).replace(":SAMPLES", "#"));
        QCOMPARE(Cli({"info", motion}).finish(), 1);
        const QJsonValue guessed = Cli({"info", motion, "--skeleton", skeleton, "--json"}).json();
        QCOMPARE(guessed["guessed"]["rate"], 120);
        const QJsonValue told = Cli({"info", motion, "--skeleton", skeleton, "--input-rate", "60", "--json"}).json();
        QCOMPARE(told["rate"], 60);
        QVERIFY(told["guessed"]["rate"].isUndefined());
    }

    void aC3dGivesResidualsCamerasPlatesAndParameters()
    {
        REQUIRE_SHARED();
        const QString path = sharedPath("corpus/c3d/six_intel_int.c3d");
        const QJsonValue frame = Cli({"dump", path, "--frame", "42", "--json"}).json();
        // The fourth word of this point is the bytes 4 and 0b110011, and the file's scale is 0.28118187 mm.
        const QJsonValue marker = frame["subjects"][0]["markers"][3];
        COMPARE_NEAR(marker["residual"].toDouble(), 4 * 0.28118187e-3, 1e-9);
        QCOMPARE(marker["cameras"], QJsonArray({1, 2, 5, 6}));
        QCOMPARE_GT(frame["forcePlates"][1]["force"][1].toDouble(), 500);
        QCOMPARE(frame["forcePlates"][1]["centreOfPressure"].toArray().size(), 3);

        const QJsonValue info = Cli({"info", path, "--json", "--parameters"}).json();
        QCOMPARE(info["forcePlates"][1]["type"], 2);
        QCOMPARE(info["forcePlates"][1]["corners"].toArray().size(), 4);
        QVERIFY(std::ranges::any_of(info["parameters"].toArray().toVariantList(), [](const QVariant& entry) {
            const QJsonValue parameter = entry.toJsonObject();
            return parameter["group"] == "POINT" && parameter["name"] == "USED" && parameter["values"][0] == 36;
        }));
    }

    void anExportThatDoesNotFitTheDiskLeavesNoFile()
    {
        for (const QString& format : writtenExtensions()) {
            const QString out = scratchPath("out." + format);
            Cli cli({"convert", fixture, out, "--to", "0.01"}, 1000);
            QCOMPARE(cli.finish(), 1);
            VERIFY_CONTAINS(cli.err, "cannot be written");
            QVERIFY(QFileInfo(out).dir().isEmpty());
        }
    }

    void aPortInUseFailsAndLeavesNoTake()
    {
        QUdpSocket holder;
        QVERIFY(holder.bind(QHostAddress::LocalHost, 0, QUdpSocket::ShareAddress));
        const QString session = scratchPath("session");
        Cli record({"record", "--source", "xsens://127.0.0.1:0", "--source", urlFor(holder.localPort()), "--session",
                    session});
        QCOMPARE(record.finish(), 1);
        VERIFY_CONTAINS(record.err, "already in use");
        QVERIFY(!QFile::exists(session));
    }

    void anEmptyTakeSaysSo()
    {
        const QString session = scratchPath("session");
        Cli record({"record", "--source", "xsens://127.0.0.1:0", "--session", session, "--duration", "0.1"});
        QCOMPARE(record.finish(), 0);
        VERIFY_CONTAINS(record.err, "no motion arrived");
        QCOMPARE(Cli({"info", session + "/take_001.take", "--json"}).json()["frames"], 0);
    }

    void aSignalEndsTheTakeCleanly()
    {
        // Under nohup the recorder would inherit, and respect, the wish to ignore a hang-up.
        std::signal(SIGHUP, SIG_DFL);
        for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
            const QString url = urlFor(freePort());
            const QString session = scratchPath("session");
            Cli record({"record", "--source", url, "--session", session, "--scene", "duet", "--export", "bvh,c3d"});
            QVERIFY(record.waitForNote("Recording"));
            QCOMPARE(Cli({"simulate", url, "--rate", "120", "--actors", "2", "--duration", "0.25"}).finish(), 0);
            kill(pid_t(record.processId()), number);
            QCOMPARE(record.finish(), 0);
            QCOMPARE(record.out.remove(session + '/'),
                     "duet_001.take\nduet_001.Walker.bvh\nduet_001.Walker2.bvh\nduet_001.c3d\n");
            const Capture take = must(openCapture(session + "/duet_001.take"));
            QVERIFY(take.take->complete);
            QCOMPARE(take.clip.subjects.last().frames(), 30);
            QCOMPARE(take.clip.subjects.last().timing().rate, 120.0);
        }
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "tst_cli.moc"
