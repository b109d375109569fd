// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/c3dbytes.h"
#include "tests/support/samples.h"
#include "tests/ui/desk.h"
#include "ui/timeline/timestrip.h"
#include "ui/viewport/framing.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDirIterator>
#include <QDockWidget>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSortFilterProxyModel>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString fixture = SOURCE_FOLDER "/tests/fixtures/version1.take";

QPoint onView(Desk& desk, const Vec3& place)
{
    const Viewport* view = desk.find<Viewport>();
    return view->lens().project(place, view->size()).value().toPoint();
}

QDockWidget* dockOf(const QWidget* content)
{
    return qobject_cast<QDockWidget*>(content->parent()->parent());
}

QStringList selectedNames(const Viewer& viewer)
{
    QStringList names;
    for (const Item& item : viewer.selection().items())
        names.append(item.nameIn(viewer.clip()));
    return names;
}

/// The height of the first of these names that the subject has, in metres.
double heightOf(const Viewer& viewer, const QString& names)
{
    const Layout& layout = viewer.clip().subjects.first().layout;
    const QRegularExpression wanted(QString("(^|:)(%1)$").arg(names), QRegularExpression::CaseInsensitiveOption);
    Pose pose;
    viewer.poseAt(0, viewer.frameOf(0), pose);
    for (qsizetype index = 0; index < layout.joints.size() + layout.markers.size(); ++index) {
        const qsizetype marker = index - layout.joints.size();
        if ((marker < 0 ? layout.joints[index].name : layout.markers[marker].name).contains(wanted))
            return marker < 0 ? pose.joints[index].position.y : pose.markers[marker].y;
    }
    return missing;
}

} // namespace

