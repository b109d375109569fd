// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"

#include <QSocketNotifier>

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

/// What Qt does not offer, and each system does its own way. A port implements this in a folder beside `linux`.
namespace takeline {

/// Once there is an application object. It keeps the C library's numbers and messages from following the locale.
void prepareProcess();

bool hasDisplay();
/// Whether a window could be opened now, as far as that can be told without trying.
bool displayAnswers();

/// A process that crashes holds its ports and locks for as long as its core dump takes. From now on it lets go first.
void letGoOnCrash();

/// Whether the process at the other end of a local socket is this user's or root's.
bool isOwnUser(qintptr socket);

/// Turns SIGINT and SIGTERM into a Qt signal, so that a take can end cleanly. There may be one at a time. A closed
/// terminal counts as a stop too, and a broken pipe is ignored.
class StopSignals : public QObject
{
    Q_OBJECT
public:
    StopSignals();
    ~StopSignals() override;

signals:
    void raised();
    /// SIGUSR1.
    void markWanted();

private:
    QSocketNotifier m_notifier{QSocketNotifier::Read};
};

/// Holds until it is let go, or the process ends.
using SleepLock = std::shared_ptr<void>;
/// A user who has logged in from elsewhere may have no say over the lid.
enum class Lid { Held, LeftAlone };
/// May wait for seconds. The lock is empty where nothing would put the machine to sleep.
Result<SleepLock> preventSleep(Lid lid, const QString& reason);

/// Holds until it is let go, or the process ends. Unlike a POSIX lock, it holds against this process too, and
/// closing another handle on the file does not cancel it.
using FileLock = std::shared_ptr<void>;
/// Empty if those bytes are locked already, or the file system has no locks.
FileLock lockBytes(const QString& path, qint64 first, qint64 count);

/// The size that no file in that folder can pass, if it is known.
std::optional<qint64> fileSizeLimitIn(const QString& folder);

/// Makes a TCP socket notice within seconds that its peer is gone, as after a pulled cable or a power cut.
void probeWhenIdle(qintptr socket);

/// Fails if `to` exists, even if it appears at that very moment. QFile::rename() would then copy over it.
Result<> renameUnlessTaken(const QString& from, const QString& to);

/// The bytes of memory that can be had without swapping, if the system says.
std::optional<qint64> availableMemory();

/// For a large buffer that is about to be filled, which then takes far fewer page faults.
void preferLargePages(QByteArray& buffer);

/// A file with no name, which is read as if it were memory and is gone with this object.
class ScratchFile
{
public:
    explicit ScratchFile(const QString& folder);
    ~ScratchFile();
    Q_DISABLE_COPY_MOVE(ScratchFile)

    /// It never takes the last of a disk's room: a take may need that.
    bool hasRoomFor(qint64 bytes) const;
    /// Where the bytes can be read from now on. Null on failure, and for want of room. From one thread only.
    const void* append(QByteArrayView bytes);
    /// Gives back the memory of what has been read. It can still be read again, also at this very moment.
    void letGo();

private:
    int m_file = -1;
    std::mutex m_mutex;
    std::vector<char*> m_segments;
    qint64 m_usedInSegment = 0;
};

QString usualSerialPort();
/// Whether only the system makes ports there.
bool isDevicePath(const QString& path);
bool isPseudoTerminal(const QString& path);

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

/// All but the standard three. Only before the program has opened any of its own.
void closeInheritedFiles();

} // namespace takeline
