// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/scenewindow.h"

#include "core/base/text.h"

#include <QOpenGLContext>
#include <QPainter>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DExtras/QForwardRenderer>
#include <Qt3DExtras/Qt3DWindow>
#include <Qt3DRender/QCamera>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QFilterKey>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QPaintedTextureImage>
#include <Qt3DRender/QParameter>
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

QVector3D toQt(const Vec3& vector)
{
    return {float(vector.x), float(vector.y), float(vector.z)};
}

} // namespace

struct SceneWindow::Nodes {
    Qt3DExtras::Qt3DWindow* window;
    Mesh* lines;
    Mesh* triangles;
    SheetImage* sheet;
    Qt3DRender::QParameter* backdrop;
    Qt3DRender::QRenderCapture* capture;
};

bool SceneWindow::isSupported()
{
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    QOpenGLContext context;
    context.setFormat(format);
    return context.create() && !context.isOpenGLES() && context.format().version() >= format.version();
}

SceneWindow::SceneWindow()
{
    // The OpenGL renderer draws one large buffer about twice as fast as the default.
    qputenv("QT3D_RENDERER", "opengl");
    auto* view = new Qt3DExtras::Qt3DWindow(nullptr, Qt3DRender::API::OpenGL);

    view->defaultFrameGraph()->setFrustumCullingEnabled(false);
    view->renderSettings()->setRenderPolicy(Qt3DRender::QRenderSettings::OnDemand);

    auto* root = new QEntity;
    Qt3DRender::QMaterial* material = makeMaterial(root);
    auto* capture = new Qt3DRender::QRenderCapture;
    view->activeFrameGraph()->setParent(capture);
    view->setActiveFrameGraph(capture);
    m_nodes = std::make_unique<Nodes>(Nodes{view, new Mesh(root, material, QGeometryRenderer::Lines),
                                            new Mesh(root, material, QGeometryRenderer::Triangles), new SheetImage,
                                            new Qt3DRender::QParameter(u"backdrop"_s, QColor()), capture});
    auto* texture = new Qt3DRender::QTexture2D(material);
    texture->addTextureImage(m_nodes->sheet);
    material->addParameter(new Qt3DRender::QParameter(u"sheet"_s, texture));
    material->addParameter(m_nodes->backdrop);
    view->setRootEntity(root);
}

SceneWindow::~SceneWindow() = default;

QWindow* SceneWindow::window() const
{
    return m_nodes->window;
}

void SceneWindow::setBackdrop(const QColor& colour)
{
    m_nodes->window->defaultFrameGraph()->setClearColor(colour);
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
    Qt3DRender::QCamera* camera = m_nodes->window->camera();
    const auto aspect = float(m_nodes->window->width()) / float(std::max(m_nodes->window->height(), 1));
    const auto far = float(lens.distance * 10 + 100);
    if (const auto half = float(lens.distance * Lens::halfHeightAtOneMetre); lens.isFlat)
        camera->lens()->setOrthographicProjection(-half * aspect, half * aspect, -half, half, -far, far);
    else
        camera->lens()->setPerspectiveProjection(Lens::fieldOfView, aspect, float(lens.distance / 50), far);
    camera->setUpVector(toQt(lens.pose.rotation * Vec3(0, 1, 0)));
    camera->setPosition(toQt(lens.pose.position));
    camera->setViewCenter(toQt(lens.pose.position - lens.pose.rotation * Vec3(0, 0, lens.distance)));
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
