#include "solver/engine/simulation/crack_growth.h"

#include "solver/engine/simulation/crack_line.h"

namespace platecrack {
namespace {

using Path = std::vector<Point>;

/// A found line, with points so close together that none of its meetings falls between them.
struct Trace {
    Path points;
    std::vector<char> isVertex;

    Trace(const Path& path, double pitch) {
        for (std::size_t i = 0; i < path.size(); ++i) {
            const Point from = path[i > 0 ? i - 1 : 0];
            const int parts = static_cast<int>(norm(path[i] - from) / pitch) + 1;
            for (int part = 1; part <= parts; ++part) {
                points.push_back(part == parts ? path[i] : from + (path[i] - from) * (1.0 * part / parts));
                isVertex.push_back(part == parts ? 1 : 0);
            }
        }
    }

    int last() const { return static_cast<int>(points.size()) - 1; }
    double lengthFrom(int from) const { return lineLength(std::span(points).subspan(from)); }
    void reverse() {
        std::ranges::reverse(points);
        std::ranges::reverse(isVertex);
    }
    /// The vertices after one point, up to another and with it.
    void appendTo(Path& path, int from, int to) const {
        for (int i = from + 1; i <= to; ++i)
            if (isVertex[i] != 0 || i == to)
                path.push_back(points[i]);
    }
};

class Growth {
public:
    Growth(std::vector<Crack>& cracks, const std::vector<Crack>& found, const CrackRule& rule, const GrowthStep& step)
        : cracks_(cracks), found_(found), rule_(rule), step_(step), band_(halfBand * rule.lengthScale) {
        for (const Crack& line : found)
            traces_.emplace_back(line.path, rule.lengthScale / 4);
    }

    void run() {
        atEachTip(&Growth::advance);
        for (std::size_t line = 0; line < found_.size(); ++line)
            addUnknownParts(line);
        if (rule_.goesByOpening)
            atEachTip(&Growth::close);
        atEachTip(&Growth::noteJoining);
        for (Crack& crack : cracks_) {
            crack.length = lineLength(crack.path);
            if (norm(crack.path.back() - crack.origin) < norm(crack.path.front() - crack.origin))
                std::ranges::reverse(crack.path);
        }
    }

private:
    static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

    /// The tip is the last point of the crack's path during the call.
    void atEachTip(void (Growth::*action)(std::size_t)) {
        for (std::size_t crack = 0; crack < cracks_.size(); ++crack) {
            for (int end = 0; end < 2 && cracks_[crack].path.size() > 1; ++end) {
                std::ranges::reverse(cracks_[crack].path);
                (this->*action)(crack);
            }
        }
    }

    /// The nearest crack within the reach, other than one.
    std::size_t crackNear(Point place, double reach, std::size_t except = none) const {
        std::size_t nearest = none;
        for (std::size_t crack = 0; crack < cracks_.size(); ++crack)
            if (const double distance = cracks_[crack].distanceTo(place); crack != except && distance <= reach)
                std::tie(nearest, reach) = std::pair(crack, distance);
        return nearest;
    }

    /// In the other models a line touches what it does not quite meet, so it may yet grow.
    bool hasEnded(std::size_t crack) const {
        const Point tip = cracks_[crack].path.back();
        return rule_.goesByOpening && (step_.isOnEdge(tip) || crackNear(tip, touch, crack) != none);
    }

    /// Follows a trace from one of its points for as long as it is outside the known bands. If it goes on within a
    /// band, the path ends on that crack. Returns the last point that it has used.
    template <class Known>
    int follow(const Trace& trace, int from, Path& path, const Known& knownAt) const {
        for (int i = from + 1; i <= trace.last(); ++i) {
            const Foot foot = knownAt(trace.points[i]);
            if (foot.distance <= band_ && trace.lengthFrom(i) > 2 * band_) {
                trace.appendTo(path, from, i - 1);
                path.push_back(foot.place);
                return i;
            }
        }
        trace.appendTo(path, from, trace.last());
        return trace.last();
    }

    Foot footOnKnown(Point place, std::size_t except = none) const {
        const std::size_t crack = crackNear(place, band_, except);
        return crack == none ? Foot() : footOn(cracks_[crack].path, place);
    }

