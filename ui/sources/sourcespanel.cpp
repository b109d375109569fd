// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/sources/sourcespanel.h"

#include "ui/sources/sourcedialog.h"
#include "ui/theme.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace takeline {
namespace {

QString stateOf(const DeviceStatus& status)
{
    if (!status.error.isEmpty())
        return Tr::tr("Error: %1").arg(status.error);
    if (status.isDelivering())
        return Tr::tr("Live");
    if (!status.lastArrival)
        return Tr::tr("Waiting for data");
    return monotonicNow() - *status.lastArrival < 2 * stallTime && !status.counts.lastMotion
               ? Tr::tr("Messages arrive, but no motion")
               : Tr::tr("Stalled");
}

} // namespace

SourcesPanel::SourcesPanel(Stage& stage)
    : m_stage(stage), m_list(new QListWidget), m_remove(new QPushButton(Tr::tr("Remove")))
{
    m_list->setObjectName(u"sources"_s);
    m_list->setAccessibleName(Tr::tr("Sources"));
    m_list->setWordWrap(true);
    m_list->setSpacing(3);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* add = new QPushButton(Tr::tr("Add…"));
    add->setObjectName(u"addSource"_s);
    m_remove->setObjectName(u"removeSource"_s);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(m_remove);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 4);
    layout->addWidget(m_list);
    layout->addLayout(buttons);

    connect(add, &QPushButton::clicked, this, &SourcesPanel::askForSource);
    connect(m_remove, &QPushButton::clicked, this,
            [this] { m_stage.removeSource(m_stage.devices().value(m_list->currentRow())); });
    connect(m_list, &QListWidget::itemSelectionChanged, this,
            [this] { m_remove->setEnabled(!m_list->selectedItems().isEmpty()); });
    connect(&stage, &Stage::sourcesChanged, this, &SourcesPanel::rebuild);
    connect(&m_timer, &QTimer::timeout, this, &SourcesPanel::refresh);
    m_timer.start(250ms);
    rebuild();
}

void SourcesPanel::askForSource()
{
    auto* dialog = new SourceDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        if (const Result<Source> source = dialog->source())
            m_stage.addSource(*source);
    });
    dialog->open();
}

void SourcesPanel::rebuild()
{
    m_list->clear();
    m_reportedFaults.clear();
    m_list->addItems(QStringList(m_stage.devices().size(), QString()));
    m_remove->setEnabled(false);
    refresh();
}

void SourcesPanel::refresh()
{
    for (int row = 0; row < m_list->count(); ++row) {
        const Device* device = m_stage.devices()[row];
        const DeviceStatus status = device->status();
        const QString name = m_stage.isDemo(device) ? Tr::tr("Demo (simulated)") : device->source().url();
        QStringList lines{name, stateOf(status)};
        if (status.lastArrival)
            lines.append(status.counts.summary());
        m_list->item(row)->setText(lines.join(u'\n'));
        m_list->item(row)->setForeground(status.isDelivering() ? colours::text : colours::attention);
        const QString& fault = status.counts.lastFault;
        if (std::exchange(m_reportedFaults[device], fault) != fault)
            emit problem(Tr::tr("%1: malformed message %2").arg(name, fault));
    }
}

} // namespace takeline
