// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/scenewindow.h"

#include "ui/theme.h"

#include <QOpenGLContext>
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
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>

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

QVector3D toQt(const Vec3& vector)
{
    return {float(vector.x), float(vector.y), float(vector.z)};
}

} // namespace

struct SceneWindow::Nodes {
    Qt3DExtras::Qt3DWindow* window;
    Mesh* subjects;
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
    view->defaultFrameGraph()->setClearColor(colours::backdrop);
    view->defaultFrameGraph()->setFrustumCullingEnabled(false);
    view->renderSettings()->setRenderPolicy(Qt3DRender::QRenderSettings::OnDemand);

    auto* root = new QEntity;
    Qt3DRender::QMaterial* material = makeMaterial(root);
    (new Mesh(root, material, QGeometryRenderer::Lines))->setVertices(floorLines());
    m_nodes = std::make_unique<Nodes>(Nodes{view, new Mesh(root, material, QGeometryRenderer::Triangles)});
    setTriangles({});
    view->setRootEntity(root);
}

SceneWindow::~SceneWindow() = default;

QWindow* SceneWindow::window() const
{
    return m_nodes->window;
}

void SceneWindow::setTriangles(const std::vector<Vertex>& triangles)
{
    m_nodes->subjects->setVertices(triangles);
}

void SceneWindow::setCamera(const Orbit& orbit)
{
    Qt3DRender::QCamera* camera = m_nodes->window->camera();
    camera->setFieldOfView(Orbit::fieldOfView);
    camera->setNearPlane(float(orbit.distance() / 50));
    camera->setFarPlane(float(orbit.distance() * 10 + 100));
    camera->setUpVector({0, 1, 0});
    camera->setPosition(toQt(orbit.eye()));
    camera->setViewCenter(toQt(orbit.target()));
}

} // namespace takeline
