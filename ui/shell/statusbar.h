// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QStatusBar>

namespace takeline {

/// What is running in the background, with a way to cancel it, and where takes go.
class StatusBar : public QStatusBar
{
    Q_OBJECT
public:
    StatusBar(Stage& stage, Jobs& jobs);

private:
    void addJobs(Jobs& jobs);
    void addReport(Stage& stage);
    void addSession(Stage& stage);
};

} // namespace takeline
