// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/shell/closeguard.h"

#include "ui/widgets.h"

#include <QMessageBox>
#include <QPushButton>

namespace takeline {

CloseGuard::CloseGuard(Stage& stage, QWidget* window) : QObject(window), m_stage(stage), m_window(window)
{
    window->installEventFilter(this);
}

bool CloseGuard::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::Close || m_mayClose)
        return false;
    const bool isStuck = std::ranges::any_of(m_stage.unsaved(),
                                             [](const LiveTake* each) { return !each->progress().trouble.isEmpty(); });
    if (!m_stage.recorder() && !isStuck)
        return false;
    event->ignore();
    auto* question = new QMessageBox(
        QMessageBox::Warning, u"Takeline"_s,
        isStuck ? Tr::tr("Part of a take is only in memory, as no disk will take it. Quitting loses that part.")
                : Tr::tr("A take is being recorded."),
        {}, m_window);
    question->setDefaultButton(
        question->addButton(isStuck ? Tr::tr("Keep trying") : Tr::tr("Keep recording"), QMessageBox::RejectRole));
    connect(question->addButton(isStuck ? Tr::tr("Quit and lose it") : Tr::tr("Stop, save and quit"),
                                QMessageBox::AcceptRole),
            &QPushButton::clicked, this, [this] {
                m_mayClose = true;
                m_stage.stopTake();
                QTimer::singleShot(0, m_window, &QWidget::close);
            });
    showBeside(question);
    return true;
}

} // namespace takeline
