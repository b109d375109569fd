// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"

namespace takeline {

/// The sender's end of a source's link.
class Outlet : public QObject
{
    Q_OBJECT
public:
    static std::unique_ptr<Outlet> create(const Source& source);

    virtual void open() = 0;
    virtual void send(const QByteArray& message) = 0;
    /// Waits briefly for what is still buffered.
    virtual void flush() {}

signals:
    /// Somebody may be listening now.
    void ready();
    void failed(const QString& reason);
};

} // namespace takeline
