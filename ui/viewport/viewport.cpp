// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/viewport.h"

#include "ui/theme.h"
#include "ui/viewport/framing.h"
#include "ui/viewport/overlay.h"
#include "ui/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QBuffer>
#include <QGuiApplication>
#include <QLabel>
#include <QMouseEvent>

#include <numeric>

namespace takeline {

Viewport::Viewport(Viewer& viewer) : m_viewer(viewer), m_shapes(viewer)
{
    setObjectName(u"viewport"_s);
    setAccessibleName(Tr::tr("3D view"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 60);
    makeCommands();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    if (!SceneWindow::isSupported()) {
        QLabel* note = plainLabel(Tr::tr(
            "The 3D view needs OpenGL 3.2, which this display lacks.\nEverything else works, recording included."));
        note->setAlignment(Qt::AlignCenter);
        layout->addWidget(note);
        for (QAction* action : actions())
            action->setEnabled(false);
        return;
    }
    QWindow* window = m_scene.emplace().window();
    window->installEventFilter(this);
    QWidget* container = createWindowContainer(window, this);
    container->setFocusPolicy(Qt::NoFocus);
    layout->addWidget(container);

    const auto recolour = [this] {
        m_scene->setBackdrop(colours().backdrop);
        m_floor.reset();
        redraw();
    };
    connect(&ThemeWatch::instance(), &ThemeWatch::changed, this, recolour);
    connect(&viewer, &Viewer::structureChanged, this, &Viewport::noteStructure);
    connect(&viewer, &Viewer::frameChanged, this, &Viewport::redraw);
    connect(&viewer, &Viewer::numbersChanged, this, &Viewport::redraw);
    connect(&viewer.selection(), &Selection::changed, this, &Viewport::redraw);
    connect(&viewer.selection(), &Selection::visibilityChanged, this, &Viewport::redraw);
    connect(&viewer, &Viewer::shownChanged, this, [this] {
        noteStructure();
        frameAll();
    });
    noteStructure();
    recolour();
}

void Viewport::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (!m_scene || !QGuiApplication::platformName().startsWith(u"wayland"))
        return;
    // There Qt 6.4 leaves an embedded window unexposed until the one around it is focused or resized.
    QTimer::singleShot(500ms, this, [this] {
        if (QWindow* inner = m_scene->window(); inner->isVisible() && !inner->isExposed()) {
            inner->hide();
            inner->setVisible(true);
        }
    });
}

void Viewport::makeCommands()
{
    const auto command = [this](const QString& name, const QString& text, const QKeySequence& key, auto act) {
        QAction* action = makeAction(this, name, text, key);
        connect(action, &QAction::triggered, this, act);
        return action;
    };
    const auto option = [&](const QString& name, const QString& text, const QKeySequence& key) {
        QAction* action = command(name, text, key, [this] { redraw(); });
        action->setCheckable(true);
        return action;
    };
    const auto separate = [this] { addAction(QString())->setSeparator(true); };
    command(u"frame"_s, Tr::tr("&Frame the selection"), Tr::tr("F"), [this] { frameSelection(); });
    command(u"frame-all"_s, Tr::tr("Frame &everything"), Tr::tr("Shift+F"), [this] { frameAll(); });
    m_follows = option(u"follow"_s, Tr::tr("Follo&w the selected subject"), Tr::tr("W"));
    m_looksThrough = option(u"camera"_s, Tr::tr("Look through the tracked &camera"), Tr::tr("C"));
    separate();
    for (const auto& [view, name, text, key] :
         {std::tuple(Orbit::View::Free, u"view-free"_s, Tr::tr("&Perspective view"), Tr::tr("Alt+0")),
          std::tuple(Orbit::View::Front, u"view-front"_s, Tr::tr("Fr&ont view"), Tr::tr("Alt+1")),
          std::tuple(Orbit::View::Side, u"view-side"_s, Tr::tr("&Side view"), Tr::tr("Alt+2")),
          std::tuple(Orbit::View::Top, u"view-top"_s, Tr::tr("&Top view"), Tr::tr("Alt+3"))}) {
        command(name, text, key, [this, chosen = view] {
            m_orbit.setView(chosen);
            m_looksThrough->setChecked(false);
            if (!m_isSteered)
                frameAll();
            redraw();
        });
    }
    separate();
    m_labels = option(u"labels"_s, Tr::tr("&Names"), Tr::tr("N"));
    m_axes = option(u"axes"_s, Tr::tr("Joint a&xes"), Tr::tr("X"));
    m_trails = option(u"trails"_s, Tr::tr("T&rails of the selection"), Tr::tr("T"));
    m_sticks = option(u"sticks"_s, Tr::tr("Stic&ks between markers"), Tr::tr("K"));
    m_sticks->setChecked(true);
    separate();
    command(u"picture"_s, Tr::tr("Save a p&icture…"), {}, [this] { savePicture(); });
}

void Viewport::frameAll()
{
    frame(placesOfAll(m_viewer));
    m_isSteered = false;
}

void Viewport::frameSelection()
{
    if (m_viewer.selection().items().isEmpty()) {
        frameAll();
        return;
    }
    m_looksThrough->setChecked(false);
    frame(placesOfSelection(m_viewer));
    m_isSteered = true;
}

void Viewport::frame(const std::vector<Vec3>& places)
{
    m_orbit.frame(places, double(width()) / height());
    m_followed.reset();
    redraw();
}

void Viewport::noteStructure()
{
    m_shapes.study();
    m_followed.reset();
    m_looksThrough->setEnabled(camera().has_value());
    const qsizetype subjects = m_viewer.clip().subjects.size();
    if (subjects > std::exchange(m_framedSubjects, subjects) && !m_isSteered)
        frameAll();
}

std::optional<qsizetype> Viewport::camera() const
{
    const QList<Subject>& subjects = m_viewer.clip().subjects;
    const auto isCamera = [](const Subject& subject) { return subject.layout.role == Role::Camera; };
    for (const Item& item : m_viewer.selection().items()) {
        if (isCamera(subjects[item.subject]))
            return item.subject;
    }
    const auto first = std::ranges::find_if(subjects, isCamera);
    return first == subjects.end() ? std::nullopt : std::optional(first - subjects.begin());
}

Lens Viewport::lens() const
{
    if (const std::optional<qsizetype> subject = m_looksThrough->isChecked() ? camera() : std::nullopt) {
        Pose pose;
        m_viewer.poseAt(*subject, m_viewer.frameOf(*subject), pose);
        if (const Transform& at = pose.joints.front(); !isMissing(at.position) && !isMissing(at.rotation))
            return {at};
    }
    return m_orbit.lens();
}

void Viewport::follow()
{
    const QList<Item>& items = m_viewer.selection().items();
    if (!m_follows->isChecked() || items.isEmpty()) {
        m_followed.reset();
        return;
    }
    const qsizetype subject = items.last().subject;
    const std::vector<Vec3> places = placesOf(m_viewer, subject, m_viewer.frameOf(subject));
    if (places.empty())
        return;
    const Vec3 middle = std::accumulate(places.begin(), places.end(), Vec3(0)) / double(places.size());
    // Over the floor only, or the view would bob with every step.
    m_orbit.shift((middle - (m_followed && m_followed->first == subject ? m_followed->second : m_orbit.target())) *
                  Vec3(1, 0, 1));
    m_followed = {subject, middle};
    m_isSteered = true;
}

void Viewport::redraw()
{
    if (!m_scene)
        return;
    follow();
    const Lens seen = lens();
    const double step = seen.distance < 1.5 ? 0.1 : seen.distance < 60 ? 1 : 10;
    const Vec3 centre = glm::round(m_orbit.target() / (5 * step)) * Vec3(5 * step, 0, 5 * step);
    const Convention shown = m_viewer.shownConventionOf(0);
    const std::tuple floor(step, centre, shown.up);
    if (std::exchange(m_floor, floor) != floor)
        m_scene->setLines(floorLines(step, centre, shown));

    m_triangles.clear();
    m_shapes.paint({m_sticks->isChecked(), m_axes->isChecked(), m_trails->isChecked(),
                    m_looksThrough->isChecked() ? camera() : std::nullopt,
                    2 * seen.distance * Lens::halfHeightAtOneMetre / height()},
                   m_triangles);
    m_lettering.begin(size(), devicePixelRatioF(), m_triangles);
    addGizmo(m_lettering, seen, size(), shown, step);
    addLabels(m_lettering, m_viewer, m_shapes.spots(), seen, size(), m_labels->isChecked());
    if (m_lettering.takeChange())
        m_scene->setSheet(m_lettering.sheet());
    m_scene->setTriangles(m_triangles);
    m_scene->setLens(seen);
}

void Viewport::savePicture()
{
    // The picture is of this moment, and not of when a name has been typed.
    m_scene->capture([this](const QImage& picture) {
        askWhereToSave(this, Tr::tr("Save a picture"), m_viewer.suggestedPath(), {u"png"_s},
                       [this, picture](const QString& path) {
                           m_viewer.jobs().savePicture(path, picture.convertToFormat(QImage::Format_RGB32));
                       });
    });
    redraw();
}

void Viewport::click(const QSinglePointEvent& event)
{
    const std::optional<Item> item = itemAt(event.position(), m_shapes.spots(), lens(), size());
    if (item && event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier))
        m_viewer.selection().toggle(*item);
    else if (item)
        m_viewer.selection().set({*item});
}

bool Viewport::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        m_isSteered ? redraw() : frameAll();
    if (!event->isSinglePointEvent())
        return false;
    const auto* pointer = static_cast<QSinglePointEvent*>(event);
    const QPointF drag = (pointer->position() - m_pointer) / height();
    m_pointer = pointer->position();
    if (event->type() == QEvent::MouseButtonPress) {
        setFocus();
        m_pressedAt = m_pointer;
    }
    if (event->type() == QEvent::MouseButtonRelease && std::exchange(m_pressedAt, std::nullopt) &&
        pointer->button() == Qt::LeftButton)
        click(*pointer);
    const bool isDrag = event->type() == QEvent::MouseMove && pointer->buttons() != Qt::NoButton &&
                        (!m_pressedAt || (m_pointer - *m_pressedAt).manhattanLength() > 4);
    if (event->type() == QEvent::Wheel)
        m_orbit.zoom(static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0);
    else if (!isDrag)
        return false;
    else if (pointer->buttons() == Qt::LeftButton)
        m_orbit.orbit(drag);
    else
        m_orbit.pan(drag);
    m_pressedAt.reset();
    m_isSteered = true;
    m_looksThrough->setChecked(false);
    redraw();
    return true;
}

} // namespace takeline
