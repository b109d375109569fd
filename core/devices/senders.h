// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/devices/message.h"

#include <map>

namespace takeline {

/// What a decoder keeps for each sender. Only the silent make room, so that a flood cannot push out the performer.
template <typename State>
class Senders
{
public:
    struct Entry {
        State state;
        Nanoseconds lastHeard{0};
    };

    explicit Senders(size_t most) : m_most(most) {}

    /// Of the message's sender. For a new one, it is made from `arguments`.
    template <typename... Arguments>
    Result<State*> of(const Message& message, const Arguments&... arguments)
    {
        constexpr Seconds goneAfter = 2s;
        auto found = m_entries.find(message.sender);
        if (found == m_entries.end()) {
            if (m_entries.size() == m_most)
                std::erase_if(m_entries,
                              [&](const auto& each) { return message.arrival - each.second.lastHeard > goneAfter; });
            if (m_entries.size() == m_most)
                return fail(FACT("sender-limit", "the limit of %1 senders is reached").arg(m_most));
            found = m_entries.emplace(message.sender, Entry{State(arguments...)}).first;
        }
        found->second.lastHeard = message.arrival;
        return &found->second.state;
    }

    /// By the sender's name.
    const std::map<QString, Entry>& all() const { return m_entries; }
    std::map<QString, Entry>& all() { return m_entries; }

private:
    size_t m_most;
    std::map<QString, Entry> m_entries;
};

} // namespace takeline
