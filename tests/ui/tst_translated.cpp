// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/language.h"
#include "tests/support/samples.h"
#include "tests/ui/desk.h"

#include <QComboBox>
#include <QMenuBar>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString fixture = SOURCE_FOLDER "/tests/fixtures/version1.take";

/// The texts of the visible buttons and labels that have less room than they need.
QStringList clippedIn(const QWidget& window)
{
    QStringList texts;
    for (const QWidget* each : window.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<const QLabel*>(each);
        const bool isOneLine = qobject_cast<const QAbstractButton*>(each) || (label && !label->wordWrap());
        const bool mayShrink = each->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored;
        const QString text = each->property("text").toString();
        if (isOneLine && !mayShrink && !text.isEmpty() && !each->visibleRegion().isEmpty() &&
            each->width() < each->sizeHint().width())
            texts.append(text);
    }
    return texts;
}

/// Those whose Alt key another has too.
QStringList clashesAmong(const QStringList& texts)
{
    QStringList clashes;
    QSet<QKeySequence> keys;
    for (const QString& text : texts) {
        const QKeySequence key = QKeySequence::mnemonic(text);
        if (!key.isEmpty() && keys.contains(key))
            clashes.append(text);
        keys.insert(key);
    }
    return clashes;
}

QStringList textsOf(const QList<QAction*>& actions)
{
    QStringList texts;
    for (const QAction* action : actions)
        texts.append(action->text());
    return texts;
}

QStringList controlsOf(const QWidget& window)
{
    QStringList texts;
    for (const QWidget* each : window.findChildren<QWidget*>()) {
        if (each->window() == &window &&
            (each->inherits("QLabel") || each->inherits("QPushButton") || each->inherits("QCheckBox")))
            texts.append(each->property("text").toString());
    }
    return texts;
}

} // namespace

/// The window in each language.
class TranslatedTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase() { applyTheme(Theme::Dark); }
    void cleanup() { useLanguage(Language::English); }

    void everythingFitsAndNoKeysClash_data()
    {
        QTest::addColumn<Language>("language");
        for (const Language language : languages)
            QTest::newRow(qPrintable(codeOf(language))) << language;
    }

    void everythingFitsAndNoKeysClash()
    {
        QFETCH(Language, language);
        useLanguage(language);
        Desk desk;
        desk.stage.startDemo();
        desk.open(fixture);
        for (const Qt::Key layout : {Qt::Key_1, Qt::Key_2, Qt::Key_3}) {
            desk.press(layout, Qt::ControlModifier);
            QTRY_COMPARE(clippedIn(desk.window), QStringList());
            QCOMPARE(desk.window.size(), QSize(1366, 768));
        }
        const QList<QAction*> menus = desk.window.menuBar()->actions();
        QStringList clashes = clashesAmong(textsOf(menus) + controlsOf(desk.window));
        for (const QAction* menu : menus)
            clashes += clashesAmong(textsOf(menu->menu()->actions()));
        desk.find<QAction>("settingsAction")->trigger();
        const QWidget* settings = desk.find("settings");
        QTRY_COMPARE(clippedIn(*settings), QStringList());
        QVERIFY(settings->width() < 1366 && settings->height() < 730);
        QCOMPARE(clashes + clashesAmong(controlsOf(*settings)), QStringList());
    }

    void theChosenLanguageIsRemembered()
    {
        {
            Desk desk;
            desk.find<QAction>("settingsAction")->trigger();
            desk.find<QComboBox>("language")->setCurrentText("Deutsch");
            desk.pressOk();
        }
        QProcess program;
        program.start(PROGRAM_FOLDER "/takeline", {"--help"});
        QVERIFY(program.waitForFinished());
        VERIFY_CONTAINS(program.readAll(), "Optionen");
    }

    void savedCurvesAreInEnglish()
    {
        const Clip clip = must(openCapture(fixture)).clip;
        for (const Quantity quantity : {Quantity::Rotation, Quantity::Position, Quantity::Speed}) {
            const auto curvesIn = [&](Language language) {
                useLanguage(language);
                return curvesOf(clip, {{Item::Kind::Joint, 0, 1}, quantity, innerSpace, innerSpace});
            };
            QVERIFY(curvesIn(Language::German).title != curvesIn(Language::English).title);
            QCOMPARE(asCsv({curvesIn(Language::German)}), asCsv({curvesIn(Language::English)}));
        }
    }

    void aCommaIsAPoint()
    {
        QLocale::setDefault(QLocale::German);
        Desk desk;
        desk.open(scratchFile("a.htr", textSamples()["htr"]));
        auto* rate = desk.find<QDoubleSpinBox>("fileRate");
        for (const auto& [typed, value] : {std::pair("29,97", 29.97), std::pair("59.94", 59.94)}) {
            rate->selectAll();
            QTest::keyClicks(rate, typed);
            QTest::keyClick(rate, Qt::Key_Return);
            QCOMPARE(rate->value(), value);
        }
        QCOMPARE(rate->text(), "59.94 Hz");
    }
};

QTEST_MAIN(TranslatedTest)
#include "tst_translated.moc"
