// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/platform.h"
#include "core/devices/simulation/outlet.h"

#include <QSerialPort>
#include <QTimer>

namespace takeline {

/// Writes to the source's serial port. If nothing is at that path, it makes a pseudo-terminal there, so that one URL
/// serves both ends.
class SerialOutlet : public Outlet
{
public:
    explicit SerialOutlet(Source source) : m_source(std::move(source)) {}

    void open() override;
    void send(const Message& message) override;
    void flush() override;

private:
    Result<> openPort();

    Source m_source;
    QSerialPort m_port;
    std::unique_ptr<PseudoTerminal> m_terminal;
    QTimer m_lookForReader;
};

} // namespace takeline
