// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "tests/ui/desk.h"

#include <QTreeView>

namespace takeline::test {

/// A desk in the Record layout.
struct Set : Desk {
    explicit Set(const QString& session = scratchPath("session")) : Desk(session)
    {
        press(Qt::Key_2, Qt::ControlModifier);
    }

    QTreeView* table() { return find<QTreeView>("takes"); }
    QString cell(int row, int column) { return table()->model()->index(row, column).data().toString(); }
    bool isAtRest() { return stage.unsaved().isEmpty() && !stage.session().isBusy(); }
    QString path(const QString& name) { return stage.session().folder() + '/' + name; }

    Device* watch(const QString& url)
    {
        Device* device = stage.addSource(must(Source::parse(url)));
        EVENTUALLY_OR_DIE(device->status().isDelivering());
        return device;
    }

    void recordFor(Seconds length)
    {
        press(Qt::Key_F9);
        EVENTUALLY_OR_DIE(stage.recorder() && stage.recorder()->progress().onDisk > length);
        press(Qt::Key_F9);
    }

    void clickTake(int row)
    {
        QTest::mouseClick(table()->viewport(), Qt::LeftButton, {},
                          table()->visualRect(table()->model()->index(row, 0)).center());
    }
};

} // namespace takeline::test
