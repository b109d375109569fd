// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/settingsdialog.h"

#include "core/formats/format.h"
#include "ui/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace takeline {

SettingsDialog::SettingsDialog(Stage& stage, Preferences& preferences, QWidget* parent)
    : QDialog(parent), m_stage(stage), m_preferences(preferences), m_pattern(new QLineEdit), m_preRoll(decimalBox()),
      m_unattended(decimalBox()), m_timecode(new QComboBox), m_hasFallback(new QCheckBox(Tr::tr("&Fallback folder"))),
      m_fallback(new QLineEdit), m_senders(new QLineEdit),
      m_follows(new QCheckBox(Tr::tr("Roll while &Kuper or DEMoCap is recording"))), m_language(new QComboBox),
      m_error(plainLabel())
{
    setObjectName(u"settings"_s);
    setWindowTitle(Tr::tr("Settings"));
    m_error->setObjectName(u"settingsError"_s);
    m_error->setWordWrap(true);
    auto* pages = new QVBoxLayout(new QWidget);
    pages->addWidget(makeTakesPage());
    pages->addWidget(makeStagePage());
    pages->addLayout(makeLanguageRow());
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scrolling(pages->parentWidget()), 1);
    layout->addWidget(m_error);
    layout->addWidget(okAndCancel(this));
    resize(sizeHint().expandedTo({680, 0}));
}

QWidget* SettingsDialog::makeTakesPage()
{
    const DeckSettings& settings = m_stage.settings();
    m_pattern->setObjectName(u"pattern"_s);
    m_pattern->setText(settings.pattern.text());
    m_preRoll->setRange(0, DeckSettings::longestPreRoll.count());
    m_preRoll->setDecimals(1);
    m_preRoll->setSuffix(Tr::tr(" s"));
    m_preRoll->setValue(settings.preRoll.count());
    m_unattended->setRange(0.01, DeckSettings::longestUnattended / 1min);
    m_unattended->setSuffix(Tr::tr(" min"));
    m_unattended->setValue(settings.unattended / 1min);
    m_unattended->setToolTip(Tr::tr("If the window dies and does not come back, a rolling take goes on for this long"));
    m_timecode->addItems(TimecodeRate::names());
    m_timecode->setCurrentText(settings.timecodeRate.name());
    auto* formats = new QHBoxLayout;
    for (const QString& name : writtenExtensions()) {
        m_exports.append({name, new QCheckBox(name.toUpper())});
        m_exports.last().second->setChecked(settings.exports.contains(name));
        formats->addWidget(m_exports.last().second);
    }
    m_hasFallback->setChecked(settings.fallback != QString());
    m_hasFallback->setToolTip(Tr::tr("Where a take goes on if the session's disk fails. Best on another disk"));
    m_fallback->setObjectName(u"fallback"_s);
    m_fallback->setText(settings.fallback.value_or(QString()));
    m_fallback->setPlaceholderText(usualFallbackFor(m_stage.session().folder()));
    connect(m_fallback, &QLineEdit::textChanged, this, [this] { m_hasFallback->setChecked(true); });
    auto* choose = new QPushButton(Tr::tr("Choose…"));
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, [this] {
        auto* dialog = new QFileDialog(this, Tr::tr("Fallback folder"), m_fallback->text());
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, m_fallback, &QLineEdit::setText);
        showBeside(dialog);
    });
    auto* fallback = new QHBoxLayout;
    fallback->addWidget(m_fallback);
    fallback->addWidget(choose);

    auto* page = new QGroupBox(Tr::tr("Takes"));
    auto* form = new QFormLayout(page);
    form->addRow(Tr::tr("&Name"), m_pattern);
    form->addRow({}, plainLabel(Tr::tr("Tokens: %1").arg(NamePattern::tokens().join(u' '))));
    form->addRow(Tr::tr("&Pre-roll"), m_preRoll);
    form->addRow(Tr::tr("&Timecode"), m_timecode);
    form->addRow(Tr::tr("Export to"), formats);
    form->addRow(m_hasFallback, fallback);
    form->addRow(Tr::tr("W&ith no window, go on for"), m_unattended);
    return page;
}

QWidget* SettingsDialog::makeStagePage()
{
    const RemoteSettings& settings = m_stage.remote().settings();
    QStringList senders;
    for (const ControlUrl& trigger : settings.triggers)
        senders += trigger.senders();
    senders.removeDuplicates();
    m_senders->setObjectName(u"senders"_s);
    m_senders->setText(senders.join(u", "_s));
    m_senders->setPlaceholderText(Tr::tr("Anyone; or addresses, subnets and host names"));
    m_follows->setChecked(settings.follows);

    auto* page = new QGroupBox(Tr::tr("The rest of the stage"));
    auto* form = new QFormLayout(page);
    form->addRow(plainLabel(Tr::tr("Obey starts and stops from:")));
    for (const Dialect& dialect : dialects()) {
        if (dialect.makeReader)
            addLinkRow(*form, dialect, ControlUrl::Use::Listen);
    }
    form->addRow(Tr::tr("&Only from these senders"), m_senders);
    form->addRow(m_follows);
    form->addRow(plainLabel(Tr::tr("Start and stop these too:")));
    for (const Dialect& dialect : dialects())
        addLinkRow(*form, dialect, ControlUrl::Use::Send);
    return page;
}

