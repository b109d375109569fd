// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/export.h"
#include "core/formats/format.h"
#include "core/formats/namemap.h"
#include "tests/support/support.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

using Motion = std::function<Transform(JointIndex joint, Frame frame)>;

/// A streamed subject at 100 Hz whose joints J0, J1, ... have the given parents and local transforms.
Subject streamed(const QList<JointIndex>& parents, Frame frames, const Motion& local, const QString& name = "Anna")
{
    Subject subject{.name = name, .layout = {.space = JointSpace::Global}};
    Layout& layout = subject.layout;
    for (const JointIndex parent : parents) {
        layout.joints.append({.name = QString("J%1").arg(layout.joints.size()),
                              .parent = parent,
                              .dofs = freeDofs,
                              .firstColumn = layout.takeColumns(freeColumns)});
    }
    subject.tracks[0].timing.rate = 100;
    for (Frame frame = 0; frame < frames; ++frame) {
        QList<Transform> globals;
        for (JointIndex joint = 0; joint < parents.size(); ++joint) {
            globals.append(globals.value(parents[joint]) * local(joint, frame));
            storeTransform(layout.joints[joint], globals.last(), {}, subject.tracks[0].table.edit(frame, layout.width));
        }
    }
    return subject;
}

/// One joint that is `frame` centimetres along X.
Subject slider(const QString& name, Frame frames, Seconds start = 0s)
{
    Subject subject = streamed(
        {noParent}, frames,
        [](JointIndex, Frame frame) {
            return Transform{{frame / 100.0, 0, 0}};
        },
        name);
    subject.tracks[0].timing.start = start;
    return subject;
}

Clip through(const QString& extension, const Clip& clip, const ExportOptions& options = {}, QString* warnings = nullptr)
{
    const QString path = scratchPath("out." + extension);
    const Facts said = must(exportClip(clip, path, options));
    if (warnings)
        *warnings = said.join(' ');
    Clip back = must(readClip(path));
    if (back.unitIsGuessed)
        back.convention.unit = LengthUnit::Centimetre;
    return back;
}

double largestStep(const Subject& subject)
{
    double largest = 0;
    for (const Joint& joint : subject.layout.joints) {
        for (Frame frame = 1; frame < subject.frames(); ++frame) {
            largest = std::max(largest, glm::distance(storedAngles(joint, subject.table().row(frame)),
                                                      storedAngles(joint, subject.table().row(frame - 1))));
        }
    }
    return largest;
}

} // namespace

class ExportTest : public QObject
{
    Q_OBJECT
private slots:
    void randomSkeletonsReadBackWithinTolerance()
    {
        std::mt19937 random(3);
        std::normal_distribution<double> normal;
        const auto vector = [&] { return Vec3{normal(random), normal(random), normal(random)}; };
        for (int round = 0; round < 30; ++round) {
            QList<JointIndex> parents;
            QList<Vec3> offsets;
            for (JointIndex joint = 0, count = 1 + random() % 30; joint < count; ++joint) {
                parents.append(JointIndex(random() % (joint + 1)) - 1);
                offsets.append(vector() * 0.2);
            }
            const Subject sent = streamed(parents, 20, [&](JointIndex joint, Frame) {
                return Transform{offsets[joint] + (joint % 3 == 0 ? vector() * 0.01 : Vec3(0)),
                                 glm::normalize(Quat{normal(random), vector()})};
            });
            for (const char* extension : {"bvh", "c3d", "htr", "trc"}) {
                const Clip back = through(extension, {.subjects = {sent}});
                for (const Joint& joint : sent.layout.joints) {
                    const Frame frame = random() % 20;
                    const Transform wanted = jointOf(sent, joint.name, frame);
                    if (!outputFormatNamed(extension)->holdsSkeleton) {
                        COMPARE_NEAR(markerOf(back.subjects[0], joint.name, frame, back.toInner()), wanted.position,
                                     5e-5);
                        continue;
                    }
                    const Transform got = jointOf(back.subjects[0], joint.name, frame, back.toInner());
                    COMPARE_NEAR(got.position, wanted.position, 5e-5);
                    QVERIFY(degreesBetween(got.rotation, wanted.rotation) < 0.01);
                }
            }
        }
    }

