// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/export.h"
#include "core/recording/capture.h"
#include "core/recording/session/judge.h"
#include "core/recording/take/correction.h"
#include "core/recording/take/takewriter.h"
#include "tests/support/otherwires.h"
#include "tests/support/support.h"
#include "tests/support/wire.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

/// Writes a take with made-up arrival times.
class MadeTake
{
public:
    explicit MadeTake(const QStringList& urls)
    {
        for (const QString& url : urls)
            m_sources.append({url});
    }

    void add(int source, double arrival, const QByteArray& bytes)
    {
        m_records.push_back(
            {SourceId(source), false, {std::chrono::round<Nanoseconds>(Seconds(arrival)), "127.0.0.1:1", bytes}});
    }

    QString write()
    {
        const QString path = scratchPath("made.take");
        const TakeLog log{{"made", 1}, QDateTime::currentDateTime(), m_records.back().message.arrival};
        const auto writer = must(TakeWriter::create(path, log));
        if (!writer->write(log, m_sources, m_records) || !writer->foldJournal())
            qFatal("cannot write the take");
        return path;
    }

private:
    QList<SourceEntry> m_sources;
    std::vector<TakeRecord> m_records;
};

/// Every source films the same thing: a point that goes to and fro along Z at 1 m/s. So a millimetre between two
/// sources is a millisecond.
double sweepAt(double time)
{
    return std::abs(std::fmod(time, 20) - 10);
}

} // namespace

class TimelineTest : public QObject
{
    Q_OBJECT

private slots:
    void aStopMotionTakeIsCorrectedToItsFrames()
    {
        MadeTake take({"kuper:///dev/null?unit=m"});
        double time = 0;
        const auto shoot = [&](int frame, double metres) {
            time += 3 + frame * 5 % 11;
            take.add(0, time, kuperFrame(frame));
            take.add(0, time, kuperPosition(1, {metres, 0, 0, 0, 0, 0}));
        };
        for (int frame = 1; frame <= 24; ++frame)
            shoot(frame, frame);
        shoot(10, 10.5);
        const QString path = take.write();
        VERIFY_CONTAINS(judgeTake(path).warnings.join(' '), "clock=frame");

        must(correctTake(path, {must(Correction::parse("clock=frame"))}));
        const Verdict verdict = judgeTake(path, {"bvh", "c3d"});
        QCOMPARE(verdict.reasons.join(' ') + verdict.warnings.join(' '), "");
        QCOMPARE(verdict.outcome, Verdict::Outcome::Clean);
        for (const char* suffix : {".bvh", ".c3d"})
            QCOMPARE(must(openCapture(path.chopped(5) + suffix)).clip.subjects.first().frames(), 24);
        const QByteArray bvh = contentsOf(path.chopped(5) + ".bvh");
        VERIFY_CONTAINS(bvh, "Frame Time: 0.04166");
        const Subject camera = must(openCapture(path)).clip.subjects.first();
        QCOMPARE(Vec3(channelOf(camera, "X", 8), channelOf(camera, "X", 9), channelOf(camera, "X", 23)),
                 Vec3(9, 10.5, 24));
    }

