// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

#include <functional>

/// For formats that keep a skeleton and its motion in two files.
namespace takeline {

/// The file beside that one with the same name and this extension, in any case.
std::optional<QString> namesakeOf(const QString& path, const QString& extension);

/// Calls `read` with the skeleton's bytes and path. It is the one that the job names, else that of the same name, else
/// that named as the part before an underscore, else the only one in the folder.
Result<Clip> readWithSkeleton(const ReadJob& job, const QString& extension,
                              const std::function<Result<Clip>(QByteArrayView, const QString&)>& read);

} // namespace takeline
