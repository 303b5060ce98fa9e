#include "solver/case/edits/group_carrying.h"

#include "solver/case/sketch/sketch_reshaping.h"

#include <set>

namespace platecrack {
namespace {

using GroupNames = std::set<std::string>;

std::vector<GroupNames> groupsByCurve(const EdgeGroups& groups, const Outline& outline) {
    std::map<std::string, GroupNames> byId;
    for (const auto& [name, members] : groups)
        for (const std::string& id : members)
            byId[id].insert(name);
    std::vector<GroupNames> names;
    names.reserve(outline.curves.size());
    for (const Curve& curve : outline.curves)
        names.push_back(byId[curve.id]);
    return names;
}

/// The places on a new loop at which a group ended in the middle of a side or an arc.
std::vector<Point> divisionsOn(std::size_t loop, const EdgeMatch& match, const std::vector<GroupNames>& names) {
    const std::vector<int>& old = match.old().loops[match.oldLoopOf(loop).value_or(0)];
    std::vector<Point> places;
    for (std::size_t i = 0; i < old.size(); ++i) {
        const int next = old[(i + 1) % old.size()];
        const Curve& first = match.old().curves[old[i]];
        const Curve& second = match.old().curves[next];
        if (names[old[i]] != names[next] && first.isStraight() == second.isStraight() &&
            (first.isStraight() ? dot(first.normal(first.to), second.normal(first.to)) > 1 - 1e-6
                                : norm(first.centre - second.centre) < 1e-4 * norm(first.firstAxis)))
            places.push_back(match.stretched(loop, first.to));
    }
    return places;
}

void divideAsBefore(const EdgeMatch& match, const std::vector<GroupNames>& names, GroupedSketch& drawing) {
    std::vector<Point> places;
    for (std::size_t loop = 0, count = buildOutline(drawing.sketch).loops.size(); loop < count; ++loop)
        if (match.oldLoopOf(loop))
            std::ranges::copy(divisionsOn(loop, match, names), std::back_inserter(places));
    for (const Point place : places) {
        const Outline outline = buildOutline(drawing.sketch);
        const Curve& curve = *std::ranges::min_element(
            outline.curves, {}, [&](const Curve& each) { return norm(each.project(place) - place); });
        const Point foot = curve.project(place);
        const double margin = std::min(0.01 * outline.box.diagonal(), curve.length() / 10);
        if (!drawing.sketch.fillets.contains(curve.id) && norm(foot - place) < 0.05 * outline.box.diagonal() &&
            (curve.from == curve.to || std::min(norm(foot - curve.from), norm(foot - curve.to)) > margin))
            splitEdge(drawing, curve.id, foot);
    }
}

/// Those that most of the curve's length had. Nothing if it is mostly new.
std::optional<GroupNames> inheritedBy(const Curve& curve, std::size_t loop, const EdgeMatch& match,
                                      const std::vector<GroupNames>& names) {
    std::map<std::string, int> votes;
    int found = 0;
    for (const double fraction : {0.1, 0.3, 0.5, 0.7, 0.9}) {
        const int old = match.oldCurveAt(loop, curve, fraction);
        found += old >= 0 ? 1 : 0;
        for (const std::string& name : old >= 0 ? names[old] : GroupNames())
            ++votes[name];
    }
    if (found < 3)
        return std::nullopt;
    GroupNames inherited;
    for (const auto& [name, count] : votes)
        if (2 * count > found)
            inherited.insert(name);
    return inherited;
}

/// The groups of a new loop's curves. What went all round the old loop goes all round the new one; what went round
/// most of it, as cooling does, also takes in a new edge between two of its own.
std::vector<GroupNames> groupsRound(const Outline& outline, std::size_t loop, const EdgeMatch& match,
                                    const std::vector<GroupNames>& names) {
    const std::vector<int>& old = match.old().loops[match.oldLoopOf(loop).value_or(0)];
    const std::vector<int>& own = outline.loops[loop];
    std::map<std::string, double> covered;
    double whole = 0;
    for (const int c : old) {
        whole += match.old().curves[c].length();
        for (const std::string& name : names[c])
            covered[name] += match.old().curves[c].length();
    }
    const auto isAllRound = [&](const auto& entry) { return entry.second > (1 - 1e-9) * whole; };
    std::vector<std::optional<GroupNames>> found(own.size());
    for (std::size_t i = 0; i < own.size() && !std::ranges::all_of(covered, isAllRound); ++i)
        found[i] = inheritedBy(outline.curves[own[i]], loop, match, names);
    const auto neighbourHas = [&](std::size_t i, std::size_t step, const std::string& name) {
        for (std::size_t k = 1; k < own.size(); ++k)
            if (const std::optional<GroupNames>& other = found[(i + k * step) % own.size()])
                return other->contains(name);
        return false;
    };
    std::vector<GroupNames> result;
    for (std::size_t i = 0; i < own.size(); ++i) {
        GroupNames& groups = result.emplace_back(found[i].value_or(GroupNames()));
        for (const auto& entry : covered)
            if (isAllRound(entry) || (!found[i] && entry.second > 0.4 * whole && neighbourHas(i, 1, entry.first) &&
                                      neighbourHas(i, own.size() - 1, entry.first)))
                groups.insert(entry.first);
    }
    return result;
}

} // namespace

void carryGroups(const EdgeGroups& oldGroups, const EdgeMatch& match, GroupedSketch& drawing) {
    EdgeGroups wanted = oldGroups;
    std::erase_if(wanted, [&](const auto& group) { return drawing.groups.contains(group.first); });
    const std::vector<GroupNames> names = groupsByCurve(wanted, match.old());
    divideAsBefore(match, names, drawing);
    for (const auto& group : wanted)
        drawing.groups[group.first];
    const Outline outline = buildOutline(drawing.sketch);
    const auto add = [&](int curve, const GroupNames& groups) {
        for (const std::string& name : groups)
            drawing.groups[name].push_back(outline.curves[curve].id);
    };
    for (std::size_t loop = 0; loop < outline.loops.size(); ++loop) {
        const auto groups =
            match.oldLoopOf(loop) ? groupsRound(outline, loop, match, names) : std::vector<GroupNames>();
        for (std::size_t i = 0; i < groups.size(); ++i)
            add(outline.loops[loop][i], groups[i]);
    }
    for (const int slit : outline.slits) {
        const Point middle = outline.curves[slit].at(0.5);
        for (const int old : match.old().slits)
            if (norm(match.old().curves[old].project(middle) - middle) < 0.02 * outline.box.diagonal())
                add(slit, names[old]);
    }
}

} // namespace platecrack
