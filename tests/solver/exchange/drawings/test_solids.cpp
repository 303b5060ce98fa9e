// Models whose plate is not simply one of their faces: loose faces, bodies that touch, and curved or slanting walls.
#include "solver/exchange/drawings/geo_reader.h"
#include "solver/platform/gmsh_scope.h"
#include "solver/support/text.h"
#include "tests/solver/exchange/drawings/drawings.h"
#include "tests/solver/exchange/drawings/inspection.h"

#include <QTemporaryDir>
#include <gmsh.h>

using namespace platecrack;
namespace occ = gmsh::model::occ;

namespace {

using Bodies = gmsh::vectorpair;

constexpr double boredArea = 48000 - 625 * pi;

Bodies box(double margin = 0, double z = 0, double height = 35) {
    return {{3, occ::addBox(-margin, -margin, z, 300 + 2 * margin, 160 + 2 * margin, height)}};
}

Bodies rod(double radius, double z = 0, double height = 35) {
    return {{3, occ::addCylinder(110, 80, z, 0, 0, height, radius)}};
}

Bodies without(const Bodies& body, const Bodies& tool) {
    Bodies rest;
    std::vector<Bodies> parents;
    occ::cut(body, tool, rest, parents);
    return rest;
}

Bodies with(const Bodies& body, const Bodies& other) {
    Bodies both;
    std::vector<Bodies> parents;
    occ::fuse(body, other, both, parents);
    return both;
}

/// A profile of radii and heights, turned round the bore's axis. Its first side passes through the bulge, if one is
/// given.
Bodies turned(const std::vector<Point>& profile, std::optional<Point> bulge = {}) {
    const auto pointAt = [](Point place) { return occ::addPoint(110 + place.x, 80, place.y); };
    std::vector<int> corners(profile.size());
    std::ranges::transform(profile, corners.begin(), pointAt);
    std::vector<int> sides;
    for (std::size_t i = 0; i < corners.size(); ++i)
        sides.push_back(i == 0 && bulge ? occ::addBezier({corners[0], pointAt(*bulge), corners[1]})
                                        : occ::addLine(corners[i], corners[(i + 1) % corners.size()]));
    const Bodies face{{2, occ::addPlaneSurface({occ::addCurveLoop(sides)})}};
    Bodies made;
    occ::revolve(face, 110, 80, 0, 0, 0, 1, 2 * pi, made);
    std::erase_if(made, [](const auto& entity) { return entity.first != 3; });
    occ::remove(face, true);
    return made;
}

Bodies bossedPlate() {
    return without(without(with(box(), rod(60, 35, 20)), rod(25, 0, 55)), rod(45, 0, 5));
}

/// Leaves the faces of the bodies, each shifted at random by up to so much along each axis.
void loosen(const Bodies& bodies, double shift = 0, bool losesTheLast = false) {
    occ::synchronize();
    Random random(5);
    for (const auto& body : bodies) {
        Bodies faces;
        gmsh::model::getBoundary({body}, faces, false, false);
        faces.resize(faces.size() - (losesTheLast ? 1 : 0));
        for (const auto& face : faces) {
            Bodies copy;
            occ::copy({face}, copy);
            occ::translate(copy, random.between(-shift, shift), random.between(-shift, shift),
                           random.between(-shift, shift));
        }
    }
    occ::remove(bodies, true);
}

struct Model {
    QTemporaryDir folder;
    std::string path = folder.filePath("plate.step").toStdString();

    explicit Model(const std::function<void()>& build) {
        const GmshScope scope;
        build();
        occ::synchronize();
        gmsh::write(path);
    }
    ImportedPlate plate(const ImportChoices& choices = {}) const { return importPlate(readDrawing(path), choices); }
};

} // namespace

class TestSolids : public QObject {
    Q_OBJECT

private slots:
    void bodiesThatTouchAreToldApart() {
        const Model stacked([] { loosen({without(box(), rod(25))[0], without(box(0, 35, 30), rod(25, 35, 30))[0]}); });
        QCOMPARE(stacked.plate().parts.size(), 2U);
        for (const std::size_t part : {0, 1}) {
            VERIFY_PLATE(stacked.plate({.part = part}), {300, 160}, 1, boredArea, 1e-7);
            QCOMPARE(stacked.plate({.part = part}).thickness, part == 0 ? 35 : 30);
        }
        const Model ringed([] { loosen({without(rod(45), rod(25))[0], without(box(), rod(45))[0]}); });
        VERIFY_PLATE(ringed.plate(), {300, 160}, 1, 48000 - 2025 * pi, 1e-7);
        COMPARE_NEAR(ringed.plate({.part = 1}).area, 1400 * pi, 1e-3);
    }

    void aBandThatHidesEverySideIsABodyOfItsOwn() {
        for (const double shift : {0.0, 0.003}) {
            const Model banded([&] { loosen({without(box(4), box())[0], without(box(), rod(25))[0]}, shift); });
            QCOMPARE(banded.plate().parts.size(), 2U);
            VERIFY_PLATE(banded.plate(), {300, 160}, 1, boredArea, 1e-7 + 2 * shift * 460 / boredArea);
        }
    }

    void thePlateComesBeforeItsWiderCan() {
        for (const bool isLoose : {false, true}) {
            const Model canned([&] {
                const Bodies bodies{without(box(3, -3, 28), box())[0], box()[0]};
                if (isLoose)
                    loosen(bodies);
            });
            QCOMPARE(canned.plate().parts.size(), 2U);
            VERIFY_PLATE(canned.plate(), {300, 160}, 0, 48000, 1e-7);
            COMPARE_NEAR(canned.plate({.part = 1}).area, 306 * 166, 1e-3);
        }
    }

