#include "solver/case/edits/condition_edits.h"
#include "solver/case/edits/parameter_edits.h"
#include "solver/case/edits/plate_edits.h"
#include "solver/case/file/sketch_tree.h"
#include "solver/case/file/toml_text.h"
#include "solver/case/model/sketch_curves.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_removal.h"
#include "solver/case/sketch/sketch_reshaping.h"
#include "tests/support/support.h"

using namespace platecrack;
using std::numbers::pi;

namespace {

/// 100 × 60 mm: line1 is the bottom and p2 the top right corner. circle1 has radius 10, and circle2 radius 5.
GroupedSketch holed() {
    GroupedSketch drawing;
    Sketch& sketch = drawing.sketch;
    const std::string corner = addPoint(sketch, {0, 0});
    addRectangle(sketch, corner, addPoint(sketch, {100, 60}));
    addCircle(sketch, addPoint(sketch, {30, 30}), 10);
    addCircle(sketch, addPoint(sketch, {70, 30}), 5);
    drawing.groups = {{"outer", {"line1", "line2", "line3", "line4"}},
                      {"bottom", {"line1"}},
                      {"big", {"circle1"}},
                      {"small", {"circle2"}}};
    return drawing;
}

constexpr double holedArea = 6000 - 125 * pi;

double lengthOf(const GroupedSketch& drawing, const char* group) {
    const Outline outline = buildOutline(drawing.sketch);
    double sum = 0;
    for (const std::string& id : drawing.groups.at(group))
        sum += outline.curves.at(outline.find(id)).length();
    return sum;
}

CaseCheck checked(const Tree& root) {
    return checkCase(toText(root), "x");
}

} // namespace

class TestSketchEdits : public QObject {
    Q_OBJECT

private slots:
    void conditionsStayOnTheirEdges() {
        GroupedSketch drawing = holed();
        splitEdge(drawing, "line1", {40, 3});
        splitEdge(drawing, "circle1", {30, 45});
        COMPARE_NEAR(lengthOf(drawing, "bottom"), 100, 1e-9);
        COMPARE_NEAR(lengthOf(drawing, "big"), 20 * pi, 0.01);
        addFillet(drawing, "p1", 10);
        addChamfer(drawing, "p2", 6);
        QVERIFY(solveSketch(drawing.sketch).problems.empty());
        COMPARE_NEAR(lengthOf(drawing, "bottom"), 90, 1e-9);
        COMPARE_NEAR(lengthOf(drawing, "outer"), 320 - 20 + 5 * pi - 12 + std::sqrt(72), 0.01);
        COMPARE_NEAR(buildOutline(drawing.sketch).area, holedArea - (100 - 25 * pi) - 18, 1e-6);

        Tree root = parseTree(blockCase().text, "x");
        root.set({"conditions", "a"}, Tree::table({{"type", "fixed"}, {"edges", "big"}}));
        root.set({"conditions", "b"}, Tree::table({{"type", "fixed"}, {"edges", "small"}}));
        eraseSelection(drawing, {{}, {"circle2"}});
        writeSketch(root, drawing);
        const std::vector<Problem> problems = checked(root).problems;
        QCOMPARE(problems.size(), 1);
        QCOMPARE(problems[0].key, "conditions.b.edges");
        COMPARE_NEAR(lengthOf(drawing, "big"), 20 * pi, 0.01);
    }

    void aFilletMeetsAnArcSmoothly() {
        for (const double bulge : {130.0, 110.0, 90.0, 82.0}) {
            GroupedSketch drawing = holed();
            eraseSelection(drawing, {{}, {"line2"}});
            addArc(drawing.sketch, "p3", "p2", {bulge, 30});
            const std::string refusal = refusalOf([&] { addFillet(drawing, "p2", 4); });
            if (bulge == 130) {
                VERIFY_CONTAINS(refusal, "no corner to round");
                continue;
            }
            QVERIFY2(refusal.empty(), refusal.c_str());
            const Outline outline = buildOutline(drawing.sketch);
            const Curve& fillet = outline.curves[outline.find("fillet1")];
            COMPARE_NEAR(norm(fillet.firstAxis), 4, 1e-9);
            for (const char* side : {"arc1", "line3"}) {
                const Curve& curve = outline.curves[outline.find(side)];
                const Point joint = curve.to == fillet.from ? fillet.from : fillet.to;
                COMPARE_NEAR(dot(curve.normal(joint), fillet.normal(joint)), 1, 1e-9);
            }
        }
    }

    void mirroringMakesOnePlateThatStaysSymmetric() {
        GroupedSketch drawing = holed();
        addFillet(drawing, "p2", 10);
        const double half = buildOutline(drawing.sketch).area;
        mirrorEdges(drawing, edgeIds(drawing.sketch), "line1");
        COMPARE_NEAR(buildOutline(drawing.sketch).area, 2 * half, 1e-6);
        QVERIFY(drawing.groups.at("bottom").empty());
        COMPARE_NEAR(lengthOf(drawing, "small"), 20 * pi, 0.01);
        addConstraint(drawing.sketch, {Sketch::Constraint::Kind::Fixed, {"p1"}});
        QVERIFY(dragPoints(drawing.sketch, {{"p2", {120, 70}}}));
        const Box box = buildOutline(drawing.sketch).box;
        QVERIFY(box.high.y > 69);
        COMPARE_NEAR(box.low.y, -box.high.y, 1e-6);
    }

