// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/jobthread.h"

#include <QThread>

#include <condition_variable>
#include <deque>

namespace takeline {
namespace {

/// A thread that is still running cannot be deleted, and may outlast the process.
void deleteOnceFinished(QThread* thread)
{
    static std::mutex mutex;
    static auto* const leftBehind = new QList<QThread*>;
    const std::scoped_lock lock(mutex);
    leftBehind->append(thread);
    for (qsizetype index = leftBehind->size(); index-- > 0;) {
        if (leftBehind->at(index)->isFinished())
            delete leftBehind->takeAt(index);
    }
}

} // namespace

struct JobThread::Queue {
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::function<void()>> jobs;
    bool isClosed = false;
    bool isAbandoned = false;

    /// Empty once it is closed and all are done.
    std::function<void()> next()
    {
        std::unique_lock lock(mutex);
        changed.wait(lock, [this] { return isClosed || !jobs.empty(); });
        if (jobs.empty())
            return {};
        std::function<void()> job = std::move(jobs.front());
        jobs.pop_front();
        return job;
    }
};

JobThread::JobThread(const QString& name)
    : m_queue(std::make_shared<Queue>()), m_thread(QThread::create([queue = m_queue] {
          while (const std::function<void()> job = queue->next())
              job();
      }))
{
    m_thread->setObjectName(name);
    m_thread->start();
}

JobThread::~JobThread()
{
    std::unique_lock lock(m_queue->mutex);
    m_queue->isClosed = true;
    m_queue->changed.notify_one();
    const bool isAbandoned = m_queue->isAbandoned;
    lock.unlock();
    m_thread->wait(isAbandoned ? QDeadlineTimer(50) : QDeadlineTimer(QDeadlineTimer::Forever));
    deleteOnceFinished(m_thread);
}

void JobThread::abandon()
{
    const std::scoped_lock lock(m_queue->mutex);
    m_queue->isAbandoned = true;
}

void JobThread::post(std::function<void()> job)
{
    const std::scoped_lock lock(m_queue->mutex);
    m_queue->jobs.push_back(std::move(job));
    m_queue->changed.notify_one();
}

void JobThread::deliver(Queue& queue, QObject* owner, const std::function<void()>& call)
{
    const std::scoped_lock lock(queue.mutex);
    if (!queue.isAbandoned)
        QMetaObject::invokeMethod(owner, call, Qt::QueuedConnection);
}

} // namespace takeline
