// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/formats/namemap.h"

namespace takeline {

/// What the user knows about a file that it does not say, or says wrongly.
struct InputOptions {
    ReadHints hints;
    /// Only its unit and scale count.
    std::optional<Convention> unit;
    std::optional<Up> up;
    /// With no `up`: stands a performer up who lies or hangs, where otherwise there is only a warning.
    bool findsUp = false;
    std::optional<double> rate;
    /// Some converters write a marker that was not seen as 0, 0, 0.
    bool zeroIsGap = false;
    NameMap names;

    /// Also warns of a rate that is still a guess, and of whatever makes the clip absurd.
    void applyTo(Clip& clip) const;
};

} // namespace takeline
