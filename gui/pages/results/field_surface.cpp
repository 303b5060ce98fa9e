#include "gui/pages/results/field_surface.h"

#include "gui/output/picture/field_raster.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QRegularExpression>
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

bool FieldSurface::hasGraphicsCard() {
    if (!isAvailable())
        return false;
    QOffscreenSurface surface;
    surface.create();
    QOpenGLContext context;
    if (!context.create() || !context.makeCurrent(&surface))
        return false;
    const QString name(reinterpret_cast<const char*>(context.functions()->glGetString(GL_RENDERER)));
    return !name.contains(QRegularExpression("llvmpipe|softpipe|swrast|SwiftShader|Software"));
}

FieldSurface::FieldSurface(QWidget* parent) : VtkWidget(parent), images_(4) {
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
    vtkCamera& camera = *renderer().GetActiveCamera();
    camera.SetFocalPoint(view_.centre.x, view_.centre.y, 0);
    camera.SetPosition(view_.centre.x, view_.centre.y, 10);
    camera.SetClippingRange(1, 20);
    camera.SetParallelScale(height() / (2 * view_.scale));
}

} // namespace platecrack
