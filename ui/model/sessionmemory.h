// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"
#include "core/base/result.h"

#include <QJsonObject>
#include <QTimer>

namespace takeline {

class Stage;

/// How much of a session's set-up comes back when it is opened. Its slate and settings always do.
enum class Restore { All, AllButSources, NoPorts };

/// Keeps a stage's sources, slate and settings in a file in its session's folder.
class SessionMemory : public QObject
{
public:
    explicit SessionMemory(Stage& stage);
    ~SessionMemory() override;

    /// A folder that has no such file takes over the present set-up.
    void open(const QString& folder, Restore restore);
    bool isApplying() const { return m_isApplying; }

private:
    QJsonObject present() const;
    void apply(const QJsonObject& stored, Restore restore);
    void applySources(const QJsonArray& stored);
    /// Reports a failure, which leaves that one setting as it was.
    template <typename T>
    bool isSound(const Result<T>& parsed);
    void save();

    Stage& m_stage;
    QString m_path;
    /// What the file holds, and how the stage stood when that was so. Only what differs from the latter is written, so
    /// that what was not restored is not forgotten. Unset while the file is being read, and if it could not be.
    std::optional<QJsonObject> m_stored;
    QJsonObject m_baseline;
    bool m_isApplying = false;
    QTimer m_delay;
    JobThread m_thread{u"session memory"_s};
};

} // namespace takeline
