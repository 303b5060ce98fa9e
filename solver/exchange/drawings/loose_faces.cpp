#include "solver/exchange/drawings/loose_faces.h"

#include "solver/exchange/drawings/box_tree.h"

#include <optional>
#include <set>

namespace platecrack {
namespace {

constexpr int rimSteps = 32;
/// Of the model's size. The widths that are tried grow threefold from one to the other.
constexpr double finestSeam = 1e-6;
constexpr double widestSeam = 2.2e-3;

/// An edge, as one face uses it.
struct FaceRim {
    int face = 0; ///< Its place among the faces.
    CurveFunction curve;
    std::vector<Vector3> points{};
    double length = 0;
    std::multimap<double, int> beside{}; ///< The rims that run along it, by their distance.

    Vector3 directionAt(double t) const {
        return (curve(std::min(t + 1e-4, 1.0)) - curve(std::max(t - 1e-4, 0.0))).direction();
    }

    /// The step that passes nearest is narrowed down by thirds.
    double fractionNearest(Vector3 point) const {
        const auto detour = [&](int step) {
            return (points[step] - point).length() + (points[step + 1] - point).length() -
                   (points[step + 1] - points[step]).length();
        };
        int best = 0;
        for (int step = 1; step < rimSteps; ++step)
            best = detour(step) < detour(best) ? step : best;
        double low = std::max(best - 0.5, 0.0) / rimSteps;
        double high = std::min((best + 1.5) / rimSteps, 1.0);
        while (high - low > 1e-8) {
            const double first = std::lerp(low, high, 1.0 / 3);
            const double second = std::lerp(low, high, 2.0 / 3);
            if ((curve(first) - point).length() < (curve(second) - point).length())
                high = second;
            else
                low = first;
        }
        return low;
    }

    /// Nothing unless it passes within reach, in that direction or against it.
    std::optional<double> distanceAlong(Vector3 point, Vector3 direction, double reach) const {
        if (std::ranges::none_of(points, [&](Vector3 own) { return (own - point).length() < reach + length / 8; }))
            return std::nullopt;
        const double t = fractionNearest(point);
        const Vector3 offset = curve(t) - point;
        const bool isBeside = offset.length() <= reach && std::abs(directionAt(t).dot(direction)) > 0.99;
        // One that only goes on where the other ends is not beside it.
        return isBeside && std::abs(offset.dot(direction)) <= 0.2 * offset.length() + 1e-6 * length
                   ? std::optional(offset.length())
                   : std::nullopt;
    }
};

std::vector<FaceRim> rimsOfFaces(const GmshTags& faces) {
    std::vector<FaceRim> rims;
    for (int face = 0; face < std::ssize(faces); ++face) {
        for (const int tag : boundaryOf(2, faces[face])) {
            FaceRim& rim = rims.emplace_back(FaceRim{face, gmshCurve(tag)});
            for (int step = 0; step <= rimSteps; ++step) {
                rim.points.push_back(rim.curve(1.0 * step / rimSteps));
                rim.length += step > 0 ? (rim.points[step] - rim.points[step - 1]).length() : 0;
            }
        }
    }
    return rims;
}

void findRimsBeside(std::vector<FaceRim>& rims, double reach) {
    constexpr double probed = 0.37; // A face beside it may have the edge in halves, thirds or quarters.
    std::vector<Box> boxes;
    for (const FaceRim& rim : rims) {
        Box box;
        for (const Vector3 point : rim.points)
            box.include(point.flat());
        const Point bulge{rim.length / 100, rim.length / 100};
        boxes.push_back({box.low - bulge, box.high + bulge});
    }
    const BoxTree tree(boxes);
    for (int own = 0; own < std::ssize(rims); ++own) {
        const Vector3 point = rims[own].curve(probed);
        const Vector3 direction = rims[own].directionAt(probed);
        for (const int other : tree.near({point.flat(), point.flat()}, reach))
            if (const auto distance = other == own ? std::nullopt : rims[other].distanceAlong(point, direction, reach))
                rims[own].beside.emplace(*distance, other);
    }
}

/// The shells that come of joining rims up to one distance.
class ShellSorting {
public:
    ShellSorting(const std::vector<FaceRim>& rims, std::size_t faces, double width) : shellOf_(faces), gaps_(faces) {
        std::iota(shellOf_.begin(), shellOf_.end(), 0);
        for (const FaceRim& rim : rims) {
            if (rim.length <= 2 * width) // As at the tip of a cone.
                continue;
            std::vector<int>& meeting = meetings_.emplace_back(1, rim.face);
            for (auto other = rim.beside.begin(); other != rim.beside.upper_bound(width); ++other) {
                meeting.push_back(rims[other->second].face);
                gaps_[rim.face] = std::max(gaps_[rim.face], other->first);
            }
        }
        // Where bodies touch, four faces meet. Two that are alone at an edge are of one body.
        for (const std::vector<int>& meeting : meetings_)
            if (meeting.size() == 2)
                join(shellOf_[meeting[0]], shellOf_[meeting[1]]);
        while (capAShell()) {
        }
    }

