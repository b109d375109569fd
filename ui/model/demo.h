// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/workerthread.h"
#include "core/devices/device.h"

#include <map>

namespace takeline {

class Stage;

/// A body, a face and a camera. Each is an ordinary source, which a simulator reaches over a loopback socket or a
/// pseudo-terminal.
class Demo : public QObject
{
public:
    explicit Demo(Stage& stage) : m_stage(stage) {}

    /// Adds those of the three that are not there.
    void start();
    bool feeds(const Device* device) const;
    /// Stops that device's simulator, if it has one.
    void forget(const Device* device);

private:
    struct Player {
        Device* device = nullptr;
        std::optional<WorkerThread> simulator;
    };

    void startOnSocket(const QString& url, double rate);
    void startOnTerminal(const QString& scheme, double rate);

    Stage& m_stage;
    /// By scheme.
    std::map<QString, Player> m_players;
};

} // namespace takeline
