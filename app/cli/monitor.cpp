// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/base/platform.h"
#include "core/devices/device.h"

#include <QEventLoop>
#include <QJsonArray>
#include <QTimer>

namespace takeline::cli {

namespace {

QStringList subjectsOf(const Device& device)
{
    QStringList names;
    for (const LiveSubject& live : device.subjects())
        names.append(live.subject.name);
    return names;
}

QJsonObject healthJson(const Device& device)
{
    // In the order of Health::State.
    constexpr std::array<QStringView, 4> states{u"waiting", u"live", u"stalled", u"error"};
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : text; };
    const auto rounded = [](double value) { return std::round(value * 1000) / 1000; };
    const Health health = device.health();
    const StreamDetails& details = health.details;
    QJsonObject object = sourceJson(device.source().url(), health.counts, details.types);
    object[u"name"] = orNull(device.source().name());
    object[u"state"] = states[static_cast<size_t>(health.state)].toString();
    object[u"reason"] = orNull(health.reason);
    object[u"rate"] = details.pulse ? rounded(details.pulse->rate) : QJsonValue();
    object[u"jitter"] = details.pulse ? rounded(details.pulse->jitter / 1ms) : QJsonValue();
    object[u"sender"] = orNull(details.sender);
    object[u"fault"] = orNull(health.counts.lastFault);
    object[u"subjects"] = QJsonArray::fromStringList(subjectsOf(device));
    object[u"facts"] = QJsonArray::fromStringList(details.remarks.facts);
    object[u"warnings"] = QJsonArray::fromStringList(details.remarks.doubts.texts());
    return object;
}

void printHealth(const Device& device, bool inFull)
{
    const Health health = device.health();
    QStringList parts{health.stateText(), health.reason, health.pulseText()};
    if (health.counts.received > 0)
        parts.append(health.countsText());
    parts.removeAll(QString());
    printResult(u"%1: %2"_s.arg(device.source().label(), parts.join(u"; "_s)));
    if (!inFull)
        return;
    const auto line = [](const QString& label, const QString& text) {
        if (!text.isEmpty())
            printResult(u"  %1 %2"_s.arg(padded(label, 9), text));
    };
    line(Tr::tr("Sender"), health.details.sender);
    line(Tr::tr("Subjects"), subjectsOf(device).join(u", "_s));
    line(Tr::tr("Messages"), health.typesText());
    line(Tr::tr("Malformed"), health.counts.lastFault);
    line(Tr::tr("Facts"), health.details.remarks.facts.join(u"; "_s));
    for (const QString& doubt : health.details.remarks.doubts.texts())
        line(Tr::tr("Warning"), doubt);
}

} // namespace

ExitStatus monitor(const MonitorOptions& options)
{
    QEventLoop loop;
    const StopSignals stopSignals;
    QObject::connect(&stopSignals, &StopSignals::raised, &loop, &QEventLoop::quit);
    std::list<Device> devices;
    for (const Source& source : options.sources)
        devices.emplace_back(source, 3s).start();

    const Nanoseconds start = monotonicNow();
    int reports = 0;
    const auto report = [&](bool isLast) {
        QJsonArray sources;
        for (const Device& device : devices) {
            if (options.json)
                sources.append(healthJson(device));
            else
                printHealth(device, isLast || reports % 10 == 0);
        }
        ++reports;
        if (options.json)
            printJson({{u"time"_s, double((monotonicNow() - start) / 1ms) / 1000}, {u"sources"_s, sources}});
        // Whoever read the output has gone.
        if (std::ferror(stdout) != 0)
            loop.quit();
    };
    QTimer pace;
    pace.callOnTimeout([&] { report(false); });
    if (options.duration) {
        QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(*options.duration), Qt::PreciseTimer, &loop,
                           &QEventLoop::quit);
    }
    if (!options.json || !options.duration)
        pace.start(1s);
    loop.exec();
    report(true);
    return ExitStatus::Done;
}

} // namespace takeline::cli
