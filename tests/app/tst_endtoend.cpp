// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/capture.h"
#include "tests/support/support.h"
#include "tests/support/wire.h"

#include <QJsonArray>
#include <QStandardPaths>
#include <QUdpSocket>
#include <QtEndian>

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

using namespace takeline;
using namespace takeline::test;

namespace {

constexpr int frames = 480;
constexpr double tenthOfAMillimetre = 1e-4;
const QList<int> leftOut{7, 100, 101, 102, 103, 240, 478};

const QStringList names =
    QString("Pelvis L5 L3 T12 T8 Neck Head RightShoulder RightUpperArm RightForeArm RightHand LeftShoulder "
            "LeftUpperArm LeftForeArm LeftHand RightUpperLeg RightLowerLeg RightFoot RightToe LeftUpperLeg "
            "LeftLowerLeg LeftFoot LeftToe")
        .split(' ');

QList<Transform> segmentsOf(const QByteArray& datagram)
{
    QList<Transform> segments;
    for (qsizetype item = 24; item < datagram.size(); item += 32) {
        const auto value = [&](int index) {
            return qFromBigEndian<float>(datagram.constData() + item + 4 + 4 * index);
        };
        segments.append({{value(0), value(1), value(2)}, {value(3), value(4), value(5), value(6)}});
    }
    return segments;
}

/// The body travels, spins through more than a full turn and somersaults. The left forearm circles through gimbal
/// lock, and the head rises and sinks on the neck, so that its offset varies.
QList<Transform> setMoving(QList<Transform> pose, int frame)
{
    const double time = frame / 240.0;
    const auto turn = [&](int first, int last, const Vec3& axis, double degrees) {
        const Vec3 centre = pose[first].position;
        const Quat rotation = glm::angleAxis(glm::radians(degrees), axis);
        for (int index = first; index <= last; ++index)
            pose[index] = {centre + rotation * (pose[index].position - centre), rotation * pose[index].rotation};
    };
    turn(13, 14, {0, 1, 0}, 200 * time);
    pose[6].position.z += 0.004 * std::sin(5 * time);
    turn(0, 22, {0, 1, 0}, 100 * time);
    turn(0, 22, {0, 0, 1}, 200 * time);
    for (Transform& segment : pose) {
        segment.position += Vec3(1.5, -0.5, 0) * time;
        segment.rotation *= frame % 3 == 0 ? -1.0 : 1.0;
    }
    return pose;
}

void collect(const aiNode& node, const aiAnimation& animation, unsigned frame, const aiMatrix4x4& parent,
             QHash<QString, Vec3>& found)
{
    aiMatrix4x4 local = node.mTransformation;
    for (const aiNodeAnim* track : std::span(animation.mChannels, animation.mNumChannels)) {
        if (track->mNodeName == node.mName) {
            local = aiMatrix4x4({1, 1, 1}, track->mRotationKeys[std::min(frame, track->mNumRotationKeys - 1)].mValue,
                                track->mPositionKeys[std::min(frame, track->mNumPositionKeys - 1)].mValue);
        }
    }
    const aiMatrix4x4 global = parent * local;
    found.insert(node.mName.C_Str(), {global.a4, global.b4, global.c4});
    for (const aiNode* child : std::span(node.mChildren, node.mNumChildren))
        collect(*child, animation, frame, global, found);
}

} // namespace

