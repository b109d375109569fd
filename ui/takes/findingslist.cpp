// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/findingslist.h"

#include "ui/widgets.h"

namespace takeline {

FindingsList::FindingsList(Viewer& viewer)
{
    described(this, u"findings"_s, Tr::tr("Found in this take. A click goes to the frame."));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hide();
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(this, signal, this,
                [this, &viewer](const QModelIndex& index) { viewer.openAt(m_path, m_findings.at(index.row())); });
}

void FindingsList::showTake(const TakeEntry& take)
{
    m_path = take.path;
    const QList<Finding> findings = take.log.verdict.value_or(Verdict()).findings;
    if (std::exchange(m_findings, findings) == findings)
        return;
    clear();
    for (const Finding& finding : findings) {
        auto* item = new QListWidgetItem(finding.text(), this);
        item->setToolTip(asTooltip(item->text()));
        QFont weight = font();
        weight.setBold(finding.spoilsTake());
        item->setFont(weight);
    }
    setVisible(!findings.isEmpty());
}

} // namespace takeline
