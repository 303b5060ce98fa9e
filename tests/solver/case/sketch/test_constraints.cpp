#include "solver/case/file/sketch_tree.h"
#include "solver/case/file/toml_text.h"
#include "solver/case/sketch/constraint_rules.h"
#include "solver/case/sketch/sketch_building.h"
#include "tests/support/support.h"

using namespace platecrack;
using Kind = Sketch::Constraint::Kind;

namespace {

/// Points p1, p2, … and lines line1, line2, … round them.
Sketch polygon(const std::vector<Point>& corners) {
    Sketch sketch;
    Ids points;
    for (const Point corner : corners)
        points.push_back(addPoint(sketch, corner));
    for (std::size_t i = 0; i < points.size(); ++i)
        addLine(sketch, points[i], points[(i + 1) % points.size()]);
    return sketch;
}

Point along(const Sketch& sketch, const char* line) {
    return sketch.points.at(sketch.lines.at(line).to) - sketch.points.at(sketch.lines.at(line).from);
}

double gap(const Sketch& sketch, const char* point, const char* line) {
    return std::abs(
        cross(unit(along(sketch, line)), sketch.points.at(point) - sketch.points.at(sketch.lines.at(line).from)));
}

/// An L of six square sides, fixed at the origin.
Sketch ell() {
    Sketch sketch = polygon({{0, 0}, {100, 0}, {100, 30}, {60, 30}, {60, 80}, {0, 80}});
    for (int side = 1; side <= 6; ++side)
        addConstraint(sketch, {side % 2 == 1 ? Kind::Horizontal : Kind::Vertical, {}, {"line" + std::to_string(side)}});
    addConstraint(sketch, {Kind::Fixed, {"p1"}});
    return sketch;
}

} // namespace

class TestConstraints : public QObject {
    Q_OBJECT

private slots:
    void eachKindHoldsAndTakesItsFreedom() {
        struct Row {
            Sketch::Constraint constraint;
            int taken;
            std::function<double(const Sketch&)> miss;
        };
        const auto at = [](const Sketch& s, const char* id) { return s.points.at(id); };
        const auto radius = [](const Sketch& s, const char* id) { return roundOf(s, id)->radius; };
        const std::vector<Row> rows{
            {{Kind::Horizontal, {}, {"line1"}}, 1, [](auto& s) { return along(s, "line1").y; }},
            {{Kind::Vertical, {"p2", "p3"}}, 1, [](auto& s) { return along(s, "line2").x; }},
            {{Kind::Coincident, {"p5", "p6"}}, 2, [&](auto& s) { return norm(at(s, "p5") - at(s, "p6")); }},
            {{Kind::Coincident, {"p5"}, {"line1"}}, 1, [](auto& s) { return gap(s, "p5", "line1"); }},
            {{Kind::Coincident, {"p6"}, {"circle1"}},
             1,
             [&](auto& s) { return norm(at(s, "p5") - at(s, "p6")) - radius(s, "circle1"); }},
            {{Kind::Tangent, {}, {"line1", "circle1"}},
             1,
             [&](auto& s) { return gap(s, "p5", "line1") - radius(s, "circle1"); }},
            {{Kind::Tangent, {}, {"circle1", "circle2"}},
             1,
             [&](auto& s) { return norm(at(s, "p5") - at(s, "p6")) - radius(s, "circle1") - radius(s, "circle2"); }},
            {{Kind::Tangent, {}, {"arc1", "line1"}},
             1,
             [&](auto& s) { return gap(s, "p7", "line1") - radius(s, "arc1"); }},
            {{Kind::Parallel, {}, {"line1", "line3"}},
             1,
             [](auto& s) { return cross(unit(along(s, "line1")), along(s, "line3")); }},
            {{Kind::Perpendicular, {}, {"line1", "line2"}},
             1,
             [](auto& s) { return dot(unit(along(s, "line1")), along(s, "line2")); }},
            {{Kind::Equal, {}, {"line1", "line2"}},
             1,
             [](auto& s) { return norm(along(s, "line1")) - norm(along(s, "line2")); }},
            {{Kind::Equal, {}, {"circle1", "arc1"}},
             1,
             [&](auto& s) { return radius(s, "circle1") - radius(s, "arc1"); }},
            {{Kind::Symmetric, {"p5", "p6"}, {"line2"}},
             2,
             [&](auto& s) {
                 return std::hypot(gap(s, "p5", "line2") - gap(s, "p6", "line2"),
                                   dot(at(s, "p5") - at(s, "p6"), unit(along(s, "line2"))));
             }},
            {{Kind::Length, {}, {"line1"}, 70}, 1, [](auto& s) { return norm(along(s, "line1")) - 70; }},
            {{Kind::Distance, {"p5"}, {"line1"}, 9},
             1,
             [&](auto& s) { return cross(unit(along(s, "line1")), at(s, "p5") - at(s, "p1")) - 9; }},
            {{Kind::DistanceX, {"p6", "p1"}, {}, 50}, 1, [&](auto& s) { return at(s, "p6").x - at(s, "p1").x - 50; }},
            {{Kind::DistanceY, {"p1", "p6"}, {}, 50}, 1, [&](auto& s) { return at(s, "p6").y - at(s, "p1").y - 50; }},
            {{Kind::Radius, {}, {"arc1"}, 45}, 1, [&](auto& s) { return norm(at(s, "p3") - at(s, "p7")) - 45; }},
            {{Kind::Angle, {}, {"line1", "line2"}, 120}, 1, [](auto& s) {
                 return dot(unit(along(s, "line1")), unit(along(s, "line2"))) - 0.5;
             }}};
        for (const Row& row : rows) {
            Sketch sketch = polygon({{0, 0}, {100, 5}, {95, 60}, {-4, 70}});
            addCircle(sketch, addPoint(sketch, {30, 20}), 10);
            addCircle(sketch, addPoint(sketch, {70, 30}), 15);
            addArc(sketch, "p2", "p3", {120, 30});
            QCOMPARE(solveSketch(sketch).count, 15);
            QVERIFY(std::abs(row.miss(sketch)) > 0.01);
            const std::string refusal = refusalOf([&] { addConstraint(sketch, row.constraint); });
            QVERIFY2(refusal.empty() && std::abs(row.miss(sketch)) < 1e-6,
                     (nameOf(row.constraint.kind) + refusal).c_str());
            QCOMPARE(solveSketch(sketch).count, 15 - row.taken);
        }
    }

