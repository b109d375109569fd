// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/takedialog.h"

#include "ui/takes/takesmodel.h"
#include "ui/widgets.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace takeline {

TakeDialog::TakeDialog(const TakeEntry& take, Stage& stage, QWidget* parent)
    : QDialog(parent), m_take(take), m_stage(stage), m_name(new QLineEdit(take.name())),
      m_scene(new QLineEdit(take.log.slate.scene)), m_number(new QSpinBox),
      m_performers(new QLineEdit(take.log.slate.performers)), m_notes(textBox(take.log.slate.notes)),
      m_in(decimalBox()), m_out(decimalBox())
{
    setWindowTitle(take.name());
    m_name->setObjectName(u"takeName"_s);
    m_notes->setObjectName(u"takeNotes"_s);
    m_scene->setObjectName(u"takeScene"_s);
    m_number->setRange(0, 999'999'999);
    m_number->setValue(take.log.slate.take);
    m_notes->setTabChangesFocus(true);
    m_notes->setMaximumHeight(fontMetrics().lineSpacing() * 4);
    const Seconds length = take.log.verdict.value_or(Verdict()).length;
    auto* range = new QHBoxLayout;
    for (QDoubleSpinBox* box : {m_in, m_out}) {
        box->setDecimals(3);
        box->setRange(0, length.count());
        box->setSingleStep(0.1);
        box->setSuffix(Tr::tr(" s"));
        box->setKeyboardTracking(false);
        range->addWidget(box);
    }
    m_in->setAccessibleName(Tr::tr("In point"));
    m_out->setAccessibleName(Tr::tr("Out point"));
    connect(m_in, &QDoubleSpinBox::valueChanged, m_out, &QDoubleSpinBox::setMinimum);
    m_out->setValue(take.log.out.value_or(length).count());
    m_in->setValue(take.log.in.value_or(0s).count());
    m_shownRange = {m_in->value(), m_out->value()};
    auto* details = new QPlainTextEdit(take.path + u'\n' + TakesModel::detailsOf(take));
    details->setReadOnly(true);

    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("&Name"), m_name);
    form->addRow(Tr::tr("&Scene"), m_scene);
    form->addRow(Tr::tr("&Take"), m_number);
    form->addRow(Tr::tr("&Performers"), m_performers);
    form->addRow(Tr::tr("N&otes"), m_notes);
    form->addRow(Tr::tr("In and out"), range);
    form->addRow(details);
    form->addRow(okAndCancel(this));
    resize(620, 490);
}

void TakeDialog::accept()
{
    Session& session = m_stage.session();
    const Slate slate{m_scene->text().trimmed(), m_number->value(), m_performers->text(), m_notes->toPlainText()};
    if (slate != m_take.log.slate)
        session.edit(m_take.path, [slate](TakeLog& log) { log.slate = slate; });
    const auto trim = [&session, formats = m_stage.settings().exports,
                       isChanged = m_shownRange != std::pair(m_in->value(), m_out->value()),
                       in = m_in->value() > 0 ? std::optional(Seconds(m_in->value())) : std::nullopt,
                       out = m_out->value() < m_out->maximum() ? std::optional(Seconds(m_out->value()))
                                                               : std::nullopt](const QString& path) {
        if (isChanged)
            session.editAndExport(path, formats, [=](TakeLog& log) { std::tie(log.in, log.out) = std::pair(in, out); });
    };
    if (const QString name = m_name->text().trimmed(); !name.isEmpty() && name != m_take.name())
        session.rename(m_take.path, name, trim);
    else
        trim(m_take.path);
    QDialog::accept();
}

} // namespace takeline
