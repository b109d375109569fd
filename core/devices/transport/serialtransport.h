// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/transport/cutter.h"
#include "core/devices/transport/transport.h"

#include <QSerialPort>
#include <QTimer>

namespace takeline {

/// Opens the source's port at its baud rate and parity. The error says what to do.
Result<> openSerialPort(QSerialPort& port, const Source& source, QIODevice::OpenMode mode);

/// Reads a serial port, and opens it again when it has been unplugged.
class SerialTransport : public Transport
{
public:
    explicit SerialTransport(const Source& source);
    ~SerialTransport() override;

    void open() override;
    QString whySilent() const override;

private:
    void read();
    void close();

    QSerialPort m_port;
    QTimer m_silence;
    /// There while the port is open.
    std::optional<Cutter> m_cutter;
};

} // namespace takeline
