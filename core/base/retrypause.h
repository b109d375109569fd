// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <algorithm>

namespace takeline {

/// Between tries at a port. Short at first, as a process that is dying or handing over lets go of its ports in a
/// moment.
class RetryPause
{
public:
    std::chrono::milliseconds next() { return m_last = std::min(2 * m_last, 250ms); }

private:
    std::chrono::milliseconds m_last = 2ms;
};

} // namespace takeline
