// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/sessionmemory.h"

#include "core/base/files.h"
#include "core/formats/format.h"
#include "core/recording/setup.h"
#include "ui/model/stage.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QScopedValueRollback>

namespace takeline {

namespace {

Result<QJsonObject> readSetUp(const QString& path)
{
    if (!QFileInfo::exists(path))
        return {};
    const Result<QByteArray> bytes = readBytes(path, 16 << 20);
    if (!bytes)
        return fail(bytes);
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(*bytes, &error);
    if (!document.isObject())
        return fail(Tr::tr("%1: byte %2: %3. Until it is mended or deleted, the session's set-up is not remembered.")
                        .arg(path, QString::number(error.offset), error.errorString()));
    return document.object();
}

} // namespace

SessionMemory::SessionMemory(Stage& stage) : m_stage(stage)
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(300ms);
    connect(&m_delay, &QTimer::timeout, this, &SessionMemory::save);
    const auto soon = qOverload<>(&QTimer::start);
    for (const auto signal : {&Deck::sourcesChanged, &Deck::armingChanged, &Deck::settingsChanged, &Deck::slateChanged,
                              &Deck::recordingChanged})
        connect(&stage, signal, &m_delay, soon);
    connect(&stage, &Stage::shotsChanged, &m_delay, soon);
    connect(&stage.remote(), &Remote::settingsChanged, &m_delay, soon);
}

SessionMemory::~SessionMemory()
{
    save();
}

void SessionMemory::open(const QString& folder, Restore restore)
{
    save();
    const bool isFirst = m_path.isEmpty();
    m_path = folder + u"/takeline-session.json"_s;
    m_stored.reset();
    m_baseline = present();
    m_thread.run(
        this, [path = m_path] { return readSetUp(path); },
        [=, this, path = m_path](const Result<QJsonObject>& stored) {
            if (path != m_path || !isSound(stored))
                return;
            m_stored = *stored;
            if (!stored->isEmpty()) {
                apply(*stored, restore);
                m_baseline = present();
                // Those of the command line are the session's from now on.
                if (restore == Restore::AllButSources && !m_baseline[u"sources"].toArray().isEmpty())
                    m_baseline.remove(u"sources");
            } else if (!isFirst) {
                m_baseline = {};
            }
            m_delay.start();
        });
}

QJsonObject SessionMemory::present() const
{
    QJsonArray sources;
    for (const Device* device : m_stage.devices()) {
        if (!m_stage.isDemo(device))
            sources.append(QJsonObject{{u"url"_s, device->source().url()}, {u"armed"_s, m_stage.isArmed(device)}});
    }
    QJsonObject all = jsonOf(m_stage.settings(), m_stage.remote().settings());
    all[u"sources"] = sources;
    all[u"scene"] = m_stage.slate().scene;
    all[u"performers"] = m_stage.slate().performers;
    all[u"notes"] = m_stage.slate().notes;
    all[u"shots"] = m_stage.shotList();
    all[u"shot"] = m_stage.currentShot();
    return all;
}

template <typename T>
bool SessionMemory::isSound(const Result<T>& parsed)
{
    if (!parsed)
        emit m_stage.problem(parsed.error().message);
    return parsed.has_value();
}

void SessionMemory::apply(const QJsonObject& stored, Restore restore)
{
    const QScopedValueRollback applying(m_isApplying, true);
    QStringList problems;
    m_stage.setSettings(deckSettingsIn(stored, m_stage.settings(), problems));
    m_stage.setSlate({stored[u"scene"].toString(), 0, stored[u"performers"].toString(), stored[u"notes"].toString()});
    m_stage.setShotList(stored[u"shots"].toString(), stored[u"shot"].toInt());
    if (restore != Restore::NoPorts)
        m_stage.remote().setSettings(remoteSettingsIn(stored, problems));
    for (const QString& text : std::as_const(problems))
        emit m_stage.problem(text);
    // Never under a rolling take, which would lose its sources.
    if (restore == Restore::All && !m_stage.recorder())
        applySources(stored[u"sources"].toArray());
}

void SessionMemory::applySources(const QJsonArray& stored)
{
    QHash<QString, Device*> running;
    for (Device* device : QList(m_stage.devices())) {
        const QString url = device->source().url();
        if (std::any_of(stored.begin(), stored.end(), [&](const QJsonValue& each) { return each[u"url"] == url; }))
            running.insert(url, device);
        else if (!m_stage.isDemo(device))
            m_stage.removeSource(device);
    }
    for (const QJsonValue entry : stored) {
        const QString url = entry[u"url"].toString();
        if (running.contains(url))
            m_stage.setArmed(running[url], entry[u"armed"].toBool(true));
        else if (const Result<Source> source = Source::parse(url); isSound(source))
            m_stage.addSource(*source, entry[u"armed"].toBool(true));
    }
}

void SessionMemory::save()
{
    const QJsonObject now = m_stored ? present() : m_baseline;
    if (now == m_baseline)
        return;
    for (const QString& key : now.keys()) {
        if (now[key] != m_baseline.value(key) || !m_stored->contains(key))
            m_stored->insert(key, now[key]);
    }
    m_baseline = now;
    const auto write = [path = m_path, bytes = QJsonDocument(*m_stored).toJson()] {
        QDir().mkpath(QFileInfo(path).path());
        return replaceFile(path, bytes);
    };
    m_thread.run(this, write, [this](const Result<>& done) { isSound(done); });
}

} // namespace takeline
