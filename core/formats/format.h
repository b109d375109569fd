// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/motion/clip.h"

#include <span>

class QIODevice;

namespace takeline {

/// Limits on what is read or written, far above real use.
constexpr qint64 maxFileBytes = qint64(8) << 30;
constexpr qsizetype maxJoints = 10'000;
constexpr Frame maxFrames = 100'000'000;

struct WriteJob {
    /// Has at least one subject, and all its subjects have the same frames.
    Clip clip;
    Convention target;
    /// The clip came from this format, so its channels keep their order.
    bool ownFormat = false;
    bool rotationsOnly = false;

    Conversion conversion() const { return {clip.convention, target}; }
    Frame frames() const { return clip.subjects.first().frames(); }
    double rate() const { return clip.subjects.first().timing().rate; }
};

/// A file format. File dialogs, `--help` and detection all come from the table of these.
struct Format {
    QString name; ///< Lower case, and also the file extension.
    /// What is written unless the clip came from this format or the user says otherwise.
    Convention convention;
    /// It stores a tree of joints, and other programs expect a single performer in it.
    bool holdsSkeleton = false;
    /// Judges by the first bytes of a file.
    bool (*recognises)(QByteArrayView start) = nullptr;
    /// A subject that the file does not name is left unnamed.
    Result<Clip> (*read)(QByteArrayView bytes) = nullptr;
    /// Returns warnings about what the file cannot hold.
    Result<QStringList> (*write)(const WriteJob& job, QIODevice& out) = nullptr;
};

std::span<const Format> formats();
QStringList formatNames();
/// Ignores case. Null if there is none.
const Format* formatNamed(const QString& name);

/// The format that a path's extension names.
Result<const Format*> formatOfOutput(const QString& path);

/// Up to `most` bytes from the start of a regular file.
Result<QByteArray> readBytes(const QString& path, qint64 most = maxFileBytes);

/// Reads a file, telling its format by content first and by extension second.
Result<Clip> readClip(const QString& path);

} // namespace takeline
