// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/widgets.h"

#include "core/base/text.h"
#include "ui/theme.h"

#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFontDatabase>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QThread>
#include <QTimer>
#include <QToolButton>
#include <QTreeWidget>

#include <cmath>

namespace takeline {

namespace {

/// Returns whether the row is shown. All below one that matches are.
bool filterRow(QTreeWidgetItem* row, const QString& text, bool isUnderMatch)
{
    const bool matches =
        row->text(0).contains(text, Qt::CaseInsensitive) || row->text(1).contains(text, Qt::CaseInsensitive);
    bool leadsToMatch = false;
    for (int child = 0; child < row->childCount(); ++child)
        leadsToMatch =
            filterRow(row->child(child), text, matches && (row->columnCount() > 1 || !row->parent())) || leadsToMatch;
    if (const bool hides = !matches && !leadsToMatch && !isUnderMatch; row->isHidden() != hides)
        row->setHidden(hides);
    if (leadsToMatch && !text.isEmpty() && row->columnCount() == 1)
        row->setExpanded(true);
    return matches || leadsToMatch;
}

class DecimalBox : public QDoubleSpinBox
{
protected:
    QValidator::State validate(QString& text, int& position) const override
    {
        return QDoubleSpinBox::validate(text == specialValueText() ? text : text.replace(u',', u'.'), position);
    }

    // With no trailing zeros: to a German, 200.000 is two hundred thousand.
    QString textFromValue(double value) const override
    {
        return QString::number(QDoubleSpinBox::textFromValue(value).toDouble(), 'f', QLocale::FloatingPointShortest);
    }
};

class TextBox : public QPlainTextEdit
{
public:
    using QPlainTextEdit::QPlainTextEdit;

protected:
    void insertFromMimeData(const QMimeData* source) override
    {
        if (source && source->hasText())
            QPlainTextEdit::insertFromMimeData(source);
    }
};

class FittingArea : public QScrollArea
{
public:
    QSize sizeHint() const override
    {
        // For the dialog's buttons, and a few lines above them.
        const int most = roomOnScreen(this).height() - 8 * fontMetrics().lineSpacing();
        const QSize wanted = widget()->sizeHint();
        return wanted.height() <= most ? wanted : QSize(wanted.width() + verticalScrollBar()->sizeHint().width(), most);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::eventFilter(watched, event);
    }
};

/// Moves a dialog up when it grows past the bottom of the screen.
class OnScreenKeeper : public QObject
{
public:
    explicit OnScreenKeeper(QWidget* dialog) : QObject(dialog) { dialog->installEventFilter(this); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::Resize)
            return false;
        auto* dialog = static_cast<QWidget*>(watched);
        const QRect screen = dialog->screen()->availableGeometry();
        const int over = dialog->frameGeometry().bottom() - screen.bottom();
        // Only where the dialog chooses its own size.
        if (over > 0 && dialog->isVisible() && dialog->minimumSize() == dialog->maximumSize())
            dialog->move(dialog->x(), std::max(dialog->y() - over, screen.top()));
        return false;
    }
};

/// Not from within a nested event loop: a file dialog runs one for a menu or a question that it keeps on the stack.
void deleteWhenSafe(QDialog* dialog)
{
    if (dialog->thread()->loopLevel() <= 1)
        dialog->deleteLater();
    else
        QTimer::singleShot(100ms, dialog, [dialog] { deleteWhenSafe(dialog); });
}

} // namespace

QPlainTextEdit* textBox(const QString& text)
{
    return new TextBox(text);
}

