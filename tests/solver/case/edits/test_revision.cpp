// A revised drawing keeps the work that was done on the old one.
#include "solver/case/edits/edge_matching.h"
#include "solver/case/edits/service_edits.h"
#include "solver/case/file/sketch_tree.h"
#include "solver/case/model/throttling_path.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_reshaping.h"
#include "tests/solver/case/edits/revisions.h"

using namespace platecrack;

namespace {

using enum RevisionNote::Kind;

std::string notesOf(const Revision& revision, RevisionNote::Kind kind) {
    std::string text;
    for (const RevisionNote& note : revision.notes)
        text += note.kind == kind ? note.text.plain() + '\n' : "";
    return text;
}

CaseFile fileOf(const Tree& root) {
    return parseCase(toText(root), "case");
}

std::string placedDxf(const CaseFile& file, const Repositioning& placement) {
    std::vector<Curve> curves = buildOutline(file.plate.sketch).curves;
    for (Curve& curve : curves)
        curve = placement.of(curve);
    Sketch sketch;
    addCurves(sketch, curves);
    return toDxf(sketch);
}

} // namespace

class TestRevision : public QObject {
    Q_OBJECT

private slots:
    void everyConditionFollowsAnyRevision() {
        Random random(3);
        for (int trial = 0; trial < 12; ++trial) {
            const auto between = [&](const char* name, double low, double high) {
                return fmt::format("parameters.{}={:.1f}", name, random.between(low, high));
            };
            const Strings sizes{between("length", 420, 480),    between("half_width", 100, 125),
                                between("bore_x", 140, 180),    between("bore_radius", 20, 35),
                                between("short_slope", 52, 66), between("long_slope", 19, 25)};
            const bool isHalf = trial % 3 == 0;
            const CaseFile wanted = isHalf ? printedCase(sizes) : refractoryCase(sizes);
            const Repositioning placement{random.below(4), {trial % 2 * 900.0, trial % 2 * -70.0}};
            const Revision revision =
                revisionOf(isHalf ? printedCase() : refractoryCase(), placedDxf(wanted, placement));
            QVERIFY2(revision.keeps, joined(sizes).c_str());
            const CaseFile revised = fileOf(revision.root);
            QVERIFY(revised.doubts.empty() && revised.plate.conditions.size() == wanted.plate.conditions.size());
            for (const auto& group : wanted.plate.edgeGroups)
                COMPARE_NEAR(lengthOfGroup(revised.plate, group.first), lengthOfGroup(wanted.plate, group.first), 1e-3);
            const auto pathEnd = [](const Case& plate) {
                return throttlingArea(plate, buildOutline(plate.sketch))->to;
            };
            COMPARE_NEAR(norm(pathEnd(revised.plate) - placement.of(pathEnd(wanted.plate))), 0, 1e-4);
        }
    }

    void aDisplacementTurnsWithThePlate() {
        for (const char* along : {"0.2", "'0.1+0.1*t'", "[[0,0],[1,0.2]]"}) {
            const CaseFile pushed =
                refractoryCase({fmt::format("conditions.jaw={{type='displacement',edges='jaw',x_mm={}}}", along)});
            for (const int turns : {0, 1, 2, 3}) {
                const Repositioning placement{turns};
                const CaseFile revised = fileOf(revisionOf(pushed, placedDxf(pushed, placement)).root);
                const Condition& jaw = revised.plate.conditions.at("jaw");
                QCOMPARE(std::pair(jaw.x.has_value(), jaw.y.has_value()), std::pair(turns % 2 == 0, turns % 2 == 1));
                const Point way{jaw.x ? jaw.x->at(1) : 0, jaw.y ? jaw.y->at(1) : 0};
                COMPARE_NEAR(norm(way - placement.turned({0.2, 0})), 0, 1e-12);
            }
        }
    }

    void itSaysWhatMovedAndWhatStayed() {
        const Revision revision = revisionOf(refractoryCase(), dxfOfCase(refractoryCase({"parameters.bore_x=172"})));
        VERIFY_CONTAINS(notesOf(revision, Moved), "“steel”: moved by up to 12 mm");
        VERIFY_CONTAINS(notesOf(revision, Kept), "“jaw”: kept");
        QCOMPARE(notesOf(revision, Lost), "Dimensions that give way to the drawing's own sizes: 6.\n");
        QVERIFY(!revision.root["parameters"]["bore_x"].exists() &&
                revision.root["parameters"]["clamp_preload"].exists());
    }

    void aConditionWhoseEdgeIsGoneKeepsItsValuesAsAProblem() {
        const std::string slab = dxfRectangle({0, 0}, {300, 160}) + dxfCircle({100, 80}, 25);
        Tree root = revisionOf(blockCase(), dxfOf(slab + dxfCircle({250, 80}, 8))).root;
        root.set({"edge_groups", "pin"}, Tree::texts({"circle2"}));
        root.set({"conditions", "pin"}, Tree::table({{"type", "pressure"}, {"edges", "pin"}, {"pressure_MPa", 7}}));
        const Revision revision = revisionOf(fileOf(root), dxfOf(slab));
        VERIFY_CONTAINS(notesOf(revision, Lost), "“pin”: its edges are gone");
        QCOMPARE(revision.lostCurves.size(), 1U);
        QCOMPARE(revision.root["conditions"]["pin"]["pressure_MPa"].number(), 7);
        VERIFY_CONTAINS(refusalOf([&] { fileOf(revision.root); }), "has no edges");
    }

