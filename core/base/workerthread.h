// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QThread>

#include <functional>
#include <memory>

namespace takeline {

/// Runs one QObject on a thread of its own. The object is made and destroyed on that thread, as sockets require.
/// Destroying the WorkerThread stops and joins it.
class WorkerThread : private QThread
{
public:
    using Factory = std::function<std::unique_ptr<QObject>()>;

    WorkerThread(const QString& name, Factory factory) : m_factory(std::move(factory))
    {
        setObjectName(name);
        start();
    }

    ~WorkerThread() override
    {
        quit();
        wait();
    }

private:
    void run() override
    {
        const std::unique_ptr<QObject> worker = m_factory();
        exec();
    }

    Factory m_factory;
};

} // namespace takeline
