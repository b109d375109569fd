// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// Biovision Hierarchy.
namespace takeline::bvh {

bool recognises(QByteArrayView start);
Result<Clip> read(QByteArrayView bytes);
Result<QStringList> write(const WriteJob& job, QIODevice& out);

/// In the order of Dof.
constexpr std::array<const char*, 6> channelNames{"Xposition", "Yposition", "Zposition",
                                                  "Xrotation", "Yrotation", "Zrotation"};

} // namespace takeline::bvh
