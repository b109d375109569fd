// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

#include <QObject>
#include <QTimer>

namespace takeline {

/// In and out points. One that is unset lies at that end of the clip.
struct Range {
    std::optional<Seconds> in;
    std::optional<Seconds> out;

    bool operator==(const Range&) const = default;
};

/// The place in a clip that is shown, and its movement.
class Playhead : public QObject
{
    Q_OBJECT
public:
    Playhead();

    /// Stops, counts in that clip's frames, and keeps its time as far as `end` allows.
    void fit(const Clip& clip, Seconds end);
    Seconds end() const { return m_end; }
    /// The frames of the densest subject, counted from the start of the clip.
    const Timing& frames() const { return m_frames; }
    int frameAt(Seconds time) const;

    Seconds time() const { return m_time; }
    void seek(Seconds time);
    /// Also stops.
    void step(int frames);

    bool isPlaying() const { return m_timer.isActive(); }
    /// From the in point to the out point, if it starts between them.
    void setPlaying(bool playing);
    void setLooping(bool loops) { m_loops = loops; }
    void setSpeed(double speed) { m_speed = speed; }
    const Range& range() const { return m_range; }
    void setRange(const Range& range);

signals:
    void moved();
    void playingChanged();
    void rangeChanged();

private:
    void tick();

    Seconds m_time{0};
    Seconds m_end{0};
    Timing m_frames;
    Range m_range;
    bool m_loops = false;
    double m_speed = 1;
    Nanoseconds m_lastTick{0};
    QTimer m_timer;
};

} // namespace takeline
