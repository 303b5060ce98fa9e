// The curves and faces of the model that Gmsh holds. Call these from a GmshJob.
#pragma once

#include "solver/exchange/drawings/drawing.h"

#include <map>

namespace platecrack {

using GmshTags = std::vector<int>;
using CurveFunction = std::function<Vector3(double)>;

GmshTags allEntities(int dimension);
GmshTags boundaryOf(int dimension, int tag);
/// The curves that an odd number of the faces use.
GmshTags rimOf(const GmshTags& faces);
/// The diagonal of the box round them.
double extentOf(const GmshTags& faces);

/// Over 0 to 1.
CurveFunction gmshCurve(int tag);
/// With its groups.
Shape shapeOfGmshCurve(int tag);

/// The names of the physical groups of a curve. A group without a name is "group7".
std::vector<std::string> groupsOfGmshCurve(int curve);
/// The faces of each physical surface, but for one that is the plate itself: all the faces, or the largest of those
/// that share them out.
std::map<std::string, GmshTags> regionsAmong(const GmshTags& faces);

} // namespace platecrack
