// Lets VTK draw into a Qt 6 widget. Debian's own bridge is built for Qt 5.
#pragma once

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QWidget>
#include <vtkSmartPointer.h>

class vtkGenericOpenGLRenderWindow;
class vtkObject;
class vtkRenderer;

namespace platecrack {

/// It draws off the screen, and shows the picture. A QOpenGLWidget would send every repaint of the whole window through
/// OpenGL, which is slow without a graphics card.
class VtkWidget : public QWidget {
    Q_OBJECT

public:
    /// Call before the application is made.
    static void requestSurfaceFormat();
    /// Whether there is OpenGL 3.2. Without it, do not make this widget.
    static bool isAvailable();

    explicit VtkWidget(QWidget* parent = nullptr);
    ~VtkWidget() override;

protected:
    vtkRenderer& renderer() const;
    /// The scene has changed.
    void redraw();
    virtual void beforeDrawing() {}
    void paintEvent(QPaintEvent* event) override;

private:
    QImage draw(QSize pixels);
    void becomeCurrent();
    void answerIsCurrent(vtkObject* caller, unsigned long event, void* answer);

    QOffscreenSurface surface_;
    QOpenGLContext context_;
    vtkSmartPointer<vtkRenderer> renderer_;
    vtkSmartPointer<vtkGenericOpenGLRenderWindow> window_;
    QImage picture_;
    QColor background_;
};

} // namespace platecrack
