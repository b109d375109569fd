// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/capture.h"
#include "core/recording/recorder.h"
#include "tests/support/feed.h"

#include <QSignalSpy>
#include <QUdpSocket>

/// What the tests of recording share.
namespace takeline::test {

#define EVENTUALLY(condition) QVERIFY2(QTest::qWaitFor([&] { return bool(condition); }, 30'000), #condition)

/// For helpers, which cannot fail a test by returning.
#define EVENTUALLY_OR_DIE(condition)                                                                                   \
    if (!QTest::qWaitFor([&] { return bool(condition); }, 30'000))                                                     \
    qFatal("waited in vain for %s", #condition)

/// A pose at 240 Hz that stands as many millimetres forward as its number.
inline QByteArray markedFrame(int frame)
{
    return Wire{.counter = quint32(frame)}.withPose(standing({frame / 1000.0, 0, 0}));
}

/// Of that many frames at 240 Hz, each one message.
inline QString takeOf(int frames, const std::function<QByteArray(int)>& message = markedFrame,
                      const QString& url = "xsens://127.0.0.1:9763")
{
    const QString path = scratchPath("made.take");
    const TakeLog log{.slate = {"made", 1}, .started = QDateTime::currentDateTime(), .duration = 4167us * frames};
    std::vector<TakeRecord> records;
    for (const int frame : counting(0, frames))
        records.push_back({.message = {4167us * frame, "127.0.0.1:5000", message(frame)}});
    const auto writer = must(TakeWriter::create(path, log));
    must(writer->write(log, {{url}}, records));
    must(writer->foldJournal());
    return path;
}

inline QList<int> marksIn(const QString& take)
{
    const Clip clip = must(openCapture(take)).clip;
    return clip.subjects.isEmpty() ? QList<int>() : marksOf(clip.subjects.first());
}

inline QStringList filesIn(const QString& folder, const QString& pattern = "*")
{
    return QDir(folder).entryList({pattern}, QDir::Files | QDir::Hidden);
}

/// A device, and a sender that waits for it so that no datagram is lost on the way.
struct Rig {
    explicit Rig(const QString& url = "xsens://127.0.0.1:0") : device(must(Source::parse(url)), 1s)
    {
        QSignalSpy opened(&device, &Device::opened);
        device.start();
        opened.wait();
        port = opened.first().first().value<quint16>();
    }

    void send(const QByteArray& bytes)
    {
        socket.writeDatagram(bytes, QHostAddress::LocalHost, port);
        ++sent;
        for (const QDeadlineTimer deadline(10s); device.status().counts.received < sent && !deadline.hasExpired();)
            QThread::yieldCurrentThread();
    }

    void sendFrames(int first, int end)
    {
        for (const int frame : counting(first, end))
            send(markedFrame(frame));
    }

    Device device;
    QUdpSocket socket;
    quint16 port = 0;
    qint64 sent = 0;
};

inline QString loopback(const QString& scheme)
{
    return QString("%1://127.0.0.1:%2").arg(scheme).arg(freePort());
}

/// A simulator that is up, and is stopped with the test.
struct Sender : Cli {
    Sender(const QString& url, const QStringList& options = {}) : Cli(QStringList{"simulate", url} + options)
    {
        if (!waitForNote(must(Source::parse(url)).link() == Link::Udp ? "Sending" : "Waiting"))
            qFatal("%s", qPrintable(err));
    }
    ~Sender() override
    {
        terminate();
        finish();
    }
};

/// With no fallback.
inline TakePlan planFor(const QString& session, const QString& scene = "walk")
{
    return {.name = {session}, .log = {.slate = {scene}}};
}

struct Ending {
    /// The last of its files.
    QString path;
    QString error;
    QStringList files;
};

inline Ending end(Recorder& recorder)
{
    QSignalSpy finished(&recorder, &Recorder::finished);
    recorder.stop();
    if (!finished.wait(60'000))
        qFatal("the take did not end");
    const QStringList files = finished[0][0].toStringList();
    return {files.value(files.size() - 1), finished[0][1].value<Fact>(), files};
}

} // namespace takeline::test
