// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/scenewindow.h"

#include "core/base/text.h"
#include "core/base/time.h"

#include <QOpenGLContext>
#include <QPainter>
#include <QTimer>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QCoreAspect>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DExtras/QForwardRenderer>
#include <Qt3DRender/QCamera>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QFilterKey>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QPaintedTextureImage>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QTexture>

namespace takeline {
namespace {

using Qt3DCore::QAttribute;
using Qt3DCore::QEntity;
using Qt3DRender::QGeometryRenderer;
using Qt3DRender::QShaderProgram;

Qt3DRender::QMaterial* makeMaterial(QEntity* root)
{
    auto* shader = new QShaderProgram;
    shader->setVertexShaderCode(QShaderProgram::loadSource(QUrl(u"qrc:/shaders/scene.vert"_s)));
    shader->setFragmentShaderCode(QShaderProgram::loadSource(QUrl(u"qrc:/shaders/scene.frag"_s)));
    auto* pass = new Qt3DRender::QRenderPass;
    pass->setShaderProgram(shader);
    auto* forward = new Qt3DRender::QFilterKey;
    forward->setName(u"renderingStyle"_s);
    forward->setValue(u"forward"_s);

    auto* technique = new Qt3DRender::QTechnique;
    technique->graphicsApiFilter()->setApi(Qt3DRender::QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(Qt3DRender::QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(2);
    technique->addFilterKey(forward);
    technique->addRenderPass(pass);
    auto* effect = new Qt3DRender::QEffect;
    effect->addTechnique(technique);
    auto* material = new Qt3DRender::QMaterial(root);
    material->setEffect(effect);
    return material;
}

class Mesh : public QEntity
{
public:
    Mesh(QEntity* root, Qt3DRender::QMaterial* material, QGeometryRenderer::PrimitiveType type)
        : QEntity(root), m_geometry(new Qt3DCore::QGeometry(this)), m_buffer(new Qt3DCore::QBuffer(m_geometry))
    {
        m_buffer->setUsage(Qt3DCore::QBuffer::DynamicDraw);
        uint offset = 0;
        for (const QString& name :
             {QAttribute::defaultPositionAttributeName(), QAttribute::defaultNormalAttributeName(),
              QAttribute::defaultColorAttributeName()}) {
            m_geometry->addAttribute(new QAttribute(m_buffer, name, QAttribute::Float, 3, 0, offset, sizeof(Vertex)));
            offset += sizeof(glm::vec3);
        }
        auto* renderer = new QGeometryRenderer(this);
        renderer->setPrimitiveType(type);
        renderer->setGeometry(m_geometry);
        addComponent(renderer);
        addComponent(material);
    }

    void setVertices(const std::vector<Vertex>& vertices)
    {
        m_buffer->setData(QByteArray(reinterpret_cast<const char*>(vertices.data()),
                                     std::ssize(vertices) * qsizetype(sizeof(Vertex))));
        for (QAttribute* attribute : m_geometry->attributes())
            attribute->setCount(static_cast<uint>(vertices.size()));
    }

private:
    Qt3DCore::QGeometry* m_geometry;
    Qt3DCore::QBuffer* m_buffer;
};

class SheetImage : public Qt3DRender::QPaintedTextureImage
{
public:
    void set(const QImage& image)
    {
        m_image = image;
        setSize(image.size());
        update();
    }

protected:
    void paint(QPainter* painter) override { painter->drawImage(0, 0, m_image); }

private:
    QImage m_image;
};

QSurfaceFormat coreProfile()
{
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

/// In place of Qt3DWindow, whose engine wakes for every display frame even when nothing changes.
class Surface : public QWindow
{
public:
    Surface()
    {
        QSurfaceFormat wanted = coreProfile();
        wanted.setDepthBufferSize(24);
        wanted.setSamples(4);
        setSurfaceType(OpenGLSurface);
        setFormat(wanted);
        // Qt 3D makes its context in this format. Its OpenGL renderer is about twice as fast here as its default.
        QSurfaceFormat::setDefaultFormat(wanted);
        qputenv("QT3D_RENDERER", "opengl");
        m_engine.registerAspect(new Qt3DCore::QCoreAspect);
        m_engine.registerAspect(new Qt3DRender::QRenderAspect);
        m_engine.setRunMode(Qt3DCore::QAspectEngine::Manual);
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, &Surface::draw);
    }

    /// Only before the first frame.
    QEntity* root() const { return m_root.data(); }

    void drawSoon()
    {
        // A shader or texture takes Qt 3D a few frames to load.
        m_framesLeft = 4;
        m_timer.start(0ms);
    }

protected:
    void exposeEvent(QExposeEvent* /*event*/) override { drawSoon(); }

private:
    void draw()
    {
        if (!isExposed())
            return;
        // The scene must not outlive the engine, which is therefore made its only owner.
        if (m_root)
            m_engine.setRootEntity(std::exchange(m_root, {}));
        m_engine.processFrame();
        if (--m_framesLeft > 0)
            m_timer.start(50ms);
    }

    Qt3DCore::QEntityPtr m_root{new QEntity};
    Qt3DCore::QAspectEngine m_engine;
    QTimer m_timer;
    int m_framesLeft = 0;
};

QVector3D toQt(const Vec3& vector)
{
    return {float(vector.x), float(vector.y), float(vector.z)};
}

} // namespace

struct SceneWindow::Nodes {
    Surface* window;
    Qt3DExtras::QForwardRenderer* renderer;
    Qt3DRender::QCamera* camera;
    Mesh* lines;
    Mesh* triangles;
    SheetImage* sheet;
    Qt3DRender::QParameter* backdrop;
    Qt3DRender::QRenderCapture* capture;
};

bool SceneWindow::isSupported()
{
    const QSurfaceFormat format = coreProfile();
    QOpenGLContext context;
    context.setFormat(format);
    return context.create() && !context.isOpenGLES() && context.format().version() >= format.version();
}

SceneWindow::SceneWindow()
{
    auto* view = new Surface;
    QEntity* root = view->root();
    auto* camera = new Qt3DRender::QCamera(root);
    auto* capture = new Qt3DRender::QRenderCapture;
    auto* renderer = new Qt3DExtras::QForwardRenderer(capture);
    renderer->setCamera(camera);
    renderer->setSurface(view);
    renderer->setFrustumCullingEnabled(false);
    auto* settings = new Qt3DRender::QRenderSettings;
    settings->setActiveFrameGraph(capture);
    settings->setRenderPolicy(Qt3DRender::QRenderSettings::Always);
    root->addComponent(settings);

    Qt3DRender::QMaterial* material = makeMaterial(root);
    m_nodes = std::make_unique<Nodes>(Nodes{view, renderer, camera, new Mesh(root, material, QGeometryRenderer::Lines),
                                            new Mesh(root, material, QGeometryRenderer::Triangles), new SheetImage,
                                            new Qt3DRender::QParameter(u"backdrop"_s, QColor()), capture});
    auto* texture = new Qt3DRender::QTexture2D(material);
    texture->addTextureImage(m_nodes->sheet);
    material->addParameter(new Qt3DRender::QParameter(u"sheet"_s, texture));
    material->addParameter(m_nodes->backdrop);
}

SceneWindow::~SceneWindow() = default;

QWindow* SceneWindow::window() const
{
    return m_nodes->window;
}

void SceneWindow::setBackdrop(const QColor& colour)
{
    m_nodes->renderer->setClearColor(colour);
    m_nodes->backdrop->setValue(colour);
}

void SceneWindow::setLines(const std::vector<Vertex>& lines)
{
    m_nodes->lines->setVertices(lines);
}

void SceneWindow::setTriangles(const std::vector<Vertex>& triangles)
{
    m_nodes->triangles->setVertices(triangles);
}

void SceneWindow::setSheet(const QImage& sheet)
{
    m_nodes->sheet->set(sheet);
}

void SceneWindow::setLens(const Lens& lens)
{
    Qt3DRender::QCamera* camera = m_nodes->camera;
    const auto aspect = float(m_nodes->window->width()) / float(std::max(m_nodes->window->height(), 1));
    const auto far = float(lens.distance * 10 + 100);
    if (const auto half = float(lens.distance * Lens::halfHeightAtOneMetre); lens.isFlat)
        camera->lens()->setOrthographicProjection(-half * aspect, half * aspect, -half, half, -far, far);
    else
        camera->lens()->setPerspectiveProjection(Lens::fieldOfView, aspect, float(lens.distance / 50), far);
    camera->setUpVector(toQt(lens.pose.rotation * Vec3(0, 1, 0)));
    camera->setPosition(toQt(lens.pose.position));
    camera->setViewCenter(toQt(lens.pose.position - lens.pose.rotation * Vec3(0, 0, lens.distance)));
    m_nodes->window->drawSoon();
}

void SceneWindow::capture(const std::function<void(const QImage&)>& done)
{
    Qt3DRender::QRenderCaptureReply* reply = m_nodes->capture->requestCapture();
    QObject::connect(reply, &Qt3DRender::QRenderCaptureReply::completed, m_nodes->window, [reply, done] {
        reply->deleteLater();
        done(reply->image());
    });
}

} // namespace takeline
