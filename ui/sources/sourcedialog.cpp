// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/sources/sourcedialog.h"

#include "ui/model/background.h"
#include "ui/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMetaProperty>
#include <QPushButton>
#include <QSerialPortInfo>
#include <QSpinBox>
#include <QTimer>

namespace takeline {

namespace {

/// The property that holds the text of either kind of field.
const char* textPropertyOf(const QWidget* field)
{
    return field->metaObject()->userProperty().name();
}

} // namespace

SourceDialog::SourceDialog(QWidget* parent)
    : QDialog(parent), m_form(new QFormLayout(new QWidget)), m_protocol(new QComboBox), m_host(new QLineEdit),
      m_port(new QSpinBox), m_serialPort(new QComboBox), m_url(plainLabel()),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Cancel))
{
    setWindowTitle(Tr::tr("Add a source"));
    m_protocol->setObjectName(u"kind"_s);
    for (const Protocol& each : protocols())
        m_protocol->addItem(each.title);
    m_host->setObjectName(u"host"_s);
    m_host->setToolTip(Tr::tr("The sender's machine; or to listen, 0.0.0.0 for every network of this one"));
    m_port->setRange(0, 65535);
    m_port->setSpecialValueText(u" "_s);
    m_serialPort->setObjectName(u"serialPort"_s);
    m_serialPort->setEditable(true);
    m_url->setObjectName(u"url"_s);
    m_url->setWordWrap(true);
    m_url->setFixedWidth(400);
    m_url->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_url->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_buttons->addButton(QDialogButtonBox::Ok)->setText(Tr::tr("Add"));

    m_form->addRow(Tr::tr("&Kind"), m_protocol);
    m_form->addRow(Tr::tr("A&ddress"), m_host);
    m_form->addRow(Tr::tr("&Port"), m_port);
    m_form->addRow(Tr::tr("&Serial port"), m_serialPort);
    auto* layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(scrolling(m_form->parentWidget()));
    layout->addWidget(m_url);
    layout->addWidget(m_buttons);

    connect(m_protocol, &QComboBox::currentIndexChanged, this, &SourceDialog::showSettings);
    connect(m_host, &QLineEdit::textChanged, this, &SourceDialog::showUrl);
    connect(m_port, &QSpinBox::valueChanged, this, &SourceDialog::showUrl);
    connect(m_serialPort, &QComboBox::currentTextChanged, this, &SourceDialog::showUrl);
    connect(m_serialPort, &QComboBox::activated, this, [this] { m_hasChosenSerialPort = true; });
    connect(m_serialPort->lineEdit(), &QLineEdit::textEdited, this, [this] { m_hasChosenSerialPort = true; });
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showSettings();
    listSerialPorts();
}

void SourceDialog::edit(const Source& source)
{
    setWindowTitle(Tr::tr("Change a source"));
    m_buttons->button(QDialogButtonBox::Ok)->setText(Tr::tr("Apply"));
    m_protocol->setCurrentText(source.protocol().title);
    m_host->setText(source.host());
    m_port->setValue(source.port());
    m_serialPort->setEditText(source.place());
    m_hasChosenSerialPort = true;
    for (qsizetype index = 0; index < m_settings.size(); ++index)
        m_settings[index]->setProperty(textPropertyOf(m_settings[index]),
                                       source.setting(protocol().settings[index].key));
}

void SourceDialog::correct(const Source& source)
{
    m_corrected = source;
    edit(source);
    setWindowTitle(Tr::tr("Correct the take's settings"));
    m_buttons->button(QDialogButtonBox::Ok)->setText(Tr::tr("Correct the take"));
    for (QWidget* field : std::initializer_list<QWidget*>{m_protocol, m_host, m_port, m_serialPort})
        field->setEnabled(false);
    for (qsizetype index = 0; index < m_settings.size(); ++index)
        m_settings[index]->setEnabled(!protocol().settings[index].isOfLink);
}

