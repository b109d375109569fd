// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/stage.h"

#include <QDir>

namespace takeline {

Stage::Stage() : Deck(history, Session::Care::JudgeAll)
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
    connect(this, &Deck::takeSaved, this, [this](Recorder*, const QString&, const QString& error) {
        if (!error.isEmpty())
            emit problem(error);
    });
}

Stage::~Stage()
{
    // While the remote is still there to stop the other recorders.
    close();
}

void Stage::removeSource(Device* device)
{
    if (!devices().contains(device))
        return;
    device->stop();
    m_demo.forget(device);
    Deck::removeSource(device);
}

void Stage::setSession(const QString& folder, Restore restore)
{
    const QString path = QDir::cleanPath(QDir(folder).absolutePath());
    m_memory.open(path, restore);
    openSession(path);
}

Slate Stage::shownSlate() const
{
    Slate shown = recorder() ? recorder()->log().slate : slate();
    shown.scene = shown.scene.trimmed().isEmpty() ? defaultScene : shown.scene.trimmed();
    shown.take = shown.take > 0 ? shown.take : session().lastNumberOf(shown.scene) + 1;
    return shown;
}

QStringList Stage::openTakes() const
{
    QStringList paths;
    for (const Recorder* recorder : unsaved())
        paths.append(recorder->progress().path);
    return paths;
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

void Stage::setShotList(const QString& text)
{
    m_shotList = text;
    const QList<Slate> all = shots();
    const auto current = std::ranges::find(all, slate().scene, &Slate::scene);
    m_currentShot = current == all.end() ? -1 : current - all.begin();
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