/// A real MVN pose, set moving, goes through a socket into takeline-cli and comes out of three kinds of file.
class EndToEndTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase()
    {
        REQUIRE_SHARED();
        const auto capture = [](const QString& type) {
            return contentsOf(sharedPath("captures/xsens/mxtp" + type + ".bin"));
        };
        const quint16 port = freePort();
        m_stem = scratchPath("real_001");
        Cli record({"record", "--source", QString("xsens://127.0.0.1:%1").arg(port), "--session",
                    QFileInfo(m_stem).path(), "--scene", "real", "--export", "bvh,c3d,htr"});
        QVERIFY(record.waitForNote("Recording"));

        QUdpSocket socket;
        for (const char* type : {"12", "13"})
            socket.writeDatagram(capture(type), QHostAddress::LocalHost, port);
        const QList<Transform> real = segmentsOf(capture("02"));
        for (int frame = 0; frame < frames; ++frame) {
            m_sent.append(setMoving(real, frame));
            if (!leftOut.contains(frame))
                socket.writeDatagram(Wire{.counter = quint32(6681 + frame)}.withPose(m_sent.last()),
                                     QHostAddress::LocalHost, port);
            QThread::usleep(1'000'000 / 240); // The sender's pace; nothing is waited for.
        }
        record.terminate();
        QVERIFY2(record.finish() == 0, qPrintable(record.err));
    }

    void theTakeReportsExactlyWhatWasLeftOut()
    {
        const QJsonValue info = Cli({"info", m_stem + ".take", "--json"}).json();
        QCOMPARE(info["frames"], frames);
        QCOMPARE(info["rate"], 240);
        QCOMPARE(info["sources"][0]["lost"], leftOut.size());
        QCOMPARE(info["sources"][0]["received"], frames - leftOut.size() + 2);
        const Subject subject = must(openCapture(m_stem + ".take")).clip.subjects.first();
        QCOMPARE(subject.name, "Factory");
        for (int frame = 0; frame < frames; ++frame)
            QCOMPARE(isMissing(jointOf(subject, "Pelvis", frame).position), leftOut.contains(frame));
    }

    void bvhAndHtrReadBack()
    {
        for (const char* extension : {".bvh", ".htr"}) {
            const Clip clip = must(openCapture(m_stem + extension)).clip;
            const Subject& subject = clip.subjects.first();
            QCOMPARE(subject.frames(), frames);
            QCOMPARE(subject.timing().rate, 240.0);
            Vec3 worst(0);
            for (int frame = 0; frame < frames; ++frame) {
                for (qsizetype joint = 0; joint < names.size(); ++joint) {
                    const Transform got = jointOf(subject, names[joint], frame, clip.toInner());
                    const double metres = glm::distance(got.position, yUp(m_sent[frame][joint].position));
                    const double degrees = degreesBetween(got.rotation, yUp(m_sent[frame][joint].rotation));
                    // Holding the last pose through a gap would be out by centimetres and degrees.
                    QCOMPARE_LT(metres, leftOut.contains(frame) ? 1e-3 : tenthOfAMillimetre);
                    QCOMPARE_LT(degrees, leftOut.contains(frame) ? 0.1 : 0.01);
                    if (!leftOut.contains(frame))
                        worst = glm::max(worst, Vec3(metres * 1000, degrees, 0));
                }
            }
            qInfo("%s: at worst %.4f mm and %.5f degree", extension, worst.x, worst.y);
        }
    }

    void c3dReadsBackInMvnsOwnAxes()
    {
        const Clip clip = must(openCapture(m_stem + ".c3d")).clip;
        QCOMPARE(clip.subjects.first().frames(), frames);
        for (int frame = 0; frame < frames; ++frame) {
            for (qsizetype joint = 0; joint < names.size(); ++joint) {
                const Vec3 millimetres = markerOf(clip.subjects.first(), names[joint], frame);
                if (leftOut.contains(frame))
                    QVERIFY(isMissing(millimetres));
                else
                    COMPARE_NEAR(millimetres, m_sent[frame][joint].position * 1000.0, 0.001);
            }
        }
    }

    void assimpFindsTheSamePositions()
    {
        Assimp::Importer importer;
        const aiScene* scene = importer.ReadFile(qPrintable(m_stem + ".bvh"), 0);
        QVERIFY2(scene, importer.GetErrorString());
        COMPARE_NEAR(scene->mAnimations[0]->mTicksPerSecond, 240, 1e-3);
        double worst = 0;
        for (int frame = 0; frame < frames; ++frame) {
            QHash<QString, Vec3> found;
            collect(*scene->mRootNode, *scene->mAnimations[0], frame, {}, found);
            for (qsizetype joint = 0; joint < names.size() && !leftOut.contains(frame); ++joint)
                worst = std::max(worst, errorOfCentimetres(found.value(names[joint]), frame, joint));
        }
        QCOMPARE_LT(worst, tenthOfAMillimetre);
        qInfo("assimp: at worst %.4f mm", worst * 1000);
    }

    void blenderFindsTheSamePositions()
    {
        if (QStandardPaths::findExecutable("blender").isEmpty())
            QSKIP("Blender is not installed");
        QStringList asked;
        for (int frame = 0; frame < frames; frame += 11)
            asked.append(QString::number(frame));
        const QString script = SOURCE_FOLDER "/tests/app/blender_joints.py";
        QProcess blender;
        blender.start("blender",
                      QStringList{"--background", "--factory-startup", "--python", script, "--", m_stem + ".bvh"} +
                          asked);
        QVERIFY(blender.waitForFinished(120'000));
        const QStringList lines = QString(blender.readAllStandardOutput()).split('\n').filter("JOINT ");
        QVERIFY2(lines.size() == asked.size() * names.size(), blender.readAllStandardError());
        double worst = 0;
        for (const QString& line : lines) {
            const QStringList words = line.split(' ');
            const Vec3 found(words[3].toDouble(), words[4].toDouble(), words[5].toDouble());
            worst = std::max(worst, errorOfCentimetres(found, words[1].toInt(), names.indexOf(words[2])));
        }
        QCOMPARE_LT(worst, tenthOfAMillimetre);
        qInfo("Blender: at worst %.4f mm", worst * 1000);
    }

private:
    double errorOfCentimetres(const Vec3& found, int frame, qsizetype joint) const
    {
        return isMissing(found) ? 1 : glm::distance(found / 100.0, yUp(m_sent[frame][joint].position));
    }

    QString m_stem;
    QList<QList<Transform>> m_sent;
};

QTEST_GUILESS_MAIN(EndToEndTest)
#include "tst_endtoend.moc"
