// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/dancer.h"
#include "tests/ui/set.h"

#include <QClipboard>
#include <QComboBox>
#include <QDesktopServices>
#include <QPlainTextEdit>

using namespace takeline;
using namespace takeline::test;

namespace {

void type(Set& set, const QString& text)
{
    for (const QChar letter : text)
        QTest::keyClick(set.window.windowHandle(), letter.toLatin1());
}

QString textOf(Set& set, const QString& label)
{
    return set.find<QLabel>(label)->text();
}

double contrastOf(const QColor& one, const QColor& other)
{
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) { return std::pow((part + 0.055) / 1.055, 2.4); };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
    };
    const double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

} // namespace

/// Keys and buttons that must not hit the wrong thing, and what an operator must not miss.
class SlipsTest : public QObject
{
    Q_OBJECT
signals:
    void urlOpened(const QUrl&);

private slots:
    void initTestCase() { applyTheme(Theme::Dark); }

    void pastingNothingDoesNothing()
    {
        const Dancer dancer;
        Set set;
        set.watch(dancer.url());
        set.recordFor(0.1s);
        EVENTUALLY(set.isAtRest());
        for (const auto& [button, name] : {std::pair("shotList", "shots"), std::pair("takeDetails", "takeNotes")}) {
            set.click(button);
            auto* box = set.find<QPlainTextEdit>(name);
            for (const auto mode : {QClipboard::Clipboard, QClipboard::Selection})
                QApplication::clipboard()->clear(mode);
            QTest::keyClick(box, Qt::Key_V, Qt::ControlModifier);
            QTest::mouseClick(box->viewport(), Qt::MiddleButton);
            QApplication::clipboard()->setText("run");
            QTest::keyClick(box, Qt::Key_V, Qt::ControlModifier);
            QCOMPARE(box->toPlainText(), "run");
            set.pressOk();
        }
    }

    void aFileDialogMayBeClosedUnderItsOwnMenu()
    {
        Set set;
        set.press(Qt::Key_O, Qt::ControlModifier);
        const QPointer dialog = set.find<QFileDialog>();
        // From a running event loop, as in the program.
        QEventLoop loop;
        QTimer::singleShot(0, &loop, [&] {
            QTimer::singleShot(0, dialog, &QDialog::reject);
            QTimer::singleShot(200ms, [] {
                if (QWidget* menu = QApplication::activePopupWidget())
                    menu->close();
            });
            emit dialog->findChild<QWidget*>("listView")->customContextMenuRequested({5, 5});
            loop.quit();
        });
        loop.exec();
        EVENTUALLY(!dialog);
    }

    void theFocusNeverFallsIntoAField()
    {
        Set set;
        const QString file = takeOf(100);
        for (const char* holder : {"playButton", "speed"}) {
            set.open(file);
            set.find(holder)->setFocus();
            set.press(Qt::Key_W, Qt::ControlModifier);
            type(set, " io");
        }
        set.window.focusWidget()->clearFocus();
        set.click("shotList");
        EVENTUALLY(!set.window.isActiveWindow());
        set.pressOk();
        set.press(Qt::Key_I);
        QVERIFY(set.stage.slate() == Slate());
    }

    void aNoteIsFinishedIntoTheTakeThatHasJustStopped()
    {
        const Dancer dancer;
        Set set;
        set.watch(dancer.url());
        set.recordFor(0.1s);
        EVENTUALLY(set.isAtRest());
        set.press(Qt::Key_F9);
        set.click("notes");
        type(set, "tripped on");
        set.open(set.path("take_001.take"));
        set.press(Qt::Key_F9);
        type(set, " the ri");
        EVENTUALLY(set.isAtRest());
        type(set, "ght foot");
        set.press(Qt::Key_Return);
        EVENTUALLY(set.isAtRest());
        QCOMPARE(must(readLog(set.path("take_002.take"))).slate.notes, "tripped on the right foot");
        QVERIFY(!must(readLog(set.path("take_001.take"))).in);
        QCOMPARE(set.find<QLineEdit>("notes")->text() + set.stage.slate().notes, "");

        // Also at once, while the take is being saved; and across a start.
        set.click("notes");
        type(set, "ca");
        set.press(Qt::Key_F9);
        type(set, "lm");
        set.press(Qt::Key_F9);
        type(set, "er");
        set.press(Qt::Key_Return);
        EVENTUALLY(set.isAtRest());
        const TakeLog log = must(readLog(set.path("take_003.take")));
        QVERIFY(log.slate.notes == "calmer" && log.marks.isEmpty());
    }

