// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/viewport.h"

#include "ui/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>

namespace takeline {
namespace {

/// Where the subjects are over the whole clip, from a few dozen frames.
std::vector<Vec3> placesIn(const Clip& clip)
{
    std::vector<Vec3> places;
    Pose pose;
    for (const Subject& subject : clip.subjects) {
        for (Frame frame = 0; frame < std::max<Frame>(subject.frames(), 1); frame += subject.frames() / 40 + 1) {
            evaluateOrRest(subject, frame, clip.toInner(), pose);
            for (const Transform& joint : pose.joints)
                places.push_back(joint.position);
            for (qsizetype index = 0; index < subject.layout.markers.size(); ++index) {
                if (subject.layout.markers[index].kind == PointKind::Position)
                    places.push_back(pose.markers[index]);
            }
        }
    }
    for (const ForcePlate& plate : clip.forcePlates) {
        for (const Vec3& corner : plate.corners)
            places.push_back(clip.toInner().position(corner));
    }
    return places;
}

/// A live performer is about to move, most likely around the origin of the stage.
void addRoomToMove(std::vector<Vec3>& places)
{
    constexpr double stageRadius = 3;
    for (const Vec3& place : std::vector(places)) {
        for (int turn = 60; turn < 360 && std::hypot(place.x, place.z) < stageRadius; turn += 60)
            places.push_back(rotationAbout(Axis::Y, turn) * place);
    }
}

} // namespace

Viewport::Viewport(const Viewer& viewer) : m_viewer(viewer)
{
    setObjectName(u"viewport"_s);
    setMinimumSize(320, 200);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    if (!SceneWindow::isSupported()) {
        QLabel* note = plainLabel(Tr::tr(
            "The 3D view needs OpenGL 3.2, which this display lacks.\nEverything else works, recording included."));
        note->setAlignment(Qt::AlignCenter);
        layout->addWidget(note);
        return;
    }
    QWindow* window = m_scene.emplace().window();
    window->installEventFilter(this);
    layout->addWidget(createWindowContainer(window, this));
    moveCamera();

    connect(&viewer, &Viewer::frameChanged, this, &Viewport::redraw);
    connect(&viewer, &Viewer::selectionChanged, this, &Viewport::redraw);
    connect(&viewer, &Viewer::shownChanged, this, &Viewport::frameAll);
    connect(&viewer, &Viewer::structureChanged, this, [this] {
        if (!m_isSteered && m_viewer.clip().subjects.size() > m_framedSubjects)
            frameAll();
        m_framedSubjects = m_viewer.clip().subjects.size();
    });
}

void Viewport::frameAll()
{
    std::vector<Vec3> places = placesIn(m_viewer.clip());
    if (m_viewer.isLive())
        addRoomToMove(places);
    m_orbit.frame(places, double(width()) / height());
    m_isSteered = false;
    moveCamera();
}

void Viewport::redraw()
{
    m_triangles.clear();
    addSubjects(m_viewer, m_triangles);
    if (m_scene)
        m_scene->setTriangles(m_triangles);
}

void Viewport::moveCamera()
{
    if (m_scene)
        m_scene->setCamera(m_orbit);
}

bool Viewport::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize && !m_isSteered)
        frameAll();
    if (!event->isSinglePointEvent())
        return false;
    const auto* pointer = static_cast<QSinglePointEvent*>(event);
    const QPointF drag = (pointer->position() - m_pointer) / height();
    m_pointer = pointer->position();
    if (event->type() == QEvent::Wheel)
        m_orbit.zoom(static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0);
    else if (event->type() != QEvent::MouseMove || pointer->buttons() == Qt::NoButton)
        return false;
    else if (pointer->buttons() == Qt::LeftButton)
        m_orbit.orbit(drag);
    else
        m_orbit.pan(drag);
    m_isSteered = true;
    moveCamera();
    return true;
}

} // namespace takeline
