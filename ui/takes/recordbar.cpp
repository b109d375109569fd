// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/recordbar.h"

#include "core/recording/session.h"
#include "ui/theme.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

namespace takeline {

namespace {

std::optional<QString> subjectThatDroppedOut(const QList<Device*>& devices, Seconds takeLength)
{
    for (const Device* device : devices) {
        for (const LiveSubject& live : device->subjects()) {
            if (const Seconds silence = monotonicNow() - live.lastArrival; silence > stallTime && silence < takeLength)
                return live.subject.name;
        }
    }
    return std::nullopt;
}

} // namespace

RecordBar::RecordBar(Stage& stage, Viewer& viewer)
    : m_stage(stage), m_viewer(viewer), m_scene(new QLineEdit), m_record(new QPushButton),
      m_clock(plainLabel(clockText(0s, 1))), m_alarm(plainLabel()), m_status(plainLabel()),
      m_review(new QPushButton(Tr::tr("Review last take")))
{
    m_scene->setObjectName(u"scene"_s);
    m_scene->setPlaceholderText(defaultScene);
    m_scene->setFixedWidth(160);
    m_scene->setFocusPolicy(Qt::ClickFocus);
    auto* sceneLabel = new QLabel(Tr::tr("&Scene"));
    sceneLabel->setBuddy(m_scene);
    m_record->setObjectName(u"record"_s);
    m_record->setCheckable(true);
    // With the focus, a stray Space would end a take.
    m_record->setFocusPolicy(Qt::NoFocus);
    m_clock->setObjectName(u"recordTimer"_s);
    m_clock->setFont(fixedFont());
    m_alarm->setObjectName(u"recordAlarm"_s);
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_review->setObjectName(u"review"_s);
    m_review->setEnabled(false);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{sceneLabel, m_scene, m_record, m_clock, m_alarm, m_status, m_review})
        layout->addWidget(widget, widget == m_status ? 1 : 0);
    m_alarm->hide();

    auto* key = new QShortcut(QKeySequence(Tr::tr("Ctrl+R")), m_record, m_record, &QPushButton::click);
    key->setAutoRepeat(false);
    connect(m_record, &QPushButton::clicked, this, &RecordBar::toggle);
    connect(m_review, &QPushButton::clicked, this, [this] { m_viewer.open(m_lastTake); });
    connect(&m_timer, &QTimer::timeout, this, &RecordBar::showProgress);
    connect(&stage, &Stage::sourcesChanged, this, &RecordBar::showState);
    connect(&stage, &Stage::recordingChanged, this, &RecordBar::showState);
    connect(&stage, &Stage::takeFinished, this, &RecordBar::showEnding);
    showState();
}

void RecordBar::toggle()
{
    setAlarm({});
    if (m_stage.recorder()) {
        m_status->setText(Tr::tr("Saving…"));
        m_stage.stopTake();
        return;
    }
    const QString scene = m_scene->text().trimmed();
    m_stage.startTake(scene.isEmpty() ? defaultScene : scene);
    // Nobody should watch an old take in the belief that it is the one being recorded.
    m_viewer.show(std::nullopt);
}

void RecordBar::showState()
{
    const bool isRolling = m_stage.recorder() != nullptr;
    m_record->setEnabled(isRolling || !m_stage.devices().isEmpty());
    m_record->setChecked(isRolling);
    m_record->setText(isRolling ? Tr::tr("Stop") : Tr::tr("Record"));
    m_record->setIcon(QIcon(isRolling ? u":/icons/stop.svg"_s : u":/icons/record.svg"_s));
    m_record->setToolTip(m_record->isEnabled() ? Tr::tr("Start or stop a take (Ctrl+R)")
                                               : Tr::tr("Add a source first"));
    m_scene->setEnabled(!isRolling);
    if (isRolling)
        m_timer.start(50ms);
    else
        m_timer.stop();
    showProgress();
}

void RecordBar::showProgress()
{
    if (!m_stage.recorder())
        return;
    const RecorderProgress progress = m_stage.recorder()->progress();
    m_clock->setText(clockText(progress.elapsed, 1));
    m_status->setText(Tr::tr("Recording %1 · %n message(s) on disk", nullptr, int(progress.written))
                          .arg(QFileInfo(m_stage.rollingPath()).fileName()));
    const QList<Device*>& devices = m_stage.devices();
    if (!progress.trouble.isEmpty())
        setAlarm(Tr::tr("CANNOT WRITE TO DISK"));
    else if (progress.dropped > 0)
        setAlarm(Tr::tr("MESSAGES WERE DROPPED"));
    else if (devices.isEmpty() ||
             !std::ranges::all_of(devices, [](const Device* each) { return each->status().isDelivering(); }))
        setAlarm(Tr::tr("A SOURCE SENDS NO MOTION"));
    else if (const std::optional<QString> name = subjectThatDroppedOut(devices, progress.elapsed))
        setAlarm(Tr::tr("NO DATA FOR %1").arg(name->left(24)));
    else
        setAlarm({});
}

void RecordBar::showEnding(const QString& path, const QString& error)
{
    if (!path.isEmpty()) {
        m_lastTake = path;
        m_review->setEnabled(true);
    }
    if (m_stage.recorder())
        return;
    m_status->setText(error.isEmpty() ? Tr::tr("Saved %1").arg(QFileInfo(path).fileName()) : error);
    if (!error.isEmpty())
        setAlarm(path.isEmpty() ? Tr::tr("NOT RECORDED") : Tr::tr("TAKE INCOMPLETE"));
}

void RecordBar::setAlarm(const QString& text)
{
    m_alarm->setText(text);
    m_alarm->setVisible(!text.isEmpty());
}

} // namespace takeline
