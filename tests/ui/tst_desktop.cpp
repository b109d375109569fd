// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/desktop.h"
#include "tests/ui/desk.h"

#include <QDockWidget>
#include <QJsonArray>

using namespace takeline;
using namespace takeline::test;

namespace {

bool isMaximised(const QString& window)
{
    return outputOf("xprop", {"-id", window, "_NET_WM_STATE"}).contains("MAXIMIZED_VERT");
}

QRect placeOf(const QString& window)
{
    const QString facts = outputOf("xwininfo", {"-id", window});
    const auto number = [&](const QString& label) { return facts.section(label + ':', 1).section('\n', 0, 0).toInt(); };
    return {number("Absolute upper-left X"), number("Absolute upper-left Y"), number("Width"), number("Height")};
}

QString stored(const User& user, const QString& key)
{
    return QSettings(user.settings(), QSettings::IniFormat).value(key).toByteArray().toHex();
}

/// Where the title of a panel is in the window, in the layout of that key. One at the left stays there at any size.
QPoint titleOf(const QString& panel, Qt::Key layout)
{
    Desk desk;
    desk.press(layout, Qt::ControlModifier);
    QCoreApplication::sendPostedEvents();
    for (const QDockWidget* dock : desk.window.findChildren<QDockWidget*>()) {
        if (dock->windowTitle() == panel)
            return dock->mapTo(&desk.window, QPoint(100, 10));
    }
    return {};
}

bool fitsScreen(const QString& window, QSize screen)
{
    return QRect({}, screen).contains(placeOf(window));
}

} // namespace

