// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/recordbar.h"

#include "ui/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace takeline {

RecordBar::RecordBar(Stage& stage, Viewer& viewer)
    : m_stage(stage), m_viewer(viewer), m_scene(new QLineEdit), m_take(new QSpinBox), m_record(new QPushButton),
      m_markButton(new QPushButton(Tr::tr("Mark"))), m_clock(plainLabel(clockText(0s, 1))), m_timecode(plainLabel()),
      m_status(plainLabel()), m_review(new QPushButton(Tr::tr("Review last take")))
{
    m_scene->setPlaceholderText(defaultScene);
    m_scene->setFixedWidth(150);
    m_take->setRange(1, 999'999);
    m_take->setFixedWidth(64);
    m_take->setToolTip(Tr::tr("If this number is taken, the next free one is used"));
    m_record->setCheckable(true);
    m_clock->setFont(fixedFont());
    m_clock->setToolTip(Tr::tr("How much of the take has reached the disk"));
    m_timecode->setFont(fixedFont());
    m_markButton->setToolTip(Tr::tr("Drop a mark (M)"));
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_review->setEnabled(false);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    // With the focus on a button, a stray Space would end a take.
    const auto add = [&](QWidget* widget, const QString& name, const QString& label = {}) {
        if (!label.isEmpty()) {
            auto* caption = new QLabel(label);
            caption->setBuddy(widget);
            layout->addWidget(caption);
        }
        widget->setObjectName(name);
        widget->setFocusPolicy(label.isEmpty() ? Qt::NoFocus : Qt::StrongFocus);
        widget->setAccessibleName(QString(label).remove(u'&'));
        layout->addWidget(widget, widget == m_status ? 1 : 0);
    };
    add(m_scene, u"scene"_s, Tr::tr("&Scene"));
    add(m_take, u"takeNumber"_s, Tr::tr("&Take"));
    add(m_record, u"record"_s);
    add(m_markButton, u"mark"_s);
    add(m_clock, u"recordTimer"_s);
    add(m_timecode, u"timecode"_s);
    add(m_status, u"recordStatus"_s);
    add(m_review, u"review"_s);
    makeCommands();

    connect(m_scene, &QLineEdit::textEdited, this, [this](const QString& scene) {
        m_stage.setSlate({scene, 0, m_stage.slate().performers, m_stage.slate().notes});
    });
    connect(m_scene, &QLineEdit::returnPressed, m_scene, &QWidget::clearFocus);
    connect(m_take, &QSpinBox::valueChanged, this, [this](int take) {
        Slate slate = m_stage.slate();
        slate.take = take;
        m_stage.setSlate(slate);
    });
    connect(m_review, &QPushButton::clicked, this, [this] {
        const TakeEntry& take = *m_stage.lastTake();
        if (take.log.verdict && !take.log.verdict->findings.isEmpty())
            m_viewer.openAt(take.path, take.log.verdict->findings.first());
        else
            m_viewer.open(take.path);
    });
    connect(&m_timer, &QTimer::timeout, this, &RecordBar::showProgress);
    for (const auto signal :
         {&Deck::sourcesChanged, &Deck::armingChanged, &Deck::recordingChanged, &Deck::settingsChanged})
        connect(&stage, signal, this, &RecordBar::showState);
    connect(&stage, &Deck::slateChanged, this, &RecordBar::showSlate);
    connect(&stage.session(), &Session::changed, this, &RecordBar::showSlate);
    connect(&stage, &Deck::recordingChanged, this, [this] {
        // Nobody should watch an old take in the belief that it is the one being recorded.
        if (m_stage.recorder())
            m_viewer.show(std::nullopt);
        showLastTake();
    });
    connect(&stage.session(), &Session::changed, this, &RecordBar::showLastTake);
    connect(&stage, &Deck::takeSaved, this, &RecordBar::showLastTake);
    showState();
}

void RecordBar::showTimer(bool isShown)
{
    m_clock->setVisible(isShown);
}

void RecordBar::makeCommands()
{
    m_toggle = addAction(Tr::tr("&Start or stop a take"));
    m_toggle->setShortcuts({QKeySequence(Qt::Key_F9), QKeySequence(Tr::tr("Ctrl+R"))});
    m_mark = addAction(Tr::tr("Drop a &mark"));
    m_mark->setShortcuts({QKeySequence(Tr::tr("M")), QKeySequence(Tr::tr("Ctrl+M"))});
    for (QAction* action : commands()) {
        action->setAutoRepeat(false);
        action->setShortcutContext(Qt::ApplicationShortcut);
    }
    connect(m_record, &QPushButton::clicked, m_toggle, &QAction::trigger);
    connect(m_markButton, &QPushButton::clicked, m_mark, &QAction::trigger);
    connect(m_toggle, &QAction::triggered, this, [this] {
        if (m_stage.recorder())
            m_stage.stopTake();
        else
            m_stage.startTake();
    });
    connect(m_mark, &QAction::triggered, &m_stage, &Deck::mark);
}

void RecordBar::showSlate()
{
    const Slate slate = m_stage.recorder() ? m_stage.recorder()->log().slate : m_stage.slate();
    const int take = m_stage.shownSlate().take;
    if (m_scene->text() != slate.scene)
        m_scene->setText(slate.scene);
    if (const QSignalBlocker quiet(m_take); m_take->value() != take)
        m_take->setValue(take);
}

void RecordBar::showState()
{
    const bool isRolling = m_stage.recorder() != nullptr;
    m_toggle->setEnabled(isRolling || !m_stage.armedDevices().isEmpty());
    m_record->setEnabled(m_toggle->isEnabled());
    m_record->setChecked(isRolling);
    m_record->setText(isRolling ? Tr::tr("Stop") : Tr::tr("Record"));
    m_record->setIcon(QIcon(isRolling ? u":/icons/stop.svg"_s : u":/icons/record.svg"_s));
    m_record->setToolTip(m_record->isEnabled() ? Tr::tr("Start or stop a take (F9)")
                                               : Tr::tr("Add or arm a source first"));
    m_mark->setEnabled(isRolling);
    m_markButton->setEnabled(isRolling);
    m_scene->setEnabled(!isRolling);
    m_take->setEnabled(!isRolling);
    const bool isLive = isRolling || !m_stage.devices().isEmpty();
    m_timecode->setVisible(isLive);
    m_timecode->setToolTip(Tr::tr("Timecode at %1").arg(m_stage.settings().timecodeRate.name()));
    if (isLive)
        m_timer.start(67ms);
    else
        m_timer.stop();
    showSlate();
    showProgress();
}

void RecordBar::showProgress()
{
    const Nanoseconds now = monotonicNow();
    if (now > m_nextOffset) {
        m_dayOffset = m_stage.timeOfDay() - now;
        m_nextOffset = now + 1s;
    }
    m_timecode->setText(m_stage.settings().timecodeRate.label(now + m_dayOffset));
    const LiveTake* recorder = m_stage.recorder();
    if (!recorder)
        return;
    const TakeProgress progress = recorder->progress();
    m_clock->setText(clockText(progress.onDisk, 1));
    const std::optional<Nanoseconds> stop = m_stage.remote().scheduledStop();
    const int marks = recorder->log().marks.size();
    m_status->setText(
        Tr::tr("%1 · %n message(s) on disk", nullptr, int(progress.written)).arg(m_stage.nameOf(*recorder)) +
        (marks > 0 ? u" · "_s + Tr::tr("%n mark(s)", nullptr, marks) : QString()) +
        (stop ? u" · "_s + Tr::tr("stops in %1").arg(clockText(std::max(*stop - now, 0ns), 1)) : QString()));
}

void RecordBar::showLastTake()
{
    const TakeEntry* take = m_stage.lastTake();
    m_review->setEnabled(take && take->state != TakeEntry::State::Recording);
    if (m_stage.recorder())
        return;
    if (!m_stage.unsaved().isEmpty())
        m_status->setText(Tr::tr("Saving…"));
    else if (take && take->state == TakeEntry::State::Done && take->log.verdict)
        m_status->setText(u"%1: %2"_s.arg(take->name(), take->log.verdict->headline()));
    else
        m_status->setText(take ? Tr::tr("Saved %1; checking…").arg(QFileInfo(take->path).fileName()) : QString());
}

} // namespace takeline
