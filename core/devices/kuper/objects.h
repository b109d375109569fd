// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/kuper/framepace.h"
#include "core/devices/kuper/rollover.h"
#include "core/devices/kuper/samplecounter.h"

#include <deque>
#include <map>

namespace takeline::kuper {

/// The objects of a binary stream, each a subject with one joint. A sample ends at the next frame number, or when
/// a handle repeats.
class Objects
{
public:
    static constexpr size_t mostObjects = 128;
    static constexpr size_t mostNames = 1024;

    explicit Objects(const Settings& settings) : m_settings(settings), m_pace(settings.framesPerSecond) {}

    bool contains(Handle handle) const { return m_objects.contains(handle); }
    /// Empty if it has not been named.
    QString nameOf(Handle handle) const { return m_names.contains(handle) ? m_names.at(handle) : QString(); }
    /// The handle whose object would follow this name to `handle`, as after a restart of the rig.
    std::optional<Handle> formerHandleOf(const QString& name, Handle handle) const;
    /// Shows the object under that name, while the message may still go on. An empty one takes that back.
    Result<> proposeName(Handle handle, const QString& name);
    void commitName(Handle handle, const QString& name);
    Result<> admit(Handle handle);

    /// Missing for one that could not be read.
    void setFrameNumber(double frame, const Message& message, MotionSink& sink);
    const FramePace& pace() const { return m_pace; }
    /// Whether the camera is recording.
    void setExposing(bool isExposing, MotionSink& sink);
    /// The samples so far came before the take.
    void leaveOutSamples();
    void finish(MotionSink& sink);

    /// Gives the object a place in the present sample, or in the next if it has one already.
    void enter(Handle handle, const Message& message, MotionSink& sink);
    Totals totalsOf(Handle handle) const { return m_objects.at(handle).totals.value_or(Totals()); }
    /// Fills that place, perhaps again. With no totals it is left missing.
    void show(Handle handle, const std::optional<Totals>& totals, MotionSink& sink);
    /// Whether the object's messages have long had another size, so that bytes may have been lost or added.
    bool isUnusual(Handle handle, qsizetype bytes) const;
    /// For a message that has ended and was sound.
    void commit(Handle handle, const Totals& totals, qsizetype bytes);

    /// After a new connection the rig may be anywhere, but it will not send its names again.
    void forgetPositions();
    /// Messages that give the names, and a note of each object's totals.
    QList<Message> context(const Message& latest) const;
    static bool isTotalsNote(const QByteArray& bytes);
    void restoreTotals(const QByteArray& note);

private:
    /// What all objects of one sample share.
    struct Moment {
        /// Of the samples that came, and with those that were lost.
        quint32 index = 0;
        quint32 counter = 0;
        Nanoseconds arrival{0};
        double frame = missing;
        bool isExposed = false;
        bool isLeftOut = false;
    };

    struct Object {
        std::shared_ptr<SubjectInfo> info = std::make_shared<SubjectInfo>();
        std::optional<Totals> totals;
        /// The latest sample that it has a place in.
        std::optional<Moment> latest;
        quint8 rank = 0;
        bool isHeld = false;
        /// Its place in that sample was left missing.
        bool isDamaged = false;
        /// The size of its latest messages, and how many in a row had it.
        qsizetype bytes = 0;
        int alike = 0;
    };

    void describe(Handle handle, const QString& name);
    void beginSample(const Message& message, MotionSink& sink);
    void holdTheUnsent(MotionSink& sink);
    void emitRow(Object& object, const std::optional<Totals>& totals, MotionSink& sink);

    Settings m_settings;
    std::map<Handle, QString> m_names;
    std::map<Handle, Object> m_objects;
    /// The last is the present sample.
    std::deque<Moment> m_moments;
    SampleCounter m_counter;
    FramePace m_pace;
    bool m_isExposing = false;
    bool m_hasSampleInExposure = false;
    int m_admitted = 0;
    QString m_sender;
    double m_frame = missing;
};

} // namespace takeline::kuper
