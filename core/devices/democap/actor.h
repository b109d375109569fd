// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"
#include "core/devices/democap/messages.h"

namespace takeline::democap {

/// The subject that one layout describes. Turns its frames into local transforms in the inner space.
class Actor
{
public:
    /// Fails for a parent that is out of range, and for a cycle.
    static Result<Actor> of(const BoneLayout& layout);

    const std::shared_ptr<SubjectInfo>& info() const { return m_info; }
    /// Unusable numbers leave their bone missing, and are an error.
    Result<> add(const CaptureFrame& frame, const Message& message, MotionSink& sink);

private:
    Actor() = default;
    void setScale(double scale);
    Result<> addRow(const CaptureFrame& frame, const Message& message, MotionSink& sink);

    std::shared_ptr<SubjectInfo> m_info = std::make_shared<SubjectInfo>();
    /// For each joint: its bone, and that bone's rest transform in the inner space.
    std::vector<std::pair<qsizetype, Transform>> m_bones;
    double m_scale = missing;
    std::optional<quint16> m_number;
    Nanoseconds m_arrival{0};
    /// A frame whose number ran far ahead of the time. Only the next can tell loss from a wrong number.
    std::optional<std::pair<CaptureFrame, Message>> m_leap;
    quint32 m_counter = 0;
    std::vector<Cell> m_cells;
};

} // namespace takeline::democap
