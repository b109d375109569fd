// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// Biovision's formats: BVH, and its relatives ASK, SDL and BVA.
namespace takeline::bvh {

bool recognises(QByteArrayView start);
Result<Clip> read(const ReadJob& job);
Result<Facts> write(const WriteJob& job, QIODevice& out);

/// A hierarchy with no channels and global offsets. Only its extension tells it from a BVH.
bool recognisesAsk(QByteArrayView start);
/// With its motion, if an SDL file of the same name is beside it.
Result<Clip> readAsk(const ReadJob& job);
Result<Clip> readAskAlone(QByteArrayView bytes);

/// Alias's animation curves, which move an ASK.
bool recognisesSdl(QByteArrayView start);
Result<Clip> readSdl(const ReadJob& job);

/// Global poses with no hierarchy.
bool recognisesBva(QByteArrayView start);
Result<Clip> readBva(const ReadJob& job);

/// In the order of Dof.
constexpr std::array<const char*, 6> channelNames{"Xposition", "Yposition", "Zposition",
                                                  "Xrotation", "Yrotation", "Zrotation"};

} // namespace takeline::bvh