    void ratingsAndTheLastTakeFollowWhatWasRecorded()
    {
        const Dancer dancer;
        Set set;
        set.watch(dancer.url());
        set.recordFor(0.1s);
        EVENTUALLY(set.isAtRest());
        set.press(Qt::Key_F9);
        set.click("hold");
        EVENTUALLY(set.stage.recorder()->progress().onDisk > 0.2s);
        set.click("good");
        QCOMPARE(set.cell(0, 3), "good");
        set.press(Qt::Key_F9);
        EVENTUALLY(set.isAtRest());
        QCOMPARE(must(readLog(set.path("take_001.take"))).rating, Rating::None);
        QCOMPARE(must(readLog(set.path("take_002.take"))).rating, Rating::Good);

        set.clickTake(1);
        set.click("exportAgain");
        EVENTUALLY(set.isAtRest());
        QCOMPARE(textOf(set, "recordStatus"), "take_002: clean");
        set.click("review");
        EVENTUALLY(set.window.windowTitle() == "take_002.take – Takeline");
    }

    void theBoardShowsWhoIsLiveAndThenTheVerdict()
    {
        const QString url = loopback("xsens");
        const Sender sender(url, {"--actors", "2"});
        Set set;
        set.watch(url);
        EVENTUALLY(textOf(set, "boardCast").contains("Walker2"));
        QCOMPARE(set.window.windowTitle(), "session – Takeline");
        set.press(Qt::Key_F9);
        QCOMPARE(set.window.windowTitle(), "● REC take_001 – session – Takeline");
        const int size = set.find("boardState")->font().pixelSize();
        EVENTUALLY(set.stage.recorder()->progress().onDisk > 0.2s);
        set.press(Qt::Key_F9);
        EVENTUALLY(textOf(set, "boardState") == "CLEAN");
        QCOMPARE(set.find("boardState")->font().pixelSize(), size);
        QCOMPARE(textOf(set, "boardSlate") + textOf(set, "boardNext"), "take · take 1Next: take · take 2 · READY");
        QTest::keyClicks(set.find("scene"), "duel");
        EVENTUALLY(textOf(set, "boardState") + textOf(set, "boardSlate") == "READYduel · take 1");

        QSignalSpy opened(this, &SlipsTest::urlOpened);
        QDesktopServices::setUrlHandler("file", this, "urlOpened");
        const auto unset = qScopeGuard([] { QDesktopServices::unsetUrlHandler("file"); });
        set.find<QAction>("reportAction")->trigger();
        EVENTUALLY(set.find("openReport")->isVisible());
        set.click("openReport");
        QCOMPARE(opened.value(0).value(0).toUrl().toLocalFile(), set.path("report.html"));
    }

    void aDropoutOrARemovalLeavesASignUntilTheStop()
    {
        const QStringList urls{loopback("vmc") + "?name=Ann's <b>suit", loopback("vmc"), loopback("vmc")};
        std::array<std::optional<Sender>, 3> senders;
        Set set;
        for (int index = 0; index < 3; ++index) {
            senders[index].emplace(urls[index]);
            set.watch(urls[index]);
        }
        set.press(Qt::Key_F9);
        senders[0].reset();
        senders[1].reset();
        EVENTUALLY(set.alarm() == "NO MOTION FROM Ann's <b>suit, VMC performers (" + urls[1].sliced(6) + ')');
        senders[0].emplace(urls[0]);
        senders[1].emplace(urls[1]);
        EVENTUALLY(set.alarm().startsWith("This take has gaps: Ann's <b>suit dropped out at 00:0"));

        set.find<QListWidget>("sources")->setCurrentRow(0);
        set.click("removeSource");
        QCOMPARE(set.stage.devices().size(), 3);
        set.click("removeAnyway");
        EVENTUALLY(set.alarm() == "REMOVED FROM THIS TAKE: Ann's <b>suit");
        set.press(Qt::Key_F9);
        EVENTUALLY(!set.alarm().contains("Ann"));
    }

    void aNameIsKeptAsItWasTyped()
    {
        Set set;
        set.click("addSource");
        set.find<QLineEdit>("name")->setText("Zoë & Co. #1 = 100% +?");
        set.find<QLineEdit>("host")->setText("127.0.0.1");
        set.find<QDialog>()->findChild<QSpinBox*>()->setValue(freePort());
        set.pressOk();
        QCOMPARE(must(Source::parse(set.stage.devices().first()->source().url())).name(), "Zoë & Co. #1 = 100% +?");
        set.recordFor(0.1s);
        EVENTUALLY(set.isAtRest());
        QCOMPARE(set.cell(0, 4), "failed · Zoë & Co. #1 = 100% +?: no motion arrived");
    }

