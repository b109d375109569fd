// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/inspector/readingdialog.h"

#include "ui/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace takeline {

ReadingDialog::ReadingDialog(const Capture& capture, QWidget* parent)
    : QDialog(parent), m_options(capture.options), m_convention(capture.clip.convention), m_unit(new QComboBox),
      m_up(new QComboBox), m_rate(new QDoubleSpinBox),
      m_zeroIsGap(new QCheckBox(Tr::tr("A marker at 0, 0, 0 is a &gap"))),
      m_scalarIsLast(new QCheckBox(Tr::tr("&Quaternions are x, y, z, w")))
{
    const Clip& clip = capture.clip;
    setObjectName(u"reading"_s);
    setWindowTitle(Tr::tr("How to read the file"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_unit->setObjectName(u"unit"_s);
    m_unit->addItems(lengthUnitSymbols());
    if (m_convention.scale != 1)
        m_unit->addItem(m_convention.unitText());
    m_unit->setCurrentText(m_convention.unitText());
    m_up->setObjectName(u"up"_s);
    m_up->addItems({nameOf(Axis::X), nameOf(Axis::Y), nameOf(Axis::Z)});
    m_up->setCurrentIndex(indexOf(m_convention.up));
    m_rate->setDecimals(3);
    m_rate->setRange(0.01, 100'000);
    m_rate->setSuffix(Tr::tr(" Hz"));
    m_rate->setValue(clip.longest() ? clip.longest()->timing().rate : fallbackRate);
    m_shownRate = m_rate->value();
    m_zeroIsGap->setChecked(m_options.zeroIsGap);
    m_scalarIsLast->setChecked(m_options.hints.scalarIsLast);

    const auto marked = [](const QString& label, bool isGuess) {
        return isGuess ? Tr::tr("%1 (a guess)").arg(label) : label;
    };
    auto* form = new QFormLayout(this);
    form->addRow(marked(Tr::tr("&Unit"), clip.unitIsGuessed), m_unit);
    form->addRow(marked(Tr::tr("Up &axis"), clip.upIsGuessed), m_up);
    form->addRow(marked(Tr::tr("&Rate"), clip.rateIsGuessed), m_rate);
    form->addRow(m_zeroIsGap);
    form->addRow(m_scalarIsLast);
    form->addRow(okAndCancel(this));
    form->setRowVisible(m_zeroIsGap, std::ranges::any_of(clip.subjects, [](const Subject& each) {
                            return !each.layout.markers.isEmpty();
                        }));
    form->setRowVisible(m_scalarIsLast, clip.format == u"brd");
}

OpenOptions ReadingDialog::options() const
{
    OpenOptions options = m_options;
    if (m_unit->currentText() != m_convention.unitText())
        options.unit = lengthUnitNamed(m_unit->currentText());
    if (m_up->currentIndex() != indexOf(m_convention.up))
        options.up = static_cast<Axis>(m_up->currentIndex());
    if (m_rate->value() != m_shownRate)
        options.rate = m_rate->value();
    options.zeroIsGap = m_zeroIsGap->isChecked();
    options.hints.scalarIsLast = m_scalarIsLast->isChecked();
    return options;
}

} // namespace takeline
