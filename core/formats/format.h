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
constexpr int maxNesting = 2'000;
constexpr qsizetype maxMarkers = 65'535;
constexpr Frame maxFrames = 100'000'000;

/// The bytes of a file's or take's motion that stay in memory, and those of what is made from it. See Paging.
constexpr qint64 keptOfInput = 112 << 20;
constexpr qint64 keptOfCopy = 16 << 20;

/// What some formats leave open, and a reader has to be told.
struct ReadHints {
    /// The ASF of an AMC, or the ASK of an SDL. Without it, one is looked for beside the motion.
    QString skeleton;
    /// Of the quaternions in a BRD.
    bool scalarIsLast = false;
    /// Some programs mark every point of a C3D as not seen, and store good coordinates all the same.
    bool keepsUnseen = false;
};

struct ReadJob {
    QByteArrayView bytes;
    /// For finding a file that belongs to it.
    QString path;
    ReadHints hints;
    /// If set, stands in for `bytes`. Only for a format that `readsInPieces`.
    QIODevice* file = nullptr;
};

struct WriteJob {
    /// Has at least one subject, and all its subjects have the same frames.
    Clip clip;
    Convention target;
    /// The clip came from this format, so it keeps what only this format holds, such as the order of its channels.
    bool ownFormat = false;
    bool rotationsOnly = false;

    Conversion conversion() const { return {clip.convention, target}; }
    Frame frames() const { return clip.subjects.first().frames(); }
    double rate() const { return clip.subjects.first().timing().rate; }
};

/// A file format. File dialogs, `--help` and detection all come from the table of these.
struct Format {
    QString name; ///< Lower case, and also the file extension.

    // Null for a format that is only written.
    /// Judges by the first bytes of a file.
    bool (*recognises)(QByteArrayView start) = nullptr;
    /// A subject that the file does not name is left unnamed.
    Result<Clip> (*read)(const ReadJob& job) = nullptr;

    // Null for a format that is only read.
    /// Returns warnings about what the file cannot hold.
    Result<Facts> (*write)(const WriteJob& job, QIODevice& out) = nullptr;
    /// What is written unless the clip came from this format or the user says otherwise.
    Convention convention;
    /// It stores a tree of joints, and other programs expect a single performer in it.
    bool holdsSkeleton = false;
    QString otherExtension;
    bool holdsChannels = false;
    /// Its files are as large as their motion, so holding both would double the memory.
    bool readsInPieces = false;
    bool statesUnit = true;
    /// Each frame has its time, so a file of its own need not be evened out.
    bool holdsTimes = false;
};

std::span<const Format> formats();
QStringList readExtensions();
QStringList writtenExtensions();
/// Ignores case. Null if none that can be written has that name.
const Format* outputFormatNamed(const QString& name);
/// The format that a path's extension names.
Result<const Format*> formatOfOutput(const QString& path);
/// Tells a file's format by its content first and its extension second.
Result<const Format*> formatOfInput(const QString& path);

/// Up to `most` bytes from the start of a regular file.
Result<QByteArray> readBytes(const QString& path, qint64 most = maxFileBytes);

Result<Clip> readClip(const QString& path, const ReadHints& hints = {});

} // namespace takeline
