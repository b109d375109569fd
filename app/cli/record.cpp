// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "app/stopsignals.h"
#include "core/recording/recorder.h"

#include <QEventLoop>
#include <QTimer>

namespace takeline::cli {
namespace {

/// For a take that is not read back: reading it says the same and more.
void summarise(const Device& device)
{
    const StreamCounts counts = device.status().counts;
    printNote(u"%1: %2"_s.arg(device.source().url(), counts.summary()));
    if (counts.malformed > 0)
        printWarnings({counts.faultSummary()});
    if (!counts.lastMotion)
        printWarnings({Tr::tr("%1: no motion arrived.").arg(device.source().url())});
}

/// Opens the sources, rolls one take and ends it.
class Recording : public QObject
{
public:
    explicit Recording(const RecordOptions& options) : m_options(options), m_recorder(options.session, options.scene)
    {
        for (const Source& source : options.sources) {
            Input& input = m_inputs.emplace_back(source);
            // Attached before the port opens, so that the very first datagram is in the take.
            m_recorder.add(input.device);
            connect(&input.device, &Device::opened, this, [this, &input] { onOpened(input); });
            connect(&input.device, &Device::failed, this,
                    [this, &input](const QString& reason) { onFailed(input, reason); });
        }
        connect(&m_signals, &StopSignals::raised, this, &Recording::stop);
        connect(&m_recorder, &Recorder::began, this, &Recording::onBegan);
        connect(&m_recorder, &Recorder::troubled, this, [](const QString& reason) { printWarnings({reason}); });
        connect(&m_recorder, &Recorder::finished, this, [this](const QString& path, const QString& error) {
            m_path = path;
            end(error);
        });
        connect(&m_watch, &QTimer::timeout, this, &Recording::watch);
    }

    ExitStatus run()
    {
        for (Input& input : m_inputs)
            input.device.start();
        return static_cast<ExitStatus>(m_loop.exec());
    }

    /// Empty if no take was made.
    const QString& path() const { return m_path; }

private:
    struct Input {
        explicit Input(const Source& source) : device(source, 3s) {}

        Device device;
        bool isOpen = false;
        bool isSilent = false;
        qint64 malformed = 0;
        qsizetype doubts = 0;
    };

    void end(const QString& error)
    {
        m_hasEnded = true;
        m_loop.exit(static_cast<int>(error.isEmpty() ? ExitStatus::Done : printError(error)));
    }

    void onOpened(Input& input)
    {
        if (!std::exchange(input.isOpen, true) && !m_hasEnded && std::ranges::all_of(m_inputs, &Input::isOpen))
            m_recorder.begin();
    }

    void onFailed(const Input& input, const QString& reason)
    {
        const QString message = u"%1: %2"_s.arg(input.device.source().url(), reason);
        if (input.isOpen)
            printWarnings({message});
        else
            end(message);
    }

    void onBegan(const QString& path)
    {
        printNote(Tr::tr("Recording %1 (Ctrl+C stops)").arg(path));
        m_watch.start(2s);
        if (m_options.duration) {
            const Seconds left = std::max(*m_options.duration - m_recorder.progress().elapsed, Seconds(0));
            QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(left), Qt::PreciseTimer, this,
                               &Recording::stop);
        }
    }

    void watch()
    {
        for (Input& input : m_inputs) {
            const QString url = input.device.source().url();
            const Health status = input.device.health();
            const bool isSilent = !status.counts.lastMotion || monotonicNow() - *status.counts.lastMotion > 2s;
            if (std::exchange(input.isSilent, isSilent) != isSilent) {
                if (isSilent)
                    printWarnings({Tr::tr("%1: no motion is arriving; %2.").arg(url, status.reason)});
                else
                    printNote(Tr::tr("%1: motion is arriving.").arg(url));
            }
            // Told by their count, as the figures in them change with every message.
            if (const QStringList& doubts = status.details.remarks.doubts; doubts.size() > input.doubts) {
                input.doubts = doubts.size();
                printWarnings(doubts);
            }
            if (std::exchange(input.malformed, status.counts.malformed) != status.counts.malformed)
                printWarnings({u"%1: %2"_s.arg(url, status.counts.faultSummary())});
        }
    }

    void stop()
    {
        m_watch.stop();
        for (Input& input : m_inputs) {
            input.device.stop();
            if (m_options.exports.isEmpty())
                summarise(input.device);
        }
        m_recorder.stop();
    }

    const RecordOptions& m_options;
    StopSignals m_signals;
    QEventLoop m_loop;
    QTimer m_watch;
    std::list<Input> m_inputs;
    Recorder m_recorder;
    QString m_path;
    bool m_hasEnded = false;
};

ExitStatus exportTake(const QString& path, const QList<const Format*>& targets)
{
    const Result<Capture> take = Input{path}.open();
    if (!take)
        return printError(take.error().message);
    ExitStatus status = ExitStatus::Done;
    for (const auto& [file, outcome] : exportBeside(*take, targets)) {
        if (!outcome) {
            status = printError(outcome.error().message);
            continue;
        }
        for (const QString& warning : *outcome)
            printWarnings({u"%1: %2"_s.arg(file, warning)});
        printResult(file);
    }
    return status;
}

} // namespace

ExitStatus record(const RecordOptions& options)
{
    QString path;
    ExitStatus status = ExitStatus::Done;
    {
        Recording recording(options);
        status = recording.run();
        path = recording.path();
    }
    if (path.isEmpty())
        return status;
    printResult(path);
    return options.exports.isEmpty() ? status : std::max(status, exportTake(path, options.exports));
}

} // namespace takeline::cli
