// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QMenu>

namespace takeline {

/// The list of shortcuts, which is made from the window's actions, and the version.
class HelpMenu : public QMenu
{
    Q_OBJECT
public:
    explicit HelpMenu(QWidget* window);

private:
    void showShortcuts();
};

} // namespace takeline
