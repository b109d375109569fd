// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/deck.h"

#include <map>

namespace takeline {

/// A body, a face and a camera. Each is an ordinary source, which a simulator reaches over a loopback socket or a
/// pseudo-terminal.
class Demo : public QObject
{
public:
    explicit Demo(Deck& deck) : m_deck(deck) {}

    /// Adds those of the three that are not there.
    void start();
    /// For a device that was the demo's in another process.
    void adopt(Device* device);
    /// Starts that device, with a simulator if it is the demo's.
    void play(Device* device);
    bool feeds(const Device* device) const { return m_simulators.contains(device); }

private:
    Deck& m_deck;
    std::map<const QObject*, std::optional<WorkerThread>> m_simulators;
};

} // namespace takeline