QLayout* SettingsDialog::makeLanguageRow()
{
    m_language->setObjectName(u"language"_s);
    m_language->addItem(Tr::tr("As the system"));
    for (const Language language : languages) {
        m_language->addItem(nativeNameOf(language), codeOf(language));
        if (language == m_preferences.language())
            m_language->setCurrentIndex(m_language->count() - 1);
    }
    auto* label = new QLabel(Tr::tr("&Language"));
    label->setBuddy(m_language);
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(m_language);
    row->addWidget(plainLabel(Tr::tr("From the next start. Files are always in English.")), 1);
    return row;
}

void SettingsDialog::addLinkRow(QFormLayout& form, const Dialect& dialect, ControlUrl::Use use)
{
    const bool listens = use == ControlUrl::Use::Listen;
    const RemoteSettings& settings = m_stage.remote().settings();
    QStringList places;
    for (const ControlUrl& url : listens ? settings.triggers : settings.relays) {
        if (&url.dialect() == &dialect)
            places.append(url.place());
    }
    const LinkRow row{&dialect, use, new QCheckBox(dialect.title), new QLineEdit(places.join(u", "_s))};
    const QString example = dialect.exampleUrl(listens).section(u"//"_s, 1);
    row.isOn->setChecked(!places.isEmpty());
    row.places->setObjectName((listens ? u"listen-"_s : u"send-"_s) + dialect.scheme);
    row.places->setAccessibleName(dialect.title);
    row.places->setPlaceholderText(example);
    connect(row.places, &QLineEdit::textEdited, row.isOn,
            [row](const QString& text) { row.isOn->setChecked(!text.isEmpty()); });
    form.addRow(row.isOn, row.places);
    m_links.append(row);
}

Result<DeckSettings> SettingsDialog::deckSettings() const
{
    const Result<NamePattern> pattern = NamePattern::parse(m_pattern->text().trimmed());
    if (!pattern)
        return failAt(Tr::tr("Name"), pattern);
    DeckSettings settings{*pattern, Seconds(m_preRoll->value()),
                          TimecodeRate::named(m_timecode->currentText()).value()};
    settings.unattended = std::max<Seconds>(m_unattended->value() * 1min, 1s);
    for (const auto& [name, box] : m_exports) {
        if (box->isChecked())
            settings.exports.append(name);
    }
    if (!m_hasFallback->isChecked())
        settings.fallback = QString();
    else if (!m_fallback->text().trimmed().isEmpty())
        settings.fallback = QDir(m_fallback->text().trimmed()).absolutePath();
    return settings;
}

Result<RemoteSettings> SettingsDialog::remoteSettings() const
{
    RemoteSettings settings{.follows = m_follows->isChecked()};
    const QString senders = m_senders->text().replace(u',', u' ').simplified().replace(u' ', u',');
    for (const LinkRow& row : m_links) {
        const bool listens = row.use == ControlUrl::Use::Listen;
        const QString text =
            row.places->text().trimmed().isEmpty() ? row.places->placeholderText() : row.places->text();
        if (row.isOn->isChecked() && !listens && row.places->text().trimmed().isEmpty())
            return fail(Tr::tr("%1: give its address").arg(row.dialect->title));
        for (const QString& place : row.isOn->isChecked() ? text.split(u',', Qt::SkipEmptyParts) : QStringList()) {
            // A port alone will do for listening.
            const QString host = listens && place.toUShort() > 0 ? u"0.0.0.0:"_s : QString();
            const QString from = place.contains(u'?') ? u"&from="_s : u"?from="_s;
            const Result<ControlUrl> url =
                ControlUrl::parse(row.dialect->scheme + u"://"_s + host + place.trimmed() +
                                      (listens && !senders.isEmpty() ? from + senders : QString()),
                                  row.use);
            if (!url)
                return fail(url);
            (listens ? settings.triggers : settings.relays).append(*url);
        }
    }
    return settings;
}

void SettingsDialog::accept()
{
    const Result<DeckSettings> deck = deckSettings();
    const Result<RemoteSettings> remote = remoteSettings();
    if (!deck || !remote) {
        m_error->setText(deck ? remote.error().message : deck.error().message);
        return;
    }
    m_preferences.setLanguage(languageWithCode(m_language->currentData().toString()));
    m_stage.setSettings(*deck);
    m_stage.remote().setSettings(*remote);
    QDialog::accept();
}

} // namespace takeline
