// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/walk.h"
#include "tests/support/support.h"

using namespace takeline;
using namespace takeline::test;

class WalkTest : public QObject
{
    Q_OBJECT
private slots:
    void feetStayAboveTheFloorAndDoNotSlide()
    {
        Frame planted = 0;
        for (Frame frame = 0; frame + 1 < m_walk.frames(); ++frame) {
            const Vec3 toe = jointOf(m_walk, "LeftToe", frame).position;
            QCOMPARE_GT(toe.y, 0.019);
            const Vec3 next = jointOf(m_walk, "LeftToe", frame + 1).position;
            if (toe.y < 0.02001 && next.y < 0.02001) {
                ++planted;
                QCOMPARE_LT(glm::distance(toe, next), 1e-4);
            }
        }
        // The ball of a walking foot is down for about half of each stride.
        COMPARE_NEAR(double(planted) / m_walk.frames(), 0.5, 0.1);
    }

    void nothingJerksEvenWhereTheLapCloses()
    {
        for (Frame frame = 0; frame < m_walk.frames(); ++frame) {
            const Pose now = poseOf(m_walk, frame);
            const Pose next = poseOf(m_walk, (frame + 1) % m_walk.frames());
            for (size_t joint = 0; joint < now.joints.size(); ++joint) {
                QCOMPARE_LT(glm::distance(now.joints[joint].position, next.joints[joint].position) * 240, 6.0);
                QCOMPARE_LT(degreesBetween(now.joints[joint].rotation, next.joints[joint].rotation) * 240, 700.0);
            }
        }
    }

    void kneesBendAsPeoplesDo()
    {
        double most = 0;
        for (Frame frame = 0; frame < m_walk.frames(); ++frame) {
            const double flexion =
                toEuler(localTransform(m_walk.layout, 16, m_walk.table().row(frame)).rotation, orderZXY).x;
            QCOMPARE_GT(flexion, 0.0);
            most = std::max(most, flexion);
        }
        COMPARE_NEAR(most, 62, 8);
    }

private:
    const Subject m_walk = walkInACircle(240);
};

QTEST_GUILESS_MAIN(WalkTest)
#include "tst_walk.moc"