    void faultsAreFoundWhereTheyAre() {
        const auto marks = [](const std::vector<Problem>& problems, Point place, double reach) {
            return std::ranges::any_of(
                problems, [&](const Problem& problem) { return problem.at && norm(*problem.at - place) <= reach; });
        };
        GroupedSketch open = holed();
        eraseSelection(open, {{}, {"line1"}});
        open.sketch.circles.at("circle2").radius = 30;
        const OutlineCheck check = checkOutline(open.sketch);
        QVERIFY(marks(check.problems, {0, 0}, 0) && marks(check.problems, {100, 0}, 0) &&
                marks(check.problems, {100, 30}, 1.1));
        GroupedSketch thin = holed();
        QVERIFY(checkOutline(thin.sketch).slivers.empty());
        thin.sketch.points.at("p6") = {70, 5.05};
        QVERIFY(checkOutline(thin.sketch).problems.empty() && marks(checkOutline(thin.sketch).slivers, {70, 0}, 1));
    }

    void randomEditsLeaveACaseThatSavesAndReopens() {
        Random random(5);
        for (int trial = 0; trial < 40; ++trial) {
            GroupedSketch drawing = holed();
            for (int step = 0; step < 8 && !drawing.sketch.points.empty(); ++step) {
                const Ids edges = edgeIds(drawing.sketch);
                const auto anyEdge = [&] { return edges[random.below(static_cast<int>(edges.size()))]; };
                const auto anyPoint = [&] { return pointsOf(drawing.sketch, anyEdge()).front(); };
                GroupedSketch next = drawing;
                const Point place{random.between(0, 100), random.between(0, 60)};
                const std::vector<std::function<void()>> edits{[&] { splitEdge(next, anyEdge(), place); },
                                                               [&] { addFillet(next, anyPoint(), 3); },
                                                               [&] { addChamfer(next, anyPoint(), 2); },
                                                               [&] {
                                                                   eraseSelection(next, {{}, {anyEdge()}});
                                                               },
                                                               [&] { eraseSelection(next, {{anyPoint()}}); },
                                                               [&] { mirrorEdges(next, {anyEdge()}, anyEdge()); },
                                                               [&] {
                                                                   dragPoints(next.sketch, {{anyPoint(), place}});
                                                               }};
                if (refusalOf(edits[random.below(static_cast<int>(edits.size()))]).empty())
                    drawing = next;
                Tree root = parseTree(blockCase().text, "x");
                writeSketch(root, drawing);
                const CaseCheck check = checked(root);
                for (const Problem& problem : check.freedom.problems)
                    QFAIL((problem.describe().plain() + toText(root)).c_str());
                for (const auto& [id, point] : drawing.sketch.points)
                    COMPARE_NEAR(norm(check.plate.sketch.points.at(id) - point), 0, 1e-5);
                for (const auto& [name, members] : drawing.groups)
                    for (const std::string& id : members)
                        QVERIFY(!pointsOf(drawing.sketch, id).empty());
            }
        }
    }

    void theFullPlateIsTwiceTheHalf() {
        Tree root = parseTree(printedCase().text, "x");
        QVERIFY(followsTemplate(root));
        const auto set = [&](bool full) {
            const Case plate = checked(root).plate;
            setFullPlate(root, {plate.sketch, plate.edgeGroups}, full);
        };
        set(true);
        root.set({"parameters", "half_width"}, 120);
        const double half = buildOutline(printedCase({"parameters.half_width=120"}).plate.sketch).area;
        const Case full = parseCase(toText(root), "x").plate;
        COMPARE_NEAR(buildOutline(full.sketch).area, 2 * half, 1e-6);
        QCOMPARE(full.edgeGroups.at("faces").size(), 4);
        QCOMPARE(full.conditions.size(), 3);
        set(false);
        const Case again = parseCase(toText(root), "x").plate;
        COMPARE_NEAR(buildOutline(again.sketch).area, half, 1e-6);
        QCOMPARE(mirrorLines(again, buildOutline(again.sketch)).size(), 1);
    }

    void theLikelyStartFindsTheBore() {
        for (const GroupedSketch& drawing :
             {GroupedSketch{holed().sketch, {}}, GroupedSketch{printedCase().plate.sketch, {}}}) {
            const bool isHalf = drawing.sketch.circles.empty();
            Tree root = parseTree(printedCase().text, "x");
            replaceDrawing(root, drawing);
            QCOMPARE(root["parameters"]["bore_x"].exists(), isHalf);
            const Outline outline = buildOutline(drawing.sketch);
            applyStart(root, outline, likelyStart(outline).value());
            const Case plate = parseCase(toText(root), "x").plate;
            const SweptArea path = throttlingArea(plate, outline).value();
            COMPARE_NEAR(norm(path.to - (isHalf ? Point{280, 0} : Point{78, 30})), 0, 1e-6);
            COMPARE_NEAR(path.radius, isHalf ? 25 : 10, 1e-9);
            QCOMPARE(plate.conditions.size(), isHalf ? 3 : 2);
            QCOMPARE(plate.conditions.at("heating").temperature.at(0), 1560);
        }
        QVERIFY(!likelyStart(buildOutline(blockCase().plate.sketch)));
    }

    void anIdIsNoUseOfAParameter() {
        Tree root = parseTree(printedCase().text, "x");
        root.set({"parameters", "bore"}, 1);
        QVERIFY(usesOfParameter(root, "bore").empty());
        QCOMPARE(usesOfParameter(root, "steel_temperature"), Strings{"conditions.steel.temperature_C"});
    }
};

QTEST_APPLESS_MAIN(TestSketchEdits)
#include "test_sketch_edits.moc"
