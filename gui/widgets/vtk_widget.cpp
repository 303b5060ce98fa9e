#include "gui/widgets/vtk_widget.h"

#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <vtkCommand.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkRenderer.h>

namespace platecrack {

void VtkWidget::requestSurfaceFormat() {
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    QSurfaceFormat::setDefaultFormat(format);
}

bool VtkWidget::isAvailable() {
    if (QGuiApplication::platformName() == "offscreen" || QGuiApplication::platformName() == "minimal")
        return false;
    QOffscreenSurface surface;
    surface.create();
    QOpenGLContext context;
    return context.create() && context.makeCurrent(&surface) && context.format().version() >= qMakePair(3, 2);
}

VtkWidget::VtkWidget(QWidget* parent)
    : QOpenGLWidget(parent), renderer_(vtkSmartPointer<vtkRenderer>::New()),
      window_(vtkSmartPointer<vtkGenericOpenGLRenderWindow>::New()) {
    window_->SetReadyForRendering(false);
    window_->SetMultiSamples(0);
    window_->SetFrameBlitModeToNoBlit();
    window_->AddRenderer(renderer_);
    window_->AddObserver(vtkCommand::WindowMakeCurrentEvent, this, &VtkWidget::becomeCurrent);
    window_->AddObserver(vtkCommand::WindowIsCurrentEvent, this, &VtkWidget::answerIsCurrent);
}

VtkWidget::~VtkWidget() {
    if (context() != nullptr)
        disconnect(context(), nullptr, this, nullptr);
    release();
}

vtkRenderer& VtkWidget::renderer() const {
    return *renderer_;
}

void VtkWidget::answerIsCurrent(vtkObject* /*caller*/, unsigned long /*event*/, void* answer) {
    *static_cast<bool*>(answer) = context() != nullptr && QOpenGLContext::currentContext() == context();
}

// makeCurrent() also binds Qt's framebuffer, which would take the drawing away from VTK's in the middle of a frame.
void VtkWidget::becomeCurrent() {
    if (QOpenGLContext::currentContext() != context())
        makeCurrent();
}

void VtkWidget::release() {
    if (!window_->GetReadyForRendering())
        return;
    makeCurrent();
    window_->Finalize();
    window_->SetReadyForRendering(false);
    doneCurrent();
}

void VtkWidget::initializeGL() {
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &VtkWidget::release, Qt::DirectConnection);
    window_->SetReadyForRendering(true);
    window_->InitializeFromCurrentContext();
    window_->OpenGLInit();
}

void VtkWidget::paintGL() {
    const QSize pixels = size() * devicePixelRatioF();
    window_->SetDPI(qRound(72 * devicePixelRatioF()));
    window_->SetSize(pixels.width(), pixels.height());
    vtkOpenGLState& state = *window_->GetState();
    state.Reset();
    state.Push();
    state.vtkglDepthFunc(GL_LEQUAL);
    window_->Render();
    QOpenGLFunctions& gl = *context()->functions();
    gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, defaultFramebufferObject());
    gl.glDisable(GL_SCISSOR_TEST);
    window_->BlitDisplayFramebuffer(0, 0, 0, pixels.width(), pixels.height(), 0, 0, pixels.width(), pixels.height(),
                                    GL_COLOR_BUFFER_BIT, GL_NEAREST);
    // VTK leaves the background transparent, and the desktop would show through.
    gl.glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    gl.glClearColor(0, 0, 0, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    state.Pop();
}

} // namespace platecrack
