// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/timeline/timelinepanel.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace takeline {

TimelinePanel::TimelinePanel(Viewer& viewer)
    : m_viewer(viewer), m_strip(new TimeStrip(viewer)),
      m_style(described(new QComboBox, u"timeStyle"_s, Tr::tr("How times are shown"))), m_position(plainLabel())
{
    makeCommands();
    QComboBox* speed = described(new QComboBox, u"speed"_s, Tr::tr("Speed of playback"));
    for (const double factor : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0})
        speed->addItem(Tr::tr("%1×").arg(factor), factor);
    speed->setCurrentIndex(speed->findData(1.0));
    m_style->addItems({Tr::tr("Seconds"), Tr::tr("Frames"), Tr::tr("Timecode")});
    m_position->setObjectName(u"position"_s);
    m_position->setFont(fixedFont());
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_position->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(2);
    for (QAction* action : actions()) {
        if (!action->icon().isNull())
            row->addWidget(buttonFor(action));
    }
    row->addWidget(speed);
    row->addWidget(m_position, 1);
    row->addSpacing(6);
    row->addWidget(m_style);
    for (QComboBox* box : {speed, m_style})
        box->setFocusPolicy(Qt::TabFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(m_strip);

    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { m_viewer.playhead().setSpeed(speed->currentData().toDouble()); });
    connect(m_style, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_strip->setStyle(static_cast<TimeStyle>(index));
        showPosition();
    });
    connect(&viewer, &Viewer::shownChanged, this, &TimelinePanel::reset);
    connect(&viewer.playhead(), &Playhead::moved, this, &TimelinePanel::showPosition);
    reset();
}

void TimelinePanel::makeCommands()
{
    Playhead* const playhead = &m_viewer.playhead();
    const auto command = [this](const QString& name, const QString& text, const QKeySequence& key, auto act) {
        QAction* action = makeAction(this, name, text, key);
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    command(u"start"_s, Tr::tr("Go to the &start"), Qt::Key_Home, [=] { playhead->seek(0s); });
    command(u"back"_s, Tr::tr("A frame &back"), Qt::Key_Left, [=] { playhead->step(-1); });
    QAction* play = command(u"play"_s, Tr::tr("&Play or pause"), Qt::Key_Space,
                            [=] { playhead->setPlaying(!playhead->isPlaying()); });
    command(u"forward"_s, Tr::tr("A frame &forward"), Qt::Key_Right, [=] { playhead->step(1); });
    command(u"end"_s, Tr::tr("Go to the &end"), Qt::Key_End, [=] { playhead->seek(playhead->end()); });
    command(u"backTen"_s, Tr::tr("Ten frames back"), Qt::SHIFT | Qt::Key_Left, [=] { playhead->step(-10); });
    command(u"forwardTen"_s, Tr::tr("Ten frames forward"), Qt::SHIFT | Qt::Key_Right, [=] { playhead->step(10); });
    command(u"previousEvent"_s, Tr::tr("Previous mark or event"), Qt::CTRL | Qt::Key_Left, [this] { goToEvent(-1); });
    command(u"nextEvent"_s, Tr::tr("Next mark or event"), Qt::CTRL | Qt::Key_Right, [this] { goToEvent(1); });
    command(u"loop"_s, Tr::tr("&Loop"), Tr::tr("L"), [=](bool loops) {
        playhead->setLooping(loops);
    })->setCheckable(true);
    addAction(QString())->setSeparator(true);
    QAction* in = command(u"in"_s, Tr::tr("Set the &in point"), Tr::tr("I"), [this] { setPoint(true); });
    QAction* out = command(u"out"_s, Tr::tr("Set the &out point"), Tr::tr("O"), [this] { setPoint(false); });
    QAction* clear =
        command(u"clearRange"_s, Tr::tr("&Clear both points"), Tr::tr("U"), [this] { m_viewer.setRange({}); });
    for (QAction* action : {play, in, out, clear})
        action->setAutoRepeat(false);
    connect(playhead, &Playhead::playingChanged, play,
            [=] { play->setIcon(icon(playhead->isPlaying() ? u"pause"_s : u"play"_s)); });
}

void TimelinePanel::setPoint(bool isIn)
{
    const Playhead& playhead = m_viewer.playhead();
    Range range = playhead.range();
    (isIn ? range.in : range.out) = std::max(playhead.frames().timeOf(playhead.frameAt(playhead.time())), Seconds(0));
    if (range.in && range.out && range.in >= range.out)
        (isIn ? range.out : range.in).reset();
    m_viewer.setRange(range);
}

void TimelinePanel::goToEvent(int direction)
{
    Playhead& playhead = m_viewer.playhead();
    std::optional<int> nearest;
    for (const Event& each : m_viewer.clip().events) {
        const int ahead = (playhead.frameAt(each.time) - playhead.frameAt(playhead.time())) * direction;
        if (ahead > 0 && ahead < nearest.value_or(ahead + 1))
            nearest = ahead;
    }
    playhead.step(nearest.value_or(0) * direction);
}

void TimelinePanel::reset()
{
    setVisible(!m_viewer.isLive());
    for (QAction* action : actions())
        action->setEnabled(!m_viewer.isLive());
}

void TimelinePanel::showPosition()
{
    const Playhead& playhead = m_viewer.playhead();
    const auto style = static_cast<TimeStyle>(m_style->currentIndex());
    const QString last = timeText(m_viewer, playhead.end(), style);
    m_position->setText(u"%1 / %2"_s.arg(timeText(m_viewer, playhead.time(), style).rightJustified(last.size()), last));
}

} // namespace takeline
