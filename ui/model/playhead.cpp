// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/playhead.h"

namespace takeline {

Playhead::Playhead()
{
    m_timer.setTimerType(Qt::PreciseTimer);
    m_timer.setInterval(16ms);
    connect(&m_timer, &QTimer::timeout, this, &Playhead::tick);
}

void Playhead::fit(const Clip& clip, Seconds end)
{
    m_end = std::max(end, Seconds(0));
    m_frames = {};
    if (!clip.subjects.isEmpty()) {
        const Subject& densest = *std::ranges::max_element(clip.subjects, {}, &Subject::frames);
        m_frames = densest.timing();
        // Another subject may have begun earlier.
        if (const Frame first = densest.frameAt(0s); first != 0) {
            m_frames.start = m_frames.timeOf(first);
            m_frames.stamps.clear();
        }
    }
    m_time = std::min(m_time, m_end);
    setPlaying(false);
}

int Playhead::frameAt(Seconds time) const
{
    return int(std::clamp(std::round(m_frames.frameAt(time)), -1e9, 1e9));
}

void Playhead::seek(Seconds time)
{
    m_time = std::clamp(time, Seconds(0), m_end);
    emit moved();
}

void Playhead::step(int frames)
{
    setPlaying(false);
    seek(m_frames.timeOf(frameAt(m_time) + frames));
}

void Playhead::setPlaying(bool playing)
{
    if (playing && m_time >= std::min(m_range.out.value_or(m_end), m_end) - 1us)
        m_time = m_range.in.value_or(0s);
    m_lastTick = monotonicNow();
    if (playing)
        m_timer.start();
    else
        m_timer.stop();
    emit playingChanged();
}

void Playhead::setRange(const Range& range)
{
    if (std::exchange(m_range, range) != range)
        emit rangeChanged();
}

void Playhead::tick()
{
    const Nanoseconds now = monotonicNow();
    const Seconds first = m_range.in.value_or(0s);
    const Seconds last = std::min(m_range.out.value_or(m_end), m_end);
    Seconds time = m_time + (now - std::exchange(m_lastTick, now)) * m_speed;
    if (time >= last && m_loops && last > first) {
        time = first + Seconds(std::fmod((time - first).count(), (last - first).count()));
    } else if (time >= last) {
        time = last;
        setPlaying(false);
    }
    seek(time);
}

} // namespace takeline
