#include "gui/results/field_view.h"

#include <QMouseEvent>
#include <utility>
#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkLookupTable.h>
#include <vtkMatrix4x4.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

namespace platecrack {

struct FieldView::Scene {
    struct Layer {
        vtkNew<vtkPolyData> data;
        vtkNew<vtkPolyDataMapper> mapper;
        vtkNew<vtkProperty> look;

        Layer() {
            mapper->SetInputData(data);
            look->LightingOff();
        }
    };

    Layer surface;
    Layer wires;
    Layer outline;
    std::vector<vtkSmartPointer<vtkActor>> wireActors;
    FramePointer loaded;

    /// Copies a frame to VTK. It waits for the paint, so frames that nobody sees cost nothing.
    void load(const FramePointer& frame, const std::string& field) {
        const FramePointer previous = std::exchange(loaded, frame);
        if (frame == previous)
            return;
        if (!frame || !frame->fields.contains(field)) {
            surface.data->Initialize();
            wires.data->Initialize();
            loaded.reset();
            return;
        }
        if (!previous || previous->mesh != frame->mesh)
            loadMesh(*frame->mesh);
        const vtkNew<vtkFloatArray> values;
        values->SetNumberOfValues(frame->mesh->nodeCount());
        std::ranges::copy(frame->fields.at(field), values->GetPointer(0));
        surface.data->GetPointData()->SetScalars(values);
    }

