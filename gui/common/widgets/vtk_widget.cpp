#include "gui/common/widgets/vtk_widget.h"

#include <QGuiApplication>
#include <QPainter>
#include <vtkCommand.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkOpenGLState.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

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
    : QWidget(parent), renderer_(vtkSmartPointer<vtkRenderer>::New()),
      window_(vtkSmartPointer<vtkGenericOpenGLRenderWindow>::New()) {
    window_->SetReadyForRendering(false);
    window_->SetMultiSamples(0);
    window_->SetFrameBlitModeToNoBlit();
    window_->AddRenderer(renderer_);
    window_->AddObserver(vtkCommand::WindowMakeCurrentEvent, this, &VtkWidget::becomeCurrent);
    window_->AddObserver(vtkCommand::WindowIsCurrentEvent, this, &VtkWidget::answerIsCurrent);
}

VtkWidget::~VtkWidget() {
    if (!window_->GetReadyForRendering())
        return;
    becomeCurrent();
    window_->Finalize();
    window_->SetReadyForRendering(false);
}

vtkRenderer& VtkWidget::renderer() const {
    return *renderer_;
}

void VtkWidget::answerIsCurrent(vtkObject* /*caller*/, unsigned long /*event*/, void* answer) {
    *static_cast<bool*>(answer) = QOpenGLContext::currentContext() == &context_;
}

void VtkWidget::becomeCurrent() {
    if (QOpenGLContext::currentContext() != &context_)
        context_.makeCurrent(&surface_);
}

void VtkWidget::redraw() {
    picture_ = {};
    update();
}

QImage VtkWidget::draw(QSize pixels) {
    if (!window_->GetReadyForRendering()) {
        surface_.create();
        if (!context_.create() || !context_.makeCurrent(&surface_))
            return {};
        window_->SetReadyForRendering(true);
        window_->InitializeFromCurrentContext();
        window_->OpenGLInit();
    }
    becomeCurrent();
    beforeDrawing();
    renderer_->SetBackground(background_.redF(), background_.greenF(), background_.blueF());
    window_->SetDPI(qRound(72 * devicePixelRatioF()));
    window_->SetSize(pixels.width(), pixels.height());
    window_->GetState()->vtkglDepthFunc(GL_LEQUAL);
    window_->Render();
    vtkNew<vtkUnsignedCharArray> bytes;
    window_->GetPixelData(0, 0, pixels.width() - 1, pixels.height() - 1, 1, bytes, 0);
    const qsizetype row = qsizetype{3} * pixels.width();
    QImage image = QImage(bytes->GetPointer(0), pixels.width(), pixels.height(), row, QImage::Format_RGB888)
                       .convertToFormat(QImage::Format_RGB32)
                       .mirrored();
    image.setDevicePixelRatio(devicePixelRatioF());
    return image;
}

void VtkWidget::paintEvent(QPaintEvent* /*event*/) {
    const QSize pixels = size() * devicePixelRatioF();
    if (picture_.size() != pixels || background_ != palette().color(QPalette::Base)) {
        background_ = palette().color(QPalette::Base);
        picture_ = draw(pixels);
    }
    QPainter(this).drawImage(0, 0, picture_);
}

} // namespace platecrack
