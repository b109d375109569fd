// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"

#include <memory>
#include <optional>

/// What Qt does not offer, and each system does its own way.
namespace takeline {

/// Makes a TCP socket notice within seconds that its peer is gone, as after a pulled cable or a power cut.
void probeWhenIdle(qintptr socket);

/// Fails if `to` exists, even if it appears at that very moment. QFile::rename() would then copy over it.
Result<> renameUnlessTaken(const QString& from, const QString& to);

/// The bytes of memory that can be had without swapping, if the system says.
std::optional<qint64> availableMemory();

/// The far end of a serial port that exists only in software. Its path is a link, removed with it.
class PseudoTerminal
{
public:
    static Result<std::unique_ptr<PseudoTerminal>> create(const QString& path);
    ~PseudoTerminal();
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    /// Whether some program has the port open.
    bool hasReader() const;
    /// Like a real line, it never waits: what the reader has no room for is lost. Returns the bytes taken.
    qint64 write(QByteArrayView bytes) const;

private:
    explicit PseudoTerminal(int master) : m_master(master) {}

    int m_master;
    QString m_path;
};

} // namespace takeline
