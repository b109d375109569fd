// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/shell/statusbar.h"

#include "ui/widgets.h"

#include <QDesktopServices>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace takeline {

StatusBar::StatusBar(Stage& stage, Jobs& jobs)
{
    addJobs(jobs);
    addReport(stage);
    addSession(stage);
    const auto tell = [this](const QString& text) { showMessage(text, 8000); };
    connect(&jobs, &Jobs::news, this, tell);
    connect(&stage.session(), &Session::reportWritten, this, [tell](const QStringList& paths) {
        tell(Tr::tr("Wrote %1 and %2").arg(QFileInfo(paths.first()).fileName(), QFileInfo(paths.last()).fileName()));
    });
}

void StatusBar::addJobs(Jobs& jobs)
{
    QProgressBar* bar = described(new QProgressBar, u"progress"_s, Tr::tr("Progress"));
    bar->setFixedSize(300, fontMetrics().height() + 2);
    QToolButton* cancel = described(new QToolButton, u"cancelJobs"_s, Tr::tr("Cancel what is being opened or written"));
    cancel->setText(Tr::tr("Cancel"));
    cancel->setFixedHeight(bar->height() + 2);
    addPermanentWidget(bar);
    addPermanentWidget(cancel);
    auto* timer = new QTimer(this);
    const auto refresh = [=, this, &jobs] {
        const bool isBusy = !jobs.running().isEmpty();
        bar->setVisible(isBusy);
        cancel->setVisible(isBusy);
        isBusy ? timer->start(100ms) : timer->stop();
        if (!isBusy)
            return;
        const Jobs::Running& first = *jobs.running().first();
        const QString more = jobs.running().size() > 1 ? u" +%1"_s.arg(jobs.running().size() - 1) : QString();
        bar->setFormat(fontMetrics().elidedText(first.title, Qt::ElideMiddle, 250) + more);
        bar->setValue(int(first.progress.share() * 100));
    };
    connect(timer, &QTimer::timeout, this, refresh);
    connect(&jobs, &Jobs::changed, this, refresh);
    connect(cancel, &QToolButton::clicked, &jobs, &Jobs::cancelAll);
    refresh();
}

void StatusBar::addReport(Stage& stage)
{
    auto* button = new QToolButton;
    button->setObjectName(u"openReport"_s);
    button->setText(Tr::tr("Open the report"));
    button->setFixedHeight(fontMetrics().height() + 4);
    button->setFocusPolicy(Qt::TabFocus);
    addPermanentWidget(button);
    button->hide();
    const auto page = std::make_shared<QString>();
    connect(&stage.session(), &Session::reportWritten, button, [=](const QStringList& paths) {
        *page = paths.last();
        button->show();
    });
    connect(button, &QToolButton::clicked, &stage, [page, &stage] {
        if (!QDesktopServices::openUrl(QUrl::fromLocalFile(*page)))
            emit stage.problem(Tr::tr("%1: no program was found to open it with").arg(*page));
    });
    // It would be out of date.
    for (const auto signal : {&Deck::sessionChanged, &Deck::recordingChanged})
        connect(&stage, signal, button, &QWidget::hide);
}

void StatusBar::addSession(Stage& stage)
{
    QLabel* label = plainLabel();
    label->setObjectName(u"sessionFacts"_s);
    addPermanentWidget(label);
    const auto refresh = [label, &stage] {
        QStringList facts;
        if (stage.remote().settings().startsTakes())
            facts.append(stage.remote().isReady() ? Tr::tr("Obeys remote starts")
                                                  : Tr::tr("A remote port is NOT open"));
        facts.append(Tr::tr("Takes go to %1")
                         .arg(label->fontMetrics().elidedText(stage.session().folder(), Qt::ElideLeft, 300)));
        if (const std::optional<DiskRoom>& room = stage.disk().room())
            facts.append(room->text());
        label->setText(facts.join(u" · "_s));
    };
    connect(&stage, &Stage::sessionChanged, this, refresh);
    connect(&stage.disk(), &DiskWatch::changed, this, refresh);
    connect(&stage.remote(), &Remote::readyChanged, this, refresh);
    refresh();
}

} // namespace takeline
