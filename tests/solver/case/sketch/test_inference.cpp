// The constraints that a shape evidently has, and the tools that trim and offset it.
#include "solver/case/sketch/constraint_inference.h"
#include "solver/case/sketch/constraint_rules.h"
#include "solver/case/sketch/constraint_solver.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_offsetting.h"
#include "solver/case/sketch/sketch_trimming.h"
#include "tests/solver/case/edits/revisions.h"

using namespace platecrack;

namespace {

using enum Sketch::Constraint::Kind;

GroupedSketch designOf(const std::string& dxf) {
    GroupedSketch drawing = plateOf(dxf).drawing;
    recogniseFillets(drawing, edgeIds(drawing.sketch));
    inferConstraints(drawing, edgeIds(drawing.sketch));
    return drawing;
}

std::string edgeAt(const Sketch& sketch, Point place) {
    const std::vector<Curve> curves = curvesOf(sketch).edges;
    return std::ranges::min(curves, {}, [&](const Curve& curve) { return norm(curve.project(place) - place); }).id;
}

double areaWithin(const std::vector<Curve>& loop) {
    Sketch sketch;
    addCurves(sketch, loop);
    return buildOutline(sketch).area;
}

} // namespace

class TestInference : public QObject {
    Q_OBJECT

private slots:
    void anImportedPlateWidensWithStraightSidesAndNothingElseMoves() {
        Sketch sketch = designOf(dxfOfCase(refractoryCase())).sketch;
        COMPARE_NEAR(buildOutline(sketch).area, buildOutline(refractoryCase().plate.sketch).area, 1e-3);
        QVERIFY(sketch.fillets.size() == 8 && sketch.guides.size() == 1 && countOfKind(sketch, Symmetric) == 4 &&
                countOfKind(sketch, Coincident) >= 3);
        const Ids sides{edgeAt(sketch, {150, 110}), edgeAt(sketch, {150, -110})};
        Sketch::Constraint width = asStored(sketch, {Distance, {}, sides});
        COMPARE_NEAR(measure(sketch, width), 220, 1e-5);
        width.value = 260;
        addConstraint(sketch, width);
        const Outline outline = buildOutline(sketch);
        for (const std::string& side : sides)
            for (const Point end : {outline.curves[outline.find(side)].from, outline.curves[outline.find(side)].to})
                COMPARE_NEAR(std::abs(end.y), 130, 1e-5);
        COMPARE_NEAR(norm(outline.box.low - Point{0, -130}) + norm(outline.box.high - Point{440, 130}), 0, 1e-4);
        COMPARE_NEAR(norm(outline.curves[outline.loops[1][0]].centre - Point{160, 0}), 0, 1e-5);
        addConstraint(sketch, {Diameter, {}, {edgeAt(sketch, {160, 25})}, 60});
        COMPARE_NEAR(buildOutline(sketch).area, outline.area - 275 * pi, 1e-3);
    }

    void aSlotStaysSmoothAndEqualHolesStayEqual() {
        Sketch sketch =
            designOf(dxfOf(dxfLine({0, 0}, {100, 0}) + dxfArc({100, 30}, 30, -90, 90) + dxfLine({100, 60}, {0, 60}) +
                           dxfArc({0, 30}, 30, 90, 270) + dxfCircle({10, 20}, 5) + dxfCircle({70, 45}, 5)))
                .sketch;
        addConstraint(sketch, {Diameter, {}, {"circle1"}, 14});
        addConstraint(sketch, {Radius, {}, {"arc1"}, 40});
        COMPARE_NEAR(sketch.circles.at("circle2").radius, 7, 1e-6);
        const Outline outline = buildOutline(sketch);
        const std::vector<int>& loop = outline.loops[0];
        for (std::size_t i = 0; i < loop.size(); ++i) {
            const Curve& curve = outline.curves[loop[i]];
            COMPARE_NEAR(dot(curve.normal(curve.to), outline.curves[loop[(i + 1) % 4]].normal(curve.to)), 1, 1e-9);
        }
        COMPARE_NEAR(outline.box.high.y - outline.box.low.y, 80, 1e-2);
    }

