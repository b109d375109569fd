// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/devices/bytes.h"
#include "core/devices/message.h"

#include <deque>
#include <map>

/// The Drag[en]gine network protocol, which carries DEMoCap's messages over UDP. Nothing here has a socket or clock.
namespace takeline::democap {

using Reader = ByteReader<QSysInfo::LittleEndian>;
using Writer = ByteWriter<QSysInfo::LittleEndian>;

/// The first byte of a datagram.
enum class Command : quint8 {
    ConnectionRequest,
    ConnectionAck,
    Close,
    Message,
    ReliableMessage,
    LinkState,
    ReliableAck,
    LinkUp,
    LinkDown,
    LinkUpdate,
    LongMessage,
    LongLinkState,
};

enum class LinkId : quint16 {};

/// None for an empty datagram.
std::optional<Command> commandOf(QByteArrayView datagram);
bool isReliable(Command command);
/// A datagram that so far has only its command.
Writer datagramOf(Command command);

/// Protocol 0 is the only one.
inline const QByteArray connectionRequest = QByteArray::fromHex("0001000000");
inline const QByteArray connectionAccepted = QByteArray::fromHex("01000000");
inline const QByteArray connectionClose = QByteArray::fromHex("02");

/// Reliable datagrams are numbered modulo this, and not modulo 65536 as frames are.
constexpr int reliableNumbers = 65535;

/// A reliable message or linked state, whole and in its turn.
struct Delivery {
    /// Set for a linked state, whose `payload` is then its values.
    std::optional<LinkId> link;
    QByteArray linkMessage;
    QByteArray payload;
    /// What it came in.
    QList<Message> datagrams;
};

/// Puts reliable datagrams in order and joins the parts of long ones.
class Inbox
{
public:
    static constexpr int window = 32;
    /// Of one long message. The largest layout whose frames fit a datagram has 670 kB.
    static constexpr qsizetype mostBytes = 1 << 20;
    static constexpr qsizetype mostParts = 4096;

    struct Receipt {
        /// Empty if the datagram must not be acknowledged.
        QByteArray ack;
        QList<Delivery> deliveries;
        /// What was wrong with it, or with one that it released.
        Fact fault;
    };

    Receipt receive(const Message& datagram);
    /// Takes a datagram as the next, whatever its number.
    Receipt takeOutOfTurn(const Message& datagram);

    int expected() const { return m_expected; }
    void expect(int number) { m_expected = number % reliableNumbers; }
    /// The parts of long messages that have begun, and what came ahead of its turn.
    QList<Message> unfinished() const;
    QList<Message> heldBack() const;

private:
    void take(const Message& datagram, Receipt& receipt);
    static Result<> addPart(std::optional<Delivery>& whole, const Delivery& part, bool isFirst);

    int m_expected = 0;
    std::map<int, Message> m_heldBack;
    std::optional<Delivery> m_longMessage;
    std::optional<Delivery> m_longState;
};

/// Numbers reliable datagrams, and sends each again until it is acknowledged.
class Outbox
{
public:
    /// Splits a long one.
    void addMessage(const QByteArray& payload);
    /// `body` is what follows the number.
    void add(Command command, const QByteArray& body);
    /// Takes the datagram of an ack.
    void acknowledge(QByteArrayView ack);

    /// What should go on the wire now.
    QList<QByteArray> due(Nanoseconds now);
    bool isEmpty() const { return m_queue.empty(); }
    /// The other side has not acknowledged for three seconds.
    bool hasTimedOut(Nanoseconds now) const;

private:
    struct Entry {
        int number = 0;
        QByteArray datagram;
        std::optional<Nanoseconds> firstSent;
        std::optional<Nanoseconds> lastSent;
        bool isAcknowledged = false;
    };

    std::deque<Entry> m_queue;
    int m_next = 0;
};

} // namespace takeline::democap
