// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/device.h"

#include "core/devices/transport/forwarder.h"
#include "core/devices/transport/transport.h"

namespace takeline {

Device::Device(Source source, Seconds history, QObject* parent)
    : QObject(parent), m_source(std::move(source)), m_history(history),
      m_stream(m_source.protocol().makeDecoder(m_source), history)
{
}

Device::~Device()
{
    stop();
}

void Device::resume(const QList<Message>& context, int connections)
{
    m_earlierConnections = connections;
    const QList<Message> known = context.isEmpty() ? this->context() : context;
    {
        const std::scoped_lock lock(m_mutex);
        m_stream = Stream(m_source.protocol().makeDecoder(m_source), m_history);
        m_recent = {};
    }
    for (const Message& message : known)
        feed(message, true);
}

void Device::feed(const Message& message, bool isContext)
{
    if (!isContext) {
        receive(message);
        return;
    }
    const std::scoped_lock lock(m_mutex);
    m_stream.feedContext(message);
    m_senderIsRecording = m_stream.roll().isRecording;
}

void Device::start()
{
    m_thread.emplace(u"device"_s, [this] { return makeTransport(); });
}

void Device::stop()
{
    m_thread.reset();
}

std::unique_ptr<QObject> Device::makeTransport()
{
    std::unique_ptr<Transport> transport = Transport::create(m_source);
    Transport* const link = transport.get();
    const std::shared_ptr<Forwarder> forwarder = Forwarder::of(m_source);
    connect(link, &Transport::received, link, [this, forwarder](const Message& message) {
        if (!forwarder || forwarder->pass(message))
            receive(message);
        if (forwarder) {
            const std::scoped_lock lock(m_mutex);
            m_status.forwardingTrouble = forwarder->trouble();
        }
    });
    connect(link, &Transport::opened, link, [this, link](quint16 port) {
        const QString whySilent = link->whySilent();
        {
            const std::scoped_lock lock(m_mutex);
            m_status.whySilent = whySilent;
            m_status.error.clear();
        }
        QMetaObject::invokeMethod(this, [this, port] { emit opened(port); });
    });
    connect(link, &Transport::failed, link, [this](const QString& reason) {
        if (changeError(reason))
            QMetaObject::invokeMethod(this, [this, reason] { emit failed(reason); });
    });
    connect(link, &Transport::doubted, link, [this](const QString& text) {
        const std::scoped_lock lock(m_mutex);
        m_status.linkDoubt = text;
    });
    link->countConnectionsFrom(m_earlierConnections);
    link->open();
    return transport;
}

bool Device::changeError(const QString& error)
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_status.error, error) != error;
}

void Device::receive(const Message& message)
{
    const std::scoped_lock lock(m_mutex);
    if (message.arrival >= m_nextCheckpoint)
        takeCheckpoint(message.arrival);
    m_recent.add(message);
    for (const auto& [owner, tap] : m_taps)
        tap.message(message, false);
    const qint64 eventsBefore = m_stream.eventChanges();
    m_stream.feed(message);
    m_status.lastArrival = message.arrival;
    m_status.bytes += message.bytes.size();
    if (m_stream.eventChanges() == eventsBefore)
        return;
    if (const bool rolls = m_stream.roll().isRecording; std::exchange(m_senderIsRecording, rolls) != rolls)
        QMetaObject::invokeMethod(this, [this, rolls, arrival = message.arrival] { emit senderRolls(rolls, arrival); });
}

void Device::takeCheckpoint(Nanoseconds now)
{
    m_nextCheckpoint = now + 250ms;
    m_recent.forgetBefore(now - m_recentLength);
    const QList<Message> context = m_stream.context();
    if (m_recentLength > 0s)
        m_recent.beginStretch(context);
    for (const auto& [owner, tap] : m_taps)
        tap.checkpoint(context);
}

DeviceStatus Device::status() const
{
    const std::scoped_lock lock(m_mutex);
    DeviceStatus status = m_status;
    status.counts = m_stream.counts();
    return status;
}

Health Device::health() const
{
    const std::scoped_lock lock(m_mutex);
    DeviceStatus status = m_status;
    status.counts = m_stream.counts();
    return Health::judge(status, m_stream.details(), monotonicNow());
}

QList<LiveSubject> Device::subjects() const
{
    const std::scoped_lock lock(m_mutex);
    return m_stream.live();
}

SenderRoll Device::roll() const
{
    const std::scoped_lock lock(m_mutex);
    return m_stream.roll();
}

QList<Message> Device::context() const
{
    const std::scoped_lock lock(m_mutex);
    return m_stream.context();
}

void Device::keepRecent(Seconds length)
{
    const std::scoped_lock lock(m_mutex);
    m_recentLength = std::chrono::ceil<Nanoseconds>(length);
    if (length == 0s)
        m_recent = {};
}

void Device::forgetRecent()
{
    const std::scoped_lock lock(m_mutex);
    m_recent = {};
}

void Device::attach(const QObject* owner, MessageTap tap, Nanoseconds since)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_recent.replay(since, tap)) {
        for (const Message& message : m_stream.context())
            tap.message(message, true);
    }
    m_taps[owner] = std::move(tap);
}

void Device::detach(const QObject* owner)
{
    const std::scoped_lock lock(m_mutex);
    m_taps.erase(owner);
}

} // namespace takeline
