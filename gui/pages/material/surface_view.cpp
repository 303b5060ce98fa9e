#include "gui/pages/material/surface_view.h"

#include "gui/common/widgets/colour_map.h"
#include "gui/common/widgets/labels.h"
#include "solver/case/model/quantity.h"

#include <QMouseEvent>
#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkMatrix4x4.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkPolyDataNormals.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

namespace platecrack {

struct SurfaceView::Scene {
    vtkNew<vtkPolyData> surface;
    vtkNew<vtkPolyData> axes;
    vtkNew<vtkPolyDataNormals> smoothing;
    double radius = 1; ///< Of a sphere round the focal point that holds everything.
};

SurfaceView::SurfaceView(QWidget* parent) : VtkWidget(parent), scene_(std::make_unique<Scene>()) {
    const auto addActor = [this](vtkPolyDataMapper* mapper) {
        const vtkNew<vtkActor> actor;
        actor->SetMapper(mapper);
        renderer().AddActor(actor);
        return actor->GetProperty();
    };
    scene_->smoothing->SetInputData(scene_->surface);
    scene_->smoothing->SplittingOff();
    scene_->smoothing->ConsistencyOff();
    const vtkNew<vtkPolyDataMapper> surface;
    surface->SetInputConnection(scene_->smoothing->GetOutputPort());
    vtkProperty* look = addActor(surface);
    look->SetAmbient(0.25);
    look->SetDiffuse(0.75);
    look->SetSpecular(0.2);
    look->SetSpecularPower(20);
    const vtkNew<vtkPolyDataMapper> axes;
    axes->SetInputData(scene_->axes);
    look = addActor(axes);
    look->SetColor(0.55, 0.55, 0.55);
    look->LightingOff();
    renderer().GetActiveCamera()->ParallelProjectionOn();
    for (QLabel*& name : axisNames_) {
        name = new QLabel(this);
        name->setAttribute(Qt::WA_TransparentForMouseEvents);
        name->setBackgroundRole(QPalette::Base);
        name->setAutoFillBackground(true);
    }
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    setAccessibleName(tr("Yield surface in 3D"));
    setToolTip(plainTip(tr("Stresses inside the surface are elastic. The colour shows the pressure. Drag or use the "
                           "arrow keys to turn it, and double-click to go back.")));
    lookFromSide();
}

SurfaceView::~SurfaceView() = default;

void SurfaceView::setRings(const std::vector<std::vector<Principal>>& rings) {
    const vtkNew<vtkPoints> points;
    const vtkNew<vtkCellArray> faces;
    const vtkNew<vtkUnsignedCharArray> colours;
    colours->SetNumberOfComponents(3);
    const auto sumOf = [](const Principal& stress) { return stress[0] + stress[1] + stress[2]; };
    const double crushing = rings.empty() ? 1 : -rings.back()[0][0];
    const Principal centre{-crushing / 2, -crushing / 2, -crushing / 2};
    reach_ = rings.empty() ? 0 : roundedToDigits(crushing, 1);
    scene_->radius = std::hypot(reach_ - crushing / 2, crushing / std::numbers::sqrt2);
    for (const std::vector<Principal>& ring : rings) {
        const vtkIdType start = points->GetNumberOfPoints();
        const vtkIdType count = std::ssize(ring);
        const QColor colour = viridis.at(0.15 + 0.85 * std::max(0.0, -sumOf(ring[0]) / (3 * crushing)));
        for (vtkIdType k = 0; k < count; ++k) {
            const auto [first, second, third] = ring[k];
            points->InsertNextPoint(first, second, third);
            colours->InsertNextTuple3(colour.red(), colour.green(), colour.blue());
            scene_->radius =
                std::max(scene_->radius, std::hypot(first - centre[0], second - centre[1], third - centre[2]));
            if (const vtkIdType next = (k + 1) % count; start > 0)
                faces->InsertNextCell({start + k, start + next, start + next - count, start + k - count});
        }
    }
    scene_->surface->SetPoints(points);
    scene_->surface->SetPolys(faces);
    scene_->surface->GetPointData()->SetScalars(colours);

    const vtkNew<vtkPoints> ends;
    const vtkNew<vtkCellArray> lines;
    const std::array symbols{"σ₁", "σ₂", "σ₃"};
    ends->InsertNextPoint(0, 0, 0);
    for (int axis = 0; axis < 3; ++axis) {
        Principal end{};
        end[axis] = -reach_;
        lines->InsertNextCell({0, ends->InsertNextPoint(end.data())});
        axisNames_[axis]->setText(rings.empty() ? QString()
                                                : tr("%1 = −%2 MPa").arg(symbols[axis], shownNumber(reach_)));
        axisNames_[axis]->adjustSize();
    }
    scene_->axes->SetPoints(ends);
    scene_->axes->SetLines(lines);

    vtkCamera& camera = *renderer().GetActiveCamera();
    Principal sight{};
    camera.GetDirectionOfProjection(sight.data());
    const double distance = 4 * scene_->radius;
    camera.SetFocalPoint(centre.data());
    camera.SetPosition(centre[0] - distance * sight[0], centre[1] - distance * sight[1],
                       centre[2] - distance * sight[2]);
    camera.SetClippingRange(distance / 2, 2 * distance);
    steer({}, 1);
}

/// Compression points up and to the right.
void SurfaceView::lookFromSide() {
    vtkCamera& camera = *renderer().GetActiveCamera();
    Principal centre{};
    camera.GetFocalPoint(centre.data());
    const double distance = camera.GetDistance();
    camera.SetPosition(centre[0] - 0.48 * distance, centre[1] + 0.8 * distance, centre[2] - 0.36 * distance);
    camera.SetViewUp(0, 0, -1);
    zoom_ = 1;
    steer({}, 1);
}

void SurfaceView::steer(QPointF turn, double zoom) {
    vtkCamera& camera = *renderer().GetActiveCamera();
    camera.Azimuth(-turn.x());
    camera.Elevation(std::clamp(-turn.y(), -60.0, 60.0));
    camera.OrthogonalizeViewUp();
    zoom_ = std::clamp(zoom_ * zoom, 0.5, 10.0);
    const double perPixel = 2.1 * scene_->radius / zoom_ / std::max(1, std::min(width(), height()));
    camera.SetParallelScale(perPixel * std::max(1, height()) / 2);
    for (int axis = 0; axis < 3; ++axis) {
        std::array<double, 4> end{0, 0, 0, 1};
        end[axis] = -reach_;
        camera.GetViewTransformMatrix()->MultiplyPoint(end.data(), end.data());
        QLabel& name = *axisNames_[axis];
        const QPoint tip(qRound(width() / 2.0 + end[0] / perPixel), qRound(height() / 2.0 - end[1] / perPixel));
        name.move(qBound(0, tip.x() - (end[0] < 0 ? name.width() + 4 : -4), std::max(0, width() - name.width())),
                  qBound(0, tip.y() - name.height() / 2, std::max(0, height() - name.height())));
    }
    redraw();
}

void SurfaceView::resizeEvent(QResizeEvent* /*event*/) {
    steer({}, 1);
}

void SurfaceView::mousePressEvent(QMouseEvent* event) {
    grabbed_ = event->position();
}

void SurfaceView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF shift = event->position() - std::exchange(grabbed_, event->position());
    steer({shift.x() / 2, -shift.y() / 2}, 1);
}

void SurfaceView::mouseDoubleClickEvent(QMouseEvent* event) {
    grabbed_ = event->position();
    lookFromSide();
}

void SurfaceView::wheelEvent(QWheelEvent* event) {
    steer({}, std::pow(1.15, event->angleDelta().y() / 120.0));
}

void SurfaceView::keyPressEvent(QKeyEvent* event) {
    const auto is = [&](Qt::Key key) { return event->key() == key ? 1 : 0; };
    const QPointF turn(is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Up) - is(Qt::Key_Down));
    const int nearer = is(Qt::Key_Plus) - is(Qt::Key_Minus);
    if (event->key() == Qt::Key_Home)
        lookFromSide();
    else if (!turn.isNull() || nearer != 0)
        steer(10 * turn, std::pow(1.15, nearer));
    else
        VtkWidget::keyPressEvent(event);
}

} // namespace platecrack
