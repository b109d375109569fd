// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/alarmbar.h"

#include "core/base/language.h"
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
    connect(&stage, &Deck::recordingChanged, this, [this] {
        if (m_stage.recorder())
            m_failure.clear();
        refresh();
    });
    connect(&stage.session(), &Session::finished, this, [this](const QList<TakeEntry>& files) {
        const TakeEntry& take = files.first();
        if (take.log.verdict->outcome == Verdict::Outcome::Failed)
            m_failure = Tr::tr("%1 FAILED: %2").arg(take.name(), fromEnglish(take.log.verdict->reasons.first()));
        else if (!take.log.session.isEmpty())
            m_failure = Tr::tr("THE SESSION'S DISK FAILED: the last take is %1").arg(take.path);
        else if (!m_stage.recorder())
            m_failure.clear();
    });
}

QString AlarmBar::silentAmong(const QList<Device*>& devices) const
{
    QStringList names;
    for (const Device* device : devices) {
        if (!device->status().isDelivering())
            names.append(device->source().protocol().title);
    }
    return names.join(u", "_s);
}

QStringList AlarmBar::emergencies() const
{
    QStringList lines;
    for (const Recorder* recorder : m_stage.unsaved()) {
        const RecorderProgress progress = recorder->progress();
        if (progress.dropped > 0)
            lines.append(Tr::tr("LOST: %n message(s) could not be kept", nullptr, int(progress.dropped)));
        if (!progress.trouble.isEmpty()) {
            lines.append(
                Tr::tr("CANNOT WRITE TO DISK: %n message(s) in memory. Free some space, or choose a fallback folder.",
                       nullptr, int(progress.waiting)));
        } else if (progress.isInFallback) {
            lines.append(Tr::tr("THE SESSION'S DISK FAILED: recording to %1").arg(QFileInfo(progress.path).path()));
        }
    }
    if (const Recorder* recorder = m_stage.recorder()) {
        if (recorder->devices().isEmpty())
            lines.append(Tr::tr("NO SOURCE IS BEING RECORDED"));
        else if (const QString sources = silentAmong(recorder->devices()); !sources.isEmpty())
            lines.append(Tr::tr("NO MOTION FROM %1").arg(sources));
        else if (const QStringList subjects = m_stage.silentSubjects(recorder->progress().elapsed + stallTime);
                 !subjects.isEmpty())
            lines.append(Tr::tr("NO DATA FOR %1").arg(subjects.join(u", "_s).left(100)));
    }
    return m_failure.isEmpty() ? lines : lines + QStringList{m_failure};
}

QStringList AlarmBar::cautions() const
{
    QStringList lines;
    if (const QString sources = m_stage.recorder() ? QString() : silentAmong(m_stage.armedDevices());
        !sources.isEmpty())
        lines.append(Tr::tr("Armed, but sending no motion: %1").arg(sources));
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
    const QStringList grave = emergencies();
    const QStringList lines = m_stage.recorder() && !grave.isEmpty() ? grave : grave + cautions();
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
