// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/links.h"

namespace takeline {

bool SeenDatagrams::isRepeat(const QByteArray& bytes, bool namesTake, Nanoseconds arrival)
{
    const Nanoseconds since = namesTake ? std::max(arrival - 1s, arrival > m_lastStop + 200ms ? m_lastStop : 0ns)
                                        : std::max(arrival - 100ms, arrival > m_movedOn ? m_movedOn : 0ns);
    const auto isSame = [&](const auto& each) { return each.second > since && each.first == bytes; };
    if (std::ranges::any_of(std::as_const(m_seen), isSame))
        return true;
    remember(bytes, arrival);
    return false;
}

void SeenDatagrams::remember(const QByteArray& bytes, Nanoseconds time)
{
    constexpr qsizetype mostKept = 64;
    m_seen = m_seen.last(std::min(m_seen.size(), mostKept)) + QList{std::pair(bytes, time)};
}

Trigger::Trigger(const ControlUrl& url, SeenDatagrams& seen)
    : m_seen(seen), m_reader(url.dialect().makeReader()), m_port(url, ControlUrl::Use::Listen)
{
    connect(&m_port, &ControlPort::opened, this, &Trigger::opened);
    connect(&m_port, &ControlPort::failed, this, &Trigger::failed);
    connect(&m_port, &ControlPort::received, this, &Trigger::read);
    connect(&m_port, &ControlPort::opened, this, [this](const Endpoint&, const Endpoint& place) {
        const bool isOfIPv6 = place.address.protocol() == QAbstractSocket::IPv6Protocol && !place.address.isMulticast();
        if (isOfIPv6 && m_port.url().dialect().isBroadcast)
            complain(Tr::tr("an IPv6 address hears no broadcasts, which is how Vicon sends; use 0.0.0.0 for those"));
    });
    connect(&m_port, &ControlPort::doubted, this, &Trigger::complain);
    connect(&m_port, &ControlPort::refused, this, [this](const QHostAddress& sender) {
        emit problem(Tr::tr("%1: ignored %2, which is not a named sender").arg(m_port.url().text(), sender.toString()));
    });
}

void Trigger::read(const Datagram& datagram, Nanoseconds arrival)
{
    const Result<CueReader::Reading> reading = m_reader->read(datagram);
    if (!reading) {
        if (std::exchange(m_lastComplaint, arrival) < arrival - 10s)
            emit problem(Tr::tr("%1: a message from %2 was ignored: %3")
                             .arg(url().text(), datagram.peer.address.toString(), reading.error().message));
        return;
    }
    for (const Datagram& answer : reading->answers)
        m_port.send(answer);
    if (!reading->warning.isEmpty() && std::exchange(m_lastWarning, reading->warning) != reading->warning)
        complain(reading->warning);
    if (reading->isGreeting)
        emit greeted(datagram.peer);
    if (reading->cues.isEmpty())
        return;
    const Cue& first = reading->cues.first();
    // A scene may be one that an earlier message gave.
    const bool namesTake =
        !first.name.isEmpty() || (first.slate.take > 0 && datagram.bytes.contains(first.slate.scene.toUtf8() + '\0'));
    if (m_seen.isRepeat(datagram.bytes, namesTake, arrival))
        return;
    for (const Cue& cue : reading->cues)
        emit cued(cue, arrival, datagram.peer);
}

void Trigger::confirm(const Receipt& receipt, const Endpoint& asker)
{
    for (const Datagram& datagram : m_reader->confirm(receipt, asker))
        m_port.send(datagram);
}

void Trigger::resume(const QByteArrayList& context)
{
    for (const QByteArray& bytes : context)
        std::ignore = m_reader->read({{}, bytes});
}

Relay::Relay(const ControlUrl& url, SeenDatagrams& seen)
    : m_seen(seen), m_writer(url.dialect().makeWriter()), m_port(url, ControlUrl::Use::Send)
{
    m_patience.setSingleShot(true);
    connect(&m_port, &ControlPort::opened, this, [this](const Endpoint& own, const Endpoint& peer) {
        m_ends = {own, peer};
        emit opened();
    });
    connect(&m_port, &ControlPort::failed, this, &Relay::failed);
    connect(&m_port, &ControlPort::received, this, &Relay::read);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        complain(m_awaited == Cue::Kind::Start ? Tr::tr("the start was not confirmed, so it may not be recording")
                                               : Tr::tr("the stop was not confirmed"));
    });
}

void Relay::send(const Cue& cue)
{
    if (!m_ends) {
        complain(Tr::tr("cannot be reached, so it was not told"));
        return;
    }
    for (const QByteArray& bytes : m_writer->write(cue, m_ends->first)) {
        m_seen.remember(bytes, monotonicNow());
        m_port.send({m_ends->second, bytes});
    }
    m_awaited = cue.kind;
    // A program has more to do before it confirms a stop.
    if (m_writer->expectsConfirmation())
        m_patience.start(cue.kind == Cue::Kind::Start ? 2s : 10s);
}

void Relay::read(const Datagram& datagram)
{
    if (!m_patience.isActive())
        return;
    const Result<bool> confirmed = m_writer->confirms(datagram.bytes, m_awaited);
    if (!confirmed)
        complain(confirmed.error().message);
    if (confirmed.value_or(true))
        m_patience.stop();
}

} // namespace takeline
