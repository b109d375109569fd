// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/takedatabase.h"

namespace takeline {

inline const QString defaultScene = u"take"_s;

struct ReservedTake {
    QString path;
    Slate slate;
};

/// Creates the empty file for a scene's next take, and the folder if need be. The number is one above the highest
/// that any take, log or export there has, and two processes never get the same one.
Result<ReservedTake> reserveTake(const QString& folder, const QString& scene);

} // namespace takeline