/// Inspecting files in the real window, and the habits that hold for every job.
class InspectTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase() { applyTheme(Theme::Dark); }

    void aClickInTheViewSelectsInTheTreeAndThePlot()
    {
        Desk desk;
        desk.open(uncolouredTake());
        EVENTUALLY(desk.figure().isShown());
        const Subject anna = desk.viewer.clip().subjects.first();
        QWindow* surface = desk.find<Viewport>()->surface();
        QTest::mouseClick(surface, Qt::LeftButton, {}, onView(desk, jointOf(anna, "LeftHand").position));
        const Vec3 thigh = (jointOf(anna, "RightUpperLeg").position + jointOf(anna, "RightLowerLeg").position) / 2.0;
        QTest::mouseClick(surface, Qt::LeftButton, Qt::ControlModifier, onView(desk, thigh));
        QCOMPARE(selectedNames(desk.viewer), QStringList({"LeftHand", "RightUpperLeg"}));
        QVERIFY(desk.rowNamed("LeftHand")->isSelected() && desk.rowNamed("RightUpperLeg")->isSelected());
        QTest::keyClick(desk.find("quantity"), Qt::Key_Down);
        EVENTUALLY(desk.find<Chart>()->captions().value(0) == "LeftHand · position (m) X 0.7500 Y 1.5000 Z 0.0300");
        QCOMPARE(desk.find<Chart>()->captions().size(), 2);

        const int whole = desk.figure().pixels;
        desk.rowNamed("LeftLowerLeg")->setCheckState(0, Qt::Unchecked);
        EVENTUALLY(desk.figure().pixels < whole * 0.9);
        desk.rowNamed("Anna")->setCheckState(0, Qt::Unchecked);
        EVENTUALLY(desk.figure().pixels == 0);
        QTest::keyClicks(desk.find("subjectSearch"), "toe");
        QVERIFY(desk.rowNamed("Head")->isHidden() && !desk.rowNamed("LeftToe")->isHidden() &&
                !desk.rowNamed("Pelvis")->isHidden());
        desk.clickRow("LeftToe", Qt::ControlModifier);
        QCOMPARE(selectedNames(desk.viewer), QStringList({"LeftHand", "RightUpperLeg", "LeftToe"}));
    }

    void eachViewAndExtraChangesThePicture()
    {
        Desk desk;
        desk.open(uncolouredTake());
        desk.press(Qt::Key_1, Qt::AltModifier);
        // A T-pose, which is as wide as it is tall, and has its left hand on the right of the view.
        EVENTUALLY(std::abs(desk.figure().bounds.width() - desk.figure().bounds.height()) < 40 &&
                   desk.figure().isShown());
        QCOMPARE_GT(onView(desk, {0.75, 1.5, 0}).x(), desk.find("viewport")->width() / 2);
        desk.press(Qt::Key_2, Qt::AltModifier);
        EVENTUALLY(desk.figure().bounds.width() < desk.figure().bounds.height() / 4);
        desk.press(Qt::Key_3, Qt::AltModifier);
        EVENTUALLY(desk.figure().bounds.height() < desk.figure().bounds.width() / 4);
        desk.press(Qt::Key_0, Qt::AltModifier);
        const auto isText = [](QRgb pixel) {
            return qRed(pixel) > 190 && qBlue(pixel) > 190 && qBlue(pixel) < qRed(pixel) + 12;
        };
        const auto isRed = [](QRgb pixel) { return qRed(pixel) > 150 && qRed(pixel) > 2 * qGreen(pixel); };
        QVERIFY(!desk.figure(isText).isShown() && !desk.figure(isRed).isShown());
        desk.press(Qt::Key_X);
        EVENTUALLY(desk.figure(isRed).isShown());
        desk.press(Qt::Key_N);
        EVENTUALLY(desk.figure(isText).isShown());

        const QString path = scratchPath("view.png");
        desk.click("pictureButton");
        desk.choose(path);
        EVENTUALLY(QFile::exists(path));
        EVENTUALLY(QImage(path) == Desk::pictureOf(desk.find("viewport")).convertToFormat(QImage::Format_RGB32));
    }

    void keysPlayAndStepButNeverWhileTyping()
    {
        Desk desk;
        desk.open(fixture);
        const Playhead& playhead = desk.viewer.playhead();
        const auto frameAfter = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
            desk.press(key, modifiers);
            return playhead.frameAt(playhead.time());
        };
        QCOMPARE(QList({frameAfter(Qt::Key_End), frameAfter(Qt::Key_Left), frameAfter(Qt::Key_Home),
                        frameAfter(Qt::Key_Right, Qt::ShiftModifier)}),
                 QList({29, 28, 0, 10}));
        QTest::keyClick(desk.find("timeStyle"), Qt::Key_Down);
        QCOMPARE(desk.find<QLabel>("position")->text(), "10 / 29");

        desk.click("scene");
        for (const Qt::Key key : {Qt::Key_F, Qt::Key_Space, Qt::Key_Home, Qt::Key_I, Qt::Key_Right, Qt::Key_End})
            QCOMPARE(frameAfter(key), 10);
        QCOMPARE(desk.find<QLineEdit>("scene")->text(), "if ");
        QVERIFY(!playhead.isPlaying() && !playhead.range().in);

        QTest::mouseClick(desk.find<Viewport>()->surface(), Qt::LeftButton, {}, {5, 5});
        for (const Qt::Key key :
             {Qt::Key_I, Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_O, Qt::Key_L, Qt::Key_Space})
            desk.press(key);
        QSet<int> seen;
        connect(&playhead, &Playhead::moved, &desk.window, [&] { seen.insert(playhead.frameAt(playhead.time())); });
        EVENTUALLY(seen.size() >= 4);
        QCOMPARE(seen, QSet<int>({10, 11, 12, 13}));
        desk.press(Qt::Key_L);
        EVENTUALLY(!playhead.isPlaying());
    }

    void aGapIsInTheStripAndTheTableAndAClickGoesThere()
    {
        Desk desk;
        desk.press(Qt::Key_3, Qt::ControlModifier);
        auto* table = desk.find<QTreeView>("quality");
        const QAbstractItemModelTester tester(static_cast<QSortFilterProxyModel*>(table->model())->sourceModel());
        desk.open(uncolouredTake());
        auto* strip = desk.find<TimeStrip>();
        const auto barAt = [&](int frame) {
            return strip->grab().toImage().pixel(int(strip->xOf(Seconds(frame / 240.0))),
                                                 int(strip->rowOf(0).top() + 2));
        };
        QVERIFY(isBlue(barAt(9)) && !isBlue(barAt(10)) && isBlue(barAt(11)));

        dockOf(table)->raise();
        QCOMPARE(table->model()->rowCount(), 1);
        QCOMPARE(table->model()->index(0, 4).data().toString().left(7), "1 frame");
        table->setFocus();
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, {20, 8});
        QCOMPARE(strip->value(), 10);
        EVENTUALLY(desk.find<QLabel>("values")->text().contains("missing"));
    }

    void aPlotIsZoomedScrubbedAndSaved()
    {
        Desk desk;
        desk.open(fixture);
        Chart* chart = desk.find<Chart>();
        QTest::keyClick(desk.find("quantity"), Qt::Key_Down);
        EVENTUALLY(chart->captions().value(0).contains("position"));
        const double under = chart->timeAt(500);
        turnWheel(chart, {500, 60}, 3);
        EVENTUALLY(chart->timeAt(700) - chart->timeAt(100) < 0.07);
        COMPARE_NEAR(chart->timeAt(500), under, 0.002);
        QTest::mouseClick(chart, Qt::LeftButton, {}, {500, 60});
        COMPARE_NEAR(desk.viewer.playhead().time().count(), under, 1 / 240.0);

        for (const auto& [name, start] :
             {std::pair("a.png", "\x89PNG"), std::pair("a.pdf", "%PDF"), std::pair("a.csv", "curve,")}) {
            const QString path = scratchPath(name);
            desk.click("saveButton");
            desk.choose(path);
            EVENTUALLY(QFile::exists(path));
            QVERIFY(contentsOf(path).startsWith(start) && contentsOf(path).size() > 1000);
            if (path.endsWith("csv"))
                VERIFY_CONTAINS(contentsOf(path), "RightLowerLeg · position,m,0.041667,,,\n");
        }
    }

    void aUnitCanBeTypedAndUnseenPointsKept()
    {
        Desk desk;
        desk.open(scratchFile("unseen.c3d", C3dBytes{.values = {10, 20, 30, -1}}.bytes()));
        desk.click("keepsUnseen");
        EVENTUALLY(!isMissing(markerOf(desk.viewer.clip().subjects[0], "Point1")));
        QComboBox* unit = desk.find<QComboBox>("fileUnit");
        for (const char* typed : {"0,04", "ells"}) {
            unit->setFocus();
            unit->lineEdit()->selectAll();
            QTest::keyClicks(unit->lineEdit(), typed);
            QTest::keyClick(unit->lineEdit(), Qt::Key_Return);
            EVENTUALLY(unit->currentText() == "0.04 m");
        }
        COMPARE_NEAR(placesOf(desk.viewer, 0, 0).front(), Vec3(0.8, 1.2, 0.4), 1e-6);
    }

    void filesInOtherUnitsAreOverlaidInOnePlace()
    {
        Desk desk;
        const QString copy = scratchPath("copy.c3d");
        QCOMPARE(Cli({"convert", fixture, copy}).finish(), 0);
        desk.open(copy);
        QVERIFY(desk.find("fileFacts")->isVisible());
        desk.clickRow("LeftHand");
        EVENTUALLY(desk.find<QLabel>("values")->text().simplified().startsWith("X, Y, Z in mm 30.00 750.00 1500.00"));
        QTest::keyClick(desk.find("numbers"), Qt::Key_Down);
        EVENTUALLY(desk.find<QLabel>("values")->text().simplified().startsWith("X, Y, Z in m 0.7500 1.5000 0.0300"));
        QTest::keyClicks(desk.find("parameterSearch"), "units");
        const QTreeWidgetItem* units =
            desk.find<QTreeWidget>("parameters")->findItems("UNITS", Qt::MatchRecursive).first();
        QVERIFY(!units->isHidden() && units->text(1) == "mm");

        Playhead& playhead = desk.viewer.playhead();
        for (const Qt::Key key : {Qt::Key_End, Qt::Key_Left, Qt::Key_I, Qt::Key_Left})
            QTest::keyClick(desk.find("viewport"), key);
        desk.find<QDoubleSpinBox>("fileRate")->setValue(100);
        EVENTUALLY(playhead.frames().rate == 100);
        QCOMPARE(QList({playhead.frameAt(playhead.range().in.value_or(0s)), playhead.frameAt(playhead.time())}),
                 QList({28, 27}));

        desk.open(uncolouredTake());
        desk.click("overlayButton");
        QCOMPARE(playhead.frames().rate, 240);
        QCOMPARE(desk.viewer.clip().subjects.size(), 2);
        COMPARE_NEAR(placesOf(desk.viewer, 1, 5).front(), placesOf(desk.viewer, 0, 5).front(), 1e-5);
        EVENTUALLY(desk.figure(isGreen).pixels > 20 && desk.figure().isShown());
        desk.press(Qt::Key_W, Qt::ControlModifier);
        QCOMPARE(desk.viewer.clip().subjects.size(), 1);
    }

    void filesAreDroppedAndChoicesRemembered()
    {
        const QString path = scratchFile("a&b.take", contentsOf(fixture));
        const QString out = scratchPath("out.trc");
        {
            Desk desk;
            QMimeData dragged;
            dragged.setUrls({QUrl::fromLocalFile(path)});
            QDragEnterEvent enter({600, 300}, Qt::CopyAction | Qt::MoveAction, &dragged, Qt::LeftButton, {});
            QDropEvent drop({600, 300}, Qt::CopyAction | Qt::MoveAction, &dragged, Qt::LeftButton, {});
            for (QEvent* event : std::initializer_list<QEvent*>{&enter, &drop})
                QCoreApplication::sendEvent(desk.window.windowHandle(), event);
            EVENTUALLY(!desk.viewer.isLive());
            for (const Qt::Key key : {Qt::Key_End, Qt::Key_Left, Qt::Key_Left, Qt::Key_Left, Qt::Key_Left, Qt::Key_I})
                desk.press(key);
            desk.press(Qt::Key_3, Qt::ControlModifier);
            dockOf(desk.find("values"))->close();
            desk.window.resizeDocks({dockOf(desk.find("fileFacts"))}, {400}, Qt::Horizontal);
            desk.press(Qt::Key_E, Qt::ControlModifier);
            desk.find<QComboBox>("exportFormat")->setCurrentText("TRC");
            desk.find<QComboBox>("exportUnit")->setCurrentText("m");
            desk.pressOk();
            desk.choose(out);
            EVENTUALLY(QFile::exists(out));
            QCOMPARE(must(readClip(out)).subjects[0].frames(), 5);
            QCOMPARE(must(readClip(out)).convention.unit, LengthUnit::Metre);
        }
        Desk desk(scratchPath("session"), true);
        QVERIFY(desk.find("fileFacts")->isVisible() && !desk.find("values")->isVisible());
        EVENTUALLY(dockOf(desk.find("fileFacts"))->width() == 400);
        desk.find<QAction>("resetLayout")->trigger();
        QVERIFY(desk.find("values")->isVisible());
        desk.find<QMenu>("recentMenu")->actions().first()->trigger();
        EVENTUALLY(!desk.viewer.isLive());
        desk.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(desk.find<QComboBox>("exportFormat")->currentText(), "TRC");
    }

    void theBeginningOfALongTakeIsShownButNeverExported()
    {
        Desk desk;
        const QString path = takeOf(140'000);
        QList<Frame> shown;
        connect(&desk.viewer, &Viewer::shownChanged, &desk.window, [&] {
            shown.append(desk.viewer.clip().subjects.value(0).frames());
            QCOMPARE(desk.find<QAction>("exportAction")->isEnabled(), shown.last() == 140'000);
        });
        desk.open(path);
        // The whole may also win the race.
        QVERIFY(shown == QList<Frame>({20'000, 140'000}) || shown == QList<Frame>({140'000}));
        QCOMPARE(desk.viewer.files().size(), 1);
    }

    void anOpeningCanBeCancelled()
    {
        Desk desk;
        desk.viewer.open(fixture);
        QVERIFY(desk.find("progress")->isVisible());
        desk.click("cancelJobs");
        EVENTUALLY(!desk.find("progress")->isVisible());
        QVERIFY(desk.viewer.files().isEmpty());
    }

    void noKeyHasTwoMeaningsAndEveryControlHasAName()
    {
        Desk desk;
        desk.open(fixture);
        desk.press(Qt::Key_F1);
        const QTreeWidget* list = desk.find<QTreeWidget>("shortcutList");
        QSet<QString> keys;
        for (const QAction* action : desk.window.findChildren<QAction*>()) {
            for (const QKeySequence& key : action->shortcuts()) {
                QVERIFY2(!keys.contains(key.toString()), qPrintable(key.toString()));
                keys.insert(key.toString());
                QVERIFY2(!list->findItems(action->iconText(), Qt::MatchRecursive).isEmpty(),
                         qPrintable(action->text()));
            }
        }
        QCOMPARE_GT(keys.size(), 30);
        for (const QWidget* widget : desk.window.findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool isPart = qobject_cast<QAbstractSpinBox*>(widget->parent()) || widget->window() != &desk.window;
            const bool needsName = qobject_cast<const QComboBox*>(widget) || qobject_cast<const QLineEdit*>(widget) ||
                                   qobject_cast<const QAbstractSpinBox*>(widget) ||
                                   qobject_cast<const QTreeView*>(widget);
            QVERIFY2(isPart || !needsName || !widget->accessibleName().isEmpty(), qPrintable(widget->objectName()));
            if (button && button->objectName().endsWith("Button") && !button->actions().isEmpty())
                QVERIFY2(!button->text().isEmpty() && !button->toolTip().isEmpty(), qPrintable(widget->objectName()));
        }
    }

    void everyLayoutFitsASmallScreenInEitherTheme()
    {
        Desk desk;
        desk.stage.startDemo();
        desk.open(fixture);
        for (const bool isLight : {true, false}) {
            desk.find<QAction>("lightTheme")->setChecked(isLight);
            for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_3}) {
                desk.press(key, Qt::ControlModifier);
                EVENTUALLY((qGray(Desk::pictureOf(desk.find("viewport")).pixel(3, 3)) > 128) == isLight);
                // With room for the desktop's own bars.
                QCOMPARE_LE(desk.window.minimumSizeHint().width(), 1300);
                // A source that stalls on a busy machine adds its band for a moment.
                EVENTUALLY(desk.window.minimumSizeHint().height() <= 690);
            }
        }
    }

    /// With TAKELINE_PICTURES set to a folder, it also saves each view there, for a contact sheet.
    void everyCorpusFileOpensUprightAndFramed()
    {
        REQUIRE_SHARED();
        Desk desk;
        const Viewport* view = desk.find<Viewport>();
        int upright = 0;
        QStringList fallen;
        for (QDirIterator files(sharedPath("corpus"), {"*.expected.json"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next().chopped(14);
            const QString name = QFileInfo(path).fileName();
            desk.open(path);
            desk.viewer.playhead().seek(desk.viewer.playhead().end() / 2);
            const std::vector<Vec3> places = placesOf(desk.viewer, 0, desk.viewer.frameOf(0));
            const auto inView = std::ranges::count_if(places, [&](const Vec3& place) {
                return QRectF({}, view->size())
                    .contains(view->lens().project(place, view->size()).value_or(QPointF(-1, -1)));
            });
            QVERIFY2(inView >= 0.8 * double(places.size()), qPrintable(name));
            const double rise = heightOf(desk.viewer, "hips?|pelvis|root|[lr]\\W?asis?|l_ias|rsho") -
                                heightOf(desk.viewer, "leftfoot|lfoot|[lr]\\W?(ank|ankle|toe)|l_fal");
            upright += rise > 0 ? 1 : 0;
            if (rise <= 0)
                fallen.append(name);
            if (const QString folder = qEnvironmentVariable("TAKELINE_PICTURES"); !folder.isEmpty()) {
                QTest::qWait(300);
                Desk::pictureOf(view).save(folder + '/' + name + ".png");
            }
            desk.viewer.close(0);
        }
        QCOMPARE(fallen.join(' '), "");
        QCOMPARE_GT(upright, 30);
    }
};

QTEST_MAIN(InspectTest)
#include "tst_inspect.moc"
