// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/inspector/filepanel.h"

#include "ui/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace takeline {

namespace {

QStringList factsOf(const Capture& file)
{
    const Clip& clip = file.clip;
    QStringList lines{
        QFileInfo(file.path).fileName(),
        Tr::tr("%1, %2 long").arg(file.take ? Tr::tr("A take") : clip.format.toUpper(), clockText(clip.end(), 3))};
    if (file.take) {
        const TakeLog& log = file.take->log;
        lines << Tr::tr("%1, take %2").arg(log.slate.scene, QString::number(log.slate.take)) << log.slate.performers
              << log.slate.notes << Tr::tr("Started %1").arg(log.started.toString(u"yyyy-MM-dd HH:mm:ss"))
              << Tr::tr("Timecode %1 at %2").arg(log.timecodeRate.label(file.take->timeOfDay), log.timecodeRate.name());
    }
    if (clip.firstFrameNumber != 1)
        lines.append(Tr::tr("Frame 0 here is the file's frame %1, at %2 s")
                         .arg(clip.firstFrameNumber)
                         .arg(clip.firstTime.count()));
    if (!clip.forcePlates.isEmpty())
        lines.append(Tr::tr("%n force plate(s)", nullptr, clip.forcePlates.size()));
    lines.removeAll(QString());
    for (const QString& warning : clip.warnings.texts())
        lines << QString() << Tr::tr("Warning: %1").arg(warning);
    for (const Subject& subject : clip.subjects)
        lines << QString() << subject.summary();
    for (const TakeSource& source : file.take.value_or(TakeFacts()).sources)
        lines << QString() << u"%1: %2"_s.arg(source.url, source.counts.summary());
    return lines;
}

} // namespace

FilePanel::FilePanel(Viewer& viewer)
    : m_viewer(viewer), m_reading(new QWidget), m_form(new QFormLayout(m_reading)),
      m_unit(described(new QComboBox, u"fileUnit"_s,
                       Tr::tr("What the file's lengths mean: a unit, or a number of metres"))),
      m_up(described(new QComboBox, u"fileUp"_s, Tr::tr("The axis that points up in the file"))),
      m_rate(described(decimalBox(), u"fileRate"_s, Tr::tr("The file's frames in a second"))),
      m_zeroIsGap(new QCheckBox(Tr::tr("A marker at 0, 0, 0 is a gap"))),
      m_keepsUnseen(new QCheckBox(Tr::tr("Keep points marked as not seen"))),
      m_scalarIsLast(new QCheckBox(Tr::tr("Quaternions are x, y, z, w"))), m_facts(new QPlainTextEdit)
{
    for (const Up up : allUps)
        m_up->addItem(up.text());
    m_unit->setEditable(true);
    m_unit->setInsertPolicy(QComboBox::NoInsert);
    m_unit->setCompleter(nullptr);
    m_unit->lineEdit()->setAccessibleName(m_unit->accessibleName());
    m_keepsUnseen->setObjectName(u"keepsUnseen"_s);
    m_rate->setDecimals(3);
    m_rate->setRange(0.01, 100'000);
    m_rate->setSuffix(Tr::tr(" Hz"));
    m_rate->setKeyboardTracking(false);
    m_facts->setObjectName(u"fileFacts"_s);
    m_facts->setAccessibleName(Tr::tr("Facts and warnings"));
    m_facts->setReadOnly(true);
    m_facts->setPlaceholderText(Tr::tr("Open or drop a file to see its facts and warnings."));
    m_form->setContentsMargins(6, 2, 6, 2);
    for (QWidget* field : std::initializer_list<QWidget*>{m_unit, m_up, m_rate})
        m_form->addRow(plainLabel(), field);
    m_form->addRow(m_zeroIsGap);
    m_form->addRow(m_keepsUnseen);
    m_form->addRow(m_scalarIsLast);
    stack(this, {m_reading, m_facts});

    connect(m_unit, &QComboBox::textActivated, this, &FilePanel::setUnit);
    connect(m_unit->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        if (m_unit->lineEdit()->isModified())
            setUnit(m_unit->currentText());
    });
    connect(m_up, &QComboBox::activated, this,
            [this](int axis) { readAgain([&](OpenOptions& options) { options.up = allUps.at(axis); }); });
    connect(m_rate, &QDoubleSpinBox::valueChanged, this,
            [this](double rate) { readAgain([&](OpenOptions& options) { options.rate = rate; }); });
    connect(m_zeroIsGap, &QCheckBox::clicked, this,
            [this](bool is) { readAgain([&](OpenOptions& options) { options.zeroIsGap = is; }); });
    connect(m_keepsUnseen, &QCheckBox::clicked, this,
            [this](bool is) { readAgain([&](OpenOptions& options) { options.hints.keepsUnseen = is; }); });
    connect(m_scalarIsLast, &QCheckBox::clicked, this,
            [this](bool is) { readAgain([&](OpenOptions& options) { options.hints.scalarIsLast = is; }); });
    connect(&viewer, &Viewer::shownChanged, this, &FilePanel::refresh);
    refresh();
}

void FilePanel::readAgain(const std::function<void(OpenOptions&)>& change)
{
    OpenOptions options = m_viewer.file()->options;
    change(options);
    m_viewer.open(m_viewer.file()->path, options);
}

void FilePanel::setUnit(const QString& text)
{
    m_unit->lineEdit()->setModified(false);
    if (const std::optional<Convention> unit = unitFromText(text); unit && m_viewer.file())
        readAgain([&](OpenOptions& options) { options.unit = unit; });
    else
        refresh();
}

void FilePanel::refresh()
{
    const Capture* file = m_viewer.file();
    m_facts->setPlainText(file ? factsOf(*file).join(u'\n') : QString());
    const QSignalBlocker quiet(m_rate);
    // A take's numbers are put right through its sources' settings, which it then keeps.
    m_reading->setVisible(file && !file->take);
    if (!file)
        return;
    const Clip& clip = file->clip;
    m_unit->clear();
    m_unit->addItems(lengthUnitSymbols());
    if (clip.convention.scale != 1)
        m_unit->addItem(clip.convention.unitText());
    m_unit->setCurrentText(clip.convention.unitText());
    m_up->setCurrentText(clip.convention.signedUp().text());
    m_rate->setValue(clip.longest() ? clip.longest()->timing().rate : fallbackRate);
    m_zeroIsGap->setChecked(file->options.zeroIsGap);
    m_keepsUnseen->setChecked(file->options.hints.keepsUnseen);
    m_scalarIsLast->setChecked(file->options.hints.scalarIsLast);
    const auto label = [this](QWidget* field, const QString& text, bool isGuess) {
        static_cast<QLabel*>(m_form->labelForField(field))->setText(isGuess ? Tr::tr("%1 (a guess)").arg(text) : text);
    };
    label(m_unit, Tr::tr("Unit"), clip.unitIsGuessed);
    label(m_up, Tr::tr("Up axis"), clip.upIsGuessed);
    label(m_rate, Tr::tr("Rate"), clip.rateIsGuessed);
    m_form->setRowVisible(m_zeroIsGap, std::ranges::any_of(clip.subjects, [](const Subject& each) {
                              return !each.layout.markers.isEmpty();
                          }));
    const auto offersUnseen = [](const Fact& warning) { return warning.kind() == u"c3d-unseen-coordinates"; };
    m_form->setRowVisible(m_keepsUnseen,
                          m_keepsUnseen->isChecked() || std::ranges::any_of(clip.warnings, offersUnseen));
    m_form->setRowVisible(m_scalarIsLast, clip.format == u"brd");
}

} // namespace takeline
