#include "gui/output/picture/crack_strokes.h"

#include "solver/engine/physics/state.h"

#include <unordered_map>

namespace platecrack {
namespace {

/// The broken nodes of a frame, in squares as wide as the band of a crack.
class BrokenNodes {
public:
    BrokenNodes(const Frame& frame, const Triangulation& shown, const Case& plate, double lengthScale)
        : nodes_(frame.mesh->nodes), shown_(shown.nodes), damage_(frame.fields.at("damage")),
          crackDamage_(visibleDamage(plate)), lengthScale_(lengthScale), isOnALine_(nodes_.size()),
          openings_(frame.fields.contains("opening") ? &frame.fields.at("opening") : nullptr),
          spalled_(frame.fields.contains("spalled") ? &frame.fields.at("spalled") : nullptr) {
        const double markDamage =
            plate.fracture.traits().goesByOpening ? 0.1 : 0.5; // From which the verdict names a mark.
        for (int node = 0; node < std::ssize(nodes_); ++node)
            if (damage_[node] > markDamage || isLost(node))
                squares_[squareOf(nodes_[node], 0, 0)].push_back(node);
    }

    /// Nothing if the crack has not come this far, unless it is known to have, or if the place has spalled.
    std::optional<StrokePoint> strokeAt(Point place, bool isReached) {
        Point shifts;
        double opening = 0;
        int count = 0;
        bool isNearChip = false;
        forNodesInReach(place, [&](int node, double distance) {
            isNearChip = isNearChip || isLost(node);
            if (distance > 0.8 * lengthScale_ || isLost(node))
                return;
            isReached = isReached || damage_[node] > crackDamage_;
            shifts += shown_[node] - nodes_[node];
            opening = std::max<double>(opening, openings_ != nullptr ? (*openings_)[node] : 0);
            ++count;
        });
        if (!isReached || (isNearChip && count == 0))
            return std::nullopt;
        forNodesInReach(place, [this](int node, double /*distance*/) { isOnALine_[node] = true; });
        if (count > 0)
            shift_ = shifts * (1.0 / count);
        return StrokePoint{place + shift_, opening};
    }

    std::vector<Point> offTheLines() const {
        std::vector<Point> places;
        for (const auto& square : squares_)
            for (const int node : square.second)
                if (!isOnALine_[node] && !isLost(node))
                    places.push_back(shown_[node]);
        return places;
    }

private:
    bool isLost(int node) const { return spalled_ != nullptr && (*spalled_)[node] > 0.5; }
    double reach() const { return 1.7 * lengthScale_; }

    std::int64_t squareOf(Point place, int across, int up) const {
        const auto index = [this](double length) { return std::lround(std::clamp(length / reach(), -1e8, 1e8)); };
        return (index(place.x) + across) * 1'000'000'007 + index(place.y) + up;
    }

    template <class Visit>
    void forNodesInReach(Point place, const Visit& visit) const {
        for (int i = 0; i < 9; ++i)
            if (const auto square = squares_.find(squareOf(place, i % 3 - 1, i / 3 - 1)); square != squares_.end())
                for (const int node : square->second)
                    if (const double distance = norm(nodes_[node] - place); distance < reach())
                        visit(node, distance);
    }

    const std::vector<Point>& nodes_;
    const std::vector<Point>& shown_;
    const std::vector<float>& damage_;
    double crackDamage_;
    double lengthScale_;
    std::vector<bool> isOnALine_;
    Point shift_; ///< Of the last stroke, from its place at rest.
    const std::vector<float>* openings_;
    const std::vector<float>* spalled_;
    std::unordered_map<std::int64_t, std::vector<int>> squares_;
};

/// Cracks spread from the bore, so there is most room past their outer tips. A crack that ends at the edge has it
/// beside.
Point placeOfNumber(Polyline line, const PlateShape& shape) {
    const double gap = 0.022 * shape.box.diagonal();
    const Point hub = shape.path ? shape.path->from : shape.box.centre();
    if (norm(line.front() - hub) > norm(line.back() - hub))
        std::ranges::reverse(line);
    const Point way = line.back() - line.front();
    const Point outward = norm(way) > 0 ? unit(way) : Point{1, 0};
    const Point past = line.back() + outward * gap;
    for (const Polyline& edge : shape.edges)
        for (std::size_t i = 1; i < edge.size(); ++i)
            if (distanceToSegment(past, edge[i - 1], edge[i]) < 1.2 * gap)
                return line[line.size() * 2 / 3] + perpendicular(outward) * (1.2 * gap);
    return past;
}

} // namespace

// A cohesive node counts as cracked from an opening of Gf / 2 ft, at which linear softening has a damage of a quarter.
double visibleDamage(const Case& plate) {
    return plate.fracture.traits().goesByOpening ? 0.25 : brokenDamage;
}

CrackStrokes crackStrokes(const ViewedRun& run, const Frame& frame, const Triangulation& shown) {
    const double lengthScale = run.summary.lengthScale > 0 ? run.summary.lengthScale : run.plate.fracture.lengthScale;
    if (!run.plate.cracks() || !frame.fields.contains("damage") || !(lengthScale > 0))
        return {};
    BrokenNodes broken(frame, shown, run.plate, lengthScale);
    CrackStrokes strokes;
    // The paths are those of the last step. Before it, only the damage can tell how far they had come.
    const bool isLastStep = frame.iteration == 0 && std::abs(frame.time - run.summary.endTime) <= 1e-9 * frame.time;
    int number = 0;
    for (const Crack& crack : run.summary.cracks) {
        ++number;
        if (crack.onset > frame.time * (1 + 1e-9))
            continue;
        Polyline reached;
        strokes.lines.emplace_back();
        for (std::size_t i = 0; i < crack.path.size(); ++i) {
            if (std::optional<StrokePoint> stroke = broken.strokeAt(crack.path[i], isLastStep)) {
                if (i < crack.openings.size()) // The verdict's figure passes over a ragged place, and so does the line.
                    stroke->opening = std::min(stroke->opening, crack.openings[i]);
                strokes.lines.back().push_back(*stroke);
                reached.push_back(stroke->place);
            } else if (!strokes.lines.back().empty()) {
                strokes.lines.emplace_back();
            }
        }
        const bool hasSpalled = isLastStep && reached.size() < 2;
        if (!hasSpalled && (crack.onset < frame.time || frame.iteration == 0))
            strokes.numbers.emplace_back(
                number, placeOfNumber(reached.empty() ? Polyline{crack.origin} : reached, *run.shape()));
    }
    std::erase_if(strokes.lines, [](const auto& line) { return line.empty(); });
    strokes.marks = broken.offTheLines();
    return strokes;
}

} // namespace platecrack
