// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewarea.h"

#include "ui/timeline/timelinepanel.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace takeline {

ViewArea::ViewArea(Stage& stage, Viewer& viewer)
    : m_stage(stage), m_viewer(viewer), m_tabs(new QTabBar), m_facts(plainLabel()), m_guesses(new QPushButton),
      m_pages(new QStackedWidget), m_viewport(new Viewport(viewer)), m_timeline(new TimelinePanel(viewer)),
      m_overlays(makeAction(this, u"overlay"_s, Tr::tr("Overlay &all open files"), Tr::tr("A"))),
      m_closes(makeAction(this, u"closeFile"_s, Tr::tr("C&lose this file"), Tr::tr("Ctrl+W")))
{
    m_tabs->setAccessibleName(Tr::tr("Live sources and open files"));
    m_tabs->setTabsClosable(true);
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setElideMode(Qt::ElideMiddle);
    m_tabs->addTab(Tr::tr("Live"));
    m_tabs->setTabButton(0, QTabBar::RightSide, nullptr);
    m_overlays->setCheckable(true);
    m_guesses->setObjectName(u"guesses"_s);
    m_guesses->setFlat(true);
    m_guesses->setFocusPolicy(Qt::TabFocus);
    m_guesses->setToolTip(Tr::tr("The file does not state these. Click to change them"));
    auto* view = new QWidget;
    stack(view, {makeTools(), m_viewport});
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(view);
    setFocusPolicy(Qt::ClickFocus);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_tabs);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_timeline);

    connect(m_guesses, &QPushButton::clicked, this, &ViewArea::otherReadingWanted);
    connect(m_overlays, &QAction::toggled, &viewer, &Viewer::setOverlaid);
    connect(m_closes, &QAction::triggered, this, [this] { m_viewer.close(m_viewer.shownFile().value()); });
    connect(m_tabs, &QTabBar::currentChanged, this,
            [this](int tab) { m_viewer.show(tab == 0 ? std::nullopt : std::optional<qsizetype>(tab - 1)); });
    connect(m_tabs, &QTabBar::tabCloseRequested, this, [this](int tab) { m_viewer.close(tab - 1); });
    connect(&viewer, &Viewer::filesChanged, this, &ViewArea::showTabs);
    connect(&viewer, &Viewer::shownChanged, this, &ViewArea::showPage);
    connect(&viewer, &Viewer::structureChanged, this, &ViewArea::showPage);
    connect(&stage, &Stage::sourcesChanged, this, &ViewArea::showPage);
    showPage();
}

QWidget* ViewArea::makeTools()
{
    auto* tools = new QWidget;
    tools->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins(4, 0, 4, 0);
    row->setSpacing(0);
    for (QAction* action : m_viewport->actions() + QList{m_overlays}) {
        if (action->isSeparator())
            row->addSpacing(8);
        else
            row->addWidget(buttonFor(action));
    }
    row->addStretch();
    row->addWidget(m_facts);
    row->addWidget(m_guesses);
    return tools;
}

QWidget* ViewArea::makeWelcome()
{
    auto* page = new QWidget;
    page->setObjectName(u"welcome"_s);
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(6);
    const auto add = [&](auto* widget, const QString& name) {
        widget->setObjectName(name);
        layout->addWidget(widget, 0, Qt::AlignHCenter);
        return widget;
    };
    layout->addStretch();
    add(plainLabel(u"Takeline"_s), u"welcomeTitle"_s);
    add(plainLabel(Tr::tr("Watch live motion capture, record takes and inspect files.")), {});
    layout->addSpacing(12);
    connect(add(new QPushButton(Tr::tr("Add a live source…")), {}), &QPushButton::clicked, this,
            &ViewArea::sourceWanted);
    connect(add(new QPushButton(Tr::tr("Open a take or file…")), {}), &QPushButton::clicked, this,
            &ViewArea::fileWanted);
    connect(add(new QPushButton(Tr::tr("Watch the demo")), u"demo"_s), &QPushButton::clicked, &m_stage,
            &Stage::startDemo);
    add(plainLabel(Tr::tr("Or drop files on this window.")), u"advice"_s);
    layout->addStretch();
    return page;
}

void ViewArea::showTabs()
{
    const QSignalBlocker quiet(m_tabs);
    while (m_tabs->count() > 1)
        m_tabs->removeTab(1);
    for (const Capture& file : m_viewer.files())
        m_tabs->addTab(QFileInfo(file.path).fileName().replace(u'&', u"&&"_s));
}

void ViewArea::showPage()
{
    const QSignalBlocker quiet(m_tabs);
    m_tabs->setCurrentIndex(int(m_viewer.shownFile().value_or(-1)) + 1);
    const bool isEmpty = m_viewer.isLive() && m_stage.devices().isEmpty();
    m_pages->setCurrentIndex(isEmpty ? 0 : 1);

    const Clip& clip = m_viewer.clip();
    m_overlays->setEnabled(!m_viewer.isLive() && m_viewer.files().size() > 1);
    m_closes->setEnabled(!m_viewer.isLive());
    m_facts->setText(!m_viewer.isLive() && !m_viewer.hasWholeFile()
                         ? Tr::tr("Only the beginning: the rest is being read")
                     : !clip.subjects.isEmpty() ? QString()
                     : m_viewer.isLive()        ? Tr::tr("No motion has arrived yet")
                                                : Tr::tr("This take holds no motion"));
    QStringList guesses;
    if (clip.unitIsGuessed)
        guesses.append(clip.convention.unitText());
    if (clip.upIsGuessed)
        guesses.append(Tr::tr("%1 up").arg(clip.convention.signedUp().text()));
    if (clip.rateIsGuessed)
        guesses.append(Tr::tr("%1 Hz").arg(m_viewer.file()->clip.longest()->timing().rate));
    m_guesses->setText(Tr::tr("Guessed: %1").arg(guesses.join(u", "_s)));
    m_guesses->setVisible(!guesses.isEmpty());
}

} // namespace takeline
