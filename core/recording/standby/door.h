// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/deck.h"
#include "core/recording/standby/line.h"

namespace takeline {

/// The names under which the processes that work in one session are reached.
class SessionAddress
{
public:
    /// Asks the disk, as a folder may have several paths.
    explicit SessionAddress(const QString& folder = {});

    QString ofWindow() const { return m_prefix + u"window"_s; }
    QString ofStandby() const { return m_prefix + u"standby"_s; }
    /// Several `takeline-cli record` may share a session.
    QStringList ofRecorders() const;

private:
    QString m_prefix;
};

/// Where other processes reach a deck. It sees to Word::Stop itself.
class Door : public QObject
{
    Q_OBJECT
public:
    explicit Door(Deck& deck) : m_deck(deck) {}

    /// In place of its present name. False if another process has that one.
    bool open(const QString& name);
    void close() { m_server.reset(); }

signals:
    void heard(takeline::Line* line, const takeline::Said& said);

private:
    void stopFor(Line* line);

    Deck& m_deck;
    std::unique_ptr<QLocalServer> m_server;
};

} // namespace takeline
