// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/script.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

/// Two seconds of a protocol's own script, as its link would carry them.
QList<QByteArrayList> framesOf(const Source& source, const Script& script)
{
    const auto simulator = must(source.protocol().makeSimulator(source, script));
    QList<QByteArrayList> frames;
    for (Frame frame = 0; frame < 120; ++frame)
        frames.append(simulator->messagesAt(frame));
    if (source.protocol().scheme == "democap") {
        for (QByteArrayList& messages : frames)
            messages.last().prepend('\x03');
        frames[0] = {dnpReliable(0, democapAccepted()), dnpReliable(1, frames[0][0]), frames[0][1]};
    }
    return frames;
}

void carry(Feed& feed, const QByteArray& bytes)
{
    if (feed.source.protocol().framer)
        feed.pour(bytes);
    else
        feed.send(bytes);
}

} // namespace

class SimulatorsTest : public QObject
{
    Q_OBJECT

private slots:
    void whatIsSentComesBack_data()
    {
        QTest::addColumn<QString>("url");
        QTest::addColumn<double>("metres");
        QTest::addColumn<double>("degrees");
        // The tolerances are the protocols' own steps.
        QTest::newRow("zign") << "zign://localhost:1" << 1e-6 << 0.003;
        QTest::newRow("zign, all set")
            << "zign://localhost:1?byte-order=big&unit=cm&axes=-z,x,y&angle-unit=rad&order=yzx&rotations=global" << 1e-4
            << 0.1;
        QTest::newRow("kuper") << "kuper:///dev/null" << 1e-5 << 0.001;
        QTest::newRow("kuper, all set") << "kuper:///dev/null?sign=magnitude&unit=mm&axes=y,-z,x&angles=tilt,-pan,roll"
                                        << 1e-6 << 0.001;
        QTest::newRow("democap") << "democap://localhost" << 1e-6 << 1e-4;
    }
    void whatIsSentComesBack()
    {
        QFETCH(QString, url);
        QFETCH(double, metres);
        QFETCH(double, degrees);
        Feed feed(url);
        const Script script = must(feed.source.protocol().makeScript(1, 60));
        for (const QByteArrayList& messages : framesOf(feed.source, script)) {
            for (const QByteArray& message : messages)
                carry(feed, message);
            feed.now += Seconds(1 / 60.0);
        }
        const QList<Subject> subjects = feed.finish();
        QCOMPARE(subjects.size(), script.performers.size());
        QCOMPARE(feed.stream.details().remarks.doubts.texts(), QStringList());
        for (qsizetype index = 0; index < subjects.size(); ++index) {
            QCOMPARE(subjects[index].frames(), 120);
            QCOMPARE(subjects[index].timing().rate, 60.0);
            Pose sent;
            for (Frame frame = 0; frame < 120; frame += 7) {
                script.performers[index].poseAt(frame, sent);
                const Pose received = poseOf(subjects[index], frame);
                QCOMPARE(received.joints.size(), sent.joints.size());
                for (size_t joint = 0; joint < sent.joints.size(); ++joint) {
                    COMPARE_NEAR(received.joints[joint].position, sent.joints[joint].position, metres);
                    QCOMPARE_LT(degreesBetween(received.joints[joint].rotation, sent.joints[joint].rotation), degrees);
                }
                for (size_t marker = 0; marker < sent.markers.size(); ++marker)
                    COMPARE_NEAR(received.markers.at(marker), sent.markers[marker], metres);
            }
        }
    }

    void faultsAreCountedAndRepeatable()
    {
        const auto run = [](unsigned seed) {
            Faults faults({.loss = 0.1, .reorder = 0.1, .junk = 0.1, .seed = seed});
            QByteArrayList out;
            for (int index = 0; index < 2000; ++index)
                faults.pass("message " + QByteArray::number(index),
                            [&](const QByteArray& bytes) { out.append(bytes); });
            faults.release();
            return std::pair(out, faults.counts());
        };
        const auto [out, counts] = run(1);
        QList<int> numbers;
        int late = 0;
        for (const QByteArray& bytes : out) {
            if (bytes.startsWith("message ")) {
                late += bytes.mid(8).toInt() < numbers.value(numbers.size() - 1) ? 1 : 0;
                numbers.append(bytes.mid(8).toInt());
            }
        }
        QCOMPARE(counts.lost, 2000 - numbers.size());
        QCOMPARE(counts.junk, out.size() - numbers.size());
        QCOMPARE(counts.reordered, late);
        for (const qint64 count : {counts.lost, counts.junk, counts.reordered})
            COMPARE_NEAR(count, 190, 50);
        QVERIFY(run(1).first == out && run(2).first != out);
    }

    /// Under the sanitizers, this is what finds a read past the end.
    void damagedStreamsDecodeToSomethingSound_data()
    {
        QTest::addColumn<QString>("url");
        for (const char* url : {"xsens://0.0.0.0", "zign://localhost:1", "kuper:///dev/null",
                                "kuper:///dev/null?format=text", "democap://localhost"})
            QTest::newRow(url) << url;
    }
    void damagedStreamsDecodeToSomethingSound()
    {
        QFETCH(QString, url);
        const Source source = must(Source::parse(url));
        const QList<QByteArrayList> frames = framesOf(source, must(source.protocol().makeScript(1, 60)));
        qint64 refused = 0;
        for (unsigned seed = 0; seed < 60; ++seed) {
            std::mt19937 random(seed);
            Feed feed(url.section('?', 0, 0), seed % 2 ? std::optional(Seconds(1)) : std::nullopt);
            for (const QByteArrayList& messages : frames) {
                for (QByteArray bytes : messages) {
                    while (random() % 5 == 0 && !bytes.isEmpty()) {
                        const qsizetype at =
                            random() % (random() % 2 ? bytes.size() : std::min<qsizetype>(bytes.size(), 24));
                        bytes = random() % 4 == 0 ? bytes.left(at)
                                                  : bytes.replace(at, random() % 2 + 1, QByteArray(1, char(random())));
                    }
                    carry(feed, bytes);
                }
                feed.now += Seconds(random() % 50 == 0 ? 1 : 1 / 60.0);
                if (random() % 30 == 0)
                    feed = feed.take();
                if (random() % 10 == 0)
                    std::ignore = std::pair(feed.stream.live(), feed.stream.details());
            }
            refused += feed.malformed();
            for (const Subject& subject : feed.finish()) {
                const Timing& timing = subject.timing();
                QVERIFY(timing.rate > 0 && std::isfinite(timing.timeOf(subject.frames()).count()));
                QVERIFY(timing.stamps.isEmpty() || timing.stamps.size() == subject.frames());
                QCOMPARE(qsizetype(poseOf(subject, 0).joints.size()), subject.layout.joints.size());
            }
        }
        QCOMPARE_GT(refused, 0);
    }
};

QTEST_GUILESS_MAIN(SimulatorsTest)
#include "tst_simulators.moc"
