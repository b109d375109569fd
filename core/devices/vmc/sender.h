// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/vmc/addresses.h"
#include "core/devices/vmc/avatar.h"
#include "core/devices/vmc/rhythm.h"

namespace takeline::vmc {

enum class Clock { Sender, Arrival };

/// Gathers one sender's messages into frames. A subject's sample goes out as soon as its usual parts have come, and
/// else when the next frame begins.
class Sender
{
public:
    static constexpr qsizetype mostDevices = 64;

    Sender(const QString& name, Clock clock);

    Result<> add(Kind kind, const OscMessage& message, const Message& datagram, MotionSink& sink);
    void endDatagram(const Message& datagram, MotionSink& sink);
    /// A stream of a single frame has no next one to end it.
    void finish(MotionSink& sink);

    /// A note of the values that hold, and the datagrams of this frame and the one before.
    QList<Message> context() const;
    /// False if it is not such a note.
    bool restoreNote(const QByteArray& bytes);
    /// For one that began before the take did.
    void leaveOutFrame();

    bool hasNoModel() const { return m_hasNoModel; }
    bool hasStandardBody() const { return m_avatar.hasStandardBody(); }
    bool hasLostTracking() const { return m_hasLostTracking; }
    bool usesOwnClock() const { return m_usesOwnClock.value_or(false); }
    const QStringList& strangeBones() const { return m_strangeBones; }

private:
    struct Device {
        std::shared_ptr<SubjectInfo> info;
        /// Of this frame, until it goes out.
        std::optional<Transform> pose;
        double fieldOfView = missing;
        bool wasThere = false;
    };
    /// What a frame had besides its bones and devices.
    struct Extras {
        bool root = false;
        bool shapes = false;
        std::optional<Seconds> time;
        /// That of the frame before.
        bool lateTime = false;
        /// The time came before any pose.
        bool timeLeads = false;
    };
    struct Stamp {
        Seconds time{0};
        Nanoseconds arrival{0};
        /// The later frames that had the same time.
        int repeats = 0;
    };

    Result<> addPose(Kind kind, const OscMessage& message, Nanoseconds arrival, MotionSink& sink);
    Result<qsizetype> deviceFor(Kind kind, const QString& name);
    bool isTimeOfFrameBefore(Seconds time) const;
    void addStatus(const OscMessage& message, Nanoseconds arrival, MotionSink& sink);
    /// False if it belongs to no frame.
    bool enter(Rhythm::Item item, bool isPose, Nanoseconds arrival, MotionSink& sink);
    void deliver(bool isOver, MotionSink& sink);
    std::vector<Cell> cellsOf(const Device& device) const;
    bool hasOwnStamp() const;
    std::optional<Seconds> timeOfFrame();

    QString m_name;
    Clock m_clock;
    Rhythm m_rhythm;
    Avatar m_avatar;
    QList<Device> m_devices;

    std::optional<Nanoseconds> m_frameArrival;
    std::optional<Nanoseconds> m_arrivalBefore;
    int m_framesWithoutTime = 0;
    bool m_hadLateTime = false;
    Extras m_extras;
    /// For how many more frames these are waited for, as they have come lately.
    int m_awaitsRoot = 0;
    int m_awaitsShapes = 0;
    bool m_avatarIsOut = false;
    bool m_isLeftOut = false;
    bool m_isFirstFrame = true;
    /// Decided by the first sample, as a subject's samples must all have a time or none.
    std::optional<bool> m_usesOwnClock;
    std::optional<Stamp> m_lastStamp;
    /// Of a float at the latest time, until a time shows that it is no float.
    Seconds m_resolution{0};
    bool m_timeIsFloat = true;

    QList<Message> m_datagrams;
    /// How many of those came before this frame.
    qsizetype m_earlierDatagrams = 0;
    qint64 m_datagramsCost = 0;

    bool m_hasNoModel = false;
    bool m_wasTracking = false;
    bool m_hasLostTracking = false;
    QStringList m_strangeBones;
};

} // namespace takeline::vmc
