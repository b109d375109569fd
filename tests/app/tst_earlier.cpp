// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/takes.h"
#include "tests/support/rig.h"

using namespace takeline;
using namespace takeline::test;

namespace {

/// A copy of what the first release left in a session. The figures below are those that it gave.
QString earlierSession()
{
    const QDir fixtures(SOURCE_FOLDER "/tests/fixtures/release1");
    const QString folder = scratchPath("");
    for (const QString& name : fixtures.entryList(QDir::Files))
        QFile::copy(fixtures.filePath(name), folder + name);
    return folder;
}

} // namespace

class EarlierTest : public QObject
{
    Q_OBJECT
private slots:
    void aTakeOfAllSixSourcesOpensWhole()
    {
        const Capture take = must(openCapture(earlierSession() + "six_001.take"));
        QVERIFY(take.take->complete);
        QVERIFY(take.take->log.slate == Slate({"six", 1, "Walker", "all six sources"}));
        QCOMPARE(take.take->log.verdict->outcomeKey(), "clean");
        const std::tuple<const char*, const char*, Vec3> places[] = {
            {"Walker", "Pelvis", {-0.66555, 0.92493, 1.78961}},
            {"Face", "Neck", {0, 0, 0}},
            {"CAMERA001", "CAMERA001", {-0.56137, 1.90336, 2.64100}},
            {"CAMTARGET001", "CAMTARGET001", {0.45678, 1.10000, -0.20337}},
            {"Actor", "Pelvis", {-1.73294, 0.90209, 0.77156}},
            {"Camera1", "Camera1", {-1.54092, 2.16864, 2.21711}},
            {"Avatar", "Hips", {-0.66555, 0.92493, 1.78961}}};
        QCOMPARE(take.clip.subjects.size(), std::ssize(places));
        for (const auto& [name, joint, place] : places) {
            const Subject& subject = subjectNamed(take.clip.subjects, name);
            QCOMPARE(subject.frames(), 39);
            COMPARE_NEAR(jointOf(subject, joint, 20).position, place, 1e-5);
        }
        const Quat neck = jointOf(subjectNamed(take.clip.subjects, "Face"), "Neck", 20).rotation;
        QCOMPARE_LT(degreesBetween(neck, Quat(0.99941, 0.01944, 0.02839, 0.00055)), 0.01);
    }

    void anInterruptedTakeOpensWithItsLogAndIsRecovered()
    {
        const QString session = earlierSession();
        for (const bool isRecovered : {false, true}) {
            const Capture take = must(openCapture(session + "cut_001.take"));
            QCOMPARE(take.clip.subjects.value(0).frames(), 17);
            QCOMPARE(take.take->log.slate.notes, "killed");
            COMPARE_NEAR(take.clip.events.value(0).time.count(), 0.273, 1e-3);
            QCOMPARE(hasJournal(take.path), !isRecovered);
            QCOMPARE(Cli({"recover", session}).finish(), 0);
        }
        QCOMPARE(must(readClip(session + "cut_001.c3d")).subjects.first().frames(), 17);

        QCOMPARE(Cli({"report", session}).finish(), 0);
        for (const char* part : {", 2026-12-21</h1>", "1 mark at 0.273 s"})
            VERIFY_CONTAINS(contentsOf(session + "report.html"), part);
        VERIFY_CONTAINS(contentsOf(session + "report.csv"), ",0.273,");
    }
};

QTEST_GUILESS_MAIN(EarlierTest)
#include "tst_earlier.moc"
