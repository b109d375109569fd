// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/fuzz/targets.h"

#include "core/devices/democap/messages.h"
#include "core/devices/simulation/script.h"
#include "core/devices/source.h"
#include "core/devices/transport/cutter.h"
#include "core/formats/export.h"
#include "core/motion/quality.h"
#include "core/motion/resample.h"
#include "core/recording/capture.h"
#include "core/recording/control/controlurl.h"
#include "core/recording/session/judge.h"
#include "tests/support/samples.h"
#include "tests/support/support.h"

#include <QDir>

namespace takeline::fuzz {

namespace {

using test::contentsOf;
using test::must;

/// An input for a link is a list of datagrams or reads. Each begins with this and a byte that says when it arrives.
const QByteArray separator = "\n<|>";

QByteArray joined(const QByteArrayList& pieces)
{
    QByteArray all;
    for (const QByteArray& piece : pieces)
        all += separator + '\1' + piece;
    return all;
}

QList<Message> piecesOf(QByteArrayView input)
{
    QList<Message> pieces;
    Nanoseconds now = 1s;
    for (qsizetype at = input.indexOf(separator); at >= 0 && at + separator.size() < input.size();) {
        const auto when = quint8(input[at + separator.size()]);
        const qsizetype from = at + separator.size() + 1;
        at = input.indexOf(separator, from);
        // The top bit is for another sender, and the rest reaches from a burst to a silence of half a minute.
        now += 2ms * (when & 0x7F) * (when & 0x7F);
        pieces.append({now, when < 0x80 ? "127.0.0.1:5000" : "127.0.0.1:5001",
                       input.sliced(from, (at < 0 ? input.size() : at) - from).toByteArray()});
    }
    return pieces;
}

/// What the window and an export do with whatever was accepted.
void use(const Clip& clip, size_t choice)
{
    constexpr qint64 mostCells = 100'000;
    qint64 cells = 0;
    for (const Subject& subject : clip.subjects) {
        std::ignore = subject.summary();
        const double frames = std::min(clip.end().count() * subject.timing().rate + 1, 1e9);
        cells += qint64(frames) * (subject.layout.width + 10) * clip.subjects.size();
    }
    if (clip.details)
        std::ignore = clip.details->entries();
    if (cells > mostCells)
        return;
    for (const Subject& subject : clip.subjects)
        Quality().add(subject, clip.convention.metres());
    static const QString stem = test::scratchPath("out.");
    std::ignore = exportClip(clip, stem + writtenExtensions()[qsizetype(choice % writtenExtensions().size())], {});
}

void decode(const Source& source, QByteArrayView input)
{
    const Protocol& protocol = source.protocol();
    QList<Message> messages = piecesOf(input);
    if (protocol.framer && protocol.link(source) != Link::Udp) {
        Cutter cutter(*protocol.framer, "127.0.0.1:5000");
        QList<Message> cut;
        qsizetype balance = 0;
        for (const Message& read : std::as_const(messages)) {
            balance += read.bytes.size();
            cut += cutter.add(read.bytes, read.arrival);
        }
        messages = cut + cutter.flush();
        for (const Message& message : std::as_const(messages))
            balance -= message.bytes.size();
        if (balance != 0)
            qFatal("the framing lost or made up bytes");
    }
    // Live all along, and as a take that begins halfway.
    Stream live(protocol.makeDecoder(source), 1s);
    Stream take(protocol.makeDecoder(source));
    const qsizetype start = input.size() % 2 * messages.size() / 2;
    for (qsizetype index = 0; index < messages.size(); ++index) {
        for (const Message& message : index == start ? live.context() : QList<Message>())
            take.feedContext(message);
        live.feed(messages[index]);
        if (index >= start)
            take.feed(messages[index]);
    }
    std::ignore = std::tuple(live.live(), live.counts(), live.details(), live.roll());
    Clip clip{.events = take.events()};
    clip.subjects = take.finish(clip.warnings);
    if (clip.subjects.isEmpty())
        return;
    clip.retime(clip.subjects.first().timing().start, 1);
    use(clip, input.size());
}

/// Its simulator leaves the conversation to its server.
QByteArrayList asDemocapDatagrams(const QByteArrayList& payloads)
{
    using namespace democap;
    Outbox outbox;
    outbox.addMessage(connectAccepted(0));
    outbox.addMessage(payloads.first());
    QByteArrayList datagrams = QByteArrayList{connectionAccepted} + outbox.due(0ns);
    for (const QByteArray& frame : payloads.mid(1))
        datagrams.append(datagramOf(Command::Message).bytes(frame).written());
    return datagrams;
}

Target targetOf(const Protocol& protocol)
{
    const Source source = must(Source::parse(protocol.exampleUrl().replace("PORT", "5000")));
    const auto seeds = [source, &protocol] {
        QByteArrayList all;
        for (const int frames : {2, 12}) {
            const auto simulator = must(protocol.makeSimulator(source, must(protocol.makeScript(1, 30))));
            QByteArrayList messages;
            for (Frame frame = 0; frame < frames; ++frame)
                messages += simulator->messagesAt(frame);
            all.append(joined(protocol.scheme == "democap" ? asDemocapDatagrams(messages) : messages));
        }
        return all;
    };
    return {protocol.scheme, [source](QByteArrayView input) { decode(source, input); }, seeds};
}

Target targetOf(const Format& format)
{
    const QString skeleton =
        test::scratchFile(u"skeleton"_s, test::textSamples()[format.name == u"sdl" ? "ask" : "asf"]);
    const auto run = [&format, skeleton](QByteArrayView input) {
        for (const Format& any : formats())
            std::ignore = any.recognises && any.recognises(input);
        Result<Clip> clip = format.read({input, "/nowhere/file", {.skeleton = skeleton}});
        if (!clip)
            return;
        clip->format = format.name;
        InputOptions{.findsUp = true}.applyTo(*clip);
        use(*clip, input.size());
    };
    const auto seeds = [&format] {
        QByteArrayList all{test::textSamples()[format.name.toLatin1()],
                           test::textSamples()[format.otherExtension.toLatin1()]};
        all.removeAll(QByteArray());
        if (!format.write)
            return all;
        const Subject walk = Script::walk(1, 30).performers.first().motion;
        const QString path = test::scratchPath("seed." + format.name);
        must(exportClip({.subjects = {resampled(walk, {0s, 30, 3})}, .events = {{0s, "mark"}}}, path, {}));
        return all << contentsOf(path);
    };
    return {format.name, run, seeds};
}

Target targetOf(const Dialect& dialect)
{
    const Endpoint peer{QHostAddress::LocalHost, 5000};
    const auto run = [&dialect, peer](QByteArrayView input) {
        const auto reader = dialect.makeReader ? dialect.makeReader() : nullptr;
        const auto writer = dialect.makeWriter();
        for (const Message& message : piecesOf(input)) {
            std::ignore = writer->confirms(message.bytes, Cue::Kind::Start);
            if (!reader)
                continue;
            for (const Cue& cue : reader->read({peer, message.bytes}).value_or(CueReader::Reading()).cues)
                std::ignore = std::pair(writer->write(cue, peer), reader->confirm({cue.kind, {}, cue.name}, peer));
        }
    };
    const auto seeds = [&dialect, peer] {
        const auto writer = dialect.makeWriter();
        const QByteArrayList start = writer->write({Cue::Kind::Start, "walk_003", {"walk", 3}, 20ms}, peer);
        return QByteArrayList{joined(start + writer->write({Cue::Kind::Stop, "walk_003"}, peer))};
    };
    return {"trigger-" + dialect.scheme, run, seeds};
}

void readAsTake(QByteArrayView input)
{
    static const QString path = test::scratchPath("case.take");
    for (const char* suffix : {"-wal", "-shm", "-journal"})
        QFile::remove(path + suffix);
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(input.data(), input.size()) != input.size())
        qFatal("cannot write %s", qPrintable(path));
    file.close();
    if (const Result<Capture> capture = openCapture(path))
        use(capture->clip, qHash(input));
    std::ignore = judgeTake(path);
    if (contentsOf(path) != input)
        qFatal("reading changed the take");
}

} // namespace

QList<Target> targets()
{
    QList<Target> all{
        {"take", readAsTake, [] {
             const QString path =
                 test::scratchFile("seed.take", contentsOf(SOURCE_FOLDER "/tests/fixtures/version1.take"));
             // Small pages, so that a change to a byte seldom falls on padding.
             must(TakeDatabase(path, TakeDatabase::Access::ReadWrite)
                      .runAll({{"DELETE FROM messages WHERE id > 8"}, {"PRAGMA page_size = 512"}, {"VACUUM"}}));
             return QByteArrayList{contentsOf(path)};
         }}};
    for (const Protocol& protocol : protocols())
        all.append(targetOf(protocol));
    for (const Format& format : formats()) {
        if (format.read)
            all.append(targetOf(format));
    }
    for (const Dialect& dialect : dialects())
        all.append(targetOf(dialect));
    return all;
}

} // namespace takeline::fuzz
