// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/faults.h"
#include "core/devices/source.h"

namespace takeline {

/// The sender's end of a source's link.
class Outlet : public QObject
{
    Q_OBJECT

public:
    static std::unique_ptr<Outlet> create(const Source& source, const FaultRates& faults);

    virtual void open() = 0;
    /// Whatever it puts on the wire goes through faults(). Only UDP keeps the senders apart.
    virtual void send(const Message& message) = 0;
    /// Waits briefly for what is still buffered.
    virtual void flush() {}

    Faults& faults() { return m_faults; }

signals:
    /// It is up, and sends once a receiver has connected.
    void waiting();
    /// Somebody may be listening now.
    void ready();
    void failed(const QString& reason);

private:
    Faults m_faults;
};

} // namespace takeline
