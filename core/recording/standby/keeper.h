// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/standby/brief.h"
#include "core/recording/standby/line.h"

namespace takeline {

/// In the window: keeps a standby process running, and tells it how the take stands.
class StandbyKeeper : public QObject
{
public:
    /// `program` is takeline-cli.
    StandbyKeeper(const Crew& crew, QString program);

private:
    void look();
    void start();
    void brief(Brief::Contexts contexts);

    Crew m_crew;
    QString m_program;
    std::unique_ptr<QLocalServer> m_server;
    QPointer<Line> m_line;
    /// When one was last started that has not called yet.
    std::optional<Nanoseconds> m_started;
    bool m_hasWarned = false;
    Nanoseconds m_nextContexts{0};
    QTimer m_timer;
    JobThread m_thread{u"standby"_s};
};

/// It outlives this process, and has no terminal.
void startApart(const QString& program, const QStringList& arguments);

} // namespace takeline
