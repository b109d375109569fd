// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/sources/sourcecard.h"

#include "ui/theme.h"

#include <QListWidget>
#include <QMouseEvent>
#include <QPainter>

namespace takeline {

namespace {

enum CardRole { TitleRole = Qt::UserRole, StateRole, StateColourRole, UrlRole, FiguresRole, AdviceRole, DetailsRole };

constexpr int cardMargin = 7;
constexpr int wrapped = Qt::TextWordWrap | Qt::AlignTop;

QColor colourOf(Health::State state)
{
    return state == Health::State::Live    ? colours().axes[1]
           : state == Health::State::Error ? colours().axes[0]
                                           : colours().attention;
}

QString linesOf(QStringList lines)
{
    lines.removeAll(QString());
    return lines.join(u'\n');
}

QString armedText(bool isArmed)
{
    return isArmed ? Tr::tr("Armed") : Tr::tr("Not armed");
}

/// At the right of the line under the heading.
QRect armingBox(const QFontMetrics& metrics, int width)
{
    const int own =
        std::max(metrics.horizontalAdvance(armedText(true)), metrics.horizontalAdvance(armedText(false))) + 22;
    return {width - cardMargin - own, cardMargin + metrics.lineSpacing() + 3, own, metrics.lineSpacing() + 2};
}

/// Calls `visit` with the place, text and colour of each paragraph under the heading. Returns the card's height.
template <typename Visit>
int layOut(const QFontMetrics& metrics, int width, const QModelIndex& index, Visit visit)
{
    const int inner = width - 2 * cardMargin;
    int top = cardMargin + metrics.lineSpacing() + 4;
    for (const auto& [role, colour] :
         {std::pair(UrlRole, colours().dimText), std::pair(AdviceRole, colours().attention),
          std::pair(FiguresRole, colours().text), std::pair(DetailsRole, colours().dimText)}) {
        QString text = index.data(role).toString();
        if (role == UrlRole)
            text = metrics.elidedText(text, Qt::ElideMiddle, inner - armingBox(metrics, width).width() - 6);
        if (text.isEmpty())
            continue;
        const int height = metrics.boundingRect(0, 0, inner, 0, wrapped, text).height();
        visit(QRect(cardMargin, top, inner, height), text, colour);
        top += height + 2;
    }
    return top + cardMargin;
}

} // namespace

void SourceCard::fill(QListWidgetItem& item, const QString& title, const QString& url, const Health& health,
                      bool inFull)
{
    const StreamDetails& details = health.details;
    const QString reason = health.reason.left(1).toUpper() + health.reason.mid(1);
    const bool hasCounts = health.counts.received > 0;
    const std::pair<CardRole, QString> texts[] = {
        {TitleRole, title},
        {StateRole, health.stateText()},
        {UrlRole, url},
        {AdviceRole, linesOf(QStringList{reason} + details.remarks.doubts.texts())},
        {FiguresRole, linesOf({health.pulseText(), hasCounts ? health.countsText() : QString()})},
        {DetailsRole,
         inFull && hasCounts
             ? linesOf(QStringList{Tr::tr("From %1").arg(details.sender), health.typesText()} + details.remarks.facts)
             : QString()}};
    QStringList all;
    for (const auto& [role, text] : texts) {
        item.setData(role, text);
        all.append(text);
    }
    item.setData(StateColourRole, colourOf(health.state));
    item.setText(linesOf(all));
}

void SourceCard::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, colours().line);
    painter->translate(option.rect.topLeft());
    const int width = option.rect.width();
    painter->setPen(colours().line);
    painter->drawLine(0, option.rect.height() - 1, width, option.rect.height() - 1);
    layOut(option.fontMetrics, width, index, [&](const QRect& place, const QString& text, const QColor& colour) {
        painter->setPen(colour);
        painter->drawText(place, wrapped, text);
    });

    QStyleOptionButton box;
    box.initFrom(option.widget);
    box.rect = armingBox(option.fontMetrics, width);
    const bool isArmed = index.data(Qt::CheckStateRole) == Qt::Checked;
    box.text = armedText(isArmed);
    box.palette.setColor(QPalette::Base, colours().line.lighter(130));
    box.state = QStyle::State_Enabled | (isArmed ? QStyle::State_On : QStyle::State_Off);
    option.widget->style()->drawControl(QStyle::CE_CheckBox, &box, painter);

    QFont bold = option.font;
    bold.setBold(true);
    painter->setFont(bold);
    const QFontMetrics metrics(bold);
    const QString state = index.data(StateRole).toString();
    QRect badge(0, cardMargin - 1, metrics.horizontalAdvance(state) + 12, metrics.lineSpacing() + 2);
    badge.moveRight(width - cardMargin);
    painter->fillRect(badge, index.data(StateColourRole).value<QColor>());
    painter->setPen(colours().backdrop);
    painter->drawText(badge, Qt::AlignCenter, state);
    const QRect heading(cardMargin, badge.top(), badge.left() - 2 * cardMargin, badge.height());
    painter->setPen(colours().text);
    painter->drawText(heading, Qt::AlignVCenter,
                      metrics.elidedText(index.data(TitleRole).toString(), Qt::ElideRight, heading.width()));
    painter->restore();
}

bool SourceCard::editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                             const QModelIndex& index)
{
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool isOnBox = mouse && armingBox(option.fontMetrics, option.rect.width())
                                      .contains(mouse->position().toPoint() - option.rect.topLeft());
    if ((isOnBox && event->type() == QEvent::MouseButtonRelease) || (key && key->key() == Qt::Key_Space))
        return model->setData(index, index.data(Qt::CheckStateRole) == Qt::Checked ? Qt::Unchecked : Qt::Checked,
                              Qt::CheckStateRole);
    return isOnBox;
}

QSize SourceCard::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const int width = static_cast<const QAbstractItemView*>(option.widget)->viewport()->width();
    return {width, layOut(option.fontMetrics, width, index, [](const auto&...) {})};
}

} // namespace takeline
