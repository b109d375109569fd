// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "core/base/platform.h"
#include "core/recording/standby/door.h"

#include <QDir>
#include <QEventLoop>

namespace takeline::cli {
namespace {

/// Opens the sources, and rolls one take or as many as the stage asks for.
class Recording : public QObject
{
public:
    explicit Recording(const RecordOptions& options) : m_options(options)
    {
        m_deck.setSettings(options.deck);
        m_deck.setSlate(options.slate);
        m_deck.openSession(options.session);
        m_remote.setSettings(options.remote);
        for (const QString& name : SessionAddress(options.session).ofRecorders()) {
            if (m_door.open(name))
                break;
        }
        // A take begins once all ports are open, and reaches back to the very first datagram.
        m_deck.setLateness(Remote::lateness);
        for (const Source& source : options.sources) {
            Device* device = m_deck.addSource(source);
            m_inputs.insert(device, {});
            connect(device, &Device::opened, this, [this, device] {
                m_inputs[device].isOpen = true;
                beginIfReady();
            });
            connect(device, &Device::failed, this, [this, device](const QString& reason) {
                if (!m_inputs[device].isOpen)
                    refuse(u"%1: %2"_s.arg(device->source().label(), reason));
            });
        }
        connect(&m_remote, &Remote::readyChanged, this, &Recording::beginIfReady);
        connect(&m_remote, &Remote::failed, this,
                [this](const QString& text) { m_hasBegun ? warn(text) : refuse(text); });
        connect(&m_remote, &Remote::problem, this, &Recording::warn);
        connect(&m_remote, &Remote::stopScheduled, this, [](const QString& text) { printNote(text); });
        connect(&m_deck, &Deck::problem, this, &Recording::warn);
        connect(&m_deck, &Deck::takeBegan, this, [this](LiveTake*, const QString& path) {
            printNote(Tr::tr("Recording %1 (Ctrl+C stops)").arg(path));
            m_watch.start(2s);
        });
        connect(&m_deck, &Deck::takeSaved, this, [this](LiveTake*, const QString&, const QString& error) {
            if (!error.isEmpty())
                m_status = printError(error);
        });
        connect(&m_deck, &Deck::recordingChanged, this, [this] {
            if (!m_deck.recorder() && !m_options.remote.startsTakes())
                QTimer::singleShot(0, &m_deck, &Deck::close);
        });
        connect(&m_deck, &Deck::closed, this, [this] {
            // The takes are safe, so another signal may end the process; recover then finishes them.
            m_signals.reset();
            m_isClosed = true;
            quitIfDone();
        });
        Session& session = m_deck.session();
        connect(&session, &Session::finished, this, &Recording::printTake);
        connect(&session, &Session::recovered, this, [](const QList<TakeEntry>& files) {
            printNote(Tr::tr("Recovered %1: %2").arg(files.first().path, files.first().log.verdict->headline()));
        });
        connect(&session, &Session::idle, this, &Recording::quitIfDone);
        connect(&*m_signals, &StopSignals::raised, &m_deck, &Deck::close, Qt::QueuedConnection);
        connect(&*m_signals, &StopSignals::markWanted, &m_deck, &Deck::mark);
        connect(&m_watch, &QTimer::timeout, this, &Recording::watch);
    }

    ExitStatus run()
    {
        m_loop.exec();
        return m_status;
    }

private:
    struct Input {
        bool isOpen = false;
        bool isSilent = false;
        bool wasMalformed = false;
        qsizetype doubts = 0;
    };

    /// Held back until the ports are open: if one is not, that is the error, and said once.
    void warn(const QString& text)
    {
        m_warnings.append(text);
        if (m_hasBegun)
            printWarnings(std::exchange(m_warnings, {}));
    }

    void refuse(const QString& error)
    {
        if (std::exchange(m_status, ExitStatus::Failed) == ExitStatus::Done)
            printError(error);
        m_deck.close();
    }

    void quitIfDone()
    {
        if (m_isClosed && !m_deck.session().isBusy())
            m_loop.quit();
    }

