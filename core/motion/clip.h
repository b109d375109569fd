// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/motion/convention.h"
#include "core/motion/forceplate.h"
#include "core/motion/layout.h"
#include "core/motion/timecode.h"
#include "core/motion/timing.h"

#include <memory>

namespace takeline {

struct Track {
    Table table;
    Timing timing;

    Seconds end() const { return timing.timeOf(std::max<Frame>(table.rows() - 1, 0)); }
};

/// A performer, an object or a set of markers.
struct Subject {
    QString name;
    Layout layout;
    /// Track 0 holds the frames. Further tracks hold channels that have a rate of their own.
    QList<Track> tracks = QList<Track>(1);
    /// Samples that the source's own counter skipped. Their rows are there, and missing.
    Frame lost = 0;
    /// Its times are those of a film, as in stop motion, and say nothing about when it was recorded.
    bool isShotByFrame = false;

    const Table& table() const { return tracks.first().table; }
    const Timing& timing() const { return tracks.first().timing; }
    Frame frames() const { return table().rows(); }
    /// "Anna: 240 frames at 60 Hz; 23 joints, 0 markers, 0 channels".
    QString summary() const;
    /// The frame nearest to that time; it may lie outside the subject's frames.
    Frame frameAt(Seconds time) const { return std::llround(timing().frameAt(time)); }
    /// A channel's value at the time of a frame.
    float valueAt(const Channel& channel, Frame frame) const;
};

/// The body that wears that tracker: the last before it, or else the first after it, as two takes that are overlaid can
/// have the same outfit.
std::optional<qsizetype> wearerOf(const QList<Subject>& subjects, qsizetype tracker);

struct Event {
    Seconds time{0};
    QString label;
    QString context; ///< Such as "Left" for a foot strike.
    /// In the list of the file that it came from, which may say more about it.
    std::optional<qsizetype> placeInFile;
    /// Whose it is, where its file says.
    QString subject;

    /// "Anna: Left Foot Strike".
    QString text() const;

    bool operator==(const Event&) const = default;
};

/// What a file holds beyond its motion. The writer of its format puts it back.
class FileDetails
{
public:
    struct Entry {
        QString group;
        QString name;
        QString description;
        /// Either of these.
        QStringList texts;
        QList<double> numbers;
    };

    virtual ~FileDetails() = default;
    virtual QList<Entry> entries() const = 0;
};

/// Motion, from a file, a take or the recent past of a live source. Copies are cheap.
///
/// Tables and offsets keep the source's own numbers, and `convention` says what they mean. Correcting a guessed
/// unit therefore changes no data, and a file written back in its own format keeps its numbers.
struct Clip {
    QList<Subject> subjects;
    QList<Event> events;
    Convention convention;
    bool unitIsGuessed = false;
    bool upIsGuessed = false;
    bool rateIsGuessed = false;
    QList<ForcePlate> forcePlates;
    /// See Marker.
    double residualStep = 0;
    /// The number and time that the file gives its first frame.
    Frame firstFrameNumber = 1;
    Seconds firstTime{0};
    /// Only a take has one.
    std::optional<Timecode> timecode;
    /// The names of markers and channels tell their subjects already, as "Anna:Hip" does.
    bool labelsNameSubjects = false;
    /// Null for most formats.
    std::shared_ptr<const FileDetails> details;
    /// The format that it was read from: "bvh", "take" and so on.
    QString format;
    /// What the reader repaired or doubts.
    Facts warnings;
    /// What the file holds that the clip does not, so that a conversion can say what it leaves behind.
    QStringList unread;

    Conversion toInner() const { return {convention, innerSpace}; }
    /// The time of the last frame. The first frame of the earliest subject is at 0.
    Seconds end() const;
    /// What each of the plate's channels reads; missing for one that is not in the clip.
    std::vector<double> readingsOf(const ForcePlate& plate, Seconds time) const;
    ForcePlate::Reaction reactionOf(const ForcePlate& plate, Seconds time) const;
    /// Needed again when the unit changes. Files label moments as Nm that are in Nmm, so a label is believed only if it
    /// puts the heaviest load on the plate.
    void settleMomentUnits();
    /// That one subject, or all for an empty name.
    Result<QList<Subject>> subjectsNamed(const QString& name) const;
    /// Shifts and stretches the timeline, so that `origin` becomes 0 and what had this `pace` has 1.
    void retime(Seconds origin, double pace);
    /// The subject that lasts longest, or null if there is none.
    const Subject* longest() const;
};

} // namespace takeline
