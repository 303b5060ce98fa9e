#include "gui/results/field_grid.h"

#include "gui/results/field_view.h"
#include "gui/widgets/colour_bar.h"
#include "gui/widgets/labels.h"

#include <QGridLayout>

namespace platecrack {

FieldGrid::FieldGrid(QWidget* fourthCell, QWidget* parent) : QWidget(parent) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    const bool canDraw = VtkWidget::isAvailable();
    const auto add = [&](const char* field, const QString& title, const QString& help, const ColourMap& map,
                         ValueRange leastRange) {
        const Cell cell{field, leastRange, new ColourBar(map), canDraw ? new FieldView(field, map, camera_) : nullptr};
        QWidget* picture = cell.view;
        if (!canDraw)
            picture = paragraphLabel(tr("The picture needs OpenGL 3.2. Install your graphics driver or the package "
                                        "libgl1-mesa-dri. Cases still run, and their cracks are listed."));
        picture->setObjectName(field);
        picture->setAccessibleName(title);
        cell.bar->setObjectName(field);
        QLabel* heading = headingLabel(title);
        heading->setToolTip(help);
        auto* column = new QVBoxLayout;
        column->setSpacing(3);
        column->addWidget(heading);
        column->addWidget(picture, 1);
        column->addWidget(cell.bar);
        const int index = static_cast<int>(cells_.size());
        grid->addLayout(column, index / 2, index % 2);
        cells_.push_back(cell);
    };
    add("damage", tr("Damage"), tr("0 is sound material and 1 is an open crack."), inferno, {0, 1});
    // A few points at the fixtures flow ten times as much as the zones that matter.
    add("plastic_strain", tr("Plastic strain"), tr("The permanent strain from crushing, added up over time."),
        {viridis.stops, 0.5}, {0, 0.001});
    add("temperature", tr("Temperature (°C)"), tr("The temperature of the plate."), plasma, {0, 100});
    grid->addWidget(fourthCell, 1, 1);
    for (const int index : {0, 1}) {
        grid->setRowStretch(index, 1);
        grid->setColumnStretch(index, 1);
    }
    setFrame(nullptr, {});
}

void FieldGrid::setPlate(const Case& plate) {
    const Outline outline = buildOutline(plate.sketch);
    std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    mirrors.resize(std::min<std::size_t>(mirrors.size(), 2));
    std::vector<std::vector<Point>> edges;
    Box box;
    for (const Curve& curve : outline.curves) {
        const auto holdsCurve = [&](const MirrorLine& mirror) {
            return norm(mirror.reflect(curve.at(0.5)) - curve.at(0.5)) < 1e-6 * outline.box.diagonal();
        };
        std::vector<Point> points = curve.polyline();
        if (std::ranges::none_of(mirrors, holdsCurve))
            edges.push_back(points);
        for (const MirrorLine& mirror : mirrors)
            for (const Point point : std::vector(points))
                points.push_back(mirror.reflect(point));
        for (const Point point : points)
            box.include(point);
    }
    camera_.setSubject(box);
    for (const Cell& cell : cells_)
        if (cell.view != nullptr)
            cell.view->setPlate(edges, mirrors);
}

void FieldGrid::clear() {
    for (const Cell& cell : cells_)
        if (cell.view != nullptr)
            cell.view->setPlate({}, {});
    setFrame(nullptr, {});
}

void FieldGrid::setFrame(const FramePointer& frame, const std::map<std::string, ValueRange>& ranges) {
    for (const Cell& cell : cells_) {
        ValueRange range =
            cell.field != "damage" && ranges.contains(cell.field) ? ranges.at(cell.field) : cell.leastRange;
        const double leastSpread = cell.leastRange.high - cell.leastRange.low;
        if (!(range.high - range.low > 1e-3 * leastSpread))
            range.high = range.low + leastSpread;
        cell.bar->setRange(range.low, range.high);
        if (cell.view != nullptr)
            cell.view->setFrame(frame, range.low, range.high);
    }
}

void FieldGrid::showMesh(bool shown) {
    for (const Cell& cell : cells_)
        if (cell.view != nullptr)
            cell.view->showMesh(shown);
}

} // namespace platecrack
