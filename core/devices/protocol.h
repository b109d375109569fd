// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"
#include "core/devices/setting.h"

namespace takeline {

class Outlet;
class Simulator;
class Source;
class Transport;
struct Script;

enum class Link { Udp, TcpListen, TcpConnect, Serial, Own };

/// Turns the messages of a take, in their order, into what an Outlet sends to replay it.
using Repeater = std::function<QList<QByteArray>(const Message& message, bool isContext)>;

/// Sends the messages as they are, and of the context those for which `introduces` holds, such as names.
Repeater repeaterWith(bool (*introduces)(const QByteArray& context));

/// A kind of source, as one URL scheme.
struct Protocol {
    QString scheme;
    QString title;
    /// The usual host, or for a serial port its path.
    QString defaultPlace;
    /// 0 where the user has to know it.
    quint16 defaultPort = 0;
    QList<Setting> settings;
    Link (*link)(const Source& source) = nullptr;
    /// Needed for links that carry a byte stream.
    const Framer* framer = nullptr;
    /// Needed for Link::Own: the two ends of a conversation that is particular to the protocol.
    std::unique_ptr<Transport> (*makeTransport)(const Source& source) = nullptr;
    std::unique_ptr<Outlet> (*makeOutlet)(const Source& source) = nullptr;
    std::unique_ptr<Decoder> (*makeDecoder)(const Source& source) = nullptr;
    /// It sends those of the script's performers that the protocol can carry, and fails if there is none.
    Result<std::unique_ptr<Simulator>> (*makeSimulator)(const Source& source, const Script& script) = nullptr;
    /// What the simulator sends when it is given no file.
    Result<Script> (*makeScript)(int actors, double rate) = nullptr;

    Repeater (*makeRepeater)() = [] { return repeaterWith([](const QByteArray&) { return false; }); };

    /// Protocols of one family have the same messages on different links: "xsens" for "xsens+tcp".
    QString family() const { return scheme.section(u'+', 0, 0); }
    bool isSerial() const { return defaultPlace.startsWith(u'/'); }
    /// Such as "zign://localhost:PORT".
    QString exampleUrl() const;
    /// Null if there is none.
    const Setting* setting(const QString& key) const;
};

const QList<Protocol>& protocols();

/// For a protocol over TCP: the setting `role`, and the link that it chooses.
Setting roleSetting(Link usual);
Link linkByRole(const Source& source);
enum class Parity { None, Odd, Even };
/// For a protocol on a serial port: the settings `baud` and `parity`, with these defaults.
QList<Setting> serialSettings(int baud, Parity parity);
Parity parityOf(const Source& source);

} // namespace takeline
