// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/takespanel.h"

#include "ui/takes/findingslist.h"
#include "ui/takes/takedialog.h"
#include "ui/takes/takesmodel.h"
#include "ui/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QToolButton>
#include <QTreeView>

namespace takeline {

TakesPanel::TakesPanel(Stage& stage, Viewer& viewer)
    : m_stage(stage), m_viewer(viewer), m_model(new TakesModel(stage.session(), this)),
      m_sorted(new QSortFilterProxyModel(this)), m_table(sortedTable(m_sorted, u"takes"_s, Tr::tr("Takes"))),
      m_findings(new FindingsList(viewer))
{
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(TakesModel::SortRole);
    m_sorted->setFilterRole(TakesModel::SearchRole);
    m_sorted->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);

    m_table->sortByColumn(TakesModel::Timecode, Qt::DescendingOrder);
    for (const int field : {TakesModel::Name, TakesModel::Timecode, TakesModel::Length, TakesModel::RatingField})
        m_table->header()->setSectionResizeMode(field, QHeaderView::ResizeToContents);
    m_table->header()->resizeSection(TakesModel::VerdictField, 290);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(makeButtons());
    auto* lists = new QHBoxLayout;
    lists->addWidget(m_table, 2);
    lists->addWidget(m_findings, 1);
    layout->addLayout(lists);

    connect(m_table, &QTreeView::doubleClicked, this, [this](const QModelIndex& index) {
        m_viewer.open(m_model->take(m_sorted->mapToSource(index).row()).path);
    });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TakesPanel::followSelection);
    connect(&stage.session(), &Session::changed, this, &TakesPanel::followSelection);

    // So that one click rates the take that is rolling, or has just ended.
    connect(&stage, &Deck::recordingChanged, this, [this] {
        if (m_stage.recorder())
            m_table->clearSelection();
        followSelection();
    });
    connect(&stage, &Deck::takeBegan, this, [this](LiveTake*, const QString& path) { select(path); });
    connect(&stage, &Deck::takeSaved, this, [this](LiveTake*, const QString& path) {
        if (!m_stage.recorder())
            select(path);
    });
    followSelection();
}

void TakesPanel::select(const QString& path)
{
    for (int row = 0; row < m_model->rowCount({}); ++row) {
        if (m_model->take(row).path == path)
            m_table->setCurrentIndex(m_sorted->mapFromSource(m_model->index(row, 0)));
    }
}

QLayout* TakesPanel::makeButtons()
{
    QLineEdit* filter = searchField(u"takeFilter"_s, Tr::tr("Filter by name, rating, verdict or notes"));
    const QString advice = Tr::tr("No takes to show. Arm a source and press Record, or F9.");
    connect(filter, &QLineEdit::textChanged, this,
            [=, this, label = showWhenEmpty(m_table, advice)](const QString& text) {
                label->setText(text.isEmpty() ? advice : Tr::tr("No take matches the filter."));
                m_sorted->setFilterFixedString(text);
            });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 0, 4, 0);
    row->addWidget(filter, 1);
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& key, auto act) {
        QAction* action = m_table->addAction(text, key, this, act);
        action->setShortcutContext(Qt::WidgetShortcut);
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::TabFocus);
        action->setIconText(text);
        row->addWidget(button);
    };
    add(u"good"_s, Tr::tr("Good"), Qt::Key_1, [this] { rate(Rating::Good); });
    add(u"hold"_s, Tr::tr("Hold"), Qt::Key_2, [this] { rate(Rating::Hold); });
    add(u"bad"_s, Tr::tr("Bad"), Qt::Key_3, [this] { rate(Rating::Bad); });
    m_ratings = m_table->actions();
    row->addSpacing(8);
    add(u"takeDetails"_s, Tr::tr("Details…"), Qt::Key_F2, [this] { askForDetails(); });
    add(u"exportAgain"_s, Tr::tr("Export again"), {}, [this] {
        for (const TakeEntry& take : selected())
            m_stage.session().editAndExport(take.path, m_stage.settings().exports);
    });
    add(u"deleteTake"_s, Tr::tr("Delete…"), QKeySequence::Delete, [this] { askToDelete(); });
    return row;
}

QList<TakeEntry> TakesPanel::selected() const
{
    QList<TakeEntry> takes;
    for (const QModelIndex& index : m_table->selectionModel()->selectedRows()) {
        if (const TakeEntry& take = m_model->take(m_sorted->mapToSource(index).row());
            take.state != TakeEntry::State::Recording)
            takes.append(take);
    }
    return takes;
}

QList<TakeEntry> TakesPanel::toRate() const
{
    QList<TakeEntry> takes;
    for (const QModelIndex& index : m_table->selectionModel()->selectedRows()) {
        // One that another process is recording shows no id.
        if (const TakeEntry& take = m_model->take(m_sorted->mapToSource(index).row());
            take.state != TakeEntry::State::Recording || !take.log.id.isEmpty())
            takes.append(take);
    }
    if (const LiveTake* rolling = m_stage.recorder(); rolling && takes.isEmpty())
        takes.append({.log = rolling->log(), .state = TakeEntry::State::Recording});
    return takes;
}

void TakesPanel::rate(Rating rating)
{
    const QList<TakeEntry> takes = toRate();
    // A second click takes the rating back.
    if (std::ranges::all_of(takes, [&](const TakeEntry& take) { return take.log.rating == rating; }))
        rating = Rating::None;
    const auto change = [rating](TakeLog& log) { log.rating = rating; };
    for (const TakeEntry& take : takes) {
        if (take.state == TakeEntry::State::Recording)
            m_stage.editTake(take.log.id, change);
        else
            m_stage.session().edit(take.path, change);
    }
}

void TakesPanel::askForDetails()
{
    showBeside(new TakeDialog(selected().first(), m_stage, this));
}

void TakesPanel::askToDelete()
{
    const QList<TakeEntry> takes = selected();
    auto* question =
        new QMessageBox(QMessageBox::Question, Tr::tr("Delete"),
                        takes.size() == 1 ? Tr::tr("Move %1 and its exports to the trash?").arg(takes.first().name())
                                          : Tr::tr("Move %1 takes and their exports to the trash?").arg(takes.size()),
                        QMessageBox::Cancel, this);
    question->setTextFormat(Qt::PlainText);
    question->setDefaultButton(QMessageBox::Cancel);
    QPushButton* yes = question->addButton(Tr::tr("Move to the trash"), QMessageBox::DestructiveRole);
    yes->setObjectName(u"trash"_s);
    connect(yes, &QPushButton::clicked, this, [this, takes] {
        for (const TakeEntry& take : takes)
            m_stage.session().trash(take.path);
    });
    showBeside(question);
}

void TakesPanel::followSelection()
{
    for (QAction* action : m_table->actions())
        action->setEnabled(!(m_ratings.contains(action) ? toRate() : selected()).isEmpty());
    m_findings->showTake(selected().size() == 1 ? selected().first() : TakeEntry());
}

} // namespace takeline
