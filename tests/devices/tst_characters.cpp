// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/feed.h"

using namespace takeline;
using namespace takeline::test;

namespace {

/// A performer who stands `side` metres to the left and has the frame number as its mark.
struct Person {
    double side = 0;
    double scale = 1;
    bool isObject = false;
};

constexpr Person anna{0};
constexpr Person ben{2};
constexpr Person tallCarl{4, 1.1};
constexpr Person ball{6, 1, true};

void play(Feed& feed, int first, int end, const std::map<int, Person>& byId)
{
    for (int frame = first; frame < end; ++frame) {
        for (const auto& [id, person] : byId) {
            const QList<Transform> body = standing({frame / 1000.0, person.side, 0}, person.scale);
            feed.send(
                Wire{.counter = quint32(frame), .character = id}.withPose(person.isObject ? body.first(1) : body));
        }
        feed.now += Seconds(1 / 240.0);
    }
}

/// For each subject: its name, every place where it was seen, and its first and last mark.
QStringList summary(const QList<Subject>& subjects)
{
    QStringList lines;
    for (const Subject& subject : subjects) {
        QStringList sides;
        for (Frame frame = 0; frame < subject.frames(); ++frame)
            sides.append(QString::number(poseOf(subject, frame).joints.front().position.x));
        sides.removeDuplicates();
        const QList<int> marks = marksOf(subject);
        lines.append(
            QString("%1 at %2: %3-%4").arg(subject.name, sides.join(',')).arg(marks.first()).arg(marks.last()));
    }
    return lines;
}

void nameThem(Feed& feed, const QByteArrayList& names)
{
    for (int id = 0; id < names.size(); ++id)
        feed.send(nameMessage(names[id], id));
}

} // namespace

class CharactersTest : public QObject
{
    Q_OBJECT
private slots:
    void charactersComeAndGo()
    {
        Feed feed;
        play(feed, 0, 50, {{0, anna}});
        play(feed, 50, 100, {{0, anna}, {1, ben}});
        play(feed, 100, 150, {{1, ben}});
        const QList<Subject> subjects = feed.finish();
        QCOMPARE(summary(subjects), QStringList({"Actor1 at 0: 0-99", "Actor2 at 2: 50-149"}));
        COMPARE_NEAR(subjects[0].timing().frameAt(subjects[1].timing().start), 50, 1e-6);
        QCOMPARE(feed.stream.counts().lost, 0);
    }

    void sendersWithTheSameIdAndNameStayApart()
    {
        Feed feed;
        for (int frame = 0; frame < 50; ++frame) {
            for (const Person& person : {anna, ben}) {
                feed.sender = QString("127.0.0.1:%1").arg(5000 + person.side);
                nameThem(feed, {"Anna"});
                play(feed, frame, frame + 1, {{0, person}});
            }
        }
        QCOMPARE(summary(feed.finish()), QStringList({"Anna at 0: 0-49", "Anna_2 at 2: 0-49"}));
    }

    void aRenumberedPerformerKeepsItsMotion_data()
    {
        QTest::addColumn<int>("namesAt");
        QTest::newRow("names first") << 50;
        QTest::newRow("names late") << 80;
        QTest::newRow("names never") << -1;
    }

    void aRenumberedPerformerKeepsItsMotion()
    {
        QFETCH(int, namesAt);
        for (const bool swap : {false, true}) {
            Feed feed;
            nameThem(feed, {"Anna", "Ben"});
            play(feed, 0, 50, {{0, anna}, {1, ben}});
            for (int frame = 50; frame < 100; ++frame) {
                if (frame == namesAt)
                    nameThem(feed, swap ? QByteArrayList{"Ben", "Anna"} : QByteArrayList{"Ben"});
                play(feed, frame, frame + 1,
                     swap ? std::map<int, Person>{{0, ben}, {1, anna}} : std::map<int, Person>{{0, ben}});
            }
            QCOMPARE(feed.stream.live().size(), 2);
            QCOMPARE(summary(feed.finish()),
                     QStringList({swap ? "Anna at 0: 0-99" : "Anna at 0: 0-49", "Ben at 2: 0-99"}));
            QCOMPARE(feed.warnings.texts(), QStringList());
        }
    }

    void aNewcomerWhoTakesAnIdIsSomebodyElse()
    {
        Feed byProportions;
        nameThem(byProportions, {"Anna"});
        play(byProportions, 0, 50, {{0, anna}});
        play(byProportions, 50, 100, {{0, tallCarl}, {1, anna}});
        QCOMPARE(summary(byProportions.finish()), QStringList({"Anna at 0: 0-99", "Actor1 at 4: 50-99"}));

        Feed byName;
        nameThem(byName, {"Anna"});
        play(byName, 0, 50, {{0, anna}});
        nameThem(byName, {"Ben"});
        play(byName, 50, 100, {{0, ben}});
        QCOMPARE(summary(byName.finish()), QStringList({"Anna at 0: 0-49", "Ben at 2: 50-99"}));
    }

    void objectsThatLieCloseAreToldApart()
    {
        const Person cup{6.1, 1, true};
        Feed feed;
        nameThem(feed, {"Cup", "Ball"});
        play(feed, 0, 50, {{0, cup}, {1, ball}});
        play(feed, 50, 100, {{0, ball}});
        QCOMPARE(summary(feed.finish()), QStringList({"Cup at 6.1: 0-49", "Ball at 6: 0-99"}));
    }

