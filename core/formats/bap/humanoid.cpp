// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bap/humanoid.h"

#include "core/base/text.h"

namespace takeline::bap {

namespace {

constexpr Dof aboutX = Dof::RotationX;
constexpr Dof aboutY = Dof::RotationY;
constexpr Dof aboutZ = Dof::RotationZ;

struct Finger {
    QStringView name;
    double forward;
};

constexpr std::array<Finger, 4> fingers{{{u"pinky", -28}, {u"ring", -9}, {u"middle", 9}, {u"index", 28}}};

class Builder
{
public:
    Humanoid build()
    {
        addTrunk();
        addLimbs(u"l_"_s, 1);
        addLimbs(u"r_"_s, -1);
        addParameters();
        return m_body;
    }

private:
    using Motions = std::initializer_list<std::pair<QStringView, Dof>>;

    JointIndex indexOf(const QString& name) const
    {
        return std::ranges::find(m_body.joints, name, &Joint::name) - m_body.joints.begin();
    }

    void joint(const QString& name, const Vec3& offset, const QString& parent = {})
    {
        m_body.joints.append({name, parent.isEmpty() ? m_body.joints.size() - 1 : indexOf(parent), offset});
    }

    void addTrunk()
    {
        joint(u"HumanoidRoot"_s, {0, 950, 0});
        joint(u"sacroiliac"_s, {0, -20, 0});
        for (int number = 5; number >= 1; --number)
            joint(u"vl%1"_s.arg(number), {0, 35, 0}, number == 5 ? u"HumanoidRoot"_s : QString());
        for (int number = 12; number >= 1; --number)
            joint(u"vt%1"_s.arg(number), {0, 29, 0});
        for (int number = 7; number >= 1; --number)
            joint(u"vc%1"_s.arg(number), {0, 18, 0});
        joint(u"skullbase"_s, {0, 18, 0});
        m_body.joints.last().tip = Vec3(0, 140, 0);
    }

    void addLimbs(const QString& side, double sign)
    {
        joint(side + u"hip"_s, {90 * sign, -10, 0}, u"sacroiliac"_s);
        joint(side + u"knee"_s, {0, -420, 0});
        joint(side + u"ankle"_s, {0, -420, 0});
        joint(side + u"subtalar"_s, {0, -40, 20});
        joint(side + u"midtarsal"_s, {0, -15, 55});
        joint(side + u"metatarsal"_s, {0, -15, 65});
        joint(side + u"sternoclavicular"_s, {20 * sign, -25, 30}, u"vt1"_s);
        joint(side + u"acromioclavicular"_s, {130 * sign, 10, -30});
        joint(side + u"shoulder"_s, {40 * sign, -25, 0});
        joint(side + u"elbow"_s, {0, -290, 0});
        joint(side + u"wrist"_s, {0, -260, 0});
        for (const auto& [finger, forward] : fingers) {
            const QString name = side + finger.toString();
            joint(name + u'0', {0, -25, forward / 2}, side + u"wrist"_s);
            joint(name + u'1', {0, -65, forward / 2});
            joint(name + u'2', {0, -42, 0});
            joint(name + u'3', {0, -26, 0});
        }
        joint(side + u"thumb1"_s, {-8 * sign, -22, 24}, side + u"wrist"_s);
        joint(side + u"thumb2"_s, {0, -36, 24});
        joint(side + u"thumb3"_s, {0, -30, 12});
    }

    void parameter(const QString& name, const QString& joint, Dof dof)
    {
        const JointIndex index = indexOf(joint);
        m_body.parameters.append({name, index, dof});
        m_body.joints[index].dofs.append(dof);
    }

    void single(const QString& joint, Motions motions)
    {
        for (const auto& [motion, dof] : motions)
            parameter(joint + u'_' + motion.toString(), joint, dof);
    }

    /// Each motion for the left and then the right.
    void paired(const QString& joint, Motions motions)
    {
        for (const auto& motion : motions) {
            single(u"l_"_s + joint, {motion});
            single(u"r_"_s + joint, {motion});
        }
    }

    void addParameters()
    {
        single(u"sacroiliac"_s, {{u"tilt", aboutX}, {u"torsion", aboutY}, {u"roll", aboutZ}});
        const Motions ball = {{u"flexion", aboutX}, {u"abduct", aboutZ}, {u"twist", aboutY}};
        const Motions hinge = {{u"flexion", aboutX}, {u"twist", aboutY}};
        paired(u"hip"_s, ball);
        paired(u"knee"_s, hinge);
        paired(u"ankle"_s, hinge);
        paired(u"subtalar"_s, {{u"flexion", aboutX}});
        paired(u"midtarsal"_s, {{u"twist", aboutZ}});
        paired(u"metatarsal"_s, {{u"flexion", aboutX}});
        for (const QString& joint : {u"sternoclavicular"_s, u"acromioclavicular"_s})
            paired(joint, {{u"abduct", aboutZ}, {u"rotate", aboutY}});
        paired(u"shoulder"_s, ball);
        paired(u"elbow"_s, hinge);
        // The palms face the thighs, so a hand bends sideways.
        const Motions knuckle = {{u"flexion", aboutZ}, {u"pivot", aboutX}, {u"twist", aboutY}};
        const Motions curl = {{u"flexion", aboutZ}};
        paired(u"wrist"_s, knuckle);
        const Motions vertebra = {{u"roll", aboutZ}, {u"torsion", aboutY}, {u"tilt", aboutX}};
        single(u"skullbase"_s, vertebra);
        for (const auto& [stem, count] : {std::pair(u"vc"_s, 7), std::pair(u"vt"_s, 12), std::pair(u"vl"_s, 5)}) {
            for (int number = 1; number <= count; ++number)
                single(stem + QString::number(number), vertebra);
        }
        for (const Finger& finger : fingers) {
            for (int number = 0; number <= 3; ++number)
                paired(finger.name.toString() + QString::number(number), number == 1 ? knuckle : curl);
        }
        for (int number = 1; number <= 3; ++number)
            paired(u"thumb%1"_s.arg(number), number == 1 ? knuckle : curl);
        single(u"HumanoidRoot"_s, {{u"tr_vertical", Dof::PositionY},
                                   {u"tr_lateral", Dof::PositionX},
                                   {u"tr_frontal", Dof::PositionZ},
                                   {u"rt_body_turn", aboutY},
                                   {u"rt_body_roll", aboutZ},
                                   {u"rt_body_tilt", aboutX}});
    }

    Humanoid m_body;
};

} // namespace

const Humanoid& Humanoid::standard()
{
    static const Humanoid body = Builder().build();
    return body;
}

} // namespace takeline::bap
