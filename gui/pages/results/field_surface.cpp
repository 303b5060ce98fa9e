#include "gui/pages/results/field_surface.h"

#include "gui/output/picture/field_raster.h"

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkLookupTable.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

namespace platecrack {

struct FieldSurface::Image {
    vtkNew<vtkPolyData> data;
    vtkNew<vtkPolyDataMapper> mapper;
    vtkNew<vtkActor> actor;
    FramePointer frame;
    std::string field;

    Image() {
        mapper->SetInputData(data);
        mapper->InterpolateScalarsBeforeMappingOn();
        actor->SetMapper(mapper);
        actor->GetProperty()->LightingOff();
    }

    void load(const FramePointer& next, const FieldLayer& layer, const Placement& placement) {
        if (!frame || frame->mesh != next->mesh)
            loadMesh(*next->mesh, placement);
        if (field != layer.field.id)
            loadColours(layer.field.map);
        if (frame != next || field != layer.field.id) {
            const vtkNew<vtkFloatArray> values;
            values->SetNumberOfValues(next->mesh->nodeCount());
            std::ranges::copy(placedValues(*next, layer.field.id, placement), values->GetPointer(0));
            data->GetPointData()->SetScalars(values);
        }
        mapper->SetScalarRange(layer.range.low, layer.range.high);
        frame = next;
        field = layer.field.id;
    }

    void loadColours(const ColourMap& map) {
        const vtkNew<vtkLookupTable> table;
        table->SetNumberOfTableValues(colourShades);
        for (int i = 0; i < colourShades; ++i) {
            const QColor colour = map.at(i / (colourShades - 1.0));
            table->SetTableValue(i, colour.redF(), colour.greenF(), colour.blueF());
        }
        mapper->SetLookupTable(table);
    }

    void loadMesh(const Triangulation& mesh, const Placement& placement) {
        const vtkNew<vtkPoints> points;
        points->SetNumberOfPoints(mesh.nodeCount());
        for (int node = 0; node < mesh.nodeCount(); ++node) {
            const Point place = placement.place(mesh.nodes[node]);
            points->SetPoint(node, place.x, place.y, 0);
        }
        const vtkNew<vtkTypeInt32Array> corners;
        corners->SetNumberOfValues(3L * mesh.triangleCount());
        int* next = corners->GetPointer(0);
        for (const Triangle& triangle : mesh.triangles)
            next = std::ranges::copy(triangle, next).out;
        const vtkNew<vtkCellArray> cells;
        cells->SetData(3, corners);
        data->SetPoints(points);
        data->SetPolys(cells);
    }
};

struct FieldSurface::Walls {
    vtkNew<vtkPolyDataMapper> mapper;
    vtkNew<vtkActor> actor;

    Walls() {
        actor->SetMapper(mapper);
        actor->GetProperty()->LightingOff();
    }

    void load(const FieldScene& scene) const {
        actor->SetVisibility(scene.walls.empty() ? 0 : 1);
        if (scene.walls.empty())
            return;
        const vtkNew<vtkPoints> points;
        const vtkNew<vtkCellArray> cells;
        const vtkNew<vtkUnsignedCharArray> colours;
        colours->SetNumberOfComponents(3);
        for (const Wall& wall : scene.walls) {
            const vtkIdType first = points->GetNumberOfPoints();
            for (const double z : {-wall.top, -wall.bottom}) {
                for (const Point end : {wall.from, wall.to}) {
                    points->InsertNextPoint(end.x, end.y, z);
                    colours->InsertNextTuple3(qRed(wall.colour), qGreen(wall.colour), qBlue(wall.colour));
                }
            }
            for (const vtkIdType corner : {first, first + 1})
                cells->InsertNextCell({corner, corner + 1, corner + 2});
        }
        const vtkNew<vtkPolyData> data;
        data->SetPoints(points);
        data->SetPolys(cells);
        data->GetPointData()->SetScalars(colours);
        mapper->SetInputData(data);
    }
};

FieldSurface::FieldSurface(QWidget* parent) : VtkWidget(parent), images_(4), walls_(std::make_unique<Walls>()) {
    renderer().AddActor(walls_->actor);
    for (const Image& image : images_)
        renderer().AddActor(image.actor);
    renderer().GetActiveCamera()->ParallelProjectionOn();
}

FieldSurface::~FieldSurface() = default;

void FieldSurface::present(const FieldScene& scene, const Projection& view) {
    if (scene.shape != scene_.shape)
        for (Image& image : images_)
            image.frame.reset();
    scene_ = scene;
    view_ = view;
    redraw();
}

void FieldSurface::beforeDrawing() {
    for (std::size_t i = 0; i < images_.size(); ++i) {
        const bool shown =
            scene_.shape && i < scene_.shape->placements.size() && scene_.shows(scene_.layerOn(i).field.id);
        images_[i].actor->SetVisibility(shown ? 1 : 0);
        if (shown)
            images_[i].load(scene_.frame, scene_.layerOn(i), scene_.shape->placements[i]);
    }
    walls_->load(scene_);
    const Box box = scene_.shape ? scene_.shape->box : Box{{}, {1, 1}};
    const double distance = 2 * (box.diagonal() + scene_.depth() + norm(view_.centre - box.centre()));
    const Point foot = view_.centre - perpendicular(view_.right) * (distance * view_.rise());
    vtkCamera& camera = *renderer().GetActiveCamera();
    camera.SetFocalPoint(view_.centre.x, view_.centre.y, 0);
    camera.SetPosition(foot.x, foot.y, distance * norm(view_.up));
    camera.SetViewUp(view_.up.x, view_.up.y, view_.rise());
    camera.SetClippingRange(0.1 * distance, 2 * distance);
    camera.SetParallelScale(height() / (2 * view_.scale));
}

} // namespace platecrack
