// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/standby/standby.h"
#include "app/cli/commands.h"

#include <QEventLoop>

namespace takeline::cli {

ExitStatus standBy(const QString& name)
{
    const std::unique_ptr<Line> window = Line::dial(name);
    if (!window)
        return printError(Tr::tr("this command is for the window's own use"));
    const std::optional<Brief> brief = Standby::waitForCue(*window);
    if (!brief)
        return ExitStatus::Done;
    const StopSignals stopSignals;
    Standby standby(*brief, QCoreApplication::applicationDirPath() + u"/takeline"_s);
    QEventLoop loop;
    QObject::connect(&stopSignals, &StopSignals::raised, &standby.deck(), &Deck::close, Qt::QueuedConnection);
    QObject::connect(&stopSignals, &StopSignals::markWanted, &standby.deck(), &Deck::mark);
    QObject::connect(&standby, &Standby::ended, &loop, &QEventLoop::quit);
    loop.exec();
    return ExitStatus::Done;
}

} // namespace takeline::cli
