// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/sources/sourcespanel.h"

#include "ui/sources/sourcecard.h"
#include "ui/sources/sourcedialog.h"
#include "ui/widgets.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>

namespace takeline {

SourcesPanel::SourcesPanel(Stage& stage)
    : m_stage(stage), m_list(new QListWidget), m_edit(new QPushButton(Tr::tr("Change…"))),
      m_remove(new QPushButton(Tr::tr("Remove")))
{
    m_list->setObjectName(u"sources"_s);
    m_list->setAccessibleName(Tr::tr("Sources"));
    m_list->setItemDelegate(new SourceCard(m_list));
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    showWhenEmpty(m_list, Tr::tr("Add a source to watch or record it."));
    auto* add = new QPushButton(Tr::tr("Add…"));
    add->setObjectName(u"addSource"_s);
    m_edit->setObjectName(u"editSource"_s);
    m_remove->setObjectName(u"removeSource"_s);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(m_edit);
    buttons->addWidget(m_remove);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 4);
    layout->addWidget(m_list);
    layout->addLayout(buttons);

    connect(add, &QPushButton::clicked, this, &SourcesPanel::askForSource);
    connect(m_edit, &QPushButton::clicked, this, &SourcesPanel::askForChange);
    connect(m_list, &QListWidget::itemDoubleClicked, m_edit, &QPushButton::click);
    connect(m_remove, &QPushButton::clicked, this, &SourcesPanel::askToRemove);
    connect(m_list, &QListWidget::itemSelectionChanged, this, &SourcesPanel::refresh);
    connect(m_list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        Device* device = m_stage.devices()[m_list->row(item)];
        if (const bool isArmed = item->checkState() == Qt::Checked; isArmed != m_stage.isArmed(device))
            m_stage.setArmed(device, isArmed);
    });
    connect(&stage, &Stage::sourcesChanged, this, &SourcesPanel::rebuild);
    connect(&m_timer, &QTimer::timeout, this, &SourcesPanel::refresh);
    m_timer.start(250ms);
    rebuild();
}

Device* SourcesPanel::selected() const
{
    return m_list->selectedItems().isEmpty() ? nullptr : m_stage.devices().value(m_list->currentRow());
}

void SourcesPanel::askForSource()
{
    auto* dialog = new SourceDialog(this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (const Result<Source> source = dialog->source())
            m_stage.addSource(*source);
    });
    showBeside(dialog);
}

void SourcesPanel::askForChange()
{
    auto* dialog = new SourceDialog(this);
    dialog->edit(selected()->source());
    connect(dialog, &QDialog::accepted, this, [this, dialog, device = QPointer(selected())] {
        if (const Result<Source> source = dialog->source();
            source && device && source->url() != device->source().url()) {
            const bool isArmed = m_stage.isArmed(device);
            m_stage.removeSource(device);
            m_stage.addSource(*source, isArmed);
        }
    });
    showBeside(dialog);
}

void SourcesPanel::askToRemove()
{
    Device* device = selected();
    if (!m_stage.recorder() || !m_stage.recorder()->devices().contains(device)) {
        m_stage.removeSource(device);
        return;
    }
    auto* question = new QMessageBox(
        QMessageBox::Warning, m_remove->text(),
        Tr::tr("%1 is being recorded. The rest of the take would lack it.").arg(m_stage.titleOf(*device)), {}, this);
    question->setTextFormat(Qt::PlainText);
    question->setDefaultButton(question->addButton(Tr::tr("Keep recording"), QMessageBox::RejectRole));
    QPushButton* yes = question->addButton(m_remove->text(), QMessageBox::DestructiveRole);
    yes->setObjectName(u"removeAnyway"_s);
    connect(yes, &QPushButton::clicked, this, [this, device = QPointer(device)] { m_stage.removeSource(device); });
    showBeside(question);
}

void SourcesPanel::rebuild()
{
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    m_faultReports.removeIf([&](const auto& each) { return !m_stage.devices().contains(each.key()); });
    m_list->addItems(QStringList(m_stage.devices().size(), QString()));
    refresh();
}

void SourcesPanel::refresh()
{
    const QSignalBlocker quiet(m_list);
    const Nanoseconds now = monotonicNow();
    for (int row = 0; row < m_list->count(); ++row) {
        const Device* device = m_stage.devices()[row];
        const Health health = device->health();
        const Source& source = device->source();
        SourceCard::fill(*m_list->item(row), source.name().isEmpty() ? source.protocol().title : source.name(),
                         m_stage.isDemo(device) ? Tr::tr("Demo (simulated)") : source.url(), health,
                         device == selected() || m_list->count() == 1);
        m_list->item(row)->setCheckState(m_stage.isArmed(device) ? Qt::Checked : Qt::Unchecked);
        // Now and then only: at a wrong baud rate, every message has a fault of its own.
        FaultReport& report = m_faultReports[device];
        if (health.counts.malformed > report.malformed && (report.malformed == 0 || now - report.time > 10s)) {
            report = {health.counts.malformed, now};
            emit m_stage.problem(Tr::tr("%1: malformed message %2").arg(source.label(), health.counts.lastFault));
        }
    }
    m_list->doItemsLayout();
    m_remove->setEnabled(selected() && !m_stage.recordsElsewhere());
    m_edit->setEnabled(m_remove->isEnabled() && !m_stage.isDemo(selected()));
}

} // namespace takeline
