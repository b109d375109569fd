// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <QDataStream>
#include <QDeadlineTimer>
#include <QLocalServer>
#include <QLocalSocket>

#include <memory>
#include <optional>

namespace takeline {

/// What Takeline's processes say to each other, with the values that follow. The two may be of different releases, so
/// a word keeps its number and its values.
enum class Word : quint8 {
    /// To whoever holds a session: end the rolling take. Answered by NoTake, or by Saved and then Finished.
    Stop,
    NoTake,
    /// The take's id, its files, and the recorder's error.
    Saved,
    /// The path of the take.
    Finished,
    /// To a window: a second start's files, sources, and whether it asks for the demo and for the session's ports.
    Show,
    Shown,
    /// A Brief: from a window to its standby, and from a standby that records to a window.
    Brief,
    /// To a standby: send briefs and motion from now on.
    Watch,
    /// Any number of these: a source's place in the brief, whether it is context, and a message.
    Motion,
    /// To a standby, from the window that watches it.
    End,
    Mark,
    /// The rolling take's performers, notes and rating.
    Edit,
    /// The fallback folder.
    Fallback,
};

struct Said {
    Word word = Word::NoTake;
    QByteArray bytes;

    /// False if they are not all there.
    template <typename... Values>
    bool read(Values&... values) const
    {
        QDataStream stream(bytes);
        stream.setVersion(QDataStream::Qt_6_0);
        return (stream >> ... >> values).status() == QDataStream::Ok;
    }
};

/// A connection to another of this user's Takeline processes. The names belong to no file, so a killed process leaves
/// nothing behind, and only one can listen under each.
class Line : public QObject
{
    Q_OBJECT
public:
    /// Null if nobody listens.
    static std::unique_ptr<Line> dial(const QString& name);
    /// Null if that name is in use. The lines belong to `owner`, and are deleted once they have closed.
    static std::unique_ptr<QLocalServer> answer(const QString& name, QObject* owner,
                                                const std::function<void(Line*)>& take);
    /// Waits a moment for what has been said to leave.
    ~Line() override;

    /// Never waits.
    template <typename... Values>
    void say(Word word, const Values&... values)
    {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setVersion(QDataStream::Qt_6_0);
        static_cast<void>((stream << ... << values));
        send({word, bytes});
    }
    void send(const Said& said);
    /// Whether the other is not reading, so that what can be left out should be.
    bool isBehind() const { return m_socket->bytesToWrite() > (1 << 20); }
    void hangUp() { m_socket->disconnectFromServer(); }

    /// None once it has closed, or the time is up. Only before listen().
    std::optional<Said> wait(QDeadlineTimer deadline = QDeadlineTimer::Forever);
    /// From now on, signals tell what comes.
    void listen();

signals:
    void heard(const takeline::Said& said);
    void closed();

private:
    explicit Line(QLocalSocket* socket) : m_socket(socket) { socket->setParent(this); }
    std::optional<Said> next();
    void readAll();

    QLocalSocket* m_socket;
    QByteArray m_unread;
    bool m_hasClosed = false;
};

} // namespace takeline
