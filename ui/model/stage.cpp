// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/stage.h"

#include <QDir>
#include <QStandardPaths>

namespace takeline {

Stage::Stage() : m_session(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + u"/Takeline"_s) {}

Stage::~Stage()
{
    // First, so that what they still hold reaches the take.
    for (Device* device : std::as_const(m_devices))
        device->stop();
}

Device* Stage::addSource(const Source& source)
{
    auto* device = new Device(source, history, this);
    connect(device, &Device::failed, this,
            [this, url = source.url()](const QString& reason) { emit problem(u"%1: %2"_s.arg(url, reason)); });
    m_devices.append(device);
    if (m_recorder)
        m_recorder->add(*device);
    device->start();
    emit sourcesChanged();
    return device;
}

void Stage::removeSource(Device* device)
{
    if (!m_devices.removeOne(device))
        return;
    device->stop();
    m_demo.forget(device);
    delete device;
    emit sourcesChanged();
}

void Stage::setSession(const QString& folder)
{
    m_session = QDir(folder).absolutePath();
    emit sessionChanged();
}

void Stage::startTake(const QString& scene)
{
    if (m_recorder)
        return;
    auto* recorder = m_recorder = new Recorder(m_session, scene);
    recorder->setParent(this);
    connect(recorder, &Recorder::began, this,
            [this, recorder](const QString& path) { m_openTakes.insert(recorder, path); });
    connect(recorder, &Recorder::troubled, this, &Stage::problem);
    connect(recorder, &Recorder::finished, this, [this, recorder](const QString& path, const QString& error) {
        if (recorder == m_recorder)
            stopTake();
        m_openTakes.remove(recorder);
        recorder->deleteLater();
        if (!error.isEmpty())
            emit problem(error);
        emit takeFinished(path, error);
    });
    for (Device* device : std::as_const(m_devices))
        recorder->add(*device);
    recorder->begin();
    emit recordingChanged();
}

void Stage::stopTake()
{
    if (!m_recorder)
        return;
    std::exchange(m_recorder, nullptr)->stop();
    emit recordingChanged();
}

} // namespace takeline
