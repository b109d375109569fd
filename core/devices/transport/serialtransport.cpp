// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/serialtransport.h"

#include "core/base/platform.h"

#include <QFileInfo>

namespace takeline {

Result<> openSerialPort(QSerialPort& port, const Source& source, QIODevice::OpenMode mode)
{
    const QString path = source.place();
    port.setPortName(path);
    port.setBaudRate(static_cast<qint32>(source.number(u"baud"_s)));
    // In the order of Parity. A pseudo-terminal has none, and refuses to be given one.
    constexpr std::array parities{QSerialPort::NoParity, QSerialPort::OddParity, QSerialPort::EvenParity};
    port.setParity(isPseudoTerminal(path) ? QSerialPort::NoParity : parities[size_t(parityOf(source))]);
    if (port.open(mode))
        return {};
    const QFileInfo file(path);
    if (port.error() == QSerialPort::DeviceNotFoundError)
        return fail(Tr::tr("%1 is not there: plug the adapter in, or choose another port").arg(path));
    if (!file.isReadable() || (mode.testFlag(QIODevice::WriteOnly) && !file.isWritable())) {
        return fail(Tr::tr("no permission to open %1: join the dialout group with \"sudo usermod -aG dialout $USER\", "
                           "then log out and in again")
                        .arg(path));
    }
    if (file.isFile() || file.isDir())
        return fail(Tr::tr("%1 is not a serial port").arg(path));
    if (port.error() == QSerialPort::PermissionError)
        return fail(Tr::tr("%1 is in use: close the program that holds it").arg(path));
    return fail(Tr::tr("cannot open %1 at %2 baud: %3").arg(path, source.setting(u"baud"_s), port.errorString()));
}

SerialTransport::SerialTransport(const Source& source) : Transport(source)
{
    // A message of no fixed length ends with the next one, and the last must not wait for ever.
    m_silence.setSingleShot(true);
    m_silence.setInterval(50ms);
    connect(&m_silence, &QTimer::timeout, this, [this] { deliver(m_cutter->flush()); });
    connect(&m_port, &QSerialPort::readyRead, this, &SerialTransport::read);
    // Queued, as a port must not be closed from inside its own read.
    connect(
        &m_port, &QSerialPort::errorOccurred, this,
        [this] {
            if (!m_cutter || m_port.error() == QSerialPort::NoError)
                return;
            close();
            failAndRetry(Tr::tr("%1 was unplugged; waiting for it to come back").arg(this->source().place()));
        },
        Qt::QueuedConnection);
}

SerialTransport::~SerialTransport()
{
    constexpr int readsAtClose = 64;
    for (int count = 0; m_cutter && count < readsAtClose && m_port.waitForReadyRead(0);)
        ++count;
    close();
}

void SerialTransport::open()
{
    if (const Result<> done = openSerialPort(m_port, source(), QIODevice::ReadOnly); !done) {
        failAndRetry(done.error().message);
        return;
    }
    m_port.clearError();
    m_cutter.emplace(*source().protocol().framer, nameNewConnection(source().place()));
    emit opened(0);
}

QString SerialTransport::whySilent() const
{
    return Tr::tr("nothing has arrived on %1: check the cable, and that the sender is streaming").arg(source().place());
}

void SerialTransport::read()
{
    deliver(m_cutter->add(m_port.readAll(), monotonicNow()));
    m_silence.start();
}

void SerialTransport::close()
{
    if (!m_cutter)
        return;
    m_silence.stop();
    deliver(m_cutter->flush());
    m_cutter.reset();
    m_port.close();
}

} // namespace takeline
