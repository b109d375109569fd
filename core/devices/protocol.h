// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"

#include <QStringList>

namespace takeline {

class Simulator;
class Source;
struct Script;

/// One choice about a source. The dialog, the URL parser and `--help` are all made from these.
struct Setting {
    QString key;
    QString label;
    /// The first is the default.
    QStringList choices;
    QString help;
};

enum class Link { Udp, TcpListen, TcpConnect };

/// A kind of source, as one URL scheme.
struct Protocol {
    QString scheme;
    QString title;
    quint16 defaultPort = 0;
    QList<Setting> settings;
    Link (*link)(const Source& source) = nullptr;
    /// Needed for links that carry a byte stream.
    const Framer* framer = nullptr;
    std::unique_ptr<Decoder> (*makeDecoder)(const Source& source) = nullptr;
    Result<std::unique_ptr<Simulator>> (*makeSimulator)(const Source& source, const Script& script) = nullptr;
};

const QList<Protocol>& protocols();

} // namespace takeline
