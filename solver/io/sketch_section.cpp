#include "solver/io/case_sections.h"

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

} // namespace

void readSketch(Section& section, Sketch& sketch) {
    section.entries("points", sketch.points, [](Section& entry, Point& point) {
        entry.require({"at_mm"});
        entry.point("at_mm", point);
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
    });
    section.entries("fillets", sketch.fillets, [](Section& entry, Sketch::Fillet& fillet) {
        entry.require({"corner", "radius_mm"});
        entry.text("corner", fillet.corner);
        entry.number("radius_mm", fillet.radius, lengths);
    });
    section.entries("slits", sketch.slits, readLine);
}

} // namespace platecrack