    void looseFacesCountBesideASolid() {
        const Model mixed([] {
            loosen(bossedPlate());
            occ::addCylinder(400, 0, 0, 0, 0, 30, 8);
            occ::addRectangle(0, 0, 70, 20, 20);
        });
        QCOMPARE(mixed.plate().parts.size(), 2U);
        VERIFY_PLATE(mixed.plate(), {300, 160}, 1, boredArea, 1e-7);
    }

    void facesAreSewnAcrossGaps() {
        for (const double shift : {1e-4, 1e-3, 0.005, 0.02, 0.1}) {
            const ImportedPlate plate = Model([&] { loosen(bossedPlate(), shift); }).plate();
            // Opposite walls move apart by up to twice the shift.
            VERIFY_PLATE(plate, {300, 160}, 1, boredArea, 2 * shift * 460 / boredArea);
            COMPARE_NEAR(plate.thickness.value_or(0), 35, 2 * shift + 1e-4);
        }
    }

    void facesThatDoNotCloseAreAQuestion() {
        for (const bool lacksAFace : {false, true}) {
            const Model open([&] { loosen(bossedPlate(), lacksAFace ? 0 : 2, lacksAFace); });
            const Inspection asked({open.path.c_str()});
            QCOMPARE(asked.exitCode, 2);
            VERIFY_CONTAINS(asked.errors, "--flat-face");
            QVERIFY(open.plate().lacksSilhouette);
            COMPARE_NEAR(open.plate({.takesFlatSide = true}).area, 48000 - 2025 * pi, 1e-3);
        }
        VERIFY_PLATE(Model([] { loosen(without(box(), rod(25)), 0, true); }).plate(), {300, 160}, 1, boredArea, 1e-7);
    }

    void aBoreCountsAtItsThroat() {
        // A parabola from the radius a over the control b to c is narrowest at (a c − b²) / (a − 2 b + c).
        for (const auto& [a, b, c] : {std::array{28.0, 20.0, 40.0}, {26.0, 24.0, 26.0}, {45.0, 15.0, 27.0}}) {
            const Model model([&, a = a, b = b, c = c] {
                without(box(), turned({{a, 0}, {c, 35}, {0, 35}, {0, 0}}, Point{b, 12}));
            });
            VERIFY_PLATE(model.plate(), {300, 160}, 1, 48000 - pi * square((a * c - b * b) / (a - 2 * b + c)), 1e-5);
        }
    }

    void aBulgingSideCountsWhereItIsWidest() {
        const Model barrel([] { without(turned({{100, 0}, {90, 35}, {0, 35}, {0, 0}}, Point{115, 10}), rod(25)); });
        const double radius = (100.0 * 90 - 115 * 115) / (100 - 230 + 90);
        VERIFY_PLATE(barrel.plate(), {2 * radius, 2 * radius}, 1, pi * (square(radius) - 625), 1e-4);
    }

    void chamfersAndRoundedEdgesTakeNothingAway() {
        for (const bool isRounded : {false, true}) {
            const Model model([&] {
                const int solid = without(box(), rod(25))[0].second;
                occ::synchronize();
                Bodies faces;
                Bodies made;
                gmsh::model::getEntitiesInBoundingBox(-1, -1, -1, 301, 161, 1, faces, 2);
                gmsh::model::getBoundary(faces, made, false, false);
                std::vector<int> edges;
                for (const auto& edge : made)
                    edges.push_back(edge.second);
                if (isRounded)
                    occ::fillet({solid}, edges, {4}, made);
                else
                    occ::chamfer({solid}, edges, std::vector(edges.size(), faces[0].second), {4}, made);
            });
            VERIFY_PLATE(model.plate(), {300, 160}, 1, boredArea, 1e-6);
        }
    }

    void aChannelAcrossThePlateDoesNotPartIt() {
        const Model model([] { without(bossedPlate(), {{3, occ::addCylinder(200, -1, 17, 0, 170, 0, 4)}}); });
        VERIFY_PLATE(model.plate(), {300, 160}, 1, boredArea, 1e-7);
    }

    void aThinSlantingWallCastsOneShadow() {
        const Model funnel([] { with(without(box(), rod(60)), turned({{60, 35}, {64, 35}, {29, 80}, {25, 80}})); });
        QCOMPARE(funnel.plate().parts.size(), 1U);
        VERIFY_PLATE(funnel.plate(), {300, 160}, 1, boredArea, 1e-6);
    }

    void aScriptsSolidHasItsSilhouetteOrIsAQuestion() {
        const auto plate = [](const std::string& script) { return importPlate(readGeo(script, "a.geo", {})); };
        VERIFY_PLATE(plate("SetFactory(\"OpenCASCADE\"); Box(1) = {0, 0, 0, 300, 160, 35};"
                           "Cone(2) = {110, 80, 0, 0, 0, 35, 25, 40};"
                           "Cylinder(4) = {240, 80, 0, 0, 0, 5, 9};"
                           "BooleanDifference{Volume{1}; Delete;}{Volume{2, 4}; Delete;}"),
                     {300, 160}, 1, boredArea, 1e-6);
        const std::string triangle = "Point(1) = {0, 0, 0}; Point(2) = {40, 0, 0}; Point(3) = {0, 30, 0};"
                                     "Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 1};"
                                     "Curve Loop(1) = {1:3}; Plane Surface(1) = {1};";
        const ImportedPlate upright = plate(triangle + "Extrude {0, 0, 5} {Surface{1};}");
        VERIFY_PLATE(upright, {40, 30}, 0, 600, 1e-9);
        QCOMPARE(upright.thickness, 5);
        QVERIFY(plate(triangle + "Extrude {3, 0, 5} {Surface{1};}").lacksSilhouette);
    }
};

QTEST_GUILESS_MAIN(TestSolids)
#include "test_solids.moc"
