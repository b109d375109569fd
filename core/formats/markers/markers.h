// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// The text formats that hold markers or sensors, and no skeleton.
namespace takeline::markers {

/// Motion Analysis track files, also the input of OpenSim.
bool recognisesTrc(QByteArrayView start);
Result<Clip> readTrc(const ReadJob& job);
Result<Facts> writeTrc(const WriteJob& job, QIODevice& out);

/// Character Studio markers.
bool recognisesCsm(QByteArrayView start);
Result<Clip> readCsm(const ReadJob& job);

/// Adaptive Optics Associates.
bool recognisesAoa(QByteArrayView start);
Result<Clip> readAoa(const ReadJob& job);

/// LambSoft's format for magnetic trackers. Each sensor is a joint with no parent.
bool recognisesBrd(QByteArrayView start);
Result<Clip> readBrd(const ReadJob& job);

} // namespace takeline::markers
