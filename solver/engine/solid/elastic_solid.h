// Linear elasticity in three dimensions, with the modulus and the thermal strain of each place's temperature.
#pragma once

#include "solver/engine/solid/plate_heat.h"
#include "solver/engine/solid/prism_mesh.h"

namespace platecrack {

/// In MPa. The depth z runs from the sliding face into the plate.
struct SolidTensor {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    double zz = 0;
    double xz = 0;
    double yz = 0;
};

class ElasticSolid {
public:
    /// All of these must outlive the solid.
    ElasticSolid(const Case& plate, const Outline& outline, const PrismMesh& mesh, const PlateHeat& heat);

    /// Each force, in N at a place, is spread through the thickness. They must balance, since only the lines of
    /// symmetry hold the solid. Throws RunError or Interrupted.
    void solve(const std::vector<std::pair<Point, Point>>& forces, const std::stop_token& stop);

    /// At one of the gaussPlaces of a triangle. A depth below the back counts as the back.
    std::vector<SolidTensor> stresses(int triangle, int place, std::vector<double> depths) const;
    /// How far a point of the sliding face has moved into the plate.
    double sinking(int point) const { return displacement_[3 * mesh_.nodeAt(point, 0) + 2]; }
    bool hasSpalled(int triangle, int place) const;

private:
    struct Matter {
        double young;
        double swelling;
    };
    struct System;

    Point placeOf(int triangle, int place) const;
    std::vector<Matter> matterAt(int triangle, int place, const std::vector<double>& depths) const;
    SolidTensor strainAt(int triangle, const QuadraticShape& shape, double depth) const;
    void addColumn(int triangle, System& system) const;
    void addForce(Point force, const Location& location, System& system) const;
    void addMirrors(System& system) const;

    const Case& plate_;
    const Outline& outline_;
    const PrismMesh& mesh_;
    const PlateHeat& heat_;
    std::vector<const Material*> materials_; ///< Of each triangle.
    std::vector<double> displacement_;
};

} // namespace platecrack