    std::size_t openRims() const {
        return std::ranges::count_if(meetings_, [&](const auto& meeting) { return isOpen(meeting, meeting[0]); });
    }

    std::vector<FaceShell> shells(const GmshTags& faces) const {
        std::map<int, FaceShell> found;
        for (std::size_t face = 0; face < faces.size(); ++face) {
            FaceShell& shell = found[shellOf_[face]];
            shell.faces.push_back(faces[face]);
            shell.gap = std::max(shell.gap, gaps_[face]);
        }
        for (const std::vector<int>& meeting : meetings_)
            if (isOpen(meeting, meeting[0]))
                found[shellOf_[meeting[0]]].isClosed = false;
        std::vector<FaceShell> list;
        list.reserve(found.size());
        for (const auto& entry : found)
            list.push_back(entry.second);
        return list;
    }

private:
    void join(int first, int second) {
        if (first != second)
            std::ranges::replace(shellOf_, second, first);
    }

    /// Whether the shell of that face ends here.
    bool isOpen(const std::vector<int>& meeting, int face) const {
        return std::ranges::count(meeting, shellOf_[face], [&](int each) { return shellOf_[each]; }) % 2 == 1;
    }

    /// A face that is touched all round is left over. The smallest such cap goes first, to the open shell that shares
    /// most of its rims, and of two such to the one that stands nearer in the file. The face that touches it shares
    /// them all, and so single faces come last.
    bool capAShell() {
        std::map<int, double> open;
        std::map<std::pair<int, int>, double> shared;
        for (const std::vector<int>& meeting : meetings_) {
            if (!isOpen(meeting, meeting[0]))
                continue;
            ++open[shellOf_[meeting[0]]];
            std::set<int> others;
            for (const int face : meeting)
                if (shellOf_[face] != shellOf_[meeting[0]] && isOpen(meeting, face))
                    others.insert(shellOf_[face]);
            for (const int other : others)
                ++shared[{shellOf_[meeting[0]], other}];
        }
        if (shared.empty())
            return false;
        std::map<int, double> count;
        std::map<int, double> places;
        for (int face = 0; face < std::ssize(shellOf_); ++face) {
            ++count[shellOf_[face]];
            places[shellOf_[face]] += face;
        }
        const auto best = std::ranges::max_element(shared, {}, [&](const auto& entry) {
            const auto [cap, shell] = entry.first;
            return std::tuple(-count[cap], count[shell] > 1, entry.second / open[cap],
                              -std::abs(places[cap] / count[cap] - places[shell] / count[shell]));
        });
        join(best->first.second, best->first.first);
        return true;
    }

    std::vector<int> shellOf_; ///< By face.
    std::vector<double> gaps_;
    std::vector<std::vector<int>> meetings_; ///< For each rim, its face and then those of the rims beside it.
};

} // namespace

std::vector<FaceShell> shellsAmong(const GmshTags& faces) {
    const double size = extentOf(faces);
    std::vector<FaceRim> rims = rimsOfFaces(faces);
    findRimsBeside(rims, widestSeam * size);
    ShellSorting best(rims, faces.size(), finestSeam * size);
    // A width that only just closes all may have paired the wrong faces by chance, so the next one has the last word.
    bool isSettled = false;
    for (double width = 3 * finestSeam; width < widestSeam && !isSettled; width *= 3) {
        isSettled = best.openRims() == 0;
        if (ShellSorting wider(rims, faces.size(), width * size);
            wider.openRims() < best.openRims() || wider.openRims() == 0)
            best = std::move(wider);
    }
    return best.shells(faces);
}

} // namespace platecrack