/// The real program under a window manager, quit and started again.
class DesktopTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase() { applyTheme(Theme::Dark); }

    void aMaximisedWindowWithAFloatingPanelComesBack_data()
    {
        QTest::addColumn<int>("layout");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("panel");
        QTest::newRow("monitor") << 1 << "monitor"
                                 << "Sources";
        QTest::newRow("record") << 2 << "record"
                                << "Sources";
        QTest::newRow("inspect") << 3 << "inspect"
                                 << "File";
    }
    void aMaximisedWindowWithAFloatingPanelComesBack()
    {
        QFETCH(int, layout);
        QFETCH(QString, name);
        QFETCH(QString, panel);
        const QPoint title = titleOf(panel, Qt::Key(Qt::Key_0 + layout));
        const User user;
        // Unarmed, or an alarm would move the panels.
        const QString session =
            sessionWith({{"sources", QJsonArray{QJsonObject{{"url", loopback("xsens")}, {"armed", false}}}}});
        QRect floating;
        for (int start = 0; start < 3; ++start) {
            Program program({"--session", session});
            const QString window = windowTitled("Takeline$");
            if (start == 0) {
                pressIn(window, QString("ctrl+%1").arg(layout));
                outputOf("wmctrl", {"-i", "-r", window, "-b", "add,maximized_vert,maximized_horz"});
                EVENTUALLY(placeOf(window).width() == 1400);
                const auto floats = [&] {
                    outputOf("xdotool", {"mousemove", "--window", window, QString::number(title.x()),
                                         QString::number(title.y()), "click", "--repeat", "2", "1", "sleep", "0.7"});
                    return !outputOf("xdotool", {"search", "--onlyvisible", "--name", '^' + panel + '$'}).isEmpty();
                };
                EVENTUALLY(floats());
                floating = placeOf(windowTitled('^' + panel + '$'));
            }
            EVENTUALLY(placeOf(windowTitled('^' + panel + '$')).size() == floating.size());
            QVERIFY(isMaximised(window));
            // Through the other layouts and back.
            if (start == 1)
                pressIn(window, QString("ctrl+1 ctrl+2 ctrl+3 ctrl+%1").arg(layout));
            pressIn(window, "ctrl+q");
            QCOMPARE(program.finish(), 0);
            QCOMPARE(QSettings(user.settings(), QSettings::IniFormat).value("layout"), name);
            EVENTUALLY(user.hasNothingRunning());
        }
    }

    void settingsThatCrashedTheFirstReleaseWork()
    {
        REQUIRE_SHARED();
        const Screen screen("1600x900");
        const User user;
        user.setSettings(contentsOf(sharedPath("cases/maximised.conf")));
        Program program({"--session", scratchPath("session")});
        const QString window = windowTitled("Takeline$");
        QVERIFY(isMaximised(window));
        pressIn(window, "ctrl+2 ctrl+1 ctrl+q");
        QCOMPARE(program.finish(), 0);
    }

    void theFirstReleasesSessionAndSettingsComeBack()
    {
        const QString fixtures = SOURCE_FOLDER "/tests/fixtures/release1/";
        QSettings earlier(scratchFile("takeline.conf", contentsOf(fixtures + "takeline.conf")), QSettings::IniFormat);
        QSettings("Takeline", "takeline").clear();
        for (const QString& key : earlier.allKeys())
            QSettings("Takeline", "takeline").setValue(key, earlier.value(key));
        Desk desk(
            QFileInfo(scratchFile("takeline-session.json", contentsOf(fixtures + "takeline-session.json"))).path(),
            true);
        EVENTUALLY(desk.stage.devices().size() == 2);
        QVERIFY(desk.find<QAction>("recordLayout")->isChecked() && desk.find<QAction>("lightTheme")->isChecked());
        QVERIFY(desk.find("takes")->isVisible() && desk.find("boardCast")->isVisible());
        QCOMPARE(desk.stage.armedDevices().value(0)->source().setting("unit"), "m");
        QVERIFY(desk.stage.slate() == Slate({"walk", 0, "Anna", "slowly"}));
        QCOMPARE(desk.stage.currentShot(), 0);
        QVERIFY(desk.stage.settings() == DeckSettings({must(NamePattern::parse("{date}_{scene}_{take}")),
                                                       3.5s,
                                                       TimecodeRate::named("29.97df").value(),
                                                       {"c3d", "htr"},
                                                       QString()}));
        const RemoteSettings& remote = desk.stage.remote().settings();
        QVERIFY(remote.follows && remote.relays.size() == 1 &&
                remote.triggers.first().senders() == QStringList{"127.0.0.1"});
    }

    void afterAStartThatDiedTheLayoutIsTheUsualOne()
    {
        const User user;
        const quint16 port = freePort();
        const QStringList arguments{
            "--session",
            sessionWith({{"sources", QJsonArray{QJsonObject{{"url", QString("xsens://127.0.0.1:%1").arg(port)}}}}})};
        const auto listens = [port] { return !QUdpSocket().bind(QHostAddress::LocalHost, port); };
        const auto startAndEnd = [&](int number, const std::function<void(const QString&)>& look) {
            Program program(arguments);
            look(windowTitled("Takeline$"));
            program.signal(number);
            program.finish();
            EVENTUALLY(user.hasNothingRunning());
        };
        // "panel9" as Qt stores it, and then that it is shown: the Problems panel has said something.
        const auto hasSaidSo = [&] { return stored(user, "monitorPanels").contains("00700061006e0065006c003901"); };
        startAndEnd(SIGTERM, [&](const QString& window) {
            outputOf("wmctrl", {"-i", "-r", window, "-b", "add,maximized_vert,maximized_horz"});
            EVENTUALLY(!stored(user, "monitorPanels").isEmpty());
        });
        QVERIFY(!hasSaidSo());
        startAndEnd(SIGKILL, [](const QString& window) { QVERIFY(isMaximised(window)); });
        startAndEnd(SIGTERM, [&](const QString& window) {
            QVERIFY(!isMaximised(window));
            EVENTUALLY(hasSaidSo());
        });

        // After three, the session's sources stay closed once, and are not forgotten.
        const QByteArray setUp = contentsOf(arguments.last() + "/takeline-session.json");
        for (int count = 0; count < 3; ++count)
            startAndEnd(SIGKILL, [](const QString&) {});
        startAndEnd(SIGTERM, [&](const QString&) {
            EVENTUALLY(hasSaidSo());
            QVERIFY(!listens());
        });
        QCOMPARE(contentsOf(arguments.last() + "/takeline-session.json"), setUp);
        startAndEnd(SIGTERM, [&](const QString&) { EVENTUALLY(listens()); });
    }

    void windowsFitASmallScreen_data()
    {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<QByteArray>("scale");
        QTest::newRow("1080p at 1.5") << QSize(1920, 1080) << QByteArray("1.5");
        QTest::newRow("1080p at 2") << QSize(1920, 1080) << QByteArray("2");
        QTest::newRow("720p") << QSize(1280, 720) << QByteArray("1");
    }
    void windowsFitASmallScreen()
    {
        QFETCH(QSize, size);
        QFETCH(QByteArray, scale);
        const Screen screen(QString("%1x%2").arg(size.width()).arg(size.height()));
        const User user;
        // From a larger one.
        user.setSettings(contentsOf(SOURCE_FOLDER "/tests/fixtures/release1/takeline.conf"));
        qputenv("QT_SCALE_FACTOR", scale);
        Program program({"--demo", "--session", scratchPath("session")});
        qunsetenv("QT_SCALE_FACTOR");
        const QString window = windowTitled("Takeline$");
        for (const char* layout : {"ctrl+1", "ctrl+3", "ctrl+2"}) {
            pressIn(window, layout);
            EVENTUALLY(fitsScreen(window, size));
        }
        for (const auto& [keys, title] : {std::pair("alt+r e", "^Settings$"), std::pair("alt+o a", "^Add a source$"),
                                          std::pair("F1", "^Keys and mouse$")}) {
            pressIn(window, keys);
            const QString dialog = windowTitled(title);
            // A source of the kind with the most settings.
            if (QByteArray(title).contains("source"))
                pressIn(dialog, "Down Down Down Tab");
            EVENTUALLY(fitsScreen(dialog, size));
            pressIn(dialog, "Escape");
        }
        program.signal(SIGTERM);
        QCOMPARE(program.finish(), 0);
    }

    void theFirstScreenHasRoomForACurve()
    {
        QSettings("Takeline", "takeline").clear();
        Desk desk;
        desk.stage.startDemo();
        EVENTUALLY(desk.figure().isShown());
        QCOMPARE_GT(desk.find("panel" + QString::number(int(Panel::Curves)))->height(), desk.window.height() / 4);
    }

    void nothingIsCutOffInASmallWindow()
    {
        Desk desk;
        desk.stage.startDemo();
        desk.open(takeOf(100));
        desk.window.resize(948, 496);
        EVENTUALLY(desk.window.height() == 496);
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_3}) {
            desk.press(key, Qt::ControlModifier);
            for (const char* name : {"sessionFacts", "record", "playButton"})
                EVENTUALLY(desk.find(name)->visibleRegion().boundingRect() == desk.find(name)->rect());
        }
    }
};

QTEST_MAIN(DesktopTest)
#include "tst_desktop.moc"
