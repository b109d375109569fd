// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/devices/democap/democapdecoder.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString democapUrl = "democap://localhost";

/// What the server sent in the reference library's conversation.
QList<Message> transcript()
{
    QList<Message> messages;
    for (const QByteArray& line : contentsOf(sharedPath("captures/democap/transcript.txt")).split('\n')) {
        const QByteArrayList fields = line.split(' ');
        if (fields.value(1) == "S>C") {
            messages.append({std::chrono::round<Nanoseconds>(Seconds(fields[0].toDouble())), "127.0.0.1:3413",
                             QByteArray::fromHex(fields[2])});
        }
    }
    return messages;
}

QJsonObject expectedJson()
{
    return QJsonDocument::fromJson(contentsOf(sharedPath("captures/democap/expected.json"))).object();
}

/// From left-handed x, y, z, qx, qy, qz, qw.
Transform mirrored(const QJsonValue& values)
{
    const auto at = [&](int index) { return values[index].toDouble(); };
    return {{-at(0), at(1), at(2)}, glm::normalize(Quat(at(6), at(3), -at(4), -at(5)))};
}

/// A server with one bone, whose height in millimetres marks each frame.
struct Talk : Feed {
    explicit Talk(std::optional<Seconds> history = std::nullopt) : Feed(democapUrl, history) { accept(); }

    void accept()
    {
        number = 0;
        send(QByteArray::fromHex("01000000"));
        reliable(democapAccepted());
    }
    void reliable(const QByteArray& payload) { send(dnpReliable(number++ % 65535, payload)); }
    void layout(int revision, const QByteArray& bone = "root") { reliable(democapLayout(revision, {{bone}})); }
    void frames(int first, int end, int revision, int mark)
    {
        for (int frame = first; frame < end; ++frame) {
            send(democapFrame(frame, revision, {{{0, 0, mark++ / 1000.0}}}));
            now += Seconds(1 / 90.0);
        }
    }

    int number = 0;
};

} // namespace

class DemocapTest : public QObject
{
    Q_OBJECT

private slots:
    void theReferenceCaptureDecodesToItsExpectedValues()
    {
        REQUIRE_SHARED();
        const QJsonObject expected = expectedJson();
        Feed feed(democapUrl);
        for (const Message& message : transcript())
            feed.stream.feed(message);
        const QList<Subject> actors = feed.finish();
        QCOMPARE(namesOf(actors), QStringList({"Actor", "Actor_2"}));
        QCOMPARE(feed.warnings.texts(), QStringList());
        QCOMPARE(feed.events(), QStringList({"Countdown", "Recording", "Idle", "Playing", "Paused"}));

        QMap<int, std::pair<const Subject*, Frame>> placeOf;
        for (const int revision : {1, 3}) {
            const Subject& actor = actors[revision / 2];
            const QJsonValue layout = expected["layouts"][revision - 1];
            const QJsonArray bones = layout["bones"].toArray();
            QCOMPARE(actor.layout.joints.size(), bones.size());
            QCOMPARE(namesOf(actor.layout.channels), layout["vertexPositionSets"].toVariant().toStringList());
            QCOMPARE(actor.timing().rate, 90.0);
            Frame row = 0;
            for (const QJsonValue frame : expected["frames"].toArray()) {
                if (frame["revision"] != revision)
                    continue;
                const double scale = frame["scale"].toDouble();
                for (int index = 0; index < bones.size(); ++index) {
                    const Joint& joint = actor.layout.joints[index];
                    QCOMPARE(joint.name, bones[index][u"name"].toString());
                    QCOMPARE(joint.parent, bones[index][u"parent"].toInt());
                    // Back to what was on the wire.
                    Transform local = localTransform(actor.layout, index, actor.table().row(row));
                    local = joint.parent == noParent ? relativeTo(mirrored(frame["actor"]), local) : local;
                    const Transform sent =
                        relativeTo(mirrored(bones[index][u"rest"]), {local.position / scale, local.rotation});
                    COMPARE_NEAR(sent.position, mirrored(frame["bones"][index]).position, 1e-6);
                    QCOMPARE_LT(degreesBetween(sent.rotation, mirrored(frame["bones"][index]).rotation), 1e-4);
                }
                for (int index = 0; index < actor.layout.channels.size(); ++index)
                    QCOMPARE(actor.valueAt(actor.layout.channels[index], row),
                             float(frame["weights"][index].toDouble()));
                placeOf[frame["frameNumber"].toInt()] = {&actor, row++};
            }
            QCOMPARE(actor.frames(), row);
        }
        QCOMPARE(placeOf.size(), 61);

        QCOMPARE(expected["world"].toArray().size(), 4);
        double worst = 0;
        for (const QJsonValue world : expected["world"].toArray()) {
            const auto [actor, row] = placeOf[world["frameNumber"].toInt()];
            const Pose pose = poseOf(*actor, row);
            for (size_t index = 0; index < pose.joints.size(); ++index) {
                const Transform wanted = mirrored(world["bones"][index]);
                worst = std::max(worst, glm::distance(pose.joints[index].position, wanted.position));
                QCOMPARE_LT(degreesBetween(pose.joints[index].rotation, wanted.rotation), 1e-3);
            }
        }
        qInfo("The worst world position is out by %.4f mm", worst * 1000);
        QCOMPARE_LT(worst, 1e-5);
        QCOMPARE_GT(jointOf(actors[0], "hand.L").position.x, jointOf(actors[0], "hand.R").position.x);
    }

