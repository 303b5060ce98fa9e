// Everything that one view of the plate shows, as a value. The window, the exports and the report paint the same scene.
#pragma once

#include "gui/output/picture/field_catalogue.h"
#include "gui/output/picture/plate_shape.h"

namespace platecrack {

struct FieldLayer {
    FieldInfo field;
    ValueRange range; ///< The high end is above the low one.
};

/// What is drawn over the colours.
struct Overlays {
    bool mesh = false;
    bool isotherms = false;
    bool directions = false; ///< Of the principal stresses.
    bool path = true;
    bool crackNumbers = true;
    std::vector<Point> probes{};
    std::optional<std::array<Point, 2>> line{};
    std::optional<Point> ring{}; ///< Round a place that the user has asked for.
};

struct FieldScene {
    std::shared_ptr<const PlateShape> shape;
    /// With its nodes displaced, if the shape is deformed. Null leaves the outline alone.
    FramePointer frame;
    /// A second layer goes on the mirrored half.
    std::vector<FieldLayer> layers;
    Overlays overlays{};
    double exaggeration = 0; ///< Of the displacements; zero for the undeformed shape.
    double isothermStep = 100;
    std::vector<std::pair<int, Point>> crackNumbers{};
    QString caption{}; ///< Tells the runs of a comparison apart.

    const FieldLayer& layerOn(std::size_t image) const { return layers[image % 2 == 1 ? layers.size() - 1 : 0]; }
    bool shows(const std::string& field) const { return frame && holdsField(*frame, field); }
};

} // namespace platecrack
