// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QLabel>
#include <QToolBar>

namespace takeline {

/// A band across the window that is there only while something puts a take at risk.
class AlarmBar : public QToolBar
{
    Q_OBJECT
public:
    explicit AlarmBar(Stage& stage);

private:
    /// What is being lost now, or has been.
    QStringList emergencies() const;
    /// What should be seen to before the next take.
    QStringList cautions() const;
    /// What has happened to the rolling take, and is over.
    QStringList scars() const;
    QStringList silentAmong(const QList<Device*>& devices) const;
    QString faultsText() const;
    void noteDropouts();
    void refresh();

    Stage& m_stage;
    QLabel* m_text;
    /// About the last take, until the next begins or it is deleted or renamed.
    QString m_failure;
    QString m_failedTake;
    /// Of the rolling take's sources, by their place in it.
    struct Recorded {
        QString title;
        qint64 lostBefore = 0;
    };
    QList<Recorded> m_recorded;
    /// The sources and subjects that have been silent in it, and when first.
    QList<std::pair<QString, Seconds>> m_dropouts;
    /// What is wrong with the motion now, and what has been in this take, which `start` then counts from.
    QList<Finding> m_faults;
    QList<Finding> m_pastFaults;
    QTimer m_timer;
};

} // namespace takeline
