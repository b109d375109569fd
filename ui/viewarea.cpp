// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewarea.h"

#include "ui/theme.h"
#include "ui/timeline/timelinepanel.h"
#include "ui/viewport/viewport.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

namespace takeline {

ViewArea::ViewArea(Stage& stage, Viewer& viewer)
    : m_stage(stage), m_viewer(viewer), m_tabs(new QTabBar), m_facts(plainLabel()),
      m_change(new QPushButton(Tr::tr("Change…"))), m_pages(new QStackedWidget), m_viewport(new Viewport(viewer))
{
    m_tabs->setTabsClosable(true);
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setElideMode(Qt::ElideMiddle);
    m_tabs->addTab(Tr::tr("Live"));
    m_tabs->setTabButton(0, QTabBar::RightSide, nullptr);
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(m_viewport);

    auto* top = new QHBoxLayout;
    top->setContentsMargins(0, 0, 8, 0);
    top->addWidget(m_tabs, 1);
    top->addWidget(m_facts);
    top->addSpacing(8);
    top->addWidget(m_change);
    m_facts->setObjectName(u"facts"_s);
    m_change->setObjectName(u"changeReading"_s);
    m_change->hide();
    connect(m_change, &QPushButton::clicked, this, &ViewArea::otherReadingWanted);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_pages, 1);
    layout->addWidget(new TimelinePanel(viewer));

    connect(m_tabs, &QTabBar::currentChanged, this,
            [this](int tab) { m_viewer.show(tab == 0 ? std::nullopt : std::optional<qsizetype>(tab - 1)); });
    connect(m_tabs, &QTabBar::tabCloseRequested, this, [this](int tab) { m_viewer.close(tab - 1); });
    connect(&viewer, &Viewer::filesChanged, this, &ViewArea::showTabs);
    connect(&viewer, &Viewer::shownChanged, this, &ViewArea::showPage);
    connect(&viewer, &Viewer::structureChanged, this, &ViewArea::showPage);
    connect(&stage, &Stage::sourcesChanged, this, &ViewArea::showPage);
}

QWidget* ViewArea::makeWelcome()
{
    auto* page = new QWidget;
    page->setObjectName(u"welcome"_s);
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(10);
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
    QStringList facts;
    if (clip.subjects.isEmpty())
        facts.append(m_viewer.isLive() ? Tr::tr("No motion has arrived yet") : Tr::tr("This take holds no motion"));
    QStringList guesses;
    if (clip.unitIsGuessed)
        guesses.append(clip.convention.unitText());
    if (clip.upIsGuessed)
        guesses.append(Tr::tr("%1 up").arg(nameOf(clip.convention.up)));
    if (clip.rateIsGuessed)
        guesses.append(Tr::tr("%1 Hz").arg(clip.longest()->timing().rate));
    facts.append(Tr::tr("Grid: 1 m"));
    if (!guesses.isEmpty())
        facts.append(Tr::tr("Guessed: %1").arg(guesses.join(u", "_s)));
    m_change->setVisible(!guesses.isEmpty());
    m_facts->setText(isEmpty ? QString() : facts.join(u" · "_s));
}

} // namespace takeline
