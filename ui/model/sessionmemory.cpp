// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/sessionmemory.h"

#include "core/base/files.h"
#include "core/formats/format.h"
#include "ui/model/stage.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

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

QJsonArray textsOf(const QList<ControlUrl>& urls)
{
    QJsonArray texts;
    for (const ControlUrl& url : urls)
        texts.append(url.text());
    return texts;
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
    const DeckSettings& deck = m_stage.settings();
    const RemoteSettings& remote = m_stage.remote().settings();
    return {{u"sources"_s, sources},
            {u"scene"_s, m_stage.slate().scene},
            {u"performers"_s, m_stage.slate().performers},
            {u"notes"_s, m_stage.slate().notes},
            {u"shots"_s, m_stage.shotList()},
            {u"name"_s, deck.pattern.text()},
            {u"preRoll"_s, deck.preRoll.count()},
            {u"timecode"_s, deck.timecodeRate.name()},
            {u"exports"_s, QJsonArray::fromStringList(deck.exports)},
            {u"fallback"_s, deck.fallback ? *deck.fallback : QJsonValue()},
            {u"triggers"_s, textsOf(remote.triggers)},
            {u"send"_s, textsOf(remote.relays)},
            {u"follow"_s, remote.follows}};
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
    applySettings(stored);
    m_stage.setSlate({stored[u"scene"].toString(), 0, stored[u"performers"].toString(), stored[u"notes"].toString()});
    m_stage.setShotList(stored[u"shots"].toString());
    if (restore != Restore::NoPorts)
        applyRemote(stored);
    // Never under a rolling take, which would lose its sources.
    if (restore == Restore::All && !m_stage.recorder())
        applySources(stored[u"sources"].toArray());
}

void SessionMemory::applySettings(const QJsonObject& stored)
{
    DeckSettings settings = m_stage.settings();
    if (const Result<NamePattern> pattern = NamePattern::parse(stored[u"name"].toString(settings.pattern.text()));
        isSound(pattern))
        settings.pattern = *pattern;
    settings.preRoll = std::clamp(Seconds(stored[u"preRoll"].toDouble(settings.preRoll.count())), Seconds(0),
                                  DeckSettings::longestPreRoll);
    settings.timecodeRate = TimecodeRate::named(stored[u"timecode"].toString()).value_or(settings.timecodeRate);
    if (stored[u"exports"].isArray())
        settings.exports = stored[u"exports"].toVariant().toStringList();
    settings.fallback = stored[u"fallback"].isString() ? std::optional(stored[u"fallback"].toString()) : std::nullopt;
    m_stage.setSettings(settings);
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

void SessionMemory::applyRemote(const QJsonObject& stored)
{
    const auto urls = [this](const QJsonValue& texts, ControlUrl::Use use) {
        QList<ControlUrl> found;
        for (const QJsonValue text : texts.toArray()) {
            if (const Result<ControlUrl> url = ControlUrl::parse(text.toString(), use); isSound(url))
                found.append(*url);
        }
        return found;
    };
    m_stage.remote().setSettings({urls(stored[u"triggers"], ControlUrl::Use::Listen),
                                  urls(stored[u"send"], ControlUrl::Use::Send), stored[u"follow"].toBool()});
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
