// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

/// What the size and speed of a performer tell about a file's unit and rate.
namespace takeline {

/// For a skeleton in a format that states no unit. Its up axis is Y.
Convention guessUnitOfSkeleton(const Subject& subject);

/// Warnings for a unit or a rate that makes the clip absurd, each with the likely one.
Facts doubtsAboutUnitAndRate(const Clip& clip);

} // namespace takeline
