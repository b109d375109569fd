// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/euler.h"
#include "core/motion/table.h"

#include <QString>

namespace takeline {

using JointIndex = qsizetype;
constexpr JointIndex noParent = -1;

/// What a joint's columns mean. Each takes one column, except a quaternion, which takes w, x, y, z.
enum class Dof : quint8 { PositionX, PositionY, PositionZ, RotationX, RotationY, RotationZ, Quaternion };

constexpr bool isPosition(Dof dof)
{
    return dof <= Dof::PositionZ;
}

constexpr bool isAngle(Dof dof)
{
    return dof >= Dof::RotationX && dof <= Dof::RotationZ;
}

constexpr Axis axisOf(Dof dof)
{
    return static_cast<Axis>(static_cast<int>(dof) % 3);
}

constexpr Dof positionAlong(Axis axis)
{
    return static_cast<Dof>(indexOf(axis));
}

constexpr Dof angleAbout(Axis axis)
{
    return static_cast<Dof>(3 + indexOf(axis));
}

/// A position and a quaternion: how a streamed joint is stored.
inline const QList<Dof> freeDofs{Dof::PositionX, Dof::PositionY, Dof::PositionZ, Dof::Quaternion};
constexpr Column freeColumns = 7;

struct Joint {
    QString name;
    JointIndex parent = noParent;
    /// The rest position in the parent's axes; missing where the source gives none. A position column replaces
    /// its component.
    Vec3 offset = missingPosition;
    /// Acts before the rotation columns.
    Quat baseRotation = noRotation;
    /// The far end of a leaf's bone, in the joint's own axes.
    std::optional<Vec3> tip;
    /// In column order. Angles are degrees and multiply from left to right.
    QList<Dof> dofs;
    Column firstColumn = 0;
    /// The axes that its rotation columns turn about, where those are not its own.
    std::optional<Quat> turningAxes;
    /// In the list of the file that it came from, where that mixes subjects.
    qsizetype placeInFile = 0;

    Column columns() const { return dofs.size() + 3 * dofs.count(Dof::Quaternion); }
    /// The axes of its angle columns, completed to three; ZXY when it has none.
    EulerOrder eulerOrder() const;
};

/// Modelling software stores angles, forces and the like as points. Those are never drawn, scaled or turned.
enum class PointKind { Position, Angle, Force, Moment, Power, Scalar, Reaction };

struct Marker {
    QString name;
    Column firstColumn = 0;
    PointKind kind = PointKind::Position;
    QString unit; ///< Only for a point that is no position.
    /// Where the file says how well it was seen: 256 times a bit for each camera, plus its residual in steps of the
    /// clip's `residualStep`. Zero means computed or not reported.
    std::optional<Column> qualityColumn;
    qsizetype placeInFile = 0;
};

/// A scalar that can be plotted: an analog input, a blend shape, a velocity component.
struct Channel {
    QString name;
    QString unit;
    Column column = 0;
    qsizetype track = 0;
    /// Held and not blended between samples, because a value in between would be wrong.
    bool isStepwise = false;
    qsizetype placeInFile = 0;
};

enum class JointSpace { Local, Global };

/// What a subject's first joint stands for. A camera looks along its -Z, with Y up.
enum class Role { None, Camera, CameraTarget };

/// Turns a row of a table into a pose. Joints and markers lie in track 0, and a parent comes before its children.
struct Layout {
    JointSpace space = JointSpace::Local;
    QList<Joint> joints;
    QList<Marker> markers;
    QList<Channel> channels;
    /// The columns of track 0.
    Column width = 0;
    /// Pairs of markers that are drawn joined.
    QList<std::pair<qsizetype, qsizetype>> sticks;
    Role role = Role::None;
    /// For a camera: the name of the subject that it aims at, which need not be there.
    QString target;
    /// 0xRRGGBB, where the source gives the subject one.
    std::optional<quint32> colour;
    /// A body and the trackers that it wears have the same one. It is no name, as names are made unique on the way.
    QString outfit;

    bool isWornTracker() const { return !outfit.isEmpty() && joints.size() == 1; }

    /// Gives out the next `count` columns of track 0.
    Column takeColumns(Column count) { return std::exchange(width, width + count); }
};

} // namespace takeline
