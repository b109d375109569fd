// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/dnp.h"

namespace takeline::democap {

namespace {

constexpr qsizetype longestPart = 1357;
constexpr size_t sendWindow = 10;
constexpr Seconds resendAfter = 500ms;
constexpr Seconds giveUpAfter = 3s;

// Flags of a long message's part. A long link state has them one bit higher.
constexpr quint8 firstPart = 1;
constexpr quint8 lastPart = 2;

} // namespace

std::optional<Command> commandOf(QByteArrayView datagram)
{
    return datagram.isEmpty() ? std::nullopt : std::optional(static_cast<Command>(datagram.front()));
}

bool isReliable(Command command)
{
    return command == Command::ReliableMessage || command == Command::LinkState || command == Command::LongMessage ||
           command == Command::LongLinkState;
}

Writer datagramOf(Command command)
{
    return Writer().number(static_cast<quint8>(command));
}

Inbox::Receipt Inbox::receive(const Message& datagram)
{
    Reader in(QByteArrayView(datagram.bytes).sliced(1));
    const auto number = in.number<quint16>();
    if (in.overran() || number >= reliableNumbers)
        return {.fault = FACT("democap-no-number", "a reliable datagram with no valid number")};
    const int ahead = (number - m_expected + reliableNumbers) % reliableNumbers;
    const bool isOld = ahead > reliableNumbers / 2;
    if (ahead >= window && !isOld)
        return {.fault = FACT("democap-far-ahead", "reliable datagram %1 is far ahead of %2, which is due")
                             .arg(number)
                             .arg(m_expected)};

    // An old one is acknowledged again, as the first ack may have been lost.
    Receipt receipt{.ack = datagramOf(Command::ReliableAck).number(number).number(quint8(0)).written()};
    if (!isOld)
        m_heldBack.try_emplace(number, datagram);
    while (const auto next = m_heldBack.extract(m_expected)) {
        take(next.mapped(), receipt);
        expect(m_expected + 1);
    }
    return receipt;
}

Inbox::Receipt Inbox::takeOutOfTurn(const Message& datagram)
{
    Receipt receipt;
    take(datagram, receipt);
    return receipt;
}

Result<> Inbox::addPart(std::optional<Delivery>& whole, const Delivery& part, bool isFirst)
{
    if (isFirst)
        whole = Delivery{part.link};
    if (!whole || whole->link != part.link)
        return fail(FACT("democap-start-missing", "a part of a long message whose start is missing"));
    whole->linkMessage += part.linkMessage;
    whole->payload += part.payload;
    whole->datagrams += part.datagrams;
    if (whole->linkMessage.size() + whole->payload.size() <= mostBytes && whole->datagrams.size() <= mostParts)
        return {};
    whole.reset();
    return fail(FACT("democap-message-limit", "a message beyond the limit of %1 bytes or %2 parts")
                    .arg(mostBytes)
                    .arg(mostParts));
}

void Inbox::take(const Message& datagram, Receipt& receipt)
{
    Reader in(datagram.bytes);
    const auto command = static_cast<Command>(in.number<quint8>());
    in.number<quint16>();
    const bool isState = command == Command::LinkState || command == Command::LongLinkState;
    Delivery part{.datagrams = {datagram}};
    if (isState)
        part.link = static_cast<LinkId>(in.number<quint16>());
    const int flags = command == Command::ReliableMessage ? 0 : in.number<quint8>() >> (isState ? 1 : 0);
    if (isState)
        part.linkMessage = in.bytes(in.number<quint16>()).toByteArray();
    part.payload = in.rest().toByteArray();
    if (in.overran()) {
        receipt.fault = FACT("democap-datagram-cut", "a reliable datagram that is cut short");
    } else if (command == Command::ReliableMessage || command == Command::LinkState) {
        receipt.deliveries.append(part);
    } else {
        std::optional<Delivery>& whole = isState ? m_longState : m_longMessage;
        if (const Result<> added = addPart(whole, part, (flags & firstPart) != 0); !added)
            receipt.fault = added.error().message;
        else if ((flags & lastPart) != 0)
            receipt.deliveries.append(*std::exchange(whole, std::nullopt));
    }
}

QList<Message> Inbox::unfinished() const
{
    return m_longMessage.value_or(Delivery()).datagrams + m_longState.value_or(Delivery()).datagrams;
}

QList<Message> Inbox::heldBack() const
{
    QList<Message> messages;
    for (const auto& [number, message] : m_heldBack)
        messages.append(message);
    return messages;
}

void Outbox::addMessage(const QByteArray& payload)
{
    if (payload.size() <= longestPart) {
        add(Command::ReliableMessage, payload);
        return;
    }
    for (qsizetype at = 0; at < payload.size(); at += longestPart) {
        const int flags = (at == 0 ? firstPart : 0) | (at + longestPart >= payload.size() ? lastPart : 0);
        add(Command::LongMessage, static_cast<char>(flags) + payload.mid(at, longestPart));
    }
}

void Outbox::add(Command command, const QByteArray& body)
{
    m_queue.push_back({m_next, datagramOf(command).number(quint16(m_next)).bytes(body).written()});
    m_next = (m_next + 1) % reliableNumbers;
}

void Outbox::acknowledge(QByteArrayView ack)
{
    Reader in(ack.sliced(1));
    const auto entry = std::ranges::find(m_queue, in.number<quint16>(), &Entry::number);
    const bool hasFailed = in.number<quint8>() != 0;
    if (in.overran() || entry == m_queue.end() || !entry->firstSent)
        return;
    if (hasFailed)
        entry->lastSent.reset();
    else
        entry->isAcknowledged = true;
    while (!m_queue.empty() && m_queue.front().isAcknowledged)
        m_queue.pop_front();
}

QList<QByteArray> Outbox::due(Nanoseconds now)
{
    QList<QByteArray> datagrams;
    for (size_t index = 0; index < std::min(m_queue.size(), sendWindow); ++index) {
        Entry& entry = m_queue[index];
        if (entry.isAcknowledged || (entry.lastSent && now - *entry.lastSent < resendAfter))
            continue;
        entry.firstSent = entry.firstSent.value_or(now);
        entry.lastSent = now;
        datagrams.append(entry.datagram);
    }
    return datagrams;
}

bool Outbox::hasTimedOut(Nanoseconds now) const
{
    return !m_queue.empty() && m_queue.front().firstSent && now - *m_queue.front().firstSent > giveUpAfter;
}

} // namespace takeline::democap
