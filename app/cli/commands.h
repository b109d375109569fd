// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/program.h"
#include "core/devices/simulation/faults.h"
#include "core/formats/export.h"
#include "core/recording/capture.h"
#include "core/recording/control/remote.h"

namespace takeline::cli {

/// A file to open, and what the user knows about it that the file does not say.
struct Input {
    QString path;
    OpenOptions options;
    QString nameMap;

    /// The options, with the name map read.
    Result<OpenOptions> withNames() const;
    /// Prints the reader's warnings.
    Result<Capture> open() const;
};

struct RecordOptions {
    QList<Source> sources;
    QString session;
    Slate slate;
    std::optional<Seconds> duration;
    DeckSettings deck;
    RemoteSettings remote;
};

struct SessionOptions {
    QString folder;
    QString fallback;
    std::optional<QStringList> exports;
};

struct SimulateOptions {
    QString from;
    QString subject;
    std::optional<double> rate;
    int actors = 1;
    std::optional<int> source;
    bool loops = false;
    std::optional<Seconds> duration;
    FaultRates faults;
};

struct MonitorOptions {
    QList<Source> sources;
    std::optional<Seconds> duration;
    bool json = false;
};

struct ConvertOptions {
    /// The inputs, and last the output.
    QStringList paths;
    /// Set if the output is a folder.
    const Format* format = nullptr;
    std::optional<int> jobs;
    ExportOptions exporting;
};

struct InfoOptions {
    bool json = false;
    bool parameters = false;
};

struct DumpOptions {
    Frame frame = 0;
    bool native = false;
    bool json = false;
};

/// Prints a take's path, its exports and its verdict. Fails if an export did, or the take's file needs attention.
/// The warnings in `told` have been printed while it rolled.
ExitStatus printFinished(const QList<TakeEntry>& files, const Facts& told = {});

ExitStatus record(const RecordOptions& options);
ExitStatus stop(const QString& session);
/// Waits for the window at that name to die, and goes on with its take.
ExitStatus standBy(const QString& name);
ExitStatus recover(const SessionOptions& options);
ExitStatus report(const SessionOptions& options);
ExitStatus monitor(const MonitorOptions& options);
ExitStatus correct(const QString& take, const QList<Correction>& corrections);
ExitStatus simulate(const Source& source, const SimulateOptions& options);
ExitStatus info(const Input& input, const InfoOptions& options);
ExitStatus dump(const Input& input, const DumpOptions& options);
ExitStatus convert(Input input, ConvertOptions options);

} // namespace takeline::cli
