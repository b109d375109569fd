// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/sources/sourcedialog.h"

#include "ui/theme.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace takeline {

SourceDialog::SourceDialog(QWidget* parent)
    : QDialog(parent), m_form(new QFormLayout), m_protocol(new QComboBox), m_host(new QLineEdit(u"0.0.0.0"_s)),
      m_port(new QSpinBox), m_url(plainLabel()), m_buttons(new QDialogButtonBox(QDialogButtonBox::Cancel))
{
    setWindowTitle(Tr::tr("Add a source"));
    setMinimumWidth(400);
    for (const Protocol& each : protocols())
        m_protocol->addItem(each.title);
    m_host->setObjectName(u"host"_s);
    m_host->setToolTip(Tr::tr("0.0.0.0 listens on every network of this machine"));
    m_port->setRange(1, 65535);
    m_url->setWordWrap(true);
    m_url->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_buttons->addButton(QDialogButtonBox::Ok)->setText(Tr::tr("Add"));
    m_form->addRow(Tr::tr("&Kind"), m_protocol);
    m_form->addRow(Tr::tr("A&ddress"), m_host);
    m_form->addRow(Tr::tr("&Port"), m_port);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addWidget(m_url);
    layout->addWidget(m_buttons);

    connect(m_protocol, &QComboBox::currentIndexChanged, this, &SourceDialog::showSettings);
    connect(m_host, &QLineEdit::textChanged, this, &SourceDialog::showUrl);
    connect(m_port, &QSpinBox::valueChanged, this, &SourceDialog::showUrl);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showSettings();
}

const Protocol& SourceDialog::protocol() const
{
    return protocols()[m_protocol->currentIndex()];
}

void SourceDialog::showSettings()
{
    for (QComboBox* field : std::exchange(m_settings, {}))
        m_form->removeRow(field);
    QWidget* previous = m_port;
    for (const Setting& setting : protocol().settings) {
        QComboBox* field = m_settings.emplace_back(new QComboBox);
        field->addItems(setting.choices);
        field->setToolTip(setting.help);
        m_form->addRow(setting.label, field);
        setTabOrder(std::exchange(previous, field), field);
        connect(field, &QComboBox::currentIndexChanged, this, &SourceDialog::showUrl);
    }
    m_port->setValue(protocol().defaultPort);
    showUrl();
}

Result<Source> SourceDialog::source() const
{
    QStringList query;
    for (qsizetype index = 0; index < m_settings.size(); ++index) {
        if (m_settings[index]->currentIndex() > 0)
            query.append(protocol().settings[index].key + u'=' + m_settings[index]->currentText());
    }
    QString host = m_host->text().trimmed();
    if (QHostAddress(host).protocol() == QAbstractSocket::IPv6Protocol)
        host = u'[' + host + u']';
    return Source::parse(u"%1://%2:%3"_s.arg(protocol().scheme, host, QString::number(m_port->value())) +
                         (query.isEmpty() ? QString() : u'?' + query.join(u'&')));
}

void SourceDialog::showUrl()
{
    const Result<Source> chosen = source();
    m_url->setText(chosen ? chosen->url() : chosen.error().message);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(chosen.has_value());
}

} // namespace takeline
