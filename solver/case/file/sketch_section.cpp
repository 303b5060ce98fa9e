#include "solver/case/file/case_sections.h"
#include "solver/case/sketch/constraint_rules.h"

namespace platecrack {
namespace {

void readLine(Section& section, Sketch::Line& line) {
    section.require({"from", "to"});
    section.text("from", line.from);
    section.text("to", line.to);
}

void readArc(Section& section, Sketch::Arc& arc) {
    section.require({"centre", "from", "to"});
    section.text("centre", arc.centre);
    section.text("from", arc.from);
    section.text("to", arc.to);
}

void readConstraint(Section& section, Sketch::Constraint& constraint) {
    section.require({"type"});
    if (!section.choice("type", constraint.kind, constraintTypes()))
        return section.skipRest();
    section.texts("points", constraint.points);
    section.texts("edges", constraint.edges);
    if (!constraint.isDimension())
        return;
    const bool isAngle = constraint.kind == Sketch::Constraint::Kind::Angle;
    const char* key = isAngle ? "value_deg" : "value_mm";
    section.require({key});
    section.number(key, constraint.value, isAngle ? Range{0, 180} : lengths);
    constraint.formula = section.formula(key);
}

} // namespace

void readSketch(Section& section, Sketch& sketch) {
    section.section("points", [&](Section& points) {
        for (const std::string& id : points.keys()) {
            points.section(id, [&](Section& entry) {
                entry.require({"at_mm"});
                entry.point("at_mm", sketch.points[id]);
                if (const std::array formulas{entry.formula("at_mm", 0), entry.formula("at_mm", 1)};
                    !formulas[0].empty() || !formulas[1].empty())
                    sketch.pointFormulas[id] = formulas;
            });
        }
    });
    section.entries("lines", sketch.lines, readLine);
    section.entries("arcs", sketch.arcs, readArc);
    section.entries("elliptic_arcs", sketch.ellipticArcs, [](Section& entry, Sketch::EllipticArc& ellipse) {
        readArc(entry, ellipse.arc);
        entry.require({"semi_axes_mm"});
        entry.point("semi_axes_mm", ellipse.semiAxes, lengths);
        entry.number("angle_deg", ellipse.angleDegrees, Range::closed(-360, 360));
    });
    section.entries("circles", sketch.circles, [](Section& entry, Sketch::Circle& circle) {
        entry.require({"centre", "radius_mm"});
        entry.text("centre", circle.centre);
        entry.number("radius_mm", circle.radius, lengths);
        circle.formula = entry.formula("radius_mm");
    });
    section.entries("fillets", sketch.fillets, [](Section& entry, Sketch::Fillet& fillet) {
        entry.require({"corner", "radius_mm"});
        entry.text("corner", fillet.corner);
        entry.number("radius_mm", fillet.radius, lengths);
        fillet.formula = entry.formula("radius_mm");
    });
    section.entries("slits", sketch.slits, readLine);
    section.entries("guides", sketch.guides, readLine);
    section.entries("constraints", sketch.constraints, readConstraint);
}

} // namespace platecrack
