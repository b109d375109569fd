// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/recorder.h"
#include "ui/model/demo.h"

namespace takeline {

/// The live side of the window: the sources, and the take that is rolling.
class Stage : public QObject
{
    Q_OBJECT
public:
    /// How much of the past the live sources keep for the plots.
    static constexpr Seconds history = 10s;

    Stage();
    /// Ends a rolling take and waits until it is written.
    ~Stage() override;

    const QList<Device*>& devices() const { return m_devices; }
    /// A source that is added in mid-take joins the take.
    Device* addSource(const Source& source);
    void removeSource(Device* device);
    void startDemo() { m_demo.start(); }
    bool isDemo(const Device* device) const { return m_demo.feeds(device); }

    const QString& session() const { return m_session; }
    void setSession(const QString& folder);

    void startTake(const QString& scene);
    void stopTake();
    /// Null unless a take is rolling.
    const Recorder* recorder() const { return m_recorder; }
    /// Empty until the rolling take's file exists.
    QString rollingPath() const { return m_openTakes.value(m_recorder); }
    /// The files that are still being written, stopped or not.
    QStringList openTakes() const { return m_openTakes.values(); }

signals:
    void sourcesChanged();
    void sessionChanged();
    void recordingChanged();
    /// `path` is empty if there is no file, and `error` if the take is whole.
    void takeFinished(const QString& path, const QString& error);
    void problem(const QString& text);

private:
    QList<Device*> m_devices;
    Demo m_demo{*this};
    QString m_session;
    Recorder* m_recorder = nullptr;
    QHash<const Recorder*, QString> m_openTakes;
};

} // namespace takeline
