// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/support/rig.h"
#include "ui/mainwindow.h"
#include "ui/plots/plotpanel.h"
#include "ui/shell/layouts.h"
#include "ui/theme.h"
#include "ui/viewport/viewport.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QSpinBox>
#include <QTreeWidget>

/// A real window, worked as an operator would.
namespace takeline::test {

// The colours of the first three subjects.
inline bool isBlue(QRgb pixel)
{
    return qBlue(pixel) > 125 && qBlue(pixel) > qRed(pixel) + 50;
}

inline bool isGreen(QRgb pixel)
{
    return qGreen(pixel) > 110 && qGreen(pixel) > qRed(pixel) + 35 && qGreen(pixel) > qBlue(pixel) + 20;
}

inline bool isPink(QRgb pixel)
{
    return qRed(pixel) > 125 && qRed(pixel) > qBlue(pixel) + 20 && qBlue(pixel) > qGreen(pixel) + 12;
}

/// The fixture take without the colour that its sender gave, so that its performer is blue.
inline QString uncolouredTake()
{
    return scratchFile("version1.take",
                       contentsOf(SOURCE_FOLDER "/tests/fixtures/version1.take").replace("color:", "other:"));
}

/// The pixels on the screen that have one subject's colour.
struct Figure {
    int pixels = 0;
    QRect bounds;

    bool isShown() const { return pixels > 150; }
    bool standsApartFrom(const Figure& other) const
    {
        return isShown() && (bounds.center() - other.bounds.center()).manhattanLength() > 20;
    }
};

inline Preferences storedPreferences(bool areKept)
{
    if (!areKept)
        QSettings("Takeline", "takeline").clear();
    return {};
}

inline void turnWheel(QObject* target, QPointF place, int steps)
{
    QWheelEvent wheel(place, {}, {}, {0, 120 * steps}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(target, &wheel);
}

template <typename Target>
void dragAcross(Target* target, Qt::MouseButton button, QPoint from, QPoint to)
{
    QTest::mousePress(target, button, {}, from);
    QTest::mouseMove(target, to);
    QTest::mouseRelease(target, button, {}, to);
}

class Desk
{
public:
    /// Unless it `remembers`, it starts as if for the first time.
    explicit Desk(const QString& session = scratchPath("session"), bool remembers = false)
        : preferences(storedPreferences(remembers)), viewer(stage), window(stage, viewer, preferences)
    {
        stage.setSession(session);
        window.show();
        window.activateWindow();
        if (!QTest::qWaitForWindowExposed(&window))
            qFatal("the window did not appear");
        EVENTUALLY_OR_DIE(find<Layouts>()->isRestored());
    }

    template <typename T = QWidget>
    T* find(const QString& name = {})
    {
        T* found = window.findChild<T*>(name);
        if (!found)
            qFatal("there is no %s", qPrintable(name));
        return found;
    }

    void click(const QString& name) { QTest::mouseClick(find(name), Qt::LeftButton); }
    /// Where the focus is, as the keyboard would.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        window.activateWindow();
        EVENTUALLY_OR_DIE(window.isActiveWindow());
        QTest::keyClick(window.windowHandle(), key, modifiers);
    }

    void open(const QString& path)
    {
        viewer.open(path);
        EVENTUALLY_OR_DIE(viewer.jobs().running().isEmpty() && viewer.quality());
    }

    /// In the file dialog that is open, or about to be.
    void choose(const QString& path)
    {
        EVENTUALLY_OR_DIE(window.findChild<QFileDialog*>());
        auto* dialog = find<QFileDialog>();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    QTreeWidgetItem* rowNamed(const QString& name)
    {
        return find<QTreeWidget>("subjects")->findItems(name, Qt::MatchRecursive).value(0);
    }

    void clickRow(const QString& name, Qt::KeyboardModifiers modifiers = {})
    {
        auto* tree = find<QTreeWidget>("subjects");
        tree->scrollToItem(rowNamed(name));
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, modifiers, tree->visualItemRect(rowNamed(name)).center());
    }

    Plotted curves() { return find<PlotPanel>()->curves().value(0); }

    QString problems()
    {
        QString all;
        for (const QListWidgetItem* item : find<QListWidget>("problems")->findItems({}, Qt::MatchContains))
            all += item->text();
        return all;
    }

    /// Only if it spans the window.
    QString alarm()
    {
        const QLabel* band = find<QLabel>("recordAlarm");
        return band->visibleRegion().boundingRect().width() > window.width() * 0.9 ? band->text() : QString();
    }

    void addSourceByDialog(quint16 port)
    {
        click("addSource");
        find<QLineEdit>("host")->setText("127.0.0.1");
        find<QDialog>()->findChild<QSpinBox*>()->setValue(port);
        pressOk();
    }

    void pressOk()
    {
        QTest::mouseClick(find<QDialogButtonBox>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    /// From the screen, because QWidget::grab() leaves the 3D area blank.
    static QImage pictureOf(const QWidget* view)
    {
        const QPoint corner = view->mapToGlobal(QPoint());
        return view->screen()->grabWindow(0, corner.x(), corner.y(), view->width(), view->height()).toImage();
    }

    Figure figure(bool (*hasColour)(QRgb) = isBlue)
    {
        const QImage image = pictureOf(find("viewport"));
        Figure found;
        for (int y = 0; y < image.height(); ++y) {
            // The axes in the corner have colours too.
            for (int x = 90; x < image.width(); ++x) {
                if (hasColour(image.pixel(x, y))) {
                    ++found.pixels;
                    found.bounds |= QRect(x, y, 1, 1);
                }
            }
        }
        return found;
    }

    Preferences preferences;
    Stage stage;
    Viewer viewer;
    MainWindow window;
};

} // namespace takeline::test