    void beginIfReady()
    {
        if (m_hasBegun || m_isClosed || !m_remote.isReady() ||
            !std::ranges::all_of(std::as_const(m_inputs), &Input::isOpen))
            return;
        if (!QDir().mkpath(m_options.session)) {
            refuse(Tr::tr("%1: the session folder cannot be created").arg(m_options.session));
            return;
        }
        m_hasBegun = true;
        printWarnings(std::exchange(m_warnings, {}));

        if (m_options.remote.startsTakes()) {
            printNote(Tr::tr("Waiting for a start (Ctrl+C ends)"));
            m_watch.start(2s);
        } else {
            m_deck.startTake(m_options.slate, m_start);
            m_deck.setLateness(0s);
        }
        if (m_options.duration) {
            const Seconds left = std::max<Seconds>(*m_options.duration - (monotonicNow() - m_start), 0s);
            QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(left), Qt::PreciseTimer, &m_deck,
                               &Deck::close);
        }
    }

    void watch()
    {
        for (const Device* device : m_isClosed ? QList<Device*>() : m_deck.devices()) {
            Input& input = m_inputs[device];
            const QString label = device->source().label();
            const Health status = device->health();
            const bool isSilent = status.state != Health::State::Live &&
                                  (!status.counts.lastMotion || monotonicNow() - *status.counts.lastMotion > 2s);
            if (std::exchange(input.isSilent, isSilent) != isSilent) {
                if (isSilent)
                    printWarnings({Tr::tr("%1: no motion is arriving; %2.").arg(label, status.reason)});
                else
                    printNote(Tr::tr("%1: motion is arriving.").arg(label));
            }
            // Told by their count, as the figures in them change with every message.
            if (const Facts& doubts = status.details.remarks.doubts; doubts.size() > input.doubts) {
                input.doubts = doubts.size();
                for (const Fact& doubt : doubts)
                    printOnce(doubt);
            }
            // The verdict has the final count.
            if (status.counts.malformed > 0 && !std::exchange(input.wasMalformed, true)) {
                m_told.append(status.counts.faultSummary());
                printWarnings({u"%1: %2"_s.arg(label, m_told.last())});
            }
        }
        const QStringList before = std::exchange(m_silentSubjects, m_deck.silentSubjects());
        for (const QString& name : std::as_const(m_silentSubjects)) {
            if (!before.contains(name))
                printWarnings({Tr::tr("No data for %1.").arg(name)});
        }
        QStringList faults;
        for (const Finding& fault : m_deck.motionFaults())
            faults.append(fault.faultText());
        for (const QString& fault : std::as_const(faults)) {
            if (!m_faults.contains(fault))
                printWarnings({fault});
        }
        m_faults = faults;
    }

    void printOnce(const Fact& doubt)
    {
        if (m_told.contains(doubt))
            return;
        m_told.append(doubt);
        printWarnings({doubt});
    }

    void printTake(const QList<TakeEntry>& files)
    {
        m_status = std::max(m_status, printFinished(files, m_told));
        if (!files.first().log.session.isEmpty())
            m_status = printError(
                Tr::tr("the session's disk failed, so the take is in %1; recover the session once it works again")
                    .arg(files.first().path));
    }

    const RecordOptions& m_options;
    const Nanoseconds m_start = monotonicNow();
    std::optional<StopSignals> m_signals{std::in_place};
    Deck m_deck{3s, Session::Care::RecoverOnly};
    Remote m_remote{m_deck};
    Door m_door{m_deck};
    QHash<const Device*, Input> m_inputs;
    QStringList m_silentSubjects;
    QStringList m_faults;
    QStringList m_warnings;
    Facts m_told;
    QEventLoop m_loop;
    QTimer m_watch;
    ExitStatus m_status = ExitStatus::Done;
    bool m_hasBegun = false;
    bool m_isClosed = false;
};

} // namespace

ExitStatus record(const RecordOptions& options)
{
    return Recording(options).run();
}

} // namespace takeline::cli
