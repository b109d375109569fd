// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/serialoutlet.h"

#include "core/devices/transport/serialtransport.h"

#include <QFileInfo>
#include <QThread>

namespace takeline {

void SerialOutlet::open()
{
    if (const Result<> done = openPort(); !done)
        emit failed(done.error().message);
}

Result<> SerialOutlet::openPort()
{
    const QString path = m_source.place();
    // A name in /dev is an adapter that is unplugged or mistyped.
    if (QFileInfo::exists(path) || isDevicePath(path)) {
        if (Result<> done = openSerialPort(m_port, m_source, QIODevice::WriteOnly); !done)
            return done;
        connect(&m_port, &QSerialPort::errorOccurred, this, [this](QSerialPort::SerialPortError error) {
            if (error != QSerialPort::NoError && error != QSerialPort::TimeoutError)
                emit failed(Tr::tr("cannot send: %1").arg(m_port.errorString()));
        });
        emit ready();
        return {};
    }
    auto terminal = PseudoTerminal::create(path);
    if (!terminal)
        return fail(terminal);
    m_terminal = std::move(*terminal);
    connect(&m_lookForReader, &QTimer::timeout, this, [this] {
        if (m_terminal->hasReader()) {
            m_lookForReader.stop();
            emit ready();
        }
    });
    m_lookForReader.start(20ms);
    emit waiting();
    return {};
}

void SerialOutlet::send(const Message& message)
{
    faults().pass(message.bytes, [this](const QByteArray& bytes) {
        constexpr qint64 largestBacklog = 1 << 16;
        if (m_terminal)
            m_terminal->write(bytes);
        else if (m_port.bytesToWrite() < largestBacklog)
            m_port.write(bytes);
    });
}

void SerialOutlet::flush()
{
    // Closing a pseudo-terminal discards what is unread, and nothing tells when it has been read.
    if (m_terminal)
        QThread::msleep(200);
    while (m_port.isOpen() && m_port.bytesToWrite() > 0 && m_port.waitForBytesWritten(1000)) {
    }
}

} // namespace takeline
