// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/theme.h"

#include "core/base/text.h"

#include <QApplication>
#include <QBuffer>
#include <QFile>
#include <QIconEngine>
#include <QImageReader>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QStyleOption>

namespace takeline {

namespace {

const Colours darkColours{.window = 0x25282e,
                          .button = 0x363a43,
                          .backdrop = 0x1b1d22,
                          .text = 0xe6e8ec,
                          .dimText = 0x9aa0ab,
                          .line = 0x3a3f48,
                          .attention = 0xffc53d,
                          .axes = {0xf0665e, 0x6cd07a, 0x5aa9ff},
                          .subjects = {0x6fb7ff, 0x7fdc9a, 0xf28fb8, 0xb99cff, 0x63d8d8, 0xff9d6b}};
const Colours lightColours{.window = 0xe9ebef,
                           .button = 0xf4f5f7,
                           .backdrop = 0xfbfbfc,
                           .text = 0x1b1d22,
                           .dimText = 0x5c626d,
                           .line = 0xc8ccd4,
                           .attention = 0xb35f00,
                           .axes = {0xc62f26, 0x1c7f35, 0x1c62c4},
                           .subjects = {0x3b86dc, 0x35a35c, 0xd9548c, 0x8a63e0, 0x1fa3a3, 0xe06e35}};
const Colours* appliedColours = &darkColours;

QByteArray resource(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class TintedIcon : public QIconEngine
{
public:
    explicit TintedIcon(QString name) : m_name(std::move(name)) {}

    QIconEngine* clone() const override { return new TintedIcon(m_name); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString tint =
            (mode == QIcon::Disabled ? mixed(colours().dimText, colours().window, 0.5) : colours().text).name();
        const QString key = u"%1%2 %3 %4"_s.arg(m_name, tint).arg(size.width()).arg(size.height());
        QPixmap drawn;
        if (!QPixmapCache::find(key, &drawn)) {
            QByteArray svg = resource(u":/icons/%1.svg"_s.arg(m_name)).replace("currentColor", tint.toLatin1());
            QBuffer buffer(&svg);
            QImageReader reader(&buffer, "svg");
            reader.setScaledSize(size);
            drawn = QPixmap::fromImage(reader.read());
            QPixmapCache::insert(key, drawn);
        }
        return drawn;
    }

    void paint(QPainter* painter, const QRect& place, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(place, pixmap(place.size() * painter->device()->devicePixelRatio(), mode, state));
    }

private:
    QString m_name;
};

class CalmStyle : public QProxyStyle
{
public:
    CalmStyle() : QProxyStyle(u"Fusion"_s) {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's own outline is darker than the window, which hides an empty box in the dark theme.
        if (element == PE_IndicatorCheckBox && !option->state.testFlag(State_On)) {
            painter->save();
            painter->setPen(option->state.testFlag(State_Enabled) ? colours().dimText : colours().line);
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* more) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, more);
    }
};

} // namespace

const Colours& colours()
{
    return *appliedColours;
}

void applyTheme(Theme theme)
{
    appliedColours = theme == Theme::Dark ? &darkColours : &lightColours;
    const Colours& own = colours();
    qApp->setStyleSheet({});
    QApplication::setStyle(new CalmStyle);
    QPalette palette(own.button, own.window);
    palette.setColor(QPalette::Base, own.backdrop);
    palette.setColor(QPalette::Highlight, QColor(0x2f6fc0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, own.dimText);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, own.text);
        palette.setColor(QPalette::Disabled, role, mixed(own.dimText, own.window, 0.3));
    }
    QApplication::setPalette(palette);
    QApplication::setWindowIcon(QIcon(u":/icons/takeline.svg"_s));
    QString sheet = QString::fromUtf8(resource(u":/theme.qss"_s));
    for (const auto& [name, colour] :
         {std::pair(u"@dimText"_s, own.dimText), std::pair(u"@attention"_s, own.attention),
          std::pair(u"@backdrop"_s, own.backdrop), std::pair(u"@line"_s, own.line), std::pair(u"@text"_s, own.text),
          std::pair(u"@title"_s, mixed(own.window, own.line, 0.45))}) {
        sheet.replace(name, colour.name());
    }
    qApp->setStyleSheet(sheet);
    emit ThemeWatch::instance().changed();
}

ThemeWatch& ThemeWatch::instance()
{
    static ThemeWatch watch;
    return watch;
}

QIcon icon(const QString& name)
{
    return QIcon(new TintedIcon(name));
}

QColor mixed(const QColor& from, const QColor& to, double share)
{
    const auto mix = [&](float one, float other) { return float(one + (other - one) * share); };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

} // namespace takeline
