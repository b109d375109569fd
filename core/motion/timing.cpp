// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/timing.h"

namespace takeline {

Seconds Timing::timeOf(Frame frame) const
{
    if (stamps.isEmpty())
        return start + Seconds(frame / rate * pace);
    const Frame known = std::clamp<Frame>(frame, 0, stamps.size() - 1);
    return start + stamps[known] + Seconds((frame - known) / rate);
}

double Timing::frameAt(Seconds time) const
{
    const Seconds elapsed = time - start;
    if (stamps.isEmpty())
        return elapsed.count() * rate / pace;
    const Frame next = std::upper_bound(stamps.begin(), stamps.end(), elapsed) - stamps.begin();
    if (next == 0)
        return (elapsed - stamps.first()).count() * rate;
    const Seconds since = elapsed - stamps[next - 1];
    return next - 1 + (next == stamps.size() ? since.count() * rate : since / (stamps[next] - stamps[next - 1]));
}

} // namespace takeline