    void randomOrdersAndGapsSurviveAChainOfFormats()
    {
        std::mt19937 random(5);
        std::uniform_real_distribution<double> angle(-180, 180);
        for (int round = 0; round < 40; ++round) {
            // A BVH written here by hand, in which each joint has a rotation order of its own.
            const int joints = 1 + int(random() % 8);
            QString text = "HIERARCHY\n";
            for (int joint = 0; joint < joints; ++joint) {
                QString order = "XYZ";
                std::shuffle(order.begin(), order.end(), random);
                text += QString("%1 J%2\n{\nOFFSET %3 20 0\nCHANNELS 3 %4rotation %5rotation %6rotation\n")
                            .arg(joint == 0 ? "ROOT" : "JOINT")
                            .arg(joint)
                            .arg(angle(random) / 10)
                            .arg(order[0], order[1], order[2]);
            }
            text += QString("}\n").repeated(joints) + "MOTION\nFrames: 12\nFrame Time: 0.01\n";
            for (int value = 1; value <= 12 * 3 * joints; ++value)
                text += QString::number(angle(random)) + (value % (3 * joints) == 0 ? '\n' : ' ');
            Clip first = must(readClip(scratchFile("in.bvh", text.toUtf8())));
            first.convention.unit = LengthUnit::Centimetre;
            Clip clip = through("htr", through("bvh", through("htr", first)));

            clip = through("c3d", clip);
            QSet<std::pair<int, Frame>> gaps;
            Subject& points = clip.subjects[0];
            for (int gap = 0; gap < joints * 3; ++gap) {
                const std::pair<int, Frame> place(random() % joints, random() % 12);
                gaps.insert(place);
                points.tracks[0]
                    .table.edit(place.second, points.layout.width)
                    .set(points.layout.markers[place.first].firstColumn, missingPosition);
            }
            clip = through("trc", through("c3d", through("trc", clip)));
            for (int joint = 0; joint < joints; ++joint) {
                const QString name = QString("J%1").arg(joint);
                for (Frame frame = 0; frame < 12; ++frame) {
                    const Vec3 got = markerOf(clip.subjects[0], name, frame, clip.toInner());
                    QCOMPARE(isMissing(got), gaps.contains({joint, frame}));
                    if (!isMissing(got))
                        COMPARE_NEAR(got, jointOf(first.subjects[0], name, frame, first.toInner()).position, 2e-5);
                }
            }
        }
    }

    void onlyAJointWhoseOffsetVariesGetsPositions()
    {
        const Clip clip{
            .subjects = {streamed({noParent, 0, 1}, 11, [](JointIndex joint, Frame frame) {
                return Transform{{0, joint == 2 ? 0.3 + frame * 0.001 : 0.3, 0}, rotationAbout(Axis::X, 5.0 * frame)};
            })}};
        const auto channels = [](const Clip& back) {
            QList<qsizetype> counts;
            for (const Joint& joint : back.subjects[0].layout.joints)
                counts.append(joint.dofs.size());
            return counts;
        };
        QCOMPARE(channels(through("bvh", clip)), QList<qsizetype>({6, 3, 6}));
        QString warnings;
        QCOMPARE(channels(through("bvh", clip, {.rotationsOnly = true}, &warnings)), QList<qsizetype>({6, 3, 3}));
        VERIFY_CONTAINS(warnings, "out by up to 5.00 mm");
    }

    void aTurnedRestPoseIsKeptAndForRetargetingMadePlain()
    {
        // An arm whose bones run along their own Z, and at rest along the stage's X.
        Subject arm{.name = "Arm"};
        const Quat sideways = rotationAbout(Axis::Y, 90);
        arm.layout.joints = {{"Upper", noParent, {0, 1, 0}, sideways, {}, {Dof::Quaternion}, arm.layout.takeColumns(4)},
                             {"Lower", 0, {0, 0, 0.3}, noRotation, {}, {Dof::Quaternion}, arm.layout.takeColumns(4)}};
        for (const Frame frame : {0, 1}) {
            arm.tracks[0].table.edit(frame, 8).set(0, rotationAbout(Axis::X, -90.0 * frame));
            arm.tracks[0].table.edit(frame, 8).set(4, noRotation);
        }
        for (const auto& [format, isPlain] :
             {std::pair("htr", false), std::pair("bvh", true), std::pair("htr", true)}) {
            const Clip back = through(format, {.subjects = {arm}}, {.rotationsOnly = isPlain});
            Pose rest;
            evaluateRest(back.subjects[0].layout, back.toInner(), rest);
            COMPARE_NEAR(rest.joints[1].position - rest.joints[0].position, Vec3(0.3, 0, 0), 1e-6);
            QCOMPARE_LT(degreesBetween(jointOf(back.subjects[0], "Upper", 0).rotation, isPlain ? noRotation : sideways),
                        1e-3);
            COMPARE_NEAR(jointOf(back.subjects[0], "Lower", 1, back.toInner()).position, Vec3(0, 1.3, 0), 1e-6);
        }
    }

    void anglesAreContinuousThroughWholeTurns()
    {
        for (const Axis axis : {Axis::X, Axis::Y, Axis::Z}) {
            const Clip clip{.subjects = {streamed({noParent}, 400, [&](JointIndex, Frame frame) {
                                return Transform{Vec3(0), rotationAbout(axis, 2.0 * frame)};
                            })}};
            COMPARE_NEAR(largestStep(through("bvh", clip).subjects[0]), 2, 0.01);
            COMPARE_NEAR(largestStep(through("htr", clip).subjects[0]), 2, 0.01);
        }
    }

