// Turns edges into the entities of a sketch, under short ids.
#pragma once

#include "solver/case/model/sketch.h"
#include "solver/exchange/drawings/edge_network.h"

namespace platecrack {

class SketchBuilder {
public:
    void addEdge(const NetworkEdge& edge);
    /// An end within the tolerance of an edge's end shares its point.
    void addSlit(const NetworkEdge& slit, double tolerance);
    void addRegion(const std::string& name, const std::vector<Curve>& curves);
    const GroupedSketch& result() const { return drawing_; }

private:
    std::string addCurve(Curve curve);
    std::string newPoint(Point point);
    std::string sharedPoint(Point point);
    void group(const std::string& id, const NetworkEdge& edge);

    GroupedSketch drawing_;
    std::map<std::pair<double, double>, std::string> ends_;
};

} // namespace platecrack