QWidget* scrolling(QWidget* content)
{
    auto* area = new FittingArea;
    content->layout()->setContentsMargins({});
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QSize roomOnScreen(const QWidget* window)
{
    // A frame is known only once the window is shown.
    return window->screen()->availableSize() - QSize(12, 44);
}

QDoubleSpinBox* decimalBox()
{
    auto* box = new DecimalBox;
    box->setLocale(QLocale::c());
    return box;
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

QString asTooltip(const QString& text)
{
    return u"<p style='white-space:pre'>%1</p>"_s.arg(text.toHtmlEscaped());
}

QAction* makeAction(QWidget* owner, const QString& name, const QString& text, const QKeySequence& key)
{
    QAction* action = owner->addAction(text, key);
    action->setObjectName(name);
    if (QFile::exists(u":/icons/%1.svg"_s.arg(name)))
        action->setIcon(icon(name));
    action->setIconVisibleInMenu(false);
    if (!key.isEmpty())
        action->setToolTip(u"%1 (%2)"_s.arg(action->iconText(), key.toString(QKeySequence::NativeText)));
    return action;
}

QToolButton* buttonFor(QAction* action)
{
    auto* button = new QToolButton;
    button->setObjectName(action->objectName() + u"Button"_s);
    button->setDefaultAction(action);
    button->setAutoRaise(!action->icon().isNull());
    button->setIconSize({18, 18});
    // A click must not take the keys away from the view.
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QLineEdit* searchField(const QString& name, const QString& prompt)
{
    QLineEdit* field = described(new QLineEdit, name, prompt);
    field->setPlaceholderText(prompt);
    field->setClearButtonEnabled(true);
    QObject::connect(field, &QLineEdit::returnPressed, field, &QWidget::clearFocus);
    return field;
}

void filterTree(QTreeWidget* tree, const QString& text)
{
    for (int row = 0; row < tree->topLevelItemCount(); ++row)
        filterRow(tree->topLevelItem(row), text.trimmed(), false);
}

QTreeView* sortedTable(QAbstractItemModel* model, const QString& name, const QString& title)
{
    auto* table = new QTreeView;
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->setModel(model);
    table->setRootIsDecorated(false);
    table->setUniformRowHeights(true);
    table->setSortingEnabled(true);
    return table;
}

void stack(QWidget* panel, std::initializer_list<QWidget*> parts)
{
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 3, 0, 0);
    layout->setSpacing(3);
    for (QWidget* part : parts)
        layout->addWidget(part);
}

QLabel* showWhenEmpty(QAbstractItemView* view, const QString& advice)
{
    QLabel* label = plainLabel(advice);
    label->setObjectName(u"advice"_s);
    label->setAlignment(Qt::AlignCenter);
    label->setWordWrap(true);
    (new QVBoxLayout(view->viewport()))->addWidget(label);
    const QAbstractItemModel* model = view->model();
    const auto refresh = [label, model] { label->setVisible(model->rowCount() == 0); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, label, refresh);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, label, refresh);
    QObject::connect(model, &QAbstractItemModel::modelReset, label, refresh);
    refresh();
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
    QObject::connect(dialog, &QDialog::finished, dialog, [dialog] { deleteWhenSafe(dialog); });
    dialog->setWindowModality(Qt::NonModal);
    if (dialog->testAttribute(Qt::WA_Resized))
        dialog->resize(dialog->size().boundedTo(roomOnScreen(dialog)));
    new OnScreenKeeper(dialog);
    dialog->show();
}

void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& suffixes,
                    const std::function<void(const QString&)>& save)
{
    auto* dialog = new QFileDialog(parent, title, QFileInfo(suggestion).path());
    QStringList filters;
    for (const QString& suffix : suffixes)
        filters.append(u"%1 (*.%2)"_s.arg(suffix.toUpper(), suffix));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(suffixes.first());
    dialog->selectFile(QFileInfo(suggestion).fileName() + u'.' + suffixes.first());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [=](const QString& filter) { dialog->setDefaultSuffix(suffixes.value(filters.indexOf(filter))); });
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, save);
    showBeside(dialog);
}

QString clockText(Seconds time, int decimals)
{
    const auto perSecond = static_cast<qint64>(std::pow(10, decimals));
    const qint64 ticks = std::llround(std::abs(time.count()) * perSecond);
    const qint64 seconds = ticks / perSecond;
    const QString hours = seconds >= 3600 ? QString::number(seconds / 3600) + u':' : QString();
    return (time < 0s && ticks > 0 ? u"-"_s : QString()) + hours +
           QString::asprintf("%02lld:%02lld.%0*lld", seconds / 60 % 60, seconds % 60, decimals, ticks % perSecond);
}

} // namespace takeline
