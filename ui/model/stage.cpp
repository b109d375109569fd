// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/stage.h"

#include "ui/model/background.h"

#include <QDir>

namespace takeline {

Stage::Stage(Session::Care care) : Deck(history, care)
{
    setSettings({.preRoll = 2s, .exports = {u"bvh"_s, u"c3d"_s}});
    connect(&m_remote, &Remote::problem, this, &Deck::problem);
    connect(&m_remote, &Remote::failed, this, &Deck::problem);
    connect(&session(), &Session::recovered, this, [this](const QList<TakeEntry>& files) {
        const Verdict& verdict = files.first().log.verdict.value();
        emit problem(Tr::tr("%1 was left unfinished, and has now been checked: %2")
                         .arg(files.first().name(), verdict.summary()));
    });
    for (const auto signal : {&Session::finished, &Session::recovered}) {
        connect(&session(), signal, this, [this](const QList<TakeEntry>& files) {
            for (const QString& text : files.first().problems)
                emit problem(text);
        });
    }
    connect(this, &Deck::recordingChanged, this, [this] {
        if (const LiveTake* ended = std::exchange(m_rolling, recorder()))
            m_lastStopped = ended->state();
    });
    connect(this, &Deck::takeSaved, this, [this](LiveTake*, const QString&, const QString& error) {
        if (!error.isEmpty())
            emit problem(error);
    });
}

Stage::~Stage()
{
    // While the remote is still there to stop the other recorders.
    close();
}

void Stage::setSession(const QString& folder, Restore restore)
{
    const QString path = QDir::cleanPath(QDir(folder).absolutePath());
    m_memory.open(path, restore);
    openSession(path);
}

void Stage::askForSession(const QString& folder)
{
    runInBackground(
        this, [folder] { return SessionAddress(folder); },
        [this, folder](const SessionAddress& address) {
            if (recorder())
                emit problem(Tr::tr("Stop the take before you open another session."));
            else if (Line::dial(address.ofStandby()) || !m_door.open(address.ofWindow()))
                emit problem(
                    Tr::tr("%1 is in use by another window, or by a take that has lost its window.").arg(folder));
            else
                setSession(folder);
        });
}

Slate Stage::shownSlate() const
{
    Slate shown = recorder() ? recorder()->log().slate : slate();
    shown.scene = shown.scene.trimmed().isEmpty() ? defaultScene : shown.scene.trimmed();
    shown.take = shown.take > 0 ? shown.take : session().lastNumberOf(shown.scene) + 1;
    return shown;
}

const TakeEntry* Stage::lastTake() const
{
    // The clock may have been set since the earlier ones.
    if (const TakeEntry* own = m_lastStopped ? session().findById(m_lastStopped->log.id) : nullptr)
        return own;
    const TakeEntry* last = nullptr;
    for (const TakeEntry& take : session().takes()) {
        if (take.state != TakeEntry::State::Recording && take.isReadable &&
            (!last || take.log.started >= last->log.started))
            last = &take;
    }
    return last;
}

QList<Slate> Stage::shots() const
{
    QList<Slate> all;
    for (const QString& line : m_shotList.split(u'\n')) {
        if (const QString scene = line.section(u'\t', 0, 0).trimmed(); !scene.isEmpty())
            all.append({scene, 0, line.section(u'\t', 1, 1).trimmed(), line.section(u'\t', 2).simplified()});
    }
    return all;
}

void Stage::setShotList(const QString& text, qsizetype current)
{
    m_shotList = text;
    const QList<Slate> all = shots();
    m_currentShot = -1;
    for (qsizetype shot = 0; shot < all.size(); ++shot) {
        const bool isNearer = m_currentShot < 0 || std::abs(shot - current) < std::abs(m_currentShot - current);
        m_currentShot = all[shot].scene == slate().scene && isNearer ? shot : m_currentShot;
    }
    emit shotsChanged();
}

void Stage::goToShot(qsizetype shot)
{
    const QList<Slate> all = shots();
    if (shot < 0 || shot >= all.size())
        return;
    m_currentShot = shot;
    Slate next = all[shot];
    // A list of scenes alone leaves the cast as it was typed.
    if (std::ranges::all_of(all, &QString::isEmpty, &Slate::performers))
        next.performers = slate().performers;
    setSlate(next);
    emit shotsChanged();
}

} // namespace takeline
