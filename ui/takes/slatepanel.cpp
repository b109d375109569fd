// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/slatepanel.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFocusEvent>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QStyle>
#include <QToolButton>

namespace takeline {

SlatePanel::SlatePanel(Stage& stage)
    : m_stage(stage), m_performers(new QLineEdit), m_notes(new QLineEdit), m_shots(new QComboBox),
      m_previous(addAction(Tr::tr("&Previous shot"), QKeySequence(Qt::Key_F6), this,
                           [this] { m_stage.goToShot(m_stage.currentShot() - 1); })),
      m_next(addAction(Tr::tr("&Next shot"), QKeySequence(Qt::Key_F7), this,
                       [this] { m_stage.goToShot(m_stage.currentShot() + 1); })),
      m_notesLabel(new QLabel(Tr::tr("&Notes")))
{
    QAction* list = addAction(Tr::tr("Shot &list…"), this, &SlatePanel::askForShots);
    list->setIconText(Tr::tr("List…"));
    m_previous->setIcon(icon(u"back"_s));
    m_next->setIcon(icon(u"forward"_s));
    described(m_performers, u"performers"_s, Tr::tr("Who performs in the take"));
    described(m_notes, u"notes"_s, Tr::tr("Notes that are kept with the take"));
    m_shots->setPlaceholderText(Tr::tr("No shot"));
    m_shots->setAccessibleName(Tr::tr("Shot"));
    m_shots->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto shotButton = [](QAction* action, const QString& name) {
        auto* button = new QToolButton;
        action->setToolTip(action->text().remove(u'&'));
        button->setDefaultAction(action);
        button->setObjectName(name);
        button->setFocusPolicy(Qt::NoFocus);
        return button;
    };
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    row->addWidget(shotButton(m_previous, u"previousShot"_s));
    row->addWidget(m_shots, 1);
    row->addWidget(shotButton(m_next, u"nextShot"_s));
    row->addWidget(shotButton(list, u"shotList"_s));
    auto* form = new QFormLayout(this);
    form->setContentsMargins(6, 6, 6, 6);
    form->addRow(row);
    form->addRow(Tr::tr("&Performers"), m_performers);
    m_notesLabel->setBuddy(m_notes);
    form->addRow(m_notesLabel, m_notes);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    for (QLineEdit* field : {m_performers, m_notes}) {
        connect(field, &QLineEdit::textEdited, this, &SlatePanel::store);
        connect(field, &QLineEdit::returnPressed, field, &QWidget::clearFocus);
        field->installEventFilter(this);
    }
    m_typing.setSingleShot(true);
    connect(&m_typing, &QTimer::timeout, this, &SlatePanel::notePause);
    connect(m_shots, &QComboBox::activated, &stage, &Stage::goToShot);
    connect(&stage, &Deck::slateChanged, this, &SlatePanel::showSlate);
    connect(&stage, &Deck::recordingChanged, this, &SlatePanel::noteRecording);
    connect(&stage, &Stage::shotsChanged, this, &SlatePanel::showShots);
    showShots();
    noteRecording();
}

SlatePanel::~SlatePanel()
{
    storeLateNote();
}

void SlatePanel::noteRecording()
{
    const QString ended = std::exchange(m_rollingTake, m_stage.recorder() ? m_stage.recorder()->log().id : QString());
    if (!ended.isEmpty() && m_lateTake.isEmpty() && m_notes->hasFocus()) {
        m_lateTake = ended;
        m_notesLabel->setText(Tr::tr("Take %1").arg(m_stage.lastStopped()->log.slate.take));
        m_notes->setProperty("late", true);
        m_notes->style()->polish(m_notes);
    }
    // Or the key for a mark would be typed into the field. A note on the last take may take its time.
    m_leavesAtPause = m_stage.recorder() || m_lateTake.isEmpty();
    if (!m_typing.isActive())
        notePause();
    showSlate();
}

void SlatePanel::notePause()
{
    storeLateNote();
    if (std::exchange(m_leavesAtPause, false)) {
        m_performers->clearFocus();
        m_notes->clearFocus();
    }
}

bool SlatePanel::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::FocusOut || static_cast<QFocusEvent*>(event)->reason() == Qt::PopupFocusReason)
        return false;
    m_leavesAtPause = false;
    if (!m_lateTake.isEmpty()) {
        storeLateNote();
        m_lateTake.clear();
        m_notesLabel->setText(Tr::tr("&Notes"));
        m_notes->setProperty("late", false);
        m_notes->style()->polish(m_notes);
        showSlate();
    }
    return false;
}

void SlatePanel::storeLateNote()
{
    if (m_lateTake.isEmpty() || !m_notes->isModified())
        return;
    m_notes->setModified(false);
    m_stage.editTake(m_lateTake, [notes = m_notes->text()](TakeLog& log) { log.slate.notes = notes; });
}

void SlatePanel::store()
{
    m_typing.start(2s);
    if (!m_lateTake.isEmpty())
        return;
    Slate slate = m_stage.slate();
    if (m_stage.recorder()) {
        m_stage.editTake(m_rollingTake, [performers = m_performers->text(), notes = m_notes->text()](TakeLog& log) {
            log.slate.performers = performers;
            log.slate.notes = notes;
        });
    }
    // A note that is begun in mid-take is about that take alone.
    if (!m_stage.recorder() || m_leavesAtPause)
        slate.notes = m_notes->text();
    if (sender() == m_performers)
        slate.performers = m_performers->text();
    m_stage.setSlate(slate);
}

void SlatePanel::showSlate()
{
    const Slate slate = m_stage.recorder() ? m_stage.recorder()->log().slate : m_stage.slate();
    for (const auto& [field, text] : {std::pair(m_performers, slate.performers), std::pair(m_notes, slate.notes)}) {
        if (field->text() != text && (field != m_notes || m_lateTake.isEmpty())) {
            field->setText(text);
            field->setCursorPosition(0);
        }
    }
}

void SlatePanel::showShots()
{
    const QList<Slate> shots = m_stage.shots();
    m_shots->clear();
    for (const Slate& shot : shots)
        m_shots->addItem(Tr::tr("%1 of %2: %3").arg(m_shots->count() + 1).arg(shots.size()).arg(shot.scene));
    m_shots->setCurrentIndex(int(m_stage.currentShot()));
    m_shots->setEnabled(!shots.isEmpty());
    m_previous->setEnabled(m_stage.currentShot() > 0);
    m_next->setEnabled(m_stage.currentShot() + 1 < shots.size());
}

void SlatePanel::askForShots()
{
    auto* dialog = new QDialog(this);
    dialog->setWindowTitle(Tr::tr("Shot list"));
    QPlainTextEdit* list = textBox(m_stage.shotList());
    list->setObjectName(u"shots"_s);
    list->setAccessibleName(dialog->windowTitle());
    list->setLineWrapMode(QPlainTextEdit::NoWrap);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(plainLabel(
        Tr::tr("A scene on each line. From a spreadsheet, paste its columns\nof scene, performers and notes.")));
    layout->addWidget(list);
    layout->addWidget(okAndCancel(dialog));
    connect(dialog, &QDialog::accepted, this, [this, list] {
        m_stage.setShotList(list->toPlainText(), m_stage.currentShot());
        if (m_stage.currentShot() < 0)
            m_stage.goToShot(0);
    });
    dialog->resize(460, 360);
    showBeside(dialog);
}

} // namespace takeline
