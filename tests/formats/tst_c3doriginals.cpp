// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "tests/support/converting.h"

using namespace takeline;
using namespace takeline::test;

namespace {

Clip real(const QString& name)
{
    return must(readClip(sharedPath("corpus/c3d/" + name + ".c3d")));
}

Clip rewritten(const Clip& clip, const ExportOptions& options = {}, QString* warnings = nullptr)
{
    const QString path = scratchPath("out.c3d");
    const Facts said = must(exportClip(clip, path, options));
    if (warnings)
        *warnings = said.join(' ');
    const Clip back = must(readClip(path));
    QFile::remove(path);
    return back;
}

Frame heaviestFrame(const Clip& clip, const ForcePlate& plate)
{
    const Subject& subject = *clip.longest();
    const auto load = [&](Frame frame) {
        return glm::length(clip.reactionOf(plate, subject.timing().timeOf(frame)).force);
    };
    Frame heaviest = 0;
    for (Frame frame = 0; frame < subject.frames(); ++frame)
        heaviest = load(frame) > load(heaviest) ? frame : heaviest;
    return heaviest;
}

} // namespace

/// What a C3D holds beyond its points, on real files.
class C3dOriginalsTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void c3dToC3dLosesNothing_data()
    {
        QTest::addColumn<QString>("name");
        for (const QFileInfo& file : QDir(sharedPath("corpus/c3d")).entryInfoList({"*.c3d"}))
            QTest::newRow(qPrintable(file.baseName())) << file.baseName();
    }
    void c3dToC3dLosesNothing()
    {
        QFETCH(QString, name);
        const Clip clip = real(name);
        QString warnings;
        const Clip back = rewritten(clip, {}, &warnings);
        QCOMPARE(warnings.isEmpty(), clip.firstFrameNumber > 0);
        QCOMPARE(back.firstFrameNumber, std::max<Frame>(clip.firstFrameNumber, 1));
        QVERIFY(back.events == clip.events);
        QCOMPARE(back.forcePlates.size(), clip.forcePlates.size());
        QCOMPARE(back.residualStep, clip.residualStep);
        QCOMPARE(back.subjects.size(), clip.subjects.size());
        for (qsizetype index = 0; index < clip.subjects.size(); ++index) {
            const Subject& before = clip.subjects[index];
            const Subject& after = back.subjects[index];
            QCOMPARE(namesOf(after.layout.joints) + namesOf(after.layout.markers) + namesOf(after.layout.channels),
                     namesOf(before.layout.joints) + namesOf(before.layout.markers) + namesOf(before.layout.channels));
            // Positions, residuals, cameras, poses and every analog sample.
            for (qsizetype track = 0; track < before.tracks.size(); ++track) {
                const Table& table = before.tracks[track].table;
                QCOMPARE(after.tracks[track].table.rows(), table.rows());
                for (Frame row = 0; row < table.rows(); ++row) {
                    for (Column column = 0; column < table.row(row).width(); ++column) {
                        const float wanted = table.row(row)[column];
                        const float got = after.tracks[track].table.row(row)[column];
                        if (isMissing(wanted) ? !isMissing(got)
                                              : !(std::abs(got - wanted) <= 1e-6 * (1 + std::abs(wanted))))
                            QCOMPARE(got, wanted);
                    }
                }
            }
        }

        // Only what says where the frames are and how they are stored may differ, and what the file had wrong.
        const QStringList storage{"POINT:DATA_START", "POINT:SCALE", "ROTATION:DATA_START", "ANALOG:OFFSET"};
        const QStringList repairs{"POINT:USED",  "POINT:FRAMES", "POINT:RATE",
                                  "ANALOG:RATE", "ANALOG:SCALE", "ANALOG:LABELS"};
        const QList<FileDetails::Entry> kept = back.details->entries();
        for (const FileDetails::Entry& entry : clip.details->entries()) {
            const QString full = entry.group + ':' + entry.name;
            const bool isKept = std::ranges::any_of(kept, [&](const FileDetails::Entry& each) {
                const auto same = [](double one, double other) {
                    return one == other || (isMissing(one) && isMissing(other));
                };
                return each.group == entry.group &&
                       (each.name == entry.name || each.name.startsWith(entry.name + "_")) &&
                       each.description == entry.description && each.texts == entry.texts &&
                       std::ranges::equal(each.numbers, entry.numbers, same);
            });
            QVERIFY2(isKept || storage.contains(full) || (repairs.contains(full) && !clip.warnings.isEmpty()),
                     qPrintable(full));
        }
    }

    void theCentreOfPressureLiesUnderTheFoot_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("type 2") << "qualisys_qtm_events";
        QTest::newRow("type 2, Y up") << "bts_y_up";
        QTest::newRow("type 2, moments labelled wrongly") << "vicon_370_dec_prefixes";
        QTest::newRow("type 3") << "codamotion_gait";
        QTest::newRow("type 4") << "cortex_walk";
    }
    void theCentreOfPressureLiesUnderTheFoot()
    {
        QFETCH(QString, name);
        const Clip original = real(name);
        QVERIFY(!original.forcePlates.isEmpty());
        for (const Clip& clip : {original, rewritten(original, {.unit = LengthUnit::Metre, .up = Axis::Y})}) {
            const ForcePlate& plate = clip.forcePlates.first();
            const Frame frame = heaviestFrame(clip, plate);
            const auto [force, centre] = clip.reactionOf(plate, clip.longest()->timing().timeOf(frame));
            // A person's weight, upward.
            COMPARE_NEAR(clip.toInner().direction(force).y, 750, 300);
            double nearest = 1;
            for (const Subject& subject : clip.subjects) {
                for (const Vec3& marker : poseOf(subject, frame, clip.toInner()).markers)
                    nearest = std::fmin(nearest, glm::distance(marker, clip.toInner().position(centre)));
            }
            // Markers sit at the heel and the toes, so no part of the sole is over half a foot from one.
            QCOMPARE_LT(nearest, 0.125);
        }
    }

    void aPlateThatGivesItsCentreOfPressureIsTurnedToTheStage()
    {
        const ForcePlate plate{.type = 1, .corners = {{{0, 0, 0}, {0, 600, 0}, {400, 600, 0}, {400, 0, 0}}}};
        const auto [force, centre] = plate.reactionFrom(std::array{10.0, 0.0, -700.0, 50.0, 20.0, 0.0});
        COMPARE_NEAR(force, Vec3(0, -10, 700), 1e-9);
        COMPARE_NEAR(centre, Vec3(180, 250, 0), 1e-9);
        QVERIFY(isMissing(plate.reactionFrom(std::array{0.0, 0.0, -3.0, 50.0, 20.0, 0.0}).centreOfPressure));
    }

    void aRangeKeepsItsFrameNumbersAndEvents()
    {
        const Clip clip = real("qualisys_qtm_events");
        QCOMPARE(clip.firstFrameNumber, 705);
        QCOMPARE(clip.longest()->frameAt(clip.events.first().time), 14);
        const Clip part = rewritten(clip, {.from = 0.1s, .to = 1s});
        QCOMPARE(part.firstFrameNumber, 725);
        QCOMPARE(part.events.first().label, clip.events[1].label);
        COMPARE_NEAR(part.events.first().time.count(), clip.events[1].time.count() - 0.1, 1e-6);
        const Clip halved = rewritten(clip, {.rate = 100});
        QCOMPARE(halved.firstFrameNumber, 353);
        COMPARE_NEAR(halved.events.first().time.count(), clip.events.first().time.count(), 1e-6);

        const Clip withHeaderEvents = real("six_mips_int");
        QCOMPARE(rewritten(withHeaderEvents, {.from = 0.02s}).events.size(), withHeaderEvents.events.size());
    }

    void aCutOrResampledFileSaysWhatChanged()
    {
        QString warnings;
        const Clip cut = rewritten(real("six_intel_int"), {.from = 0.5s}, &warnings);
        QCOMPARE(parameterOf(cut, "FORCE_PLATFORM:ZERO").numbers, QList<double>({0, 0}));
        VERIFY_CONTAINS(warnings, "zeroed");
        rewritten(real("qualisys_qtm_events"), {.rate = 120}, &warnings);
        VERIFY_CONTAINS(warnings, "from 2000 Hz to 2040 Hz");
        VERIFY_CONTAINS(warnings, "no residuals");
        QVERIFY2(!warnings.contains("NaN"), qPrintable(warnings));
    }

    void aCorrectedUnitHoldsForThePlatesToo()
    {
        const Clip right = real("qualisys_qtm_events");
        Clip clip = right;
        InputOptions{.unit = Convention{LengthUnit::Metre}}.applyTo(clip);
        QCOMPARE(clip.forcePlates[0].momentScale, 0.001);
        InputOptions{.unit = Convention{LengthUnit::Millimetre}}.applyTo(clip);
        COMPARE_NEAR(clip.reactionOf(clip.forcePlates[0], 0.3s).centreOfPressure,
                     right.reactionOf(right.forcePlates[0], 0.3s).centreOfPressure, 0);
    }

    void aRenamedMarkerStaysWithItsSubject()
    {
        Clip clip = real("art_two_people");
        rename(clip, {{"Human1:PELV", "Root"}});
        QVERIFY(namesOf(rewritten(clip).subjects[0].layout.markers).contains("Human1:Root"));
    }

    void oneSubjectKeepsItsOwnDescriptions()
    {
        const Clip clip = real("art_two_people");
        const Subject& second = clip.subjects[1];
        const Clip alone = rewritten(clip, {.subject = second.name});
        QCOMPARE(alone.subjects.size(), 1);
        QCOMPARE(alone.subjects[0].name, second.name);
        QCOMPARE(parameterOf(alone, "POINT:LABELS").texts, namesOf(second.layout.markers));
        QCOMPARE(parameterOf(alone, "POINT:DESCRIPTIONS").texts.value(0),
                 parameterOf(clip, "POINT:DESCRIPTIONS").texts.value(second.layout.markers[0].placeInFile));

        const Clip gait = real("vicon_370_dec_prefixes");
        QString warnings;
        QCOMPARE(rewritten(gait, {.subject = gait.subjects[0].name}, &warnings).forcePlates.size(), 0);
        VERIFY_CONTAINS(warnings, "force plates were left out");
    }

    void otherFormatsSayWhatTheyLeaveBehind()
    {
        const QString warnings = must(exportClip(real("qualisys_qtm_events"), scratchPath("out.trc"))).join(' ');
        for (const char* lost :
             {"channel(s) left out", "event(s) left out", "force plate geometry", "number (705)", "residuals"})
            VERIFY_CONTAINS(warnings, lost);
    }
};

QTEST_GUILESS_MAIN(C3dOriginalsTest)
#include "tst_c3doriginals.moc"