    void anEdgeIsDividedAgainWhereAFixtureEnded() {
        const auto slab = [](double length) {
            return dxfOf(dxfRectangle({0, 0}, {length, 160}) + dxfCircle({100, 80}, 25));
        };
        Tree root = revisionOf(blockCase(), slab(300)).root;
        GroupedSketch drawing{fileOf(root).plate.sketch, {}};
        splitEdge(drawing, "line1", {120, 0});
        drawing.groups["foot"] = {"line1"};
        writeSketch(root, drawing);
        root.set({"conditions", "foot"}, Tree::table({{"type", "fixed"}, {"edges", "foot"}}));
        COMPARE_NEAR(lengthOfGroup(fileOf(root).plate, "foot"), 120, 1e-6);
        COMPARE_NEAR(lengthOfGroup(fileOf(revisionOf(fileOf(root), slab(320)).root).plate, "foot"), 128, 1e-6);
    }

    void regionsAndZonesGoWithTheBore() {
        const CaseFile start = refractoryCase({"mesh.zones.ring={from_mm=['bore_x',0],radius_mm=40,size_mm=3}"});
        Tree root = parseTree(start.text, "case");
        addInsertRing(root, start.plate, {{160, 0}, 25});
        root.set({"materials", "insert", "tensile_strength_MPa"}, 30);
        const Case plate =
            fileOf(revisionOf(fileOf(root), dxfOfCase(refractoryCase({"parameters.bore_x=180"}))).root).plate;
        COMPARE_NEAR(norm(buildOutline(plate.sketch).regions.at("insert")[0].centre - Point{180, 0}), 0, 1e-6);
        COMPARE_NEAR(norm(plate.mesh.zones.at("ring").from - Point{180, 0}), 0, 1e-3);
        // A drawing that has the ring itself does not add a second.
        const Case again = fileOf(revisionOf(fileOf(root), toDxf(plate.sketch)).root).plate;
        QCOMPARE(again.regions.size(), 1U);
        QCOMPARE(again.materials.at(again.regions.at("insert").material).tensileStrength.at(20), 30);
    }

    void aHalfPlateCanBeRevisedAsAWholeOne() {
        const Revision revision = revisionOf(printedCase(), dxfOfCase(refractoryCase()));
        const Case plate = fileOf(revision.root).plate;
        QVERIFY(revision.keeps && !plate.conditions.contains("mirror"));
        for (const char* group : {"bore", "outer", "faces"})
            COMPARE_NEAR(lengthOfGroup(plate, group), 2 * lengthOfGroup(printedCase().plate, group), 1e-3);
    }

    void anotherPlateStartsAfreshAndSaysSo() {
        for (const std::string& dxf :
             {dxfOf(dxfRectangle({0, 0}, {100, 90}) + dxfCircle({50, 40}, 9)), dxfOfCase(printedCase())}) {
            const Revision revision = revisionOf(refractoryCase(), dxf);
            QVERIFY(revision.couldKeep && !revision.keeps);
            VERIFY_CONTAINS(notesOf(revision, Lost), "“jaw”: deleted");
            VERIFY_CONTAINS(notesOf(revision, Lost), "The throttling path: deleted");
        }
    }

    void nonsenseIsCaughtBeforeARun() {
        const auto doubtsOf = [](const CaseFile& file) { return std::string(InputError(file.doubts).what()); };
        for (const auto make : {printedCase, refractoryCase}) {
            VERIFY_CONTAINS(refusalOf([&] { make({"parameters.bore_radius=300"}); }), "inside out");
            VERIFY_CONTAINS(doubtsOf(make({"throttling_path.stroke_mm=260"})), "leaves the plate");
            VERIFY_CONTAINS(doubtsOf(make({"throttling_path.direction_deg=-90"})), "leaves the plate");
            QCOMPARE(doubtsOf(make({"throttling_path.stroke_mm=250"})), "");
        }
        VERIFY_CONTAINS(doubtsOf(refractoryCase({"conditions.stop={type='heat_flux',edges='stop',flux_W_m2=0}"})),
                        "\"jaw\" has nothing opposite");
        // Its mirror image is opposite.
        QCOMPARE(
            doubtsOf(printedCase({"plate.thickness_mm=40", "edge_groups.faces=['side']",
                                  "conditions.frame={type='clamp',edges='faces',preload_kN=9,stiffness_kN_mm=9}"})),
            "");
    }
};

QTEST_GUILESS_MAIN(TestRevision)
#include "test_revision.moc"
