// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QListWidget>

namespace takeline {

/// Errors and warnings, newest first, with repeats counted. They come here so that no dialog interrupts a take.
class ProblemsPanel : public QListWidget
{
    Q_OBJECT
public:
    ProblemsPanel();

    void report(const QString& text);

signals:
    void reported();
};

} // namespace takeline
