#include "solver/case/sketch/clusters.h"

namespace platecrack {
namespace {

/// Union-find over the ids of points.
class Ties {
public:
    std::string rootOf(std::string id) {
        while (parents_.try_emplace(id, id).first->second != id)
            id = parents_[id] = parents_[parents_[id]];
        return id;
    }
    void tie(const Ids& points) {
        for (const std::string& point : points) {
            const std::string root = rootOf(points.front());
            parents_[rootOf(point)] = root;
        }
    }
    const std::map<std::string, std::string>& members() const { return parents_; }

private:
    std::map<std::string, std::string> parents_;
};

Ids pointsUnder(const Sketch& sketch, const Sketch::Constraint& constraint) {
    Ids points = constraint.points;
    for (const std::string& edge : constraint.edges)
        for (const std::string& point : pointsOf(sketch, edge))
            points.push_back(point);
    return points;
}

} // namespace

Clusters clustersOf(const Sketch& sketch, const std::set<std::string>& pinned) {
    Ties ties;
    for (const auto& [id, constraint] : sketch.constraints)
        ties.tie(pointsUnder(sketch, constraint));
    std::map<std::string, int> uses;
    if (!sketch.arcs.empty())
        for (const std::string& edge : edgeIds(sketch))
            for (const std::string& point : pointsOf(sketch, edge))
                ++uses[point];
    Clusters clusters;
    Ids tiedArcs;
    for (const auto& [id, arc] : sketch.arcs) {
        const bool isLoose =
            uses[arc.centre] == 1 && !pinned.contains(arc.centre) && !ties.members().contains(arc.centre);
        (isLoose ? clusters.looseArcs : tiedArcs).push_back(id);
        if (!isLoose)
            ties.tie(pointsOf(sketch, id));
    }
    std::map<std::string, Cluster> byRoot;
    for (const auto& member : ties.members())
        byRoot[ties.rootOf(member.first)].points.push_back(member.first);
    for (const std::string& id : tiedArcs)
        byRoot[ties.rootOf(sketch.arcs.at(id).centre)].arcs.push_back(id);
    for (const auto& [id, constraint] : sketch.constraints)
        byRoot[ties.rootOf(pointsUnder(sketch, constraint).front())].constraints[id] = constraint.value;
    for (auto& entry : byRoot)
        clusters.tied.push_back(std::move(entry.second));
    return clusters;
}

} // namespace platecrack
