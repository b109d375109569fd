// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dnumbers.h"
#include "core/formats/export.h"
#include "core/formats/format.h"
#include "tests/support/support.h"

using namespace takeline;
using namespace takeline::test;

namespace {

/// Marker m is at (m, frame, 1) millimetres with Z up, and marker 0 is missing in frame 1.
Clip markers(int count, Frame frames, double rate = 100)
{
    Subject subject{.name = "Anna"};
    for (int index = 0; index < count; ++index)
        subject.layout.markers.append({QString("M%1").arg(index), subject.layout.takeColumns(3)});
    subject.tracks[0].timing.rate = rate;
    for (Frame frame = 0; frame < frames; ++frame) {
        Table::EditableRow row = subject.tracks[0].table.edit(frame, subject.layout.width);
        for (int index = frame == 1 ? 1 : 0; index < count; ++index)
            row.set(3 * index, Vec3(index, frame, 1));
    }
    return {.subjects = {subject}, .convention = {LengthUnit::Millimetre, Axis::Z}};
}

void addChannels(Subject& subject, int count, int perFrame)
{
    Track track{.timing = {.rate = subject.timing().rate * perFrame}};
    for (int index = 0; index < count; ++index) {
        subject.layout.channels.append({QString("EMG%1").arg(index), "mV", index, 1});
        for (Frame sample = 0; sample < subject.frames() * perFrame; ++sample)
            track.table.edit(sample, count).set(index, 1000.0 * index + sample);
    }
    subject.tracks.append(track);
}

QString written(const Clip& clip)
{
    const QString path = scratchPath("out.c3d");
    must(exportClip(clip, path));
    return path;
}

template <typename T>
T at(const QByteArray& bytes, qsizetype offset)
{
    return qFromLittleEndian<T>(bytes.constData() + offset);
}

} // namespace

class C3dTest : public QObject
{
    Q_OBJECT
private slots:
    void floatsOfAllThreeProcessors()
    {
        QCOMPARE(c3d::floatAt("\x12\xf7\x8f\xbe", c3d::Processor::Intel), -0.28118187F);
        QCOMPARE(c3d::floatAt("\x8f\xbf\x12\xf7", c3d::Processor::Dec), -0.28118187F);
        QCOMPARE(c3d::floatAt("\xbe\x8f\xf7\x12", c3d::Processor::Mips), -0.28118187F);
    }

    void bytesLieWhereTheStandardPutsThem()
    {
        const QByteArray file = contentsOf(written(markers(2, 3)));
        QCOMPARE(file.left(12).toHex(' '), "02 50 02 00 00 00 01 00 03 00 00 00");
        QCOMPARE(at<float>(file, 12), -2.0F / 32000);
        QCOMPARE(at<float>(file, 20), 100.0F);
        const int dataBlock = at<quint16>(file, 16);
        QCOMPARE(file.mid(512, 4), QByteArray("\x01\x50").append(char(dataBlock - 2)).append(char(84)));
        QCOMPARE(file.size(), dataBlock * 512);
        QList<float> secondFrame;
        for (int index = 8; index < 16; ++index)
            secondFrame.append(at<float>(file, (dataBlock - 1) * 512 + 4 * index));
        QCOMPARE(secondFrame, QList<float>({0, 0, 0, -1, 1, 1, 1, 0}));
        QVERIFY(
            file.contains(QByteArray::fromHex("06 03") + "LABELS" + QByteArray::fromHex("0b00 ff 02 02 02") + "M0M1"));
    }

    void goesPast65535Frames()
    {
        const QString path = written(markers(1, 70'001));
        const QByteArray file = contentsOf(path);
        QCOMPARE(at<quint16>(file, 8), 65535);
        QVERIFY(file.contains("ACTUAL_END_FIELD" + QByteArray::fromHex("0a00 02 01 02 7111 0100")));
        QCOMPARE(file.size(), (at<quint16>(file, 16) - 1) * 512 + 70'001 * 16);
        const Subject subject = must(readClip(path)).subjects.first();
        QCOMPARE(subject.frames(), 70'001);
        COMPARE_NEAR(markerOf(subject, "M0", 70'000), Vec3(0, 70'000, 1), 0);
        // Other programs write only one of the two long counts.
        for (const char* name : {"LONG_FRAMES", "ACTUAL_END_FIELD"}) {
            const QByteArray without =
                QByteArray(file).replace(name, QByteArray(qstrlen(name), 'X')) + QByteArray(160, '\0');
            QCOMPARE(must(readClip(scratchFile("in.c3d", without))).subjects.first().frames(), 70'001);
        }
    }

    void goesPast255PointsAndChannels()
    {
        Clip clip = markers(600, 3, 119.88);
        addChannels(clip.subjects[0], 300, 7);
        const QString path = written(clip);
        QVERIFY(contentsOf(path).contains("LABELS3"));
        const Clip back = must(readClip(path));
        QCOMPARE(back.warnings.texts(), QStringList());
        const Subject& subject = back.subjects.first();
        QCOMPARE(subject.name, "Anna");
        QCOMPARE(subject.timing().rate, 119.88);
        COMPARE_NEAR(markerOf(subject, "M599", 2), Vec3(599, 2, 1), 0);
        QVERIFY(isMissing(markerOf(subject, "M0", 1)));
        QCOMPARE(subject.tracks[1].table.rows(), 21);
        QCOMPARE(channelOf(subject, "EMG299", 2), 299'014.0);
    }

    void channelsAloneAreAFile()
    {
        Clip clip = markers(0, 4);
        addChannels(clip.subjects[0], 2, 1);
        QCOMPARE(channelOf(must(readClip(written(clip))).subjects.first(), "EMG1", 3), 1003.0);
    }

    void subjectsEventsAndAnglesSurvive()
    {
        Clip clip = markers(2, 3);
        clip.subjects.append(clip.subjects.first());
        clip.subjects[1].name = "Ben";
        clip.subjects[1].layout.markers[1].kind = PointKind::Angle;
        clip.events = {{61.5s, "Foot Strike", "Left"}};
        const Clip back = must(readClip(written(clip)));
        QCOMPARE(back.subjects.size(), 2);
        QCOMPARE(back.subjects[1].name, "Ben");
        COMPARE_NEAR(markerOf(back.subjects[0], "Anna:M1", 2, back.toInner()), Vec3(0.002, 0.001, 0.001), 1e-12);
        COMPARE_NEAR(markerOf(back.subjects[1], "Ben:M1", 2, back.toInner()), Vec3(1, 2, 1), 0);
        QCOMPARE(back.events.size(), 1);
        QCOMPARE(back.events[0].time.count(), 61.5);
        QCOMPARE(back.events[0].context + back.events[0].label, "LeftFoot Strike");
    }

    void aHeaderThatPromisesTooMuchIsNotBelieved()
    {
        QByteArray file = contentsOf(written(markers(32, 3)));
        qToLittleEndian<quint16>(60'000, file.data() + 8);
        const Clip clip = must(readClip(scratchFile("in.c3d", file)));
        QCOMPARE(clip.subjects.first().frames(), 3);
        VERIFY_CONTAINS(clip.warnings.join(' '), "says 60000 frames but the file holds 3");
        VERIFY_CONTAINS(errorOf(readClip(scratchFile("in.c3d", file.left(300)))), "byte 300: the file ends");
    }
};

QTEST_GUILESS_MAIN(C3dTest)
#include "tst_c3d.moc"