    /// What a trace adds to a tip, if it passes it and goes on the same way.
    Path beyond(const Trace& trace, const Path& path, std::size_t crack) const {
        const Point tip = path.back();
        const auto nearest = std::ranges::min_element(trace.points, {}, [&](Point point) { return norm(point - tip); });
        const int from = static_cast<int>(nearest - trace.points.begin());
        const Point ahead = trace.points[std::min(from + 8, trace.last())];
        // A tip sits on any node across the band, so only a chord that is longer than that gives its direction.
        const auto behind =
            std::find_if(path.rbegin(), path.rend() - 1, [&](Point point) { return norm(point - tip) > 2 * band_; });
        if (norm(*nearest - tip) > band_ || dot(ahead - tip, tip - *behind) <= 0)
            return {};
        const double length = lineLength(path);
        Path added;
        const auto knownAt = [&](Point place) {
            const Foot own = footOn(path, place);
            return own.distance <= band_ && own.way < length - 2 * band_ ? own : footOnKnown(place, crack);
        };
        if (from == trace.last())
            added = {*nearest};
        else
            follow(trace, from, added, knownAt);
        if (added.size() > 1 && norm(added.front() - tip) < rule_.lengthScale)
            added.erase(added.begin());
        return added;
    }

    /// Whether another crack ends on the last segment of this one.
    bool isMetAtTip(std::size_t crack) const {
        const Path& path = cracks_[crack].path;
        return std::ranges::any_of(cracks_, [&](const Crack& other) {
            return &other != &cracks_[crack] &&
                   std::min(distanceToSegment(other.path.front(), path.back(), path.rbegin()[1]),
                            distanceToSegment(other.path.back(), path.back(), path.rbegin()[1])) <= rule_.crackReach;
        });
    }

    void advance(std::size_t crack) {
        if (hasEnded(crack))
            return;
        Path& path = cracks_[crack].path;
        // A tip sits on any node across the band. To keep each one would make the line of a slow crack a zigzag.
        const bool movesTip = path.size() > 2 && !isMetAtTip(crack);
        Path longest = path;
        for (Trace& trace : traces_) {
            if (footOn(trace.points, path.back()).distance > band_)
                continue;
            for (int way = 0; way < 2; ++way) {
                trace.reverse();
                for (int dropped = movesTip ? 1 : 0; dropped >= 0; --dropped) {
                    Path grown(path.begin(), path.end() - dropped);
                    const Path added = beyond(trace, grown, crack);
                    grown.insert(grown.end(), added.begin(), added.end());
                    if (added.empty() || footOn(grown, path.back()).distance > band_)
                        continue;
                    if (lineLength(grown) > lineLength(longest) + touch)
                        longest = std::move(grown);
                    break;
                }
            }
        }
        path = std::move(longest);
    }

    /// Whether a path that ends on cracks or edges only repeats a link that exists near it.
    bool isBraid(const Path& path) const {
        std::array<std::size_t, 2> met{crackNear(path.front(), band_), crackNear(path.back(), band_)};
        std::ranges::sort(met);
        if (met[0] == none)
            return true;
        const auto isNearMet = [&](Point place) {
            return std::ranges::any_of(met, [&](std::size_t crack) {
                return crack != none && cracks_[crack].distanceTo(place) < rule_.shortest;
            });
        };
        const auto endsOnOther = [&](std::size_t crack, std::size_t other) {
            return crack != none &&
                   std::ranges::any_of(
                       std::array{cracks_[crack].path.front(), cracks_[crack].path.back()}, [&](Point end) {
                           return other == none ? step_.isOnEdge(end) && footOn(path, end).distance < 2 * rule_.shortest
                                                : cracks_[other].distanceTo(end) <= rule_.crackReach;
                       });
        };
        return (endsOnOther(met[0], met[1]) || endsOnOther(met[1], met[0])) && std::ranges::all_of(path, isNearMet);
    }

    bool reachesRubble(std::size_t crack) const {
        return std::ranges::any_of(std::array{cracks_[crack].path.front(), cracks_[crack].path.back()},
                                   [&](Point end) { return step_.isInRubble(end) && step_.isOnEdge(end); });
    }

