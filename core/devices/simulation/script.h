// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/devices/simulation/faults.h"
#include "core/motion/pose.h"

namespace takeline {

struct Performer {
    QString name;
    /// Played in a loop, one row a frame.
    Subject motion;
    Conversion toInner;
    Frame headStart = 0;
    Vec3 place = Vec3(0);

    /// The row of `motion` that is played at that frame.
    Frame rowAt(Frame frame) const { return (frame + headStart) % motion.frames(); }
    void poseAt(Frame frame, Pose& pose) const;
    /// Adds a channel that swells from 0 to `peak` and back, so many times in the motion.
    void addWave(const QString& channel, int times, double peak);
};

/// What a simulator sends.
struct Script {
    QList<Performer> performers;
    double rate = fallbackRate;
    /// Without it, the simulation goes on until it is stopped.
    std::optional<Frame> frames;
    FaultRates faults;

    /// Walkers in circles of their own, side by side.
    static Script walk(int actors, double rate);
    /// The subjects of a clip that have joints or markers, once through.
    static Result<Script> play(const Clip& clip, std::optional<double> rate);
};

/// Turns a script into the messages of one protocol. Like a decoder, it has no socket or clock.
class Simulator
{
public:
    virtual ~Simulator() = default;
    virtual QList<QByteArray> messagesAt(Frame frame) = 0;
    /// The names of the performers that it sends.
    virtual QStringList cast() const = 0;
};

} // namespace takeline
