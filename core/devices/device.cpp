// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/device.h"

#include "core/devices/transport/transport.h"

namespace takeline {

Device::Device(Source source, Seconds history, QObject* parent)
    : QObject(parent), m_source(std::move(source)), m_stream(m_source.protocol().makeDecoder(m_source), history)
{
}

Device::~Device()
{
    stop();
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
    connect(link, &Transport::received, link, [this](const Message& message) { receive(message); });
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
    if (m_tap)
        m_tap(message, false);
    m_stream.feed(message);
    m_status.lastArrival = message.arrival;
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

void Device::attach(MessageTap tap)
{
    const std::scoped_lock lock(m_mutex);
    for (const Message& message : m_stream.context())
        tap(message, true);
    m_tap = std::move(tap);
}

void Device::detach()
{
    const std::scoped_lock lock(m_mutex);
    m_tap = nullptr;
}

} // namespace takeline