    /// However short it is, a link lets air through, unless it is only another way to a surface that has spalled.
    bool counts(const Path& path) const {
        const auto meetsCrack = [&](Point end) { return crackNear(end, band_) != none; };
        const auto isHeld = [&](Point end) { return meetsCrack(end) || step_.isOnEdge(end); };
        const auto isOpenToBore = [&](Point end) {
            return meetsCrack(end) ? reachesRubble(crackNear(end, band_)) : step_.isInRubble(end);
        };
        const bool isLink =
            isHeld(path.front()) && isHeld(path.back()) && (meetsCrack(path.front()) || meetsCrack(path.back()));
        if (isLink && !(isOpenToBore(path.front()) && isOpenToBore(path.back())))
            return !isBraid(path);
        const double pitch = rule_.lengthScale / 4;
        const Trace trace(path, pitch);
        double length = 0;
        for (int i = 1; i <= trace.last(); ++i)
            length += step_.isInRubble(trace.points[i]) ? 0 : norm(trace.points[i] - trace.points[i - 1]);
        return length > rule_.shortest && !(isLink && isBraid(path));
    }

    void addUnknownParts(std::size_t line) {
        const Trace& trace = traces_[line];
        const Crack& found = found_[line];
        const auto knownAt = [&](Point place) { return footOnKnown(place); };
        for (int i = 0; i <= trace.last(); ++i) {
            if (crackNear(trace.points[i], band_) != none)
                continue;
            const bool isFromStart = lineLength(std::span(trace.points).first(i + 1)) <= 2 * band_;
            Path path{isFromStart ? trace.points.front() : footOnKnown(trace.points[i - 1]).place};
            if (isFromStart)
                trace.appendTo(path, 0, i);
            if (path.size() > 1 && trace.isVertex[i] == 0)
                path.pop_back();
            i = follow(trace, i, path, knownAt);
            const bool isWhole = isFromStart && i == trace.last();
            const bool isAlone = crackNear(path.front(), band_) == none && crackNear(path.back(), band_) == none;
            if (path.size() < 2 || !((isWhole && isAlone) || counts(path)))
                continue;
            const double onset = isWhole ? std::max(found.onset, step_.start) : step_.end;
            cracks_.push_back({onset, isWhole ? found.origin : path.front(), 0, path});
        }
    }

    /// Takes a tip onto the crack or the edge on which a found line ends beside it, and through chips to the bore.
    void close(std::size_t crack) {
        Path& path = cracks_[crack].path;
        for (const Crack& line : found_) {
            for (const Point end : {line.path.front(), line.path.back()}) {
                if (norm(end - path.back()) > band_ || norm(end - path.back()) > norm(end - path.front()) ||
                    hasEnded(crack))
                    continue;
                const auto isMet = [&](const Crack& other) {
                    return &other != &line && other.distanceTo(end) <= touch;
                };
                if (step_.isOnEdge(end))
                    path.push_back(end);
                else if (const Foot foot = footOnKnown(end, crack);
                         foot.distance <= band_ && std::ranges::any_of(found_, isMet))
                    path.push_back(foot.place);
            }
        }
        const auto isAtBore = [&](Point end) {
            const std::optional<Point> mouth = step_.mouthOf(end);
            return mouth && norm(*mouth - end) <= rule_.edgeReach / 2;
        };
        if (const std::optional<Point> mouth = step_.mouthOf(path.back());
            mouth && !isAtBore(path.back()) && !isAtBore(path.front()))
            path.push_back(*mouth);
    }

    void noteJoining(std::size_t crack) {
        const Point tip = cracks_[crack].path.back();
        const std::size_t other = crackNear(tip, rule_.crackReach, crack);
        const auto hasMet = [&](std::size_t one, std::size_t two) {
            return std::ranges::count(cracks_[one].joinings, two, &Joining::crack) > 0;
        };
        if (other != none && !step_.isOnEdge(tip) && !hasMet(crack, other) && !hasMet(other, crack))
            cracks_[crack].joinings.push_back({step_.end, other});
    }

    static constexpr double touch = 1e-6; // mm

    std::vector<Crack>& cracks_;
    const std::vector<Crack>& found_;
    const CrackRule& rule_;
    const GrowthStep& step_;
    double band_;
    std::vector<Trace> traces_;
};

} // namespace

void growCracks(std::vector<Crack>& cracks, const std::vector<Crack>& found, const CrackRule& rule,
                const GrowthStep& step) {
    const auto known = std::ssize(cracks);
    Growth(cracks, found, rule, step).run();
    // All of these came within the step, and their numbers stay in the order of their onset.
    for (auto crack = std::ssize(cracks) - 2; crack >= known; --crack)
        cracks[crack].onset = std::min(cracks[crack].onset, cracks[crack + 1].onset);
}

} // namespace platecrack
