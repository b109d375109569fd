// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/kuper/framepace.h"
#include "core/devices/kuper/kuper.h"
#include "core/devices/kuper/samplecounter.h"
#include "core/devices/kuper/wire.h"

namespace takeline::kuper {

/// The text stream: a rig's own axes, which are no camera pose, as the numbered channels of one subject.
class TextRig
{
public:
    static constexpr size_t mostAxes = 64;

    explicit TextRig(const Settings& settings);

    Result<> add(const TextLine& line, const Message& message, MotionSink& sink);
    /// Leaves a gap for a line that was refused or could not be read.
    void skip() { m_counter.skip(); }
    /// The latest line that was accepted.
    const std::optional<Message>& context() const { return m_latest; }
    bool isRolling() const { return m_state == TextLine::State::Rolling; }
    const FramePace& pace() const { return m_pace; }
    /// None while it stands still.
    std::optional<Event> standingEvent() const;

private:
    Event stateEvent(Seconds time) const;

    std::shared_ptr<SubjectInfo> m_info = std::make_shared<SubjectInfo>();
    std::optional<Message> m_latest;
    TextLine::State m_state = TextLine::State::Stopped;
    SampleCounter m_counter;
    bool m_goesByFrame;
    FramePace m_pace;
    size_t m_usualAxes = 0;
    size_t m_latestAxes = 0;
};

} // namespace takeline::kuper
