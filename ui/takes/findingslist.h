// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QListWidget>

namespace takeline {

/// What a take's verdict found in its motion. A click opens the take at that frame. It is hidden while it is empty.
class FindingsList : public QListWidget
{
    Q_OBJECT
public:
    explicit FindingsList(Viewer& viewer);

    void showTake(const TakeEntry& take);

private:
    QString m_path;
    QList<Finding> m_findings;
};

} // namespace takeline
