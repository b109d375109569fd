// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"
#include "core/devices/stream/stream.h"
#include "core/devices/transport/cutter.h"
#include "tests/support/support.h"
#include "tests/support/wire.h"

namespace takeline::test {

/// Drives a source's decoder with made-up arrival times.
class Feed
{
public:
    explicit Feed(const QString& url = "xsens://0.0.0.0", std::optional<Seconds> history = std::nullopt)
        : source(must(Source::parse(url))), stream(source.protocol().makeDecoder(source), history)
    {
    }

    void send(const QByteArray& bytes) { stream.feed({std::chrono::round<Nanoseconds>(now), sender, bytes}); }

    /// Sends a pose whose pelvis is `mark` millimetres forward, and lets one frame pass.
    void sendPose(quint32 counter, double mark, double rate = 240)
    {
        send(Wire{.counter = counter, .rate = rate}.withPose(standing({mark / 1000, 0, 0})));
        now += Seconds(1 / rate);
    }

    /// Sends a byte stream as its transport would cut it, in reads of `readSize`, and then lets the line fall silent.
    void pour(const QByteArray& bytes, qsizetype readSize = 1 << 20)
    {
        Cutter cutter(*source.protocol().framer, sender);
        QList<Message> messages;
        for (qsizetype at = 0; at < bytes.size(); at += readSize)
            messages += cutter.add(bytes.mid(at, readSize), {});
        for (const Message& message : messages + cutter.flush())
            send(message.bytes);
    }

    /// The stream of a take that begins now, and is decoded with these settings.
    Feed take(const QString& url = {}) const
    {
        Feed begun(url.isEmpty() ? source.url() : url);
        begun.now = now;
        begun.sender = sender;
        for (const Message& message : stream.context())
            begun.stream.feedContext(message);
        return begun;
    }

    qint64 malformed() const { return stream.counts().malformed; }

    QStringList events() const
    {
        QStringList labels;
        for (const Event& event : stream.events())
            labels.append(event.label);
        return labels;
    }

    QList<Subject> finish() { return stream.finish(warnings); }

    Subject only()
    {
        const QList<Subject> subjects = finish();
        if (subjects.size() != 1)
            qFatal("%lld subjects instead of one; %s", subjects.size(), qPrintable(warnings.join(' ')));
        return subjects.first();
    }

    Source source;
    Stream stream;
    Seconds now = 100s;
    QString sender = "127.0.0.1:5000";
    Facts warnings;
};

/// The mark of each frame, with -1 for a missing one.
inline QList<int> marksOf(const Subject& subject)
{
    QList<int> marks;
    for (Frame frame = 0; frame < subject.frames(); ++frame) {
        const double forward = poseOf(subject, frame).joints.front().position.z;
        marks.append(isMissing(forward) ? -1 : int(std::lround(forward * 1000)));
    }
    return marks;
}

/// From `first` up to but not including `end`.
inline QList<int> counting(int first, int end)
{
    QList<int> numbers;
    while (first < end)
        numbers.append(first++);
    return numbers;
}

} // namespace takeline::test
