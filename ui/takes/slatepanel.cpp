// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/slatepanel.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QAction>
#include <QComboBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QLineEdit>
#include <QToolButton>

namespace takeline {

SlatePanel::SlatePanel(Stage& stage)
    : m_stage(stage), m_performers(new QLineEdit), m_notes(new QLineEdit), m_shots(new QComboBox),
      m_previous(addAction(Tr::tr("&Previous shot"), QKeySequence(Qt::Key_F6), this,
                           [this] { m_stage.goToShot(m_stage.currentShot() - 1); })),
      m_next(addAction(Tr::tr("&Next shot"), QKeySequence(Qt::Key_F7), this,
                       [this] { m_stage.goToShot(m_stage.currentShot() + 1); }))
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
    form->addRow(Tr::tr("&Notes"), m_notes);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);

    for (QLineEdit* field : {m_performers, m_notes}) {

        connect(field, &QLineEdit::textEdited, this, &SlatePanel::store);
        connect(field, &QLineEdit::returnPressed, field, &QWidget::clearFocus);
    }
    connect(m_shots, &QComboBox::activated, &stage, &Stage::goToShot);
    connect(&stage, &Deck::slateChanged, this, &SlatePanel::showSlate);
    connect(&stage, &Deck::recordingChanged, this, [this] {
        // Or the key for a mark would be typed into it.
        m_performers->clearFocus();
        m_notes->clearFocus();
        showSlate();
    });
    connect(&stage, &Stage::shotsChanged, this, &SlatePanel::showShots);
    showShots();
}

void SlatePanel::store()
{
    Slate slate = m_stage.slate();
    if (Recorder* recorder = m_stage.recorder()) {
        // A note that is typed in mid-take is about that take alone.
        recorder->changeLog([this](TakeLog& log) {
            log.slate.performers = m_performers->text();
            log.slate.notes = m_notes->text();
        });
    } else {
        slate.notes = m_notes->text();
    }
    if (sender() == m_performers)
        slate.performers = m_performers->text();
    m_stage.setSlate(slate);
}

void SlatePanel::showSlate()
{
    const Slate slate = m_stage.recorder() ? m_stage.recorder()->log().slate : m_stage.slate();
    for (const auto& [field, text] : {std::pair(m_performers, slate.performers), std::pair(m_notes, slate.notes)}) {
        if (field->text() != text) {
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
    auto* dialog = new QInputDialog(this);
    dialog->setWindowTitle(Tr::tr("Shot list"));
    dialog->setOption(QInputDialog::UsePlainTextEditForTextInput);
    dialog->setLabelText(
        Tr::tr("A scene on each line. From a spreadsheet, paste its columns\nof scene, performers and notes."));
    dialog->setTextValue(m_stage.shotList());
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& text) {
        m_stage.setShotList(text);
        if (m_stage.currentShot() < 0)
            m_stage.goToShot(0);
    });
    dialog->resize(460, 360);
    showBeside(dialog);
}

} // namespace takeline