    void halvingADimensionFlipsNothing() {
        Random random(3);
        for (int trial = 0; trial < 60; ++trial) {
            Sketch sketch = ell();
            const std::string line = "line" + std::to_string(1 + trial % 6);
            const std::string id = addConstraint(sketch, {Kind::Length, {}, {line}, norm(along(sketch, line.c_str()))});
            const Sketch before = sketch;
            const double value = sketch.constraints.at(id).value *= trial < 6 ? 0.5 : std::exp(random.between(-3, 3));
            QVERIFY(solveSketch(sketch).problems.empty());
            COMPARE_NEAR(norm(along(sketch, line.c_str())), value, 1e-6);
            for (const auto& entry : sketch.lines)
                QVERIFY2(dot(along(sketch, entry.first.c_str()), along(before, entry.first.c_str())) > 0,
                         (line + " " + std::to_string(value)).c_str());
        }
    }

    void conflictsAreNamedAndRepeatsRefused() {
        Sketch sketch = ell();
        for (const auto& [line, value] : {std::pair("line1", 100), {"line3", 40}, {"line2", 30}, {"line4", 50}})
            addConstraint(sketch, {Kind::Length, {}, {line}, 1.0 * value});
        QCOMPARE(solveSketch(sketch).count, 0);
        QVERIFY(solveSketch(sketch).settled.contains("p5"));
        VERIFY_CONTAINS(refusalOf([&] { addConstraint(sketch, {Kind::Length, {}, {"line5"}, 60}); }), "already settle");
        VERIFY_CONTAINS(refusalOf([&] { addConstraint(sketch, {Kind::Length, {}, {"line5"}, 50}); }), "cannot hold");
        VERIFY_CONTAINS(refusalOf([&] { addConstraint(sketch, {Kind::Radius, {}, {"line5"}, 50}); }), "Select one arc");
        const std::string extra = noteConstraint(sketch, {Kind::Length, {}, {"line5"}, 50});
        const SketchFreedom freedom = solveSketch(sketch);
        QVERIFY(freedom.conflicts.contains(extra) && !freedom.conflicts.contains("length4"));
        VERIFY_CONTAINS(freedom.problems.at(0).message, extra);
        QCOMPARE(sketch.points.at("p5"), (Point{60, 80}));

        Sketch free = ell();
        VERIFY_CONTAINS(refusalOf([&] { addConstraint(free, {Kind::Vertical, {}, {"line3"}}); }), "cannot hold");
    }

    void draggingKeepsConstraintsAndBulges() {
        Sketch sketch = ell();
        QVERIFY(dragPoints(sketch, {{"p5", {50, 90}}, {"p1", {5, 5}}}));
        COMPARE_NEAR(norm(sketch.points.at("p5") - Point{50, 90}), 0, 0.1);
        COMPARE_NEAR(norm(sketch.points.at("p6") - Point{0, sketch.points.at("p5").y}), 0, 1e-8);
        QCOMPARE(sketch.points.at("p1"), Point{});
        addArc(sketch, "p2", "p3", {115, 15});
        QVERIFY(dragPoints(sketch, {{"p3", {100, 60}}}));
        COMPARE_NEAR(roundOf(sketch, "arc1")->radius, sketch.points.at("p3").y / 2, 1e-8);
    }

    void aParameterOnTheCommandLineMovesTheBore() {
        Sketch sketch = ell();
        addCircle(sketch, addPoint(sketch, {20, 15}), 5);
        addConstraint(sketch, {Kind::Distance, {"p7"}, {"line6"}, 20, "bore_x"});
        Tree root = parseTree(blockCase().text, "x");
        root.set({"parameters", "bore_x"}, 20);
        writeSketch(root, {sketch, {}});
        const Sketch moved = parseCase(toText(root), "x", {"parameters.bore_x=45"}).plate.sketch;
        COMPARE_NEAR(norm(moved.points.at("p7") - Point{45, 15}), 0, 1e-6);
        root.set({"sketch", "constraints", "distance1", "edges"}, Tree::texts({"gone"}));
        VERIFY_CONTAINS(refusalOf([&] { parseCase(toText(root), "x"); }),
                        "sketch.constraints.distance1: This constraint needs two points, a point and a line, or");
    }

    void aClusterPastTheLimitIsRefused() {
        std::vector<Point> corners;
        corners.reserve(3000);
        for (int i = 0; i < 3000; ++i)
            corners.push_back(towards(i * 0.002) * 1000);
        Sketch sketch = polygon(corners);
        for (const std::string& line : edgeIds(sketch))
            noteConstraint(sketch, {Kind::Length, {}, {line}, 2});
        VERIFY_CONTAINS(solveSketch(sketch).problems.at(0).message, "is the limit");
    }
};

QTEST_APPLESS_MAIN(TestConstraints)
#include "test_constraints.moc"