    void anInterfaceIsOfferedForAGroupAlone()
    {
        Set set;
        set.click("addSource");
        QVERIFY(!set.find("interface")->isVisible());
        set.find<QLineEdit>("host")->setText("239.1.2.3");
        auto* choice = set.find<QComboBox>("interface");
        EVENTUALLY(choice->visibleRegion().boundingRect() == choice->rect());
        choice->setCurrentIndex(choice->findText("lo"));
        QCOMPARE(set.find<QLabel>("url")->text(), "xsens://239.1.2.3:9763?interface=lo");
        set.find<QLineEdit>("host")->setText("127.0.0.1");
        QCOMPARE(set.find<QLabel>("url")->text(), "xsens://127.0.0.1:9763");
    }

    void aShotThatIsListedTwiceComesBackAsItself()
    {
        const QString session = scratchPath("session");
        {
            Set set(session);
            EVENTUALLY(!set.stage.session().isBusy());
            set.stage.setShotList("walk\nrun\njump\nwalk\nsit", -1);
            set.stage.goToShot(3);
            EVENTUALLY(QFile::exists(set.path("takeline-session.json")));
        }
        Set set(session);
        EVENTUALLY(!set.stage.shots().isEmpty());
        QCOMPARE(set.stage.currentShot(), 3);
    }

    void aPerformerKeepsTheirColourBetweenStarts()
    {
        const QStringList urls{loopback("xsens"), loopback("vmc")};
        const Sender walker(urls[0]);
        const Sender avatar(urls[1]);
        QList<QColor> before;
        for (const bool isLater : {false, true}) {
            Desk desk(scratchPath("session"), isLater);
            for (const QString& url : isLater ? QStringList{urls[1], urls[0]} : urls)
                desk.stage.addSource(must(Source::parse(url)));
            EVENTUALLY(desk.rowNamed("Walker") && desk.rowNamed("Avatar"));
            const QList<QColor> now{desk.viewer.colourOf(isLater ? 1 : 0), desk.viewer.colourOf(isLater ? 0 : 1)};
            QVERIFY(now[0] != now[1]);
            QVERIFY(!isLater || now == before);
            before = now;
            EVENTUALLY(desk.preferences.get<QStringList>("colours").size() == 2);
        }
    }

    void aCharacterHasTheColourThatItIsSentWith()
    {
        const quint16 port = freePort();
        Desk desk(scratchPath("session"), false);
        desk.stage.addSource(must(Source::parse(QString("xsens://127.0.0.1:%1").arg(port))));
        QUdpSocket socket;
        quint32 counter = 0;
        const auto show = [&](const QByteArrayList& sent) {
            for (int id = 0; id < sent.size(); ++id) {
                for (const QByteArray& bytes :
                     {Wire{.counter = counter, .character = id}.withPose(standing({id, 0, 0})),
                      Wire{.type = 12, .character = id}.with(counted("color:" + sent[id]))})
                    socket.writeDatagram(bytes, QHostAddress::LocalHost, port);
            }
            ++counter;
            return desk.viewer.clip().subjects.size() == 3 ? desk.viewer.colourOf(0).name() : QString();
        };
        EVENTUALLY(show({"e96417", "e96417", "e96417"}) == "#e96417");
        EVENTUALLY(show({"2080c0", "2080c0", colours().backdrop.name().mid(1).toLatin1()}) == "#2080c0");
        QVERIFY(desk.viewer.colourOf(1) != desk.viewer.colourOf(0));
        EVENTUALLY(std::ranges::count(colours().subjects, desk.viewer.colourOf(2)) == 0);
        QCOMPARE_GT(std::abs(desk.viewer.colourOf(2).lightness() - colours().backdrop.lightness()), 60);
    }

    void theLiveBadgeCanBeReadInEitherTheme()
    {
        const Dancer dancer;
        Set set;
        set.watch(dancer.url());
        auto* sources = set.find<QListWidget>("sources");
        for (const Theme theme : {Theme::Light, Theme::Dark}) {
            applyTheme(theme);
            QImage badge;
            const auto isDrawn = [&] {
                badge = sources->viewport()->grab({sources->viewport()->width() - 44, 8, 34, 13}).toImage();
                return badge.pixelColor(33, 0) == colours().axes[1];
            };
            EVENTUALLY(isDrawn());
            double best = 1;
            for (int pixel = 0; pixel < 34 * 13; ++pixel)
                best = std::max(best, contrastOf(badge.pixelColor(pixel % 34, pixel / 34), colours().axes[1]));
            QCOMPARE_GT(best, 4.5);
        }
    }
};

QTEST_MAIN(SlipsTest)
#include "tst_slips.moc"
