// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"

#include <functional>
#include <optional>

class QIODevice;

namespace takeline {

/// Replaces a file whole or not at all. Errors name the path.
Result<> replaceFile(const QString& path, const std::function<Result<>(QIODevice&)>& write);
Result<> replaceFile(const QString& path, const QByteArray& bytes);

/// On the disk of that path, which need not exist yet.
std::optional<qint64> freeBytesAt(const QString& path);

} // namespace takeline
