// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"
#include "core/devices/stream/stream.h"
#include "tests/support/support.h"
#include "tests/support/wire.h"

namespace takeline::test {

/// Drives a source's decoder with made-up arrival times.
class Feed
{
public:
    explicit Feed(const QString& url = "xsens://0.0.0.0", std::optional<Seconds> history = std::nullopt)
        : stream(decoderFor(must(Source::parse(url))), history)
    {
    }

    void send(const QByteArray& bytes) { stream.feed({std::chrono::round<Nanoseconds>(now), sender, bytes}); }

    /// Sends a pose whose pelvis is `mark` millimetres forward, and lets one frame pass.
    void sendPose(quint32 counter, double mark, double rate = 240)
    {
        send(Wire{.counter = counter, .rate = rate}.withPose(standing({mark / 1000, 0, 0})));
        now += Seconds(1 / rate);
    }

    QList<Subject> finish() { return stream.finish(warnings); }

    Subject only()
    {
        const QList<Subject> subjects = finish();
        if (subjects.size() != 1)
            qFatal("%lld subjects instead of one; %s", subjects.size(), qPrintable(warnings.join(' ')));
        return subjects.first();
    }

    Stream stream;
    Seconds now = 100s;
    QString sender = "127.0.0.1:5000";
    QStringList warnings;

private:
    static std::unique_ptr<Decoder> decoderFor(const Source& source) { return source.protocol().makeDecoder(source); }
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
