// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/standby/door.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <filesystem>

namespace takeline {

SessionAddress::SessionAddress(const QString& folder)
{
    const std::filesystem::path path = QFileInfo(folder).filesystemAbsoluteFilePath();
    std::error_code failed;
    const std::filesystem::path real = std::filesystem::weakly_canonical(path, failed);
    const QByteArray bytes = QByteArray::fromStdString(((failed ? path : real) / "").string());
    const QByteArray hash = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().first(32);
    m_prefix = u"takeline-%1-"_s.arg(QString::fromLatin1(hash));
}

QStringList SessionAddress::ofRecorders() const
{
    constexpr int mostRecorders = 32;
    QStringList names;
    for (int number = 0; number < mostRecorders; ++number)
        names.append(m_prefix + QString::number(number));
    return names;
}

bool Door::open(const QString& name)
{
    if (m_server && m_server->serverName() == name)
        return true;
    std::unique_ptr<QLocalServer> server = Line::answer(name, this, [this](Line* line) {
        connect(line, &Line::heard, this, [this, line](const Said& said) {
            if (said.word == Word::Stop)
                stopFor(line);
            else
                emit heard(line, said);
        });
    });
    if (!server)
        return false;
    m_server = std::move(server);
    return true;
}

void Door::stopFor(Line* line)
{
    const LiveTake* take = m_deck.recorder();
    if (!take) {
        line->say(Word::NoTake);
        return;
    }
    const QString id = take->log().id;
    Session& session = m_deck.session();
    // After the deck has heard of it, which then has the session finish it.
    connect(take, &LiveTake::finished, line, [=, &session](const QStringList& files, const Fact& error) {
        line->say(Word::Saved, id, files, error);
        connect(&session, &Session::idle, line, &Line::hangUp);
        if (!session.isBusy())
            line->hangUp();
    });
    connect(&session, &Session::finished, line, [=](const QList<TakeEntry>& files) {
        if (files.first().log.id == id)
            line->say(Word::Finished, files.first().path);
    });
    m_deck.stopTake();
}

} // namespace takeline
