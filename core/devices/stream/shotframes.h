// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"

#include <map>

namespace takeline {

/// A subject's recent past. Its last frame is the newest.
struct LiveSubject {
    Subject subject;
    Nanoseconds lastArrival{0};

    /// How long it has been missed. There is no telling when the next frame of stop motion is due.
    Seconds silenceAt(Nanoseconds now) const { return subject.isShotByFrame ? 0s : Seconds(now - lastArrival); }
};

/// Builds tables from samples that carry a Shot. They may come in any order and at any pace, and may come again.
class ShotFrames
{
public:
    /// With a `history`, only the frames around the present one are kept.
    explicit ShotFrames(std::optional<Seconds> history) : m_history(history) {}

    /// False if it has no usable number, and is left out.
    bool add(const Sample& sample);

    bool isEmpty() const { return m_rolls.empty(); }
    /// Frames between the first and the last that have not been shot.
    Frame lost() const;
    /// Each ends at the frame where it is now.
    QList<LiveSubject> live() const;
    /// The lowest frame lies at the first arrival. Moves the events to the frames at which they came.
    QList<Subject> finish(QList<Event>& events, Facts& warnings) const;

private:
    struct Picture {
        std::vector<Cell> cells;
        std::optional<quint32> counter;
        /// From the whole frame.
        double distance = 0;
        bool isExposed = false;
    };
    using Pictures = std::map<Frame, Picture>;

    /// All of one subject.
    struct Roll {
        std::shared_ptr<const SubjectInfo> info;
        Pictures pictures;
        Frame present = 0;
        std::vector<Cell> presentCells;
        Nanoseconds lastArrival{0};
        Frame lostInForgotten = 0;

        /// The first and last frame of the move, without those that lie far off or were only passed.
        std::pair<Frame, Frame> extent() const;
        Subject subjectOf(Frame first, Frame last) const;
        void forgetFurthest();
    };

    std::optional<Seconds> m_history;
    std::vector<Roll> m_rolls;
    /// When each frame was come to. Not kept with a history.
    std::vector<std::pair<Nanoseconds, Frame>> m_visits;
    qint64 m_unnumbered = 0;
};

} // namespace takeline
