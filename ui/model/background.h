// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace takeline {

/// Runs `job` on another thread and gives its result to `done` on this one, unless `owner` is gone by then.
/// Qt 6.4's QFuture::then() does not survive the end of its context.
template <typename Job, typename Done>
void runInBackground(QObject* owner, Job job, Done done)
{
    auto* watcher = new QFutureWatcher<decltype(job())>(owner);
    QObject::connect(watcher, &QFutureWatcherBase::finished, owner, [watcher, done] {
        watcher->deleteLater();
        done(watcher->result());
    });
    watcher->setFuture(QtConcurrent::run(std::move(job)));
}

} // namespace takeline
