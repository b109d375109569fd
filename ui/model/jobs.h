// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "ui/model/background.h"

#include <QImage>

namespace takeline {

/// The openings and exports that are running, which the user sees and can cancel.
class Jobs : public QObject
{
    Q_OBJECT
public:
    struct Running {
        QString title;
        /// It is cancelled when the window closes. An export is finished.
        bool isOnlyReading = false;
        Progress progress;
    };

    ~Jobs() override;

    /// `done` is not called for one that was cancelled.
    template <typename Job, typename Done>
    void run(const QString& title, bool isOnlyReading, Job job, Done done)
    {
        const auto entry = m_running.emplace_back(std::make_shared<Running>());
        entry->title = title;
        entry->isOnlyReading = isOnlyReading;
        emit changed();
        const auto watched = [entry, job] {
            const Progress::Scope scope(entry->progress);
            return job();
        };
        runInBackground(this, watched, [this, entry, done](const auto& result) {
            m_running.removeOne(entry);
            emit changed();
            if (!entry->progress.isCancelled())
                done(result);
        });
    }

    /// Writes a file, and says what came of it.
    void save(const QString& path, const std::function<Result<Facts>()>& write);
    void saveBytes(const QString& path, const std::function<QByteArray()>& contents);
    void savePicture(const QString& path, const QImage& picture);

    const QList<std::shared_ptr<Running>>& running() const { return m_running; }
    void cancelAll();

signals:
    void changed();
    void news(const QString& text);
    void problem(const QString& text);

private:
    QList<std::shared_ptr<Running>> m_running;
};

} // namespace takeline
