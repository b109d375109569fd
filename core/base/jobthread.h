// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/text.h"

#include <QObject>

#include <functional>
#include <future>
#include <memory>

class QThread;

namespace takeline {

/// Runs jobs one after another on a thread of its own. Unlike a pool it can be left behind, as a job that waits for
/// a dead disk may never return.
class JobThread
{
public:
    explicit JobThread(const QString& name);
    /// Waits for all jobs, unless it has been abandoned.
    ~JobThread();
    Q_DISABLE_COPY_MOVE(JobThread)

    template <typename Job>
    auto run(Job job)
    {
        const auto task = std::make_shared<std::packaged_task<decltype(job())()>>(std::move(job));
        auto result = task->get_future();
        post([task] { (*task)(); });
        return result;
    }

    /// `done` gets the job's result on the thread of `owner`, which must outlive this object.
    template <typename Job, typename Done>
    void run(QObject* owner, Job job, Done done)
    {
        post([=, queue = m_queue] { deliver(*queue, owner, [done, result = job()] { done(result); }); });
    }

    /// Its jobs still run if they can, but nobody waits for them or hears of them.
    void abandon();

private:
    struct Queue;

    void post(std::function<void()> job);
    static void deliver(Queue& queue, QObject* owner, const std::function<void()>& call);

    std::shared_ptr<Queue> m_queue;
    QThread* m_thread;
};

} // namespace takeline