    void aKneeThatGrazesGimbalLockGetsAnotherOrder()
    {
        // In ZXY, the other two angles would swing by half a turn within a few frames.
        const Clip clip{.subjects = {streamed({noParent}, 140, [](JointIndex, Frame frame) {
                            return Transform{Vec3(0), rotationAbout(Axis::X, frame) * rotationAbout(Axis::Z, 1)};
                        })}};
        QVERIFY(largestStep(through("bvh", clip).subjects[0]) < 1.1);
    }

    void rangeAndRate()
    {
        const Clip clip{.subjects = {slider("Anna", 101)}, .events = {{0.1s, "early"}, {0.5s, "inside"}}};
        const Clip part = through("c3d", clip, {.from = 0.3s, .to = 0.7s});
        QCOMPARE(part.subjects[0].frames(), 41);
        COMPARE_NEAR(markerOf(part.subjects[0], "J0", 0, part.toInner()).x, 0.3, 1e-6);
        QCOMPARE(part.events.size(), 1);
        COMPARE_NEAR(part.events[0].time.count(), 0.2, 1e-6);

        const Subject slow = through("bvh", clip, {.rate = 30}).subjects[0];
        QCOMPARE(slow.frames(), 31);
        COMPARE_NEAR(jointOf(slow, "J0", 1).position.x, 100 / 30.0, 1e-4);
        VERIFY_CONTAINS(errorOf(exportClip(clip, scratchPath("a.bvh"), {.from = 2s})), "runs from 0 s to 1 s");
    }

    void subjectsLineUp()
    {
        const Clip clip{.subjects = {slider("Anna", 100), slider("Ben", 20, 0.502s)}};
        const Clip both = through("c3d", clip);
        QVERIFY(isMissing(markerOf(both.subjects[1], "Ben:J0", 49)));
        COMPARE_NEAR(markerOf(both.subjects[1], "Ben:J0", 53, both.toInner()).x, 0.03, 1e-6);
        COMPARE_NEAR(jointOf(through("bvh", clip).subjects[0], "Ben_J0", 53).position.x, 3, 1e-4);

        QString warnings;
        QCOMPARE(through("bvh", clip, {.subject = "Ben"}, &warnings).subjects[0].frames(), 20);
        VERIFY_CONTAINS(warnings, "Ben starts 0.502 s after");
        const Subject onGrid = through("bvh", clip, {.subject = "Ben", .rate = 100}).subjects[0];
        QCOMPARE(onGrid.frames(), 100);
        COMPARE_NEAR(jointOf(onGrid, "J0", 53).position.x, 2.8, 1e-4);
        VERIFY_CONTAINS(errorOf(exportClip(clip, scratchPath("a.bvh"), {.subject = "Cy"})),
                        "the subjects are: Anna, Ben");
    }

    void aSubjectBetweenFramesKeepsItsFirstAndLastSample()
    {
        for (const Seconds start : {Seconds(0.507), Seconds(0.503)}) {
            const Subject late = slider("Ben", 20, start);
            const Subject early = slider("Anna", 10);
            for (const Clip& clip : {Clip{.subjects = {early, late}}, Clip{.subjects = {late, early}}}) {
                const Clip back = through("c3d", clip);
                for (qsizetype index = 0; index < 2; ++index) {
                    Frame seen = 0;
                    for (Frame frame = 0; frame < back.subjects[index].frames(); ++frame)
                        seen += isMissing(poseOf(back.subjects[index], frame).markers[0]) ? 0 : 1;
                    QCOMPARE(seen, clip.subjects[index].frames());
                }
            }
        }
    }

    void aNameMapSwapsAndReportsLeftovers()
    {
        Clip clip{.subjects = {streamed({noParent, 0, 0}, 1, [](JointIndex, Frame) { return Transform(); })}};
        const NameMap map =
            must(readNameMap(scratchFile("m.mnm", "# new = old\nJ1 = J0\nJ0 J1\nLeft Arm=J2\nTail = J9\n")));
        VERIFY_CONTAINS(rename(clip, map).join(' '), "matched nothing: J9.");
        const QList<Joint>& joints = clip.subjects[0].layout.joints;
        QCOMPARE(joints[0].name + joints[1].name + joints[2].name, "J1J0Left Arm");
    }

    void aFailureLeavesTheOldFileAlone()
    {
        const QString path = scratchFile("old.bvh", "precious");
        VERIFY_CONTAINS(errorOf(exportClip({.subjects = {slider("Anna", 2)}}, path, {.inputPath = path})),
                        "is the input file");
        VERIFY_CONTAINS(errorOf(exportClip({.subjects = {Subject()}}, path)), "no joints or markers");
        QCOMPARE(contentsOf(path), "precious");
        QCOMPARE(QFileInfo(path).dir().entryList(QDir::Files).size(), 1);
    }
};

QTEST_GUILESS_MAIN(ExportTest)
#include "tst_export.moc"
