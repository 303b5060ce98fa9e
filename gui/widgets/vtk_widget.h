// Lets VTK draw into a Qt 6 widget. Debian's own bridge is built for Qt 5.
#pragma once

#include <QOpenGLWidget>
#include <vtkSmartPointer.h>

class vtkGenericOpenGLRenderWindow;
class vtkObject;
class vtkRenderer;

namespace platecrack {

class VtkWidget : public QOpenGLWidget {
    Q_OBJECT

public:
    /// Call before the application is made.
    static void requestSurfaceFormat();
    /// Whether there is OpenGL 3.2. Without it, making this widget would crash.
    static bool isAvailable();

    explicit VtkWidget(QWidget* parent = nullptr);
    ~VtkWidget() override;

protected:
    vtkRenderer& renderer() const;
    void initializeGL() override;
    void paintGL() override;

private:
    void release();
    void becomeCurrent();
    void answerIsCurrent(vtkObject* caller, unsigned long event, void* answer);

    vtkSmartPointer<vtkRenderer> renderer_;
    vtkSmartPointer<vtkGenericOpenGLRenderWindow> window_;
};

} // namespace platecrack
