// Everything that one view of the plate shows, as a value. The window, the exports and the report paint the same scene.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/output/picture/crack_strokes.h"
#include "gui/output/picture/field_catalogue.h"
#include "gui/output/picture/fittings.h"
#include "gui/output/picture/photograph.h"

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

/// From where a 3D view is seen, in degrees. It stays above the sliding face.
struct Eye {
    static constexpr double lowest = 10;

    double turn = 20; ///< Round the plate, counter-clockwise from the drawing's lower side.
    double height = 42;
    bool isCut = false; ///< Along the throttling path, without the half that is nearer.
};

/// What a cut leaves of the plate lies to the left of its line.
struct Cut {
    Point point;
    Point along;

    double depthOf(Point place) const { return cross(along, place - point); }
};

/// A piece of the side of the plate, of a crack or of a fitting. It stands upright.
struct Wall {
    Point from;
    Point to;
    QRgb colour; ///< With its light or shadow.
    double top;  ///< mm below the sliding face
    double bottom;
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
    QString caption{}; ///< Tells the runs of a comparison apart.

    // For the plate as it looks, and for the photograph:
    std::vector<Fitting> fittings{};
    CrackStrokes cracks{};
    std::shared_ptr<const Photograph> photograph{};

    // For the solid:
    bool isAwaited = false; ///< It has no frame, since that is being solved.

    // For a 3D view:
    std::optional<Eye> eye{};
    std::optional<Cut> cut{};
    double thickness = 0; ///< Of the plate, without its boss.
    bool isThicknessAssumed = false;
    std::vector<Wall> walls{}; ///< Those that face the eye, the farthest first.

    /// Fits a region of the plate, with room for what surrounds it.
    Projection viewOf(const Box& region, QSizeF size, double margin) const;
    /// Down to the top of the boss.
    double depth() const { return shape && !shape->thicknesses.empty() ? shape->thicknesses.back() : thickness; }
    bool isA(const std::string& view) const { return !layers.empty() && layers.front().field.id == view; }
    const FieldLayer& layerOn(std::size_t image) const { return layers[image % 2 == 1 ? layers.size() - 1 : 0]; }
    bool shows(const std::string& field) const { return frame && holdsField(*frame, field); }
    bool showsChips() const {
        return !photograph && !isA("spalled") && shows("spalled") &&
               std::ranges::max(frame->fields.at("spalled")) > 0.5;
    }
};

} // namespace platecrack