    void aTakeoverThatShowsOnlyLaterIsReported()
    {
        Feed feed;
        nameThem(feed, {"Anna"});
        play(feed, 0, 50, {{0, anna}});
        play(feed, 50, 60, {{0, ben}});
        nameThem(feed, {"Ben"});
        play(feed, 60, 100, {{0, ben}});
        QCOMPARE(summary(feed.finish()).last(), "Ben at 2: 60-99");
        VERIFY_CONTAINS(feed.warnings.join(' '), "Anna: its last frames, after a leap, may be those of Ben");
    }

    void aDoubtOutlivesThePerformersReturn()
    {
        Feed feed;
        nameThem(feed, {"Anna"});
        play(feed, 0, 50, {{0, anna}});
        play(feed, 50, 60, {{0, ben}});
        nameThem(feed, {"Ben", "Anna"});
        play(feed, 60, 100, {{0, ben}, {1, anna}});
        QCOMPARE(feed.finish().size(), 2);
        VERIFY_CONTAINS(feed.warnings.join(' '), "may be those of Ben");
    }

    void anObjectsIdMayTurnIntoABody()
    {
        Feed feed;
        nameThem(feed, {"Ball"});
        play(feed, 0, 50, {{0, ball}});
        nameThem(feed, {"Anna"});
        play(feed, 50, 100, {{0, anna}});
        const QList<Subject> subjects = feed.finish();
        QCOMPARE(summary(subjects), QStringList({"Ball at 6: 0-49", "Anna at 0: 50-99"}));
        QCOMPARE(subjects[1].layout.joints.size(), 23);
    }

    void aRenameIsStillOnePerformer()
    {
        Feed feed;
        nameThem(feed, {"MVN System"});
        play(feed, 0, 50, {{0, anna}});
        nameThem(feed, {"Anna"});
        play(feed, 50, 100, {{0, anna}});
        QCOMPARE(summary(feed.finish()), QStringList{"Anna at 0: 0-99"});
    }

    void aSenderThatReconnectsCarriesOn()
    {
        Feed feed;
        nameThem(feed, {"Anna"});
        play(feed, 0, 50, {{0, anna}});
        feed.now += Seconds(10 / 240.0);
        feed.sender = "127.0.0.1:5001";
        play(feed, 60, 100, {{0, anna}});
        QCOMPARE(feed.stream.live().size(), 1);
        const Subject subject = feed.only();
        QCOMPARE(subject.name, "Anna");
        QCOMPARE(marksOf(subject), counting(0, 50) + QList<int>(10, -1) + counting(60, 100));
        QCOMPARE(subject.lost, 10);
    }

    void namesMayComeFromAnotherPortOfTheSameMachineOnly()
    {
        for (const QString host : {"127.0.0.1", "127.0.0.2"}) {
            Feed feed;
            play(feed, 0, 5, {{0, anna}});
            feed.sender = host + ":6000";
            nameThem(feed, {"Anna"});
            QCOMPARE(feed.only().name, host == "127.0.0.1" ? "Anna" : "Actor1");
        }
    }

    void aCharacterHasItsColourAlsoInATake()
    {
        Feed live;
        nameThem(live, {"Anna"});
        live.now += 1ms;
        live.send(Wire{.type = 12}.with(counted("color:00A0ff\n")));
        live.send(Wire{.type = 12}.with(counted("name:Anna\ncolor:red\n")));
        live.send(Wire{.type = 12, .character = 1}.with(counted("name:Ben\n")));
        Feed take = live.take();
        play(take, 0, 5, {{0, anna}, {1, ben}});
        const QList<Subject> subjects = take.finish();
        QCOMPARE(subjects.value(0).layout.colour.value_or(0), 0x00a0ffU);
        QVERIFY(!subjects.at(1).layout.colour);
    }

    void contextFollowsARenumbering()
    {
        Feed live;
        nameThem(live, {"Anna", "Ben"});
        live.send(Wire{.type = 12, .character = 1}.with(counted("color:ff0000\n")));
        play(live, 0, 50, {{0, anna}, {1, ben}});
        play(live, 50, 60, {{0, ben}});
        Feed take;
        for (const Message& message : live.stream.context())
            take.stream.feedContext(message);
        play(take, 60, 70, {{0, ben}});
        QCOMPARE(summary(take.finish()), QStringList{"Ben at 2: 60-69"});
        QCOMPARE(take.stream.counts().received, 10);
    }

    void aFloodOfSendersCannotPushOutThePerformer()
    {
        Feed feed;
        for (int frame = 0; frame < 500; ++frame) {
            feed.sender = "127.0.0.1:5000";
            play(feed, frame, frame + 1, {{0, anna}});
            feed.sender = QString("127.0.%1.%2:9").arg(1 + frame / 200).arg(frame % 200);
            feed.send(Wire().withPose(standing()));
        }
        QCOMPARE(feed.stream.live().size() <= 64, true);
        VERIFY_CONTAINS(feed.stream.counts().lastFault, "limit of 64 senders");
        QCOMPARE(marksOf(feed.finish().first()), counting(0, 500));
    }
};

QTEST_GUILESS_MAIN(CharactersTest)
#include "tst_characters.moc"