    void loadMesh(const Triangulation& mesh) {
        const vtkNew<vtkPoints> points;
        points->SetNumberOfPoints(mesh.nodeCount());
        for (int node = 0; node < mesh.nodeCount(); ++node)
            points->SetPoint(node, mesh.nodes[node].x, mesh.nodes[node].y, 0);
        const vtkNew<vtkTypeInt32Array> corners;
        corners->SetNumberOfValues(3L * mesh.triangleCount());
        int* next = corners->GetPointer(0);
        for (const Triangle& triangle : mesh.triangles)
            next = std::ranges::copy(triangle, next).out;
        const vtkNew<vtkCellArray> cells;
        cells->SetData(3, corners);
        for (Layer* layer : {&surface, &wires}) {
            layer->data->SetPoints(points);
            layer->data->SetPolys(cells);
        }
    }
};

namespace {

vtkSmartPointer<vtkMatrix4x4> reflectionIn(const MirrorLine& mirror) {
    const Point origin = mirror.reflect({0, 0});
    const Point x = mirror.reflect({1, 0}) - origin;
    const Point y = mirror.reflect({0, 1}) - origin;
    auto matrix = vtkSmartPointer<vtkMatrix4x4>::New();
    matrix->DeepCopy(
        std::array<double, 16>{x.x, y.x, 0, origin.x, x.y, y.y, 0, origin.y, 0, 0, 1, 0, 0, 0, 0, 1}.data());
    return matrix;
}

} // namespace

FieldView::FieldView(std::string field, const ColourMap& map, LinkedCamera& camera, QWidget* parent)
    : VtkWidget(parent), field_(std::move(field)), camera_(camera), scene_(std::make_unique<Scene>()) {
    constexpr int shades = 1024;
    const vtkNew<vtkLookupTable> table;
    table->SetNumberOfTableValues(shades);
    for (int i = 0; i < shades; ++i) {
        const QColor colour = map.at(i / (shades - 1.0));
        table->SetTableValue(i, colour.redF(), colour.greenF(), colour.blueF());
    }
    scene_->surface.mapper->SetLookupTable(table);
    scene_->surface.mapper->InterpolateScalarsBeforeMappingOn();
    scene_->wires.look->SetRepresentationToWireframe();
    scene_->wires.look->SetColor(0.8, 0.8, 0.8);
    scene_->wires.look->SetOpacity(0.2); // A crack must still show through its own fine mesh.
    scene_->outline.look->SetColor(0.55, 0.55, 0.55);
    renderer().GetActiveCamera()->ParallelProjectionOn();
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    setMinimumSize(200, 110);
    connect(&camera, &LinkedCamera::moved, this, qOverload<>(&QWidget::update));
}

FieldView::~FieldView() = default;

void FieldView::setPlate(const std::vector<std::vector<Point>>& edges, const std::vector<MirrorLine>& mirrors) {
    const vtkNew<vtkPoints> points;
    const vtkNew<vtkCellArray> lines;
    for (const std::vector<Point>& edge : edges) {
        lines->InsertNextCell(static_cast<int>(edge.size()));
        for (const Point point : edge)
            lines->InsertCellPoint(points->InsertNextPoint(point.x, point.y, 0));
    }
    scene_->outline.data->SetPoints(points);
    scene_->outline.data->SetLines(lines);

    std::vector placements{vtkSmartPointer<vtkMatrix4x4>::New()};
    for (const MirrorLine& mirror : mirrors) {
        for (const auto& placement : std::vector(placements)) {
            placements.push_back(reflectionIn(mirror));
            vtkMatrix4x4::Multiply4x4(placements.back(), placement, placements.back());
        }
    }
    renderer().RemoveAllViewProps();
    scene_->wireActors.clear();
    double height = 0;
    for (Scene::Layer* layer : {&scene_->surface, &scene_->wires, &scene_->outline}) {
        for (const auto& placement : placements) {
            const vtkNew<vtkActor> actor;
            actor->SetMapper(layer->mapper);
            actor->SetProperty(layer->look);
            actor->SetPosition(0, 0, height);
            actor->SetUserMatrix(placement);
            renderer().AddActor(actor);
            if (layer == &scene_->wires)
                scene_->wireActors.emplace_back(actor);
        }
        height += 1;
    }
    update();
}

void FieldView::setFrame(FramePointer frame, double low, double high) {
    frame_ = std::move(frame);
    scene_->surface.mapper->SetScalarRange(low, high);
    update();
}

void FieldView::showMesh(bool shown) {
    meshShown_ = shown;
    update();
}

void FieldView::paintGL() {
    scene_->load(frame_, field_);
    for (const auto& actor : scene_->wireActors)
        actor->SetVisibility(meshShown_ ? 1 : 0);
    const QColor background = palette().color(QPalette::Base);
    renderer().SetBackground(background.redF(), background.greenF(), background.blueF());
    vtkCamera& view = *renderer().GetActiveCamera();
    view.SetFocalPoint(camera_.centre().x, camera_.centre().y, 0);
    view.SetPosition(camera_.centre().x, camera_.centre().y, 10);
    view.SetClippingRange(1, 20);
    view.SetParallelScale(camera_.millimetresPerPixel(size()) * height() / 2);
    VtkWidget::paintGL();
}

Point FieldView::pointAt(QPointF pixel) const {
    const Point offset{pixel.x() - width() / 2.0, height() / 2.0 - pixel.y()};
    return camera_.centre() + offset * camera_.millimetresPerPixel(size());
}

QPointF FieldView::pixelAt(Point point) const {
    const Point offset = (point - camera_.centre()) * (1 / camera_.millimetresPerPixel(size()));
    return {width() / 2.0 + offset.x, height() / 2.0 - offset.y};
}

void FieldView::mousePressEvent(QMouseEvent* event) {
    grabbed_ = pointAt(event->position());
}

void FieldView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton)
        camera_.pan(grabbed_ - pointAt(event->position()));
}

void FieldView::mouseDoubleClickEvent(QMouseEvent* event) {
    camera_.fit();
    grabbed_ = pointAt(event->position());
}

void FieldView::wheelEvent(QWheelEvent* event) {
    camera_.zoom(std::pow(1.25, event->angleDelta().y() / 120.0), pointAt(event->position()));
}

void FieldView::keyPressEvent(QKeyEvent* event) {
    const double stride = 30 * camera_.millimetresPerPixel(size());
    const std::map<int, Point> shifts{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    if (shifts.contains(event->key()))
        camera_.pan(shifts.at(event->key()) * stride);
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus)
        camera_.zoom(event->key() == Qt::Key_Minus ? 0.8 : 1.25, camera_.centre());
    else
        VtkWidget::keyPressEvent(event);
}

} // namespace platecrack
