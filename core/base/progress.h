// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <atomic>

namespace takeline {

/// How far a long job has come, and whether it is still wanted. Readers and writers report to the one that is in
/// scope on their thread, if there is one, so that it need not be passed through every call.
class Progress
{
public:
    class Scope
    {
    public:
        explicit Scope(Progress& progress) { current = &progress; }
        ~Scope() { current = nullptr; }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
    };

    /// False once it has been cancelled. The caller then stops early, and what it has made is thrown away.
    static bool goesOn(double done, double all)
    {
        if (current && all > 0)
            current->m_share.store(done / all, std::memory_order_relaxed);
        return goesOn();
    }
    static bool goesOn() { return !current || !current->isCancelled(); }

    double share() const { return m_share; }
    bool isCancelled() const { return m_isCancelled; }
    void cancel() { m_isCancelled = true; }

private:
    static inline thread_local Progress* current = nullptr;
    std::atomic<double> m_share = 0;
    std::atomic<bool> m_isCancelled = false;
};

} // namespace takeline
