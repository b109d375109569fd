// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/theme.h"

#include "core/base/text.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFile>
#include <QFontDatabase>
#include <QIcon>
#include <QLabel>

#include <cmath>

namespace takeline {

void applyTheme()
{
    QApplication::setStyle(u"Fusion"_s);
    QPalette palette(QColor(0x36, 0x3a, 0x43), QColor(0x25, 0x28, 0x2e));
    palette.setColor(QPalette::Base, colours::backdrop);
    palette.setColor(QPalette::Highlight, QColor(0x2f, 0x6f, 0xc0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colours::dimText);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colours::text);
        palette.setColor(QPalette::Disabled, role, colours::dimText.darker(130));
    }
    QApplication::setPalette(palette);
    QApplication::setWindowIcon(QIcon(u":/icons/takeline.svg"_s));
    if (QFile sheet(u":/theme.qss"_s); sheet.open(QIODevice::ReadOnly))
        qApp->setStyleSheet(QString::fromUtf8(sheet.readAll()));
}

QFont fixedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    return font;
}

QLabel* plainLabel(const QString& text, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QDialogButtonBox* okAndCancel(QDialog* dialog)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

void showBeside(QDialog* dialog)
{
    dialog->setWindowModality(Qt::NonModal);
    dialog->show();
}

QString clockText(Seconds time, int decimals)
{
    const auto perSecond = static_cast<qint64>(std::pow(10, decimals));
    const qint64 ticks = std::llround(time.count() * perSecond);
    const qint64 seconds = ticks / perSecond;
    const QString hours = seconds >= 3600 ? QString::number(seconds / 3600) + u':' : QString();
    return hours +
           QString::asprintf("%02lld:%02lld.%0*lld", seconds / 60 % 60, seconds % 60, decimals, ticks % perSecond);
}

} // namespace takeline
