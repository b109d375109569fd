// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/slateboard.h"

#include "ui/widgets.h"

#include <QLabel>
#include <QStyle>

namespace takeline {

SlateBoard::SlateBoard(const Stage& stage)
    : m_stage(stage), m_state(plainLabel()), m_slate(plainLabel()), m_clock(plainLabel(clockText(0s, 1)))
{
    setObjectName(u"slateBoard"_s);
    setMovable(false);
    m_state->setObjectName(u"boardState"_s);
    m_state->setAlignment(Qt::AlignCenter);
    m_slate->setObjectName(u"boardSlate"_s);
    m_slate->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_slate->setMinimumWidth(1);
    m_clock->setObjectName(u"boardTimer"_s);
    m_clock->setFont(fixedFont());
    for (QLabel* label : {m_state, m_slate, m_clock})
        addWidget(label);
    connect(&m_timer, &QTimer::timeout, this, &SlateBoard::refresh);
    connect(&stage, &Deck::recordingChanged, this, &SlateBoard::refresh);
}

void SlateBoard::showEvent(QShowEvent* event)
{
    QToolBar::showEvent(event);
    m_timer.start(100ms);
    refresh();
}

void SlateBoard::hideEvent(QHideEvent* event)
{
    QToolBar::hideEvent(event);
    m_timer.stop();
}

void SlateBoard::refresh()
{
    const Recorder* recorder = m_stage.recorder();
    const QList<Device*> armed = m_stage.armedDevices();
    const bool isReady = !armed.isEmpty() &&
                         std::ranges::all_of(armed, [](const Device* each) { return each->status().isDelivering(); });
    m_state->setText(recorder ? Tr::tr("● REC") : isReady ? Tr::tr("READY") : Tr::tr("NOT READY"));
    if (m_state->property("rolling") != (recorder != nullptr)) {
        m_state->setProperty("rolling", recorder != nullptr);
        m_state->style()->polish(m_state);
    }
    const Slate slate = m_stage.shownSlate();
    m_slate->setText(m_slate->fontMetrics().elidedText(
        Tr::tr("%1 · take %2").arg(slate.scene, QString::number(slate.take)), Qt::ElideMiddle, m_slate->width() - 40));
    m_clock->setText(clockText(recorder ? recorder->progress().onDisk : 0s, 1));
}

} // namespace takeline
