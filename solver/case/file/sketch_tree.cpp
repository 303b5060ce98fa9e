#include "solver/case/file/sketch_tree.h"

#include "solver/case/sketch/constraint_rules.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

Tree quantity(double value, const std::string& formula) {
    return formula.empty() ? Tree(value) : Tree(formula);
}

/// make(id, entity) gives an entry's value.
template <class Entities, class Make>
void writeEntries(Tree& root, const KeyPath& path, const Entities& entities, const Make& make) {
    Tree table = root.at(path);
    for (const std::string& id : table.keys())
        if (!entities.contains(id))
            table.set({id}, {});
    for (const auto& [id, entity] : entities)
        table.set({id}, make(id, entity));
    root.set(path, entities.empty() ? Tree() : table);
}

Tree lineTree(const std::string& /*id*/, const Sketch::Line& line) {
    return Tree::inlineTable({{"from", line.from}, {"to", line.to}});
}

Tree arcTree(const std::string& /*id*/, const Sketch::Arc& arc) {
    return Tree::inlineTable({{"centre", arc.centre}, {"from", arc.from}, {"to", arc.to}});
}

Tree constraintTree(const std::string& /*id*/, const Sketch::Constraint& constraint) {
    return Tree::inlineTable({{"type", nameOf(constraint.kind)},
                              {"points", constraint.points.empty() ? Tree() : Tree::texts(constraint.points)},
                              {"edges", constraint.edges.empty() ? Tree() : Tree::texts(constraint.edges)},
                              {constraint.kind == Kind::Angle ? "value_deg" : "value_mm",
                               constraint.isDimension() ? quantity(constraint.value, constraint.formula) : Tree()}});
}

} // namespace

void writeSketch(Tree& root, const GroupedSketch& drawing) {
    const Sketch& sketch = drawing.sketch;
    if (!root["sketch"].isTable())
        root.set({"sketch"}, Tree::table());
    writeEntries(root, {"sketch", "points"}, sketch.points, [&](const std::string& id, Point point) {
        const auto found = sketch.pointFormulas.find(id);
        const auto [x, y] = found == sketch.pointFormulas.end() ? std::array<std::string, 2>() : found->second;
        return Tree::inlineTable({{"at_mm", Tree::list({quantity(point.x, x), quantity(point.y, y)})}});
    });
    writeEntries(root, {"sketch", "lines"}, sketch.lines, lineTree);
    writeEntries(root, {"sketch", "arcs"}, sketch.arcs, arcTree);
    const Tree ellipses = root["sketch"]["elliptic_arcs"];
    writeEntries(root, {"sketch", "elliptic_arcs"}, sketch.ellipticArcs,
                 [&](const std::string& id, const Sketch::EllipticArc& ellipse) {
                     // The sketcher does not change an ellipse's shape, so its expressions stand.
                     const Tree& axes = ellipses[id]["semi_axes_mm"];
                     Tree tree = arcTree(id, ellipse.arc);
                     tree.set({"semi_axes_mm"}, std::ranges::any_of(axes.items(), &Tree::isText)
                                                    ? axes
                                                    : Tree::list({ellipse.semiAxes.x, ellipse.semiAxes.y}));
                     tree.set({"angle_deg"}, quantity(ellipse.angleDegrees, ellipses[id]["angle_deg"].text()));
                     return tree;
                 });
    writeEntries(root, {"sketch", "circles"}, sketch.circles,
                 [](const std::string& /*id*/, const Sketch::Circle& circle) {
                     return Tree::inlineTable(
                         {{"centre", circle.centre}, {"radius_mm", quantity(circle.radius, circle.formula)}});
                 });
    writeEntries(root, {"sketch", "fillets"}, sketch.fillets,
                 [](const std::string& /*id*/, const Sketch::Fillet& fillet) {
                     return Tree::inlineTable(
                         {{"corner", fillet.corner}, {"radius_mm", quantity(fillet.radius, fillet.formula)}});
                 });
    writeEntries(root, {"sketch", "slits"}, sketch.slits, lineTree);
    writeEntries(root, {"sketch", "guides"}, sketch.guides, lineTree);
    writeEntries(root, {"sketch", "constraints"}, sketch.constraints, constraintTree);
    writeEntries(root, {"edge_groups"}, drawing.groups,
                 [](const std::string& /*name*/, const std::vector<std::string>& ids) { return Tree::texts(ids); });
}

} // namespace platecrack
