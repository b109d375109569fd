// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QLabel;

namespace takeline {

/// The present numbers of the item that was selected last.
class ValuesPanel : public QWidget
{
    Q_OBJECT
public:
    explicit ValuesPanel(Viewer& viewer);

private:
    QStringList linesOf(const Item& item) const;
    void refresh();

    const Viewer& m_viewer;
    QLabel* m_title;
    QLabel* m_values;
    QTimer m_pace;
};

} // namespace takeline