    void theReferenceCaptureGivesItsRecordStates()
    {
        REQUIRE_SHARED();
        democap::DemocapDecoder decoder;
        MotionSink discarded;
        const QJsonArray states = expectedJson()["states"].toArray();
        int seen = 0;
        for (const Message& message : transcript()) {
            QVERIFY(must(decoder.decode(message, discarded)).isKnown);
            if (message.bytes[0] != 5 && message.bytes[0] != 9)
                continue;
            int index = 0;
            for (const char* key : {"status", "frameRate", "prepareTime", "playSpeed", "playTime", "playPosition"})
                QCOMPARE(decoder.recordState()->value(democap::RecordState::Value(index++)),
                         states[seen][key].toDouble());
            ++seen;
        }
        QCOMPARE(seen, states.size());
    }

    void aTakeBegunAtAnyDatagramDecodesAsSeenLive()
    {
        REQUIRE_SHARED();
        QList<Message> messages = transcript();
        // The layout's last part overtakes the one before it, so that some takes begin with it held back.
        std::swap(messages[5].bytes, messages[6].bytes);
        Feed whole(democapUrl);
        for (const Message& message : std::as_const(messages))
            whole.stream.feed(message);
        const QList<Subject> seen = whole.finish();
        Feed live(democapUrl, 10s);
        for (qsizetype first = 0; first < messages.size() - 1; live.stream.feed(messages[first++])) {
            Feed take = live.take();
            int frames = 0;
            for (const Message& message : messages.mid(first)) {
                take.stream.feed(message);
                frames += message.bytes.startsWith("\x03\x04") && message.bytes.size() > 37 ? 1 : 0;
            }
            const QList<Subject> kept = take.finish();
            for (qsizetype back = 1; back <= kept.size(); ++back) {
                const Subject& own = kept[kept.size() - back];
                const Subject& full = seen[seen.size() - back];
                QCOMPARE(poseOf(own, 0).joints.back().position,
                         poseOf(full, full.frames() - own.frames()).joints.back().position);
                frames -= own.frames();
            }
            QCOMPARE(frames, 0);
            QCOMPARE(take.events(), whole.events().last(take.events().size()));
            QCOMPARE(take.events().last(), "Paused");
            QCOMPARE(take.malformed(), 0);
        }
    }

