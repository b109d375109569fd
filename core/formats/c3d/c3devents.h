// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3doriginal.h"

/// Events in the header count from the first frame that is stored. Those in the parameters count from frame number 1,
/// which lies `firstTime` before that.
namespace takeline::c3d {

QList<Event> readEvents(const Header& header, const Parameters& parameters, Seconds firstTime);

/// `header` and `parameters` begin as those of `original`. Returns warnings.
Facts writeEvents(const QList<Event>& events, Seconds firstTime, const Original& original, Header& header,
                  Parameters& parameters);

} // namespace takeline::c3d