    void fourDriftingSourcesAgreeAfterAnHour()
    {
        MadeTake take(
            {"xsens://0.0.0.0", "zign://localhost:1?unit=m", "kuper:///dev/null?unit=m", "democap://localhost"});
        take.add(3, 0, dnpReliable(0, democapAccepted()));
        take.add(3, 0, dnpReliable(1, democapLayout(1, {{"root"}})));
        const std::array rates{60.0, 30.0, 24.0, 60.0};
        const std::array drifts{100e-6, -100e-6, -100e-6, 300e-6};
        std::mt19937 random(7);
        std::uniform_real_distribution jitter(0.0, 0.005);
        for (int source = 0; source < 4; ++source) {
            for (int frame = 0; frame < 3600 * rates[source]; ++frame) {
                const double truth = 0.1 + 0.037 * source + frame / rates[source] * (1 + drifts[source]);
                const double z = sweepAt(truth);
                take.add(source, truth + jitter(random),
                         source == 0 ? Wire{.counter = quint32(frame + 6000), .rate = 60}.withPose({{{z, 0, 0}}})
                         : source == 1
                             ? zignFrame(std::llround(frame / 30.0 * 1e6) + 5'000'000'000, {{"NOSE", {0, 0, z}}})
                         : source == 2 ? kuperPosition(1, {0, 0, z, 0, 0, 0})
                                       : democapFrame(frame, 1, {{{0, 0, z}}}));
            }
        }
        const Clip clip = must(readTake(take.write())).clip;
        QCOMPARE(clip.subjects.size(), 4);
        std::vector<double> errors;
        for (int source = 0; source < 4; ++source) {
            const Subject& subject = clip.subjects[source];
            QCOMPARE(subject.timing().rate, rates[source]);
            QCOMPARE(subject.frames(), 3600 * rates[source]);
            // The timeline runs on the first source's clock.
            const Frame last = subject.frames() - 1;
            const double truth = (0.037 * source + last / rates[source] * (1 + drifts[source])) / (1 + drifts[0]);
            errors.push_back(subject.timing().timeOf(last).count() - truth);
        }
        const double apart = std::ranges::max(errors) - std::ranges::min(errors);
        qInfo("After an hour the sources are %.3f ms apart", apart * 1000);
        QCOMPARE_LT(apart, 0.002);

        // So are they in one file, with a rate given or not.
        for (const std::optional<double> rate : {std::optional<double>(), std::optional(100.0)}) {
            const QString path = scratchPath("all.c3d");
            must(exportClip(clip, path, {.rate = rate, .from = 3592s, .to = 3596s}));
            const Clip read = must(readClip(path));
            std::vector<double> places;
            for (const Subject& subject : read.subjects)
                places.push_back(poseOf(subject, 50, read.toInner()).markers.front().z);
            QCOMPARE(places.size(), 4);
            QCOMPARE_LT(std::ranges::max(places) - std::ranges::min(places), 0.002);
        }

        // Alone and at its own rate, a source keeps every sample, and is told of its drift.
        const QString path = scratchPath("camera.bvh");
        VERIFY_CONTAINS(must(exportClip(clip, path, {.subject = "Object 1"})).join(' '), "drifts by 720 ms");
        const Clip camera = must(readClip(path));
        const Frame last = 24 * 3600 - 1;
        QCOMPARE(camera.subjects[0].frames(), last + 1);
        COMPARE_NEAR(camera.subjects[0].timing().rate, 24, 1e-6);
        COMPARE_NEAR(poseOf(camera.subjects[0], last).joints[0].position / 100.0,
                     poseOf(clip.subjects[2], last).joints[0].position, 1e-6);
    }

    void aClockThatOutrunsTheOthersIsReported()
    {
        MadeTake take({"zign://localhost:1", "kuper:///dev/null"});
        for (int frame = 0; frame < 360; ++frame) {
            take.add(0, frame / 60.0, zignFrame(frame * 1'000'000 / 30, {{"NOSE", {1, 2, 3}}}));
            take.add(1, frame / 60.0, kuperPosition(1, {1, 2, 3}));
        }
        const Clip clip = must(readTake(take.write())).clip;
        VERIFY_CONTAINS(clip.warnings.join(' '), "Face: the sender's clock ran ahead of real time");
        QCOMPARE_LT(clip.subjects[1].timing().start.count(), 1.1);
    }

    void aSuspendIsAGapWhetherOrNotThisMachineCountedIt()
    {
        for (const double counted : {0.0, 900.0}) {
            MadeTake take({"xsens://0.0.0.0"});
            for (int sent = 0; sent < 240; ++sent) {
                take.add(0, sent / 60.0 + (sent < 120 ? 0 : counted),
                         Wire{.counter = quint32(sent < 120 ? sent : sent + 54'000), .rate = 60}.withPose(
                             standing({sent / 100.0, 0, 0})));
            }
            const Verdict verdict = judgeTake(take.write());
            QCOMPARE(verdict.outcome, Verdict::Outcome::HasGaps);
            QCOMPARE(verdict.subjects.first().lost(), 54'000);
            COMPARE_NEAR(verdict.subjects.first().longestGap.count(), 900, 0.001);
        }
    }

    void anExportHasTheHolesThatTheVerdictCounts()
    {
        // Three senders out of step, so that two of them are resampled even without a rate.
        MadeTake take({"xsens://0.0.0.0", "zign://localhost:1?unit=m", "vmc://0.0.0.0"});
        std::mt19937 random(11);
        const std::array rates{120.0, 60.0, 50.0};
        for (int source = 0; source < 3; ++source) {
            std::multimap<double, QByteArray> byArrival;
            const int last = int(20 * rates[source]);
            for (int frame = 0; frame <= last; ++frame) {
                const double time = frame / rates[source];
                const bool isInner = frame > 8 && frame < last - 8;
                if (isInner && random() % 10 < 3)
                    continue;
                byArrival.emplace(time + 0.003 * source + (isInner && random() % 10 == 0 ? 0.03 : 0),
                                  source == 0 ? Wire{.counter = quint32(frame), .rate = 120}.withPose({{{time, 0, 0}}})
                                  : source == 1 ? zignFrame(std::llround(time * 1e6), {{"NOSE", {0, 0, time}}})
                                                : oscBundle({osc("/VMC/Ext/T", {time}),
                                                             osc("/VMC/Ext/Bone/Pos",
                                                                 {"Hips", 0.0, 1.0, time, 0.0, 0.0, 0.0, 1.0})}));
            }
            for (const auto& [arrival, bytes] : byArrival)
                take.add(source, arrival, bytes);
        }
        const QString path = take.write();
        const QList<Tally> tallies = judgeTake(path).subjects;
        const Clip clip = must(readTake(path)).clip;
        for (const std::optional<double> rate : {std::optional<double>(), {120.0}, {60.0}, {50.0}, {77.0}}) {
            const QString file = scratchPath("holes.c3d");
            must(exportClip(clip, file, {.rate = rate}));
            const Clip read = must(readClip(file));
            for (int source = 0; source < 3; ++source) {
                const Subject& subject = read.subjects.at(source);
                Frame holes = 0;
                for (Frame frame = 2; frame < subject.frames() - 2; ++frame)
                    holes += isMissing(poseOf(subject, frame).markers.front()) ? 1 : 0;
                const Frame lost = tallies.at(source).lost();
                COMPARE_NEAR(double(lost) / 20 / rates[source], 0.3, 0.04);
                const double scale = rate.value_or(120) / rates[source];
                COMPARE_NEAR(holes, double(lost) * scale, scale == std::floor(scale) ? 0 : 0.06 * double(holes));
            }
        }
    }

    void eventsKeepTheirPlaceInTheTakeAndInAC3d()
    {
        MadeTake take({"kuper:///dev/null"});
        take.add(0, 0.2, QByteArray::fromHex("850C00000300"));
        for (int frame = 0; frame < 600; ++frame) {
            take.add(0, 1 + frame / 24.0, kuperPosition(1, {1, 2, 3, 4, 5, 6}));
            if (frame >= 48)
                take.add(0, 1 + frame / 24.0, frame % 2 ? "\x84" : "\x83");
        }
        const Clip clip = must(readTake(take.write())).clip;
        QCOMPARE(clip.events.size(), 553);
        QCOMPARE(clip.events[0].time, 0s);
        const QString path = scratchPath("events.c3d");
        VERIFY_CONTAINS(must(exportClip(clip, path, {.from = 1s})).join(' '), "The last 297 event");
        const Event first = must(readClip(path)).events.first();
        QCOMPARE(first.label, "Recording");
        COMPARE_NEAR(first.time.count(), 1, 1e-5);
    }

    void aCorrectionHoldsForOneReadingOrIsStored()
    {
        MadeTake take({"kuper:///dev/null?baud=38400", "zign://localhost:1"});
        take.add(0, 1, kuperPosition(1, {-2, 3, 4, 0, 0, 0}, true));
        take.add(1, 1, zignFrame(1, {{"NOSE", {1, 2, 3}}}));
        const QString path = take.write();
        const auto parsed = [](const QStringList& texts) {
            QList<Correction> corrections;
            for (const QString& text : texts)
                corrections.append(must(Correction::parse(text)));
            return corrections;
        };
        const auto placeIn = [](const Capture& read) { return poseOf(read.clip.subjects[0], 0).joints[0].position; };
        const QList<Correction> right = parsed({"sign=magnitude", "kuper:unit=cm", "1:axes=y,z,x"});
        const QByteArray before = contentsOf(path);
        COMPARE_NEAR(placeIn(must(readTake(path, right))), Vec3(0.03, 0.04, -0.02), 1e-8);

        VERIFY_CONTAINS(errorOf(correctTake(path, right + parsed({"unit=cm"}))), "several sources");
        VERIFY_CONTAINS(errorOf(correctTake(path, parsed({"baud=9600"}))), "cannot be changed afterwards");
        VERIFY_CONTAINS(errorOf(correctTake(path, parsed({"3:unit=cm"}))), "no source \"3\"");
        VERIFY_CONTAINS(errorOf(correctTake(path, parsed({"zign:sign=twos"}))), "no setting \"sign\"");
        VERIFY_CONTAINS(errorOf(correctTake(path, parsed({"2:axes=x,x,z"}))), "in any order");
        VERIFY_CONTAINS(errorOf(correctTake(scratchFile("a.bvh", "HIERARCHY\nROOT a"), right)),
                        "cannot be read as a take");
        QVERIFY(contentsOf(path) == before);

        must(correctTake(path, parsed({"kuper:unit=ft"})));
        must(correctTake(path, right));
        const Capture stored = must(readTake(path));
        COMPARE_NEAR(placeIn(stored), Vec3(0.03, 0.04, -0.02), 1e-8);
        QCOMPARE(stored.take->sources[0].recordedUrl, "kuper:///dev/null?baud=38400");
        QCOMPARE(stored.take->sources[1].recordedUrl, "");
        QVERIFY(stored.take->complete);
    }
};

QTEST_GUILESS_MAIN(TimelineTest)
#include "tst_timeline.moc"