    void poseIsRelativeToRestScaledAndMirrored()
    {
        Talk talk;
        const Quat tipped(std::sqrt(0.5), -std::sqrt(0.5), 0, 0);
        // The child comes first, and quaternions need not have unit length.
        talk.reliable(democapLayout(1, {{"hand", 1, {{-0.25, 0, 0}}}, {"arm", -1, {{0, 0.5, 0}, tipped * 3.0}}}));
        talk.send(democapFrame(0, 1, {{}, {{0, 0, 0.1}}}, {}, {{1, 0, 2}}, 2));
        const Subject actor = talk.only();
        COMPARE_NEAR(jointOf(actor, "arm").position, Vec3(-1, 1.2, 2), 1e-6);
        COMPARE_NEAR(jointOf(actor, "hand").position, Vec3(-0.5, 1.2, 2), 1e-6);
        COMPARE_NEAR(actor.layout.joints[1].offset, Vec3(0.5, 0, 0), 1e-6);
    }

    void reliableDatagramsAreOrderedThroughLossAndTheWrap()
    {
        for (unsigned seed = 0; seed < 4; ++seed) {
            std::mt19937 random(seed);
            Talk talk;
            while (talk.number < 65530)
                talk.reliable("\xff");
            const QByteArray layout = democapLayout(9, {{QByteArray(200, 'n')}});
            QByteArrayList parts = dnpLong(talk.number, layout, 20);
            parts += parts;
            std::shuffle(parts.begin(), parts.end(), random);
            for (const QByteArray& part : std::as_const(parts))
                talk.send(part);
            // From the lap before.
            talk.send(dnpReliable(65520, democapLayout(8, {})));
            talk.frames(0, 3, 9, 0);
            QCOMPARE(marksOf(talk.only()), counting(0, 3));
            QCOMPARE(talk.malformed(), 0);
        }
    }

    void onlyWhatCanBeKeptIsAcknowledged()
    {
        democap::Inbox inbox;
        const auto ackOf = [&](int number) { return inbox.receive({.bytes = dnpReliable(number, "x")}).ack.toHex(); };
        QCOMPARE(ackOf(0), "06000000");
        QCOMPARE(ackOf(0), "06000000");
        QCOMPARE(ackOf(65534), "06feff00");
        QCOMPARE(ackOf(32), "06200000");
        QCOMPARE(ackOf(33), "");
        QCOMPARE(ackOf(65535), "");
    }

