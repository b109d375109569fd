// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "core/recording/standby/door.h"

#include <QDir>
#include <QThread>

namespace takeline::cli {
namespace {

/// None if that process has no take to stop.
std::optional<ExitStatus> stopAt(const QString& name)
{
    const std::unique_ptr<Line> line = Line::dial(name);
    if (!line)
        return std::nullopt;
    line->say(Word::Stop);
    // Longer than a recorder waits for a disk that hangs.
    const QDeadlineTimer deadline(2min);
    const QDeadlineTimer usual(5s);
    std::optional<Said> saved = line->wait(usual);
    if (!saved && usual.hasExpired()) {
        printNote(Tr::tr("Still waiting. If the window hangs, kill it: the take can then be stopped."));
        saved = line->wait(deadline);
    }
    QString id;
    QStringList files;
    Fact error;
    if (!saved && deadline.hasExpired())
        return printError(Tr::tr("the take was told to stop, but has not been saved"));
    if (!saved || saved->word != Word::Saved || !saved->read(id, files, error))
        return std::nullopt;
    const ExitStatus status = error.isEmpty() ? ExitStatus::Done : printError(error);
    QString path = files.value(0);
    if (const std::optional<Said> finished = line->wait(); finished && finished->word == Word::Finished)
        finished->read(path);
    if (const Result<TakeLog> log = readLog(path); log && log->verdict)
        return std::max(status, printFinished({{path, *log}}));
    if (!path.isEmpty())
        printResult(path);
    return status;
}

} // namespace

ExitStatus stop(const QString& session)
{
    const SessionAddress address(session);
    std::optional<ExitStatus> status;
    // A standby may be taking over at this very moment.
    for (const QDeadlineTimer deadline(1s); !status && !deadline.hasExpired(); QThread::msleep(status ? 0 : 50)) {
        // A window that watches a standby comes first, as it is the one to finish the take.
        for (const QString& name : QStringList{address.ofWindow(), address.ofStandby()} + address.ofRecorders())
            status = std::max(status, stopAt(name));
    }
    if (status)
        return *status;
    if (!QDir(session).exists())
        return printError(Tr::tr("%1: there is no such folder").arg(session));
    for (const TakeEntry& take : listTakes(session)) {
        if (take.state == TakeEntry::State::Recording)
            return printError(Tr::tr("%1 is being recorded by another user or machine; stop it there").arg(take.path));
    }
    return printError(Tr::tr("%1: no take is rolling").arg(session));
}

} // namespace takeline::cli
