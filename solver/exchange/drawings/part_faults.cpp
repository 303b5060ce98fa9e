#include "solver/exchange/drawings/part_faults.h"

#include "solver/exchange/drawings/plane_curves.h"

namespace platecrack {

std::vector<Problem> branchesOf(const EdgeNetwork& network, const DrawnPart& part) {
    const Text message = Text::tr("More than two edges meet at %1. Leave out the layer of the extra ones, or delete "
                                  "them in the drawing.");
    std::vector<Problem> problems;
    std::vector<int> degrees(network.vertices.size());
    for (const std::vector<int>& loop : part.loops)
        for (const int e : loop)
            for (const int v : network.edges[e].ends)
                if (++degrees[v] == 3)
                    problems.push_back({{}, message.with(describe(network.vertices[v])), {}, network.vertices[v]});
    return problems;
}

Problem explainFault(Problem problem, const EdgeNetwork& network, const DrawnPart& part, double tolerance) {
    problem.key.clear();
    if (!problem.at)
        return problem;
    const Point place = *problem.at;
    int edges = 0;
    std::vector<std::size_t> loops;
    for (std::size_t loop = 0; loop < part.loops.size(); ++loop) {
        for (const int e : part.loops[loop]) {
            // Contacts are found on polylines, which lie up to 1.6e-4 of the radius inside their arcs.
            const Curve& curve = network.edges[e].curve;
            if (norm(curve.project(place) - place) > tolerance + 2e-4 * norm(curve.firstAxis))
                continue;
            ++edges;
            if (loops.empty() || loops.back() != loop)
                loops.push_back(loop);
        }
    }
    if (edges < 2)
        return problem;
    const Text cause = loops.size() > 1 ? (loops[0] == 0 ? Text::tr("A hole or a second part crosses or touches the "
                                                                    "edge of the plate at %1.")
                                                         : Text::tr("Two holes cross or touch at %1."))
                       : loops[0] == 0  ? Text::tr("The outline crosses or touches itself at %1.")
                                        : Text::tr("A hole crosses or touches itself at %1.");
    problem.message = Text::tr("%1 Mend the drawing there, or leave out a layer.").with(cause.with(describe(place)));
    return problem;
}

} // namespace platecrack