    void ourOwnNumbersWrapAndAreSentAgain()
    {
        democap::Outbox outbox;
        for (int sent = 0; sent <= 65535; ++sent) {
            outbox.addMessage("x");
            QCOMPARE(outbox.due(0s), QByteArrayList{dnpReliable(sent % 65535, "x")});
            outbox.acknowledge("\x06" + little16(sent % 65535) + '\0');
        }
        outbox.addMessage(QByteArray(20'000, 'y'));
        QCOMPARE(outbox.due(0s), dnpLong(1, QByteArray(20'000, 'y')).first(10));
        QCOMPARE(outbox.due(400ms).size(), 0);
        outbox.acknowledge("\x06" + little16(2) + '\0');
        outbox.acknowledge("\x06" + little16(3) + '\1');
        QCOMPARE(outbox.due(450ms).size(), 1);
        QCOMPARE(outbox.due(500ms).size(), 8);
        QVERIFY(!outbox.hasTimedOut(2900ms) && outbox.hasTimedOut(3100ms));
    }

    void frameNumbersWrapAndOutliveALongDropout()
    {
        Talk talk;
        talk.layout(254);
        talk.frames(65500, 65600, 254, 0);
        // The revision wraps too, and the same content is the same actor.
        talk.layout(0);
        talk.now += 10s;
        talk.frames(66500, 66550, 0, 100);
        talk.frames(66551, 66552, 0, 151);
        talk.frames(66550, 66551, 0, 150);
        const Subject actor = talk.only();
        QCOMPARE(marksOf(actor), counting(0, 100) + QList<int>(900, -1) + counting(100, 152));
        QCOMPARE(actor.lost, 900);
        QCOMPARE(actor.timing().rate, 90.0);
        QCOMPARE(talk.stream.counts().oddities.late, 1);
    }

    void aLeapOfTheNumberIsBelievedOnlyIfTheNextFollowsIt()
    {
        for (const bool isFollowed : {false, true}) {
            Talk talk;
            talk.layout(1);
            talk.frames(0, 60, 1, 0);
            talk.frames(360, 361, 1, 60);
            talk.frames(isFollowed ? 361 : 61, isFollowed ? 400 : 100, 1, 61);
            const Subject actor = talk.only();
            QCOMPARE(actor.lost, isFollowed ? 300 : 1);
            QCOMPARE(marksOf(actor).last(40), QList<int>{isFollowed ? 60 : -1} + counting(61, 100));
            COMPARE_NEAR((actor.tracks[0].end() - actor.timing().start).count(), 99 / 90.0, 0.012);
        }
    }

    void fragmentsAreBlamedOnlyIfNoneHasComeThrough()
    {
        Talk talk;
        const auto hint = [&] { return talk.stream.details().remarks.whyNoMotion; };
        talk.layout(1);
        VERIFY_CONTAINS(hint(), "no frames arrive: check that DEMoCap is running");
        talk.frames(0, 5, 1, 0);
        VERIFY_CONTAINS(hint(), "have stopped");
        const QByteArray large = democapLayout(2, QList<WireBone>(60, {"bone"}));
        talk.reliable(large);
        VERIFY_CONTAINS(hint(), "IP fragments");
        talk.send(democapFrame(5, 2, QList<Transform>(60)));
        VERIFY_CONTAINS(hint(), "have stopped");
        talk.sender += " #2";
        talk.accept();
        talk.reliable(large);
        VERIFY_CONTAINS(hint(), "no frames arrive: check that DEMoCap is running");
    }

    void theCountdownSpeedAndFrameRateAreShown()
    {
        Talk talk;
        const auto facts = [&] { return talk.stream.details().remarks.facts; };
        talk.send(dnpRecordState(talk.number++, 1));
        QCOMPARE(facts(), QStringList({"Countdown of 3.0 s", "DEMoCap's own recordings are at 25 Hz"}));
        talk.layout(1);
        talk.send(dnpStatusUpdate(0));
        talk.send(dnpStatusUpdate(1));
        talk.frames(0, 109, 1, 0);
        QCOMPARE(facts().first(), "Countdown, 1.8 of 3.0 s left");
        // Playing; 60 Hz; speed 0.5; 8 s long; at 2 s.
        talk.send(QByteArray::fromHex("09 01 0700 05 0000 03 0100 3c 0300 0000003f 0400 00000041 0500 00000040"));
        QCOMPARE(facts(),
                 QStringList({"Playing, at 2.0 of 8.0 s, speed 0.5", "DEMoCap's own recordings are at 60 Hz"}));
    }

    void anotherLayoutIsAnotherSubjectAndTheFirstMayReturn()
    {
        for (const bool isLive : {false, true}) {
            Talk talk(isLive ? std::optional(Seconds(10)) : std::nullopt);
            talk.frames(0, 5, 1, 500);
            talk.layout(1);
            talk.frames(5, 95, 1, 0);
            talk.layout(2, "other");
            talk.frames(94, 95, 1, 500);
            talk.frames(95, 184, 2, 0);
            talk.reliable(democapLayout(3, {}));
            talk.send(democapFrame(184, 3, {}));
            if (isLive) {
                QCOMPARE(talk.stream.live().size(), 0);
                VERIFY_CONTAINS(talk.stream.details().remarks.whyNoMotion, "no actor");
                continue;
            }
            talk.layout(4);
            talk.frames(185, 275, 4, 90);
            const QList<Subject> actors = talk.finish();
            QCOMPARE(actors.size(), 2);
            QCOMPARE(marksOf(actors[0]), counting(0, 90) + QList<int>(90, -1) + counting(90, 180));
            QCOMPARE(marksOf(actors[1]), counting(0, 89));
            QCOMPARE(actors[0].lost + talk.malformed(), 0);
            VERIFY_CONTAINS(talk.warnings.join(' '), "6 frame(s) left out");
        }
    }

    void aRestartedServerCarriesOnTheSameActor()
    {
        Talk talk;
        talk.layout(7);
        talk.frames(0, 90, 7, 0);
        talk.now += 2s;
        talk.sender += " #2";
        talk.accept();
        talk.layout(1);
        talk.frames(0, 90, 1, 90);
        QCOMPARE(marksOf(talk.only()), counting(0, 90) + QList<int>(180, -1) + counting(90, 180));
    }

    void anOldServerHasNoWeightsAndSplitsNothing()
    {
        Feed feed(democapUrl);
        feed.send(dnpReliable(0, democapAccepted(0) + "more"));
        QList<WireBone> bones;
        while (bones.size() < 100)
            bones.append({"bone", int(bones.size()) - 1, {{0, 0.01, 0}}});
        feed.send(dnpReliable(1, democapLayout(1, bones, {}, false) + "\x05\x01"));
        feed.send(democapFrame(0, 1, QList<Transform>(100)) + "more");
        const Subject actor = feed.only();
        COMPARE_NEAR(jointOf(actor, "bone_100").position, Vec3(0, 1, 0), 1e-6);
        QCOMPARE(actor.layout.channels.size(), 0);
    }

    void aStateMayComeInPartsAndHaveMoreValues()
    {
        Talk talk;
        // Two more values: a string, and a quaternion of 16-bit floats.
        QByteArray values = dnpRecordState(0, 2).mid(9) + QByteArray::fromHex("0b 0200 6869 23 0000000000000000");
        values[0] = 8;
        talk.send(QByteArray::fromHex("0b 0100 0700 03 0100 01") + values.left(10));
        talk.send(QByteArray::fromHex("0b 0200 0700 05 0000") + values.mid(10));
        talk.send(QByteArray::fromHex("09 01 0700 03 0600 0100 78 0700 0000000000000000 0000 03"));
        talk.send(QByteArray::fromHex("09 01 0800 01 0000 04"));
        QCOMPARE(talk.events(), QStringList({"Recording", "Playing"}));
        QCOMPARE(talk.malformed(), 0);
    }

    void badMessagesAreRefusedWithTheirCause()
    {
        const auto faultOf = [](const QByteArrayList& datagrams) {
            Talk talk;
            for (const QByteArray& datagram : datagrams)
                talk.send(datagram);
            return talk.stream.counts().lastFault;
        };
        const auto layout = [](const QList<WireBone>& bones) { return dnpReliable(1, democapLayout(1, bones)); };
        VERIFY_CONTAINS(faultOf({layout({{"a", 1}, {"b", 0}})}), "its own ancestor");
        VERIFY_CONTAINS(faultOf({layout({{"a", 5}})}), "parent of a does not exist");
        VERIFY_CONTAINS(faultOf({layout({{"a"}}).chopped(5)}), "cut short");
        VERIFY_CONTAINS(faultOf({dnpReliable(1, "\x03\x01\xff\x7f")}), "limit of 2337");
        VERIFY_CONTAINS(faultOf({layout({{"a"}}), democapFrame(0, 1, {})}), "too short");
        VERIFY_CONTAINS(faultOf({layout({{"a"}}), democapFrame(0, 1, {{Vec3(0), Quat(0, 0, 0, 0)}})}),
                        "unusable numbers");
        VERIFY_CONTAINS(faultOf({dnpReliable(1, "\x02SomethingElse-00xxxx")}), "signature");
        VERIFY_CONTAINS(faultOf({QByteArray::fromHex("0a 0100 02 03")}), "start is missing");
        VERIFY_CONTAINS(faultOf(dnpLong(1, QByteArray(1'080'000, 3), 60'000)), "beyond the limit");
    }

    void aFloodOfLayoutsLeavesOneLiveSubject()
    {
        Talk talk(10s);
        for (int revision = 0; revision < 500; ++revision) {
            talk.layout(revision % 255, QByteArray::number(revision));
            talk.frames(revision, revision + 1, revision % 255, 0);
        }
        QCOMPARE(talk.stream.live().size(), 1);
        QCOMPARE(talk.stream.context().size(), 3);
    }
};

QTEST_GUILESS_MAIN(DemocapTest)
#include "tst_democap.moc"