const Protocol& SourceDialog::protocol() const
{
    return protocols()[m_protocol->currentIndex()];
}

/// Again and again, as the adapter is often plugged in only now.
void SourceDialog::listSerialPorts()
{
    runInBackground(this, &QSerialPortInfo::availablePorts, [this](const QList<QSerialPortInfo>& ports) {
        const QString typed = m_serialPort->currentText();
        for (const QSerialPortInfo& port : ports) {
            if (m_serialPort->findText(port.systemLocation()) >= 0)
                continue;
            // An adapter is likelier to be meant than a port that the board claims to have.
            const int place = port.hasVendorIdentifier() ? 0 : m_serialPort->count();
            m_serialPort->insertItem(place, port.systemLocation());
            m_serialPort->setItemData(place, port.description().toHtmlEscaped(), Qt::ToolTipRole);
        }
        m_serialPort->setEditText(m_hasChosenSerialPort || ports.isEmpty() ? typed : m_serialPort->itemText(0));
        QTimer::singleShot(1s, this, &SourceDialog::listSerialPorts);
    });
}

QWidget* SourceDialog::fieldFor(const Setting& setting)
{
    if (setting.isText && !setting.suggestions) {
        auto* line = new QLineEdit;
        connect(line, &QLineEdit::textChanged, this, &SourceDialog::showUrl);
        return line;
    }
    auto* box = new QComboBox;
    box->setEditable(bool(setting.accepts));
    // Or typing 1152 would be completed to 115200.
    if (box->isEditable())
        box->setCompleter(nullptr);
    box->addItems(setting.choices + (setting.suggestions ? setting.suggestions() : QStringList()));
    connect(box, &QComboBox::currentTextChanged, this, &SourceDialog::showUrl);
    return box;
}

void SourceDialog::showSettings()
{
    for (QWidget* field : std::exchange(m_settings, {}))
        m_form->removeRow(field);
    QWidget* previous = m_serialPort;
    for (const Setting& setting : protocol().settings) {
        QWidget* field = m_settings.emplace_back(fieldFor(setting));
        field->setObjectName(setting.key);
        field->setToolTip(setting.accepts ? u"%1\n%2"_s.arg(setting.help, setting.otherValues) : setting.help);
        m_form->addRow(setting.label, field);
        setTabOrder(std::exchange(previous, field), field);
    }
    const bool isSerial = protocol().isSerial();
    m_form->setRowVisible(m_host, !isSerial);
    m_form->setRowVisible(m_port, !isSerial);
    m_form->setRowVisible(m_serialPort, isSerial);
    if (!isSerial)
        m_host->setText(protocol().defaultPlace);
    else if (m_serialPort->currentText().isEmpty())
        m_serialPort->setEditText(protocol().defaultPlace);
    m_port->setValue(protocol().defaultPort);
    showUrl();
}

Result<Source> SourceDialog::place() const
{
    const QString text = protocol().isSerial() ? m_serialPort->currentText() : m_host->text();
    return m_corrected ? *m_corrected : Source::at(protocol(), text.trimmed(), m_port->value());
}

Result<Source> SourceDialog::source() const
{
    Result<Source> source = place();
    for (qsizetype index = 0; source && index < m_settings.size(); ++index) {
        const QWidget* field = m_settings[index];
        if (const Setting& setting = protocol().settings[index]; !setting.matters || setting.matters(*source))
            source = source->with(setting.key, field->property(textPropertyOf(field)).toString().trimmed());
    }
    return source;
}

void SourceDialog::showUrl()
{
    const Result<Source> plain = place();
    for (qsizetype index = 0; index < m_settings.size(); ++index) {
        if (const auto matters = protocol().settings[index].matters)
            m_form->setRowVisible(m_settings[index], plain && matters(*plain));
    }
    const Result<Source> chosen = source();
    m_url->setText(chosen ? chosen->url() : chosen.error().message.text());
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(chosen.has_value());
}

} // namespace takeline
