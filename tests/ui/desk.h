// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/support/rig.h"
#include "ui/mainwindow.h"
#include "ui/theme.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSpinBox>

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

class Desk
{
public:
    explicit Desk(const QString& session = scratchPath("session")) : viewer(stage), window(stage, viewer)
    {
        stage.setSession(session);
        window.show();
        window.activateWindow();
        if (!QTest::qWaitForWindowExposed(&window))
            qFatal("the window did not appear");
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
    Figure figure(bool (*hasColour)(QRgb) = isBlue)
    {
        const QWidget* view = find("viewport");
        const QPoint corner = view->mapToGlobal(QPoint());
        const QImage image =
            view->screen()->grabWindow(0, corner.x(), corner.y(), view->width(), view->height()).toImage();
        Figure found;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                if (hasColour(image.pixel(x, y))) {
                    ++found.pixels;
                    found.bounds |= QRect(x, y, 1, 1);
                }
            }
        }
        return found;
    }

    Stage stage;
    Viewer viewer;
    MainWindow window;
};

} // namespace takeline::test
