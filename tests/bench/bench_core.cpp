// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/script.h"
#include "core/formats/export.h"
#include "tests/bench/bench.h"
#include "tests/support/rig.h"

#include <assimp/Importer.hpp>

#include <random>
#include <thread>

using namespace takeline;
using namespace takeline::bench;
using namespace takeline::test;

namespace {

constexpr double streamRate = 240;

std::unique_ptr<Simulator> walkers(int actors)
{
    const Source source = must(Source::parse("xsens://127.0.0.1:0"));
    return must(source.protocol().makeSimulator(source, Script::walk(actors, streamRate)));
}

/// PATH FRAMES: a skeleton of 60 joints for a BVH, or 100 markers and 32 channels at four times their rate for a C3D.
QJsonObject makeFile(const QStringList& arguments)
{
    const bool isBvh = arguments[0].endsWith("bvh");
    const Frame frames = arguments[1].toLongLong();
    Subject subject{.name = "made"};
    Layout& layout = subject.layout;
    for (int index = 0; isBvh && index < 60; ++index) {
        Joint joint{.name = QString("Joint%1").arg(index),
                    .parent = index == 0        ? noParent
                              : index % 10 == 1 ? 0
                                                : index - 1,
                    .offset = {0, 9, 0},
                    .dofs = {Dof::RotationZ, Dof::RotationX, Dof::RotationY}};
        if (index == 0)
            joint.dofs = QList{Dof::PositionX, Dof::PositionY, Dof::PositionZ} + joint.dofs;
        joint.firstColumn = layout.takeColumns(joint.columns());
        layout.joints.append(joint);
    }
    for (int index = 0; !isBvh && index < 100; ++index)
        layout.markers.append({QString("M%1").arg(index), layout.takeColumns(3)});
    std::mt19937 random(1);
    const auto fill = [&](Track& track, Frame rows, Column width, double rate) {
        track.timing.rate = rate;
        for (Frame frame = 0; frame < rows; ++frame) {
            Table::EditableRow row = track.table.edit(frame, width);
            for (Column column = 0; column < width; ++column)
                row.set(column, 70 * std::sin(double(frame) / 50 + double(column)) + double(random() % 1000) / 997);
        }
    };
    fill(subject.tracks[0], frames, layout.width, 120);
    if (!isBvh) {
        for (int index = 0; index < 32; ++index)
            layout.channels.append({.name = QString("C%1").arg(index), .unit = "V", .column = index, .track = 1});
        fill(subject.tracks.emplace_back(), 4 * frames, 32, 480);
    }
    const Format& format = *must(formatOfOutput(arguments[0]));
    must(exportClip({.subjects = {subject}, .convention = format.convention, .format = format.name}, arguments[0], {}));
    return {};
}

/// PATH SECONDS: four actors.
QJsonObject makeTake(const QStringList& arguments)
{
    const auto frames = Frame(arguments[1].toDouble() * streamRate);
    TakeLog log{.slate = {"long", 1}, .started = QDateTime::currentDateTime()};
    const auto writer = must(TakeWriter::create(arguments[0], log));
    const auto simulator = walkers(4);
    std::vector<TakeRecord> records;
    MessageId next = 1;
    for (Frame frame = 0; frame < frames; ++frame) {
        const auto arrival = std::chrono::round<Nanoseconds>(Seconds(double(frame) / streamRate));
        for (const QByteArray& bytes : simulator->messagesAt(frame))
            records.push_back({.message = {arrival, "127.0.0.1:5000", bytes}});
        log.duration = frame + 1 == frames ? std::optional(arrival) : std::nullopt;
        if (records.size() > 20'000 || log.duration) {
            must(writer->write(log, {{"xsens://127.0.0.1:9763"}}, records, next));
            next += std::ssize(std::exchange(records, {}));
        }
    }
    must(writer->foldJournal());
    return {};
}

/// IN [OUT]
QJsonObject load(const QStringList& arguments)
{
    Capture capture;
    QJsonObject figures{{"read", secondsFor([&] { capture = must(openCapture(arguments[0])); })}};
    if (arguments.size() > 1)
        figures["write"] = secondsFor([&] { must(exportClip(capture.clip, arguments[1], {})); });
    return figures;
}

QJsonObject loadByAssimp(const QStringList& arguments)
{
    Assimp::Importer importer;
    return {{"read", secondsFor([&] {
                 if (!importer.ReadFile(arguments[0].toStdString(), 0))
                     qFatal("%s", importer.GetErrorString());
             })}};
}

QJsonObject readPlainly(const QStringList& arguments)
{
    QByteArray bytes;
    return {{"read", secondsFor([&] { bytes = contentsOf(arguments[0]); })}};
}

/// From sending the frame of four actors to having the last one's pose, as the window gets it.
QJsonObject latency(const QStringList& /*arguments*/)
{
    constexpr Frame settling = 2600;
    Device device(must(Source::parse("xsens://127.0.0.1:0")), 10s);
    QSignalSpy opened(&device, &Device::opened);
    device.start();
    opened.wait();
    const auto port = opened.first().first().value<quint16>();
    const auto simulator = walkers(4);
    QUdpSocket socket;
    std::vector<double> delays;
    Pose pose;
    qint64 sent = 0;
    for (Frame frame = 0; frame < 2 * settling; ++frame) {
        const auto next = std::chrono::steady_clock::now() + Seconds(1 / streamRate);
        const QByteArrayList messages = simulator->messagesAt(frame);
        sent += messages.size();
        const double delay = secondsFor([&] {
            for (const QByteArray& bytes : messages)
                socket.writeDatagram(bytes, QHostAddress::LocalHost, port);
            while (device.status().counts.received < sent)
                std::this_thread::sleep_for(20us);
            for (const auto& [subject, arrival] : device.subjects())
                evaluate(subject.layout, subject.table().row(subject.frames() - 1), {}, pose);
        });
        if (frame >= settling)
            delays.push_back(delay);
        std::this_thread::sleep_until(next);
    }
    return {{"median", quantile(delays, 0.5)}, {"p99", quantile(delays, 0.99)}};
}

double residentBytes()
{
    return contentsOf("/proc/self/statm").split(' ')[1].toDouble() * 4096;
}

/// One actor for 8 hours, with what a device and the window ask of the stream meanwhile.
QJsonObject monitor(const QStringList& /*arguments*/)
{
    Feed feed("xsens://127.0.0.1", 10s);
    const auto simulator = walkers(1);
    double early = 0;
    for (Frame frame = 0; frame < Frame(8 * 3600 * streamRate); ++frame) {
        feed.now = Seconds(double(frame) / streamRate);
        for (const QByteArray& bytes : simulator->messagesAt(frame))
            feed.send(bytes);
        if (frame % 240 == 0)
            std::ignore = std::tuple(feed.stream.live(), feed.stream.context(), feed.stream.details());
        early = frame == Frame(300 * streamRate) ? residentBytes() : early;
    }
    return {{"early", early}, {"late", residentBytes()}};
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return runOneOf({{"make-file", makeFile},
                     {"make-take", makeTake},
                     {"load", load},
                     {"assimp", loadByAssimp},
                     {"read", readPlainly},
                     {"latency", latency},
                     {"monitor", monitor}},
                    QCoreApplication::arguments());
}