    void aHalfBoreStaysOnItsAxis() {
        Sketch sketch = designOf(dxfOfCase(printedCase())).sketch;
        addConstraint(sketch, {Radius, {}, {edgeAt(sketch, {160, 25})}, 35});
        const Outline outline = buildOutline(sketch);
        COMPARE_NEAR(std::abs(outline.curves[outline.find(edgeAt(sketch, {160, 35}))].sweep), pi, 1e-6);
    }

    void aShapeWithNothingEvidentGetsNothing() {
        const std::string dxf =
            dxfOf("0 LWPOLYLINE 70 1 10 0 20 0 10 90 20 3 10 80 20 50 10 7 20 41" + dxfCircle({30, 20}, 5));
        QVERIFY(designOf(dxf).sketch.constraints.empty());
    }

    void noPublicDrawingIsBentByWhatIsInferred() {
        if (!std::filesystem::exists(samplePath("cad")))
            QSKIP("The public CAD samples are absent. Set PLATECRACK_SAMPLES to their folder.");
        for (const auto& entry : std::filesystem::directory_iterator(samplePath("cad"))) {
            if (!isDrawingFile(entry.path()) || entry.path().extension() == ".csv" ||
                entry.path().filename().string().starts_with("amb_"))
                continue;
            const ImportedPlate plate = importPlate(readDrawing(entry.path()));
            const CaseCheck check =
                checkCase(toText(revise(parseTree(blockCase().text, ""), blockCase().plate, plate.drawing).root), "");
            QVERIFY2(check.freedom.problems.empty() && check.drawn.problems.empty() &&
                         std::abs(check.drawn.outline.area / plate.area - 1) < 2e-4,
                     entry.path().c_str());
        }
    }

    void trimmingJoinsWhatIsLeft() {
        GroupedSketch drawing = plateOf(dxfOf(dxfRectangle({0, 0}, {100, 60}))).drawing;
        drawing.groups["foot"] = {edgeAt(drawing.sketch, {50, 0})};
        addCircle(drawing.sketch, addPoint(drawing.sketch, {40, 0}), 10);
        for (const Point place : {Point{43, -9.5}, {40, 0}})
            trimEdge(drawing, edgeAt(drawing.sketch, place), place);
        COMPARE_NEAR(buildOutline(drawing.sketch).area, 6000 - 50 * pi, 1e-6);
        QCOMPARE(drawing.groups.at("foot").size(), 2U);
        // A line across a corner, with both its ends too long.
        addLine(drawing.sketch, addPoint(drawing.sketch, {70, 70}), addPoint(drawing.sketch, {110, 30}));
        for (const Point place : {Point{72, 68}, {108, 32}, {95, 60}, {100, 55}})
            trimEdge(drawing, edgeAt(drawing.sketch, place), place);
        COMPARE_NEAR(buildOutline(drawing.sketch).area, 5800 - 50 * pi, 1e-6);
    }

    void anOffsetHasSteinersArea() {
        const SketchCurves curves = curvesOf(refractoryCase().plate.sketch);
        const std::vector<Curve> rim = chainThrough(curves, "side");
        double length = 0;
        for (const Curve& curve : rim)
            length += curve.isStraight() ? curve.length() : norm(curve.firstAxis) * std::abs(curve.sweep);
        for (const double distance : {12, -30})
            COMPARE_NEAR(areaWithin(offsetChain(rim, std::abs(distance), {150, 110 + distance})),
                         areaWithin(rim) + length * distance + pi * square(distance), 1e-4);
        const SketchCurves slab = curvesOf(blockCase().plate.sketch);
        COMPARE_NEAR(areaWithin(offsetChain(chainThrough(slab, "top"), 2, {10, 9})), 16 * 6, 1e-9);
        VERIFY_CONTAINS(refusalOf([&] { offsetChain(chainThrough(slab, "top"), 6, {10, 9}); }), "no longer meet");
        QCOMPARE(chainThrough(slab, "top", {"top", "left"}).size(), 2U);
    }
};

QTEST_GUILESS_MAIN(TestInference)
#include "test_inference.moc"
