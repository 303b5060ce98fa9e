#include "gui/output/picture/crack_strokes.h"

#include "solver/engine/physics/state.h"

#include <unordered_map>

namespace platecrack {
namespace {

/// The broken nodes of a frame, in squares as wide as the band of a crack.
class BrokenNodes {
public:
    BrokenNodes(const Frame& frame, const Triangulation& shown, double leastDamage, double lengthScale)
        : nodes_(frame.mesh->nodes), shown_(shown.nodes), lengthScale_(lengthScale), isOnALine_(nodes_.size()),
          openings_(frame.fields.contains("opening") ? &frame.fields.at("opening") : nullptr) {
        const std::vector<float>& damage = frame.fields.at("damage");
        for (int node = 0; node < std::ssize(nodes_); ++node)
            if (damage[node] > leastDamage)
                squares_[squareOf(nodes_[node], 0, 0)].push_back(node);
    }

    /// Nothing if the crack has not come this far.
    std::optional<StrokePoint> strokeAt(Point place) {
        StrokePoint stroke;
        int count = 0;
        forNodesInReach(place, [&](int node, double distance) {
            if (distance > 0.6 * lengthScale_)
                return;
            stroke.place += shown_[node] - nodes_[node];
            stroke.opening = std::max<double>(stroke.opening, openings_ != nullptr ? (*openings_)[node] : 0);
            ++count;
        });
        if (count == 0)
            return std::nullopt;
        forNodesInReach(place, [this](int node, double /*distance*/) { isOnALine_[node] = true; });
        return StrokePoint{place + stroke.place * (1.0 / count), stroke.opening};
    }

    std::vector<Point> offTheLines() const {
        std::vector<Point> places;
        for (const auto& square : squares_)
            for (const int node : square.second)
                if (!isOnALine_[node])
                    places.push_back(shown_[node]);
        return places;
    }

private:
    double reach() const { return 1.5 * lengthScale_; }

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
    double lengthScale_;
    std::vector<bool> isOnALine_;
    const std::vector<float>* openings_;
    std::unordered_map<std::int64_t, std::vector<int>> squares_;
};

} // namespace

// A cohesive node counts as cracked from an opening of Gf / 2 ft, at which linear softening has a damage of a quarter.
double visibleDamage(const Case& plate) {
    return plate.fracture.isCohesive() ? 0.25 : brokenDamage;
}

CrackStrokes crackStrokes(const ViewedRun& run, const Frame& frame, const Triangulation& shown) {
    const double lengthScale = run.summary.lengthScale > 0 ? run.summary.lengthScale : run.plate.fracture.lengthScale;
    if (!run.plate.cracks() || !frame.fields.contains("damage") || !(lengthScale > 0))
        return {};
    BrokenNodes broken(frame, shown, visibleDamage(run.plate), lengthScale);
    CrackStrokes strokes;
    for (const Crack& crack : run.summary.cracks) {
        if (crack.onset > frame.time * (1 + 1e-9))
            continue;
        strokes.lines.emplace_back();
        for (const Point place : crack.path) {
            if (const std::optional<StrokePoint> stroke = broken.strokeAt(place))
                strokes.lines.back().push_back(*stroke);
            else if (!strokes.lines.back().empty())
                strokes.lines.emplace_back();
        }
    }
    std::erase_if(strokes.lines, [](const auto& line) { return line.empty(); });
    strokes.marks = broken.offTheLines();
    return strokes;
}

} // namespace platecrack
