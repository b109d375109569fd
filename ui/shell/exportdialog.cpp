// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/shell/exportdialog.h"

#include "core/base/names.h"
#include "ui/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace takeline {

ExportDialog::ExportDialog(Viewer& viewer, Preferences& preferences, QWidget* parent)
    : QDialog(parent), m_jobs(viewer.jobs()), m_preferences(preferences), m_capture(*viewer.file()),
      m_range(viewer.playhead().range()), m_format(new QComboBox), m_subject(new QComboBox), m_rate(decimalBox()),
      m_unit(new QComboBox), m_up(new QComboBox),
      m_inToOut(new QCheckBox(Tr::tr("Only from the &in point to the out point"))),
      m_rotationsOnly(new QCheckBox(Tr::tr("R&otations only, for retargeting")))
{
    setObjectName(u"export"_s);
    setWindowTitle(Tr::tr("Export"));
    const auto fill = [&](QComboBox* box, const QString& key, const QStringList& values, const QString& usual) {
        box->setObjectName(key);
        if (!usual.isEmpty())
            box->addItem(usual);
        for (const QString& value : values)
            box->addItem(box == m_unit ? value : value.toUpper(), value);
        box->setCurrentIndex(std::max(box->findData(preferences.get<QString>(key)), 0));
    };
    fill(m_format, u"exportFormat"_s, writtenExtensions(), {});
    fill(m_unit, u"exportUnit"_s, lengthUnitSymbols(), Tr::tr("As usual for the format"));
    fill(m_up, u"exportUp"_s, {u"y"_s, u"z"_s}, Tr::tr("As usual for the format"));
    const QList<Subject>& subjects = m_capture.clip.subjects;
    const bool hasJoints =
        std::ranges::any_of(subjects, [](const Subject& each) { return !each.layout.joints.isEmpty(); });
    if (!hasJoints && preferences.get<QString>(m_format->objectName()).isEmpty())
        m_format->setCurrentIndex(m_format->findData(u"c3d"_s));
    m_subject->addItem(subjects.size() == 1 ? subjects.first().name : Tr::tr("All subjects"));
    for (const QString& name : subjects.size() > 1 ? namesOf(subjects) : QStringList())
        m_subject->addItem(name, name);
    m_rate->setObjectName(u"exportRate"_s);
    m_rate->setDecimals(3);
    m_rate->setRange(0, 100'000);
    m_rate->setSuffix(Tr::tr(" Hz"));
    m_rate->setSpecialValueText(Tr::tr("As captured"));
    m_rate->setToolTip(Tr::tr("0 keeps every sample as it is"));
    m_rate->setValue(preferences.get<double>(m_rate->objectName()));
    m_inToOut->setEnabled(m_range != Range());
    m_inToOut->setChecked(m_range != Range());
    m_rotationsOnly->setObjectName(u"exportRotationsOnly"_s);
    m_rotationsOnly->setChecked(preferences.get<bool>(m_rotationsOnly->objectName()));
    m_rotationsOnly->setToolTip(
        Tr::tr("Bones get fixed lengths, so joints may be some millimetres from where they were captured"));

    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("&Format"), m_format);
    form->addRow(Tr::tr("&Subject"), m_subject);
    form->addRow(Tr::tr("&Rate"), m_rate);
    form->addRow(Tr::tr("&Unit"), m_unit);
    form->addRow(Tr::tr("Up &axis"), m_up);
    form->addRow(m_inToOut);
    form->addRow(m_rotationsOnly);
    form->addRow(okAndCancel(this));
    const auto enable = [this] {
        m_rotationsOnly->setEnabled(outputFormatNamed(m_format->currentText())->holdsSkeleton);
    };
    connect(m_format, &QComboBox::currentIndexChanged, this, enable);
    enable();
}

ExportOptions ExportDialog::options() const
{
    const Range range = m_inToOut->isChecked() ? m_range : Range();
    return {.subject = m_subject->currentData().toString(),
            .rate = m_rate->value() > 0 ? std::optional(m_rate->value()) : std::nullopt,
            .unit = lengthUnitNamed(m_unit->currentData().toString()),
            .up = axisNamed(m_up->currentData().toString()),
            .from = range.in,
            .to = range.out,
            .rotationsOnly = m_rotationsOnly->isEnabled() && m_rotationsOnly->isChecked(),
            .inputPath = m_capture.path};
}

void ExportDialog::accept()
{
    for (const QComboBox* box : {m_format, m_unit, m_up})
        m_preferences.set(box->objectName(), box->currentData().toString());
    m_preferences.set(m_rate->objectName(), m_rate->value());
    m_preferences.set(m_rotationsOnly->objectName(), m_rotationsOnly->isChecked());
    const ExportOptions chosen = options();
    const QString subject = chosen.subject.isEmpty() ? QString() : u'.' + fileNameFrom(chosen.subject);
    const bool wouldBeInput = subject.isEmpty() && m_format->currentData().toString() == m_capture.clip.format;
    askWhereToSave(parentWidget(), Tr::tr("Export"), stemOf(m_capture.path) + (wouldBeInput ? u"_export"_s : subject),
                   {m_format->currentData().toString()},
                   [&jobs = m_jobs, clip = m_capture.clip, chosen](const QString& path) {
                       jobs.save(path, [=] { return exportClip(clip, path, chosen); });
                   });
    QDialog::accept();
}

} // namespace takeline
