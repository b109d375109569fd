// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/alarmbar.h"

#include "ui/widgets.h"

#include <QApplication>
#include <QFileInfo>
#include <QLayout>
#include <QStyle>

namespace takeline {

AlarmBar::AlarmBar(Stage& stage) : m_stage(stage), m_text(plainLabel())
{
    setObjectName(u"alarmBar"_s);
    setMovable(false);
    layout()->setContentsMargins({});
    m_text->setObjectName(u"recordAlarm"_s);
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    // Or a long line would push the label out of the bar.
    m_text->setMinimumWidth(1);
    addWidget(m_text);
    hide();
    connect(&m_timer, &QTimer::timeout, this, &AlarmBar::refresh);
    m_timer.start(250ms);
    connect(&stage, &Deck::sourcesChanged, this, &AlarmBar::refresh);
    connect(&stage, &Deck::recordingChanged, this, [this] {
        if (m_stage.recorder())
            m_failure.clear();
        m_recorded.clear();
        m_dropouts.clear();
        m_pastFaults.clear();
        refresh();
    });
    connect(&stage.session(), &Session::moved, this, [this](const QString& from) {
        if (from == m_failedTake)
            m_failure.clear();
    });
    connect(&stage.session(), &Session::finished, this, [this](const QList<TakeEntry>& files) {
        const TakeEntry& take = files.first();
        // An older take that has been exported again says nothing about the last.
        const bool isLast = m_stage.lastTake() && m_stage.lastTake()->log.id == take.log.id;
        const QString before = m_failure;
        if (take.log.verdict->outcome == Verdict::Outcome::Failed)
            m_failure = Tr::tr("%1 FAILED: %2").arg(take.name(), take.log.verdict->reasons.value(0).text());
        else if (isLast && !take.log.session.isEmpty())
            m_failure = Tr::tr("THE SESSION'S DISK FAILED: the last take is %1").arg(take.path);
        else if (isLast && !m_stage.recorder())
            m_failure.clear();
        m_failedTake = m_failure == before ? m_failedTake : take.path;
    });
}

QStringList AlarmBar::silentAmong(const QList<Device*>& devices) const
{
    QStringList names;
    for (const Device* device : devices) {
        if (!device->status().isDelivering())
            names.append(m_stage.titleOf(*device));
    }
    return names;
}

void AlarmBar::noteDropouts()
{
    const LiveTake* take = m_stage.recorder();
    const QList<Device*> devices = take->devicesBySource();
    for (const Device* device : devices.mid(m_recorded.size()))
        m_recorded.append(device ? Recorded{m_stage.titleOf(*device), device->status().counts.lost} : Recorded());
    // A source counts afresh once it has its port back from a standby.
    for (qsizetype index = 0; index < devices.size(); ++index) {
        if (qint64& before = m_recorded[index].lostBefore; devices[index])
            before = std::min(before, devices[index]->status().counts.lost);
    }
    const Seconds elapsed = take->progress().elapsed;
    QList<Device*> heard = take->devices();
    heard.removeIf([](const Device* device) { return !device->status().counts.lastMotion; });
    for (const QString& name : silentAmong(heard) + m_stage.silentSubjects(elapsed + stallTime)) {
        if (std::ranges::count(m_dropouts, name, &std::pair<QString, Seconds>::first) == 0)
            m_dropouts.append({name, std::max(elapsed - stallTime, Seconds(0))});
    }
    for (const Finding& fault : std::as_const(m_faults)) {
        const auto isSame = [&](const Finding& past) {
            return past.kind == fault.kind && past.whereText() == fault.whereText();
        };
        if (std::ranges::none_of(std::as_const(m_pastFaults), isSame))
            m_pastFaults.emplace_back(fault).start = std::max(elapsed - (fault.end - fault.start), Seconds(0));
    }
}

QString AlarmBar::faultsText() const
{
    QStringList texts;
    for (const Finding& fault : m_faults)
        texts.append(fault.faultText());
    return texts.join(u"; "_s).left(200);
}

QStringList AlarmBar::scars() const
{
    const LiveTake* take = m_stage.recorder();
    QStringList gaps;
    for (const auto& [name, time] : m_dropouts)
        gaps.append(Tr::tr("%1 dropped out at %2").arg(name, clockText(time, 1)));
    for (const Finding& fault : m_pastFaults)
        gaps.append(Tr::tr("%1 at %2 (%3)").arg(fault.whereText(), clockText(fault.start, 1), fault.whatText()));
    const QList<Device*> devices = take->devicesBySource();
    for (qsizetype index = 0; index < devices.size(); ++index) {
        const Recorded& before = m_recorded[index];
        if (const qint64 lost = devices[index] ? devices[index]->status().counts.lost - before.lostBefore : 0; lost > 0)
            gaps.append(Tr::tr("%1 lost %n sample(s)", nullptr, int(lost)).arg(before.title));
    }
    for (const Seconds time : take->log().takeovers)
        gaps.append(Tr::tr("recording broke off at %1 and was taken over").arg(clockText(time, 1)));
    QStringList lines;
    if (!gaps.isEmpty())
        lines.append(Tr::tr("This take has gaps: %1").arg(gaps.join(u"; "_s).left(200)));
    if (take->progress().hasLostJournal)
        lines.append(Tr::tr("Something deleted this take's -wal file. Nothing is lost."));
    return lines;
}

QStringList AlarmBar::emergencies() const
{
    QStringList lines;
    for (const LiveTake* recorder : m_stage.unsaved()) {
        const TakeProgress progress = recorder->progress();
        if (progress.dropped > 0)
            lines.append(Tr::tr("LOST: %n message(s) could not be kept", nullptr, int(progress.dropped)));
        if (!progress.trouble.isEmpty()) {
            lines.append(
                Tr::tr("CANNOT WRITE TO DISK: %n message(s) in memory. Free some space, or choose a fallback folder.",
                       nullptr, int(progress.waiting)));
        } else if (progress.isInFallback) {
            lines.append(Tr::tr("THE SESSION'S DISK FAILED: recording to %1").arg(QFileInfo(progress.path()).path()));
        }
    }
    if (const LiveTake* recorder = m_stage.recorder()) {
        const QList<Device*> devices = recorder->devicesBySource();
        for (qsizetype index = 0; index < devices.size(); ++index) {
            // One that was changed goes on as a further source.
            const QString& title = m_recorded[index].title;
            const auto hasTitle = [&](const Device* each) { return each && m_stage.titleOf(*each) == title; };
            if (!devices[index] && !title.isEmpty() && std::none_of(devices.begin() + index, devices.end(), hasTitle))
                lines.append(Tr::tr("REMOVED FROM THIS TAKE: %1").arg(title));
        }
        if (recorder->devices().isEmpty())
            lines.append(Tr::tr("NO SOURCE IS BEING RECORDED"));
        else if (const QString sources = silentAmong(recorder->devices()).join(u", "_s); !sources.isEmpty())
            lines.append(Tr::tr("NO MOTION FROM %1").arg(sources));
        else if (const QStringList subjects = m_stage.silentSubjects(recorder->progress().elapsed + stallTime);
                 !subjects.isEmpty())
            lines.append(Tr::tr("NO DATA FOR %1").arg(subjects.join(u", "_s).left(100)));
        if (!m_faults.isEmpty())
            lines.append(Tr::tr("BAD MOTION: %1").arg(faultsText()));
    }
    return m_failure.isEmpty() ? lines : lines + QStringList{m_failure};
}

QStringList AlarmBar::cautions() const
{
    QStringList lines;
    if (const QString sources = m_stage.recorder() ? QString() : silentAmong(m_stage.armedDevices()).join(u", "_s);
        !sources.isEmpty())
        lines.append(Tr::tr("Armed, but sending no motion: %1").arg(sources));
    if (!m_faults.isEmpty())
        lines.append(faultsText());
    if (const QStringList subjects = m_stage.silentSubjects(); !subjects.isEmpty())
        lines.append(Tr::tr("No longer sent: %1").arg(subjects.join(u", "_s).left(100)));
    if (const std::optional<DiskRoom>& room = m_stage.disk().room();
        room && room->isLow() && !m_stage.devices().isEmpty())
        lines.append(Tr::tr("Only %1").arg(room->text()));
    return lines;
}

void AlarmBar::refresh()
{
    constexpr qsizetype mostLines = 3;
    m_faults = m_stage.motionFaults();
    if (m_stage.recorder())
        noteDropouts();
    const QStringList grave = emergencies();
    const QStringList lines = !m_stage.recorder() ? grave + cautions() : grave.isEmpty() ? scars() + cautions() : grave;
    if (m_text->property("grave") != !grave.isEmpty()) {
        m_text->setProperty("grave", !grave.isEmpty());
        m_text->style()->polish(m_text);
        if (!grave.isEmpty())
            QApplication::alert(this);
    }
    m_text->setText(lines.mid(0, mostLines).join(u'\n'));
    setVisible(!lines.isEmpty());
}

} // namespace takeline
