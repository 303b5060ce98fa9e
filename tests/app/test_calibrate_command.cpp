#include "solver/case/model/origins.h"
#include "tests/support/program.h"

#include <fstream>

using namespace platecrack;

namespace {

/// A copy of the ready case, into which one file after the other is imported.
struct Laboratory : Program {
    Laboratory() { std::filesystem::copy(sourcePath("cases/slide_gate_plate_refractory.toml"), path("c.toml")); }

    std::filesystem::path path(const char* name) const { return folder.filePath(name).toStdString(); }
    Material material() const { return readCase(path("c.toml")).plate.material(); }
    Text sourceOf(const char* trait) const { return originOf(material(), trait, {}).describe(); }
    int import(const std::string& sample, const QStringList& options = {}) {
        return run(QStringList{"calibrate", "c.toml", sourcePath("tests/fixtures/tables/tests/" + sample).c_str(),
                               "--out", "c.toml"} +
                   options);
    }
    int importText(const std::string& text, const QStringList& options = {}) {
        std::ofstream(path("t.csv")) << text;
        return run(QStringList{"calibrate", "c.toml", "t.csv", "--out", "c.toml"} + options);
    }
};

const QStringList wedge{"--test", "wedge_splitting"};

} // namespace

class TestCalibrateCommand : public QObject {
    Q_OBJECT

private slots:
    void coldAndHotBarsBothStay() {
        Laboratory lab;
        QCOMPARE(lab.import("cold_bars.csv"), 0);
        const double cold = lab.material().tensileStrength.at(20);
        QCOMPARE(lab.import("hot_bars.csv"), 0);
        QCOMPARE(lab.material().tensileStrength.at(20), cold);
        QVERIFY(lab.material().tensileStrength.at(1400) < 0.7 * cold);
        QCOMPARE(lab.import("bars_with_statistics.csv"), 0);
        VERIFY_CONTAINS(lab.errors, "this replaces 22.5 / 19.9 / 21.3 MPa at 20 °C");
        QCOMPARE(lab.material().measured.strengths.size(), 8);
        QCOMPARE(lab.import("cold_bars.csv", {"--earlier", "add"}), 0);
        QCOMPARE(lab.material().measured.strengths.size(), 11);
        QCOMPARE(lab.import("cold_bars.csv", {"--earlier", "replace"}), 0);
        QCOMPARE(lab.material().measured.strengths.size(), 3);
    }

    void tablesOfOtherTemperaturesBothStay() {
        Laboratory lab;
        const std::string header = "T (°C),E (GPa)\n";
        QCOMPARE(lab.importText(header + "1000,30\n1400,20\n"), 0);
        QCOMPARE(lab.importText(header + "20,50\n"), 0);
        QCOMPARE(lab.importText(header + "20,52\n"), 0);
        QCOMPARE(lab.material().youngModulus, Table({{20, 52}, {1000, 30}, {1400, 20}}));
        QCOMPARE(lab.importText(header + "20,80\n"), 2);
        VERIFY_CONTAINS(lab.errors, "--earlier keep | replace");
        QCOMPARE(lab.importText(header + "20,80\n", {"--earlier", "replace"}), 0);
        QCOMPARE(lab.material().youngModulus, Table({{20, 80}}));
    }

    void aTensileTableAndBarsCountInEitherOrder() {
        const std::string pulled = "T (°C),Tensile strength (MPa)\n1400,6\n";
        Laboratory first;
        Laboratory second;
        QVERIFY(first.importText(pulled) == 0 && first.import("cold_bars.csv") == 0);
        QVERIFY(second.import("cold_bars.csv") == 0 && second.importText(pulled) == 0);
        QCOMPARE(first.material().tensileStrength, second.material().tensileStrength);
        QVERIFY(first.material().tensileStrength.at(1400) == 6 && first.material().tensileStrength.at(20) > 14);
        QCOMPARE(first.import("hot_bars.csv"), 2);
        VERIFY_CONTAINS(first.errors, "--source tensile_strength=tension | bending | mean");
    }

    void aConductivityFollowsTheSpecificHeatThatComesLater() {
        Laboratory lab;
        QCOMPARE(lab.importText("T (°C),Diffusivity (mm²/s)\n20,3\n900,2\n"), 0);
        QCOMPARE(lab.importText("T (°C),cp (J/gK),Density (g/cm³)\n20,0.8,2.5\n900,1.2,\n"), 0);
        QCOMPARE(lab.material().conductivity, Table({{20, 6}, {900, 6}}));
        QCOMPARE(lab.sourceOf("conductivity_W_mK"), "Derived from diffusivity, density and specific heat (t.csv)");
    }

    void aMachinesCurveGivesWhatTheHorizontalOneDoes() {
        Laboratory horizontal;
        QCOMPARE(horizontal.import("wst_horizontal.csv", wedge), 0);
        Laboratory machine;
        QCOMPARE(machine.import("wst_vertical_force.csv", wedge), 2);
        QCOMPARE(machine.import("wst_machine.csv", wedge + QStringList{"--with", "wedge_angle_deg=10"}), 0);
        for (const auto table : {&Material::tensileStrength, &Material::fractureEnergy})
            COMPARE_NEAR((machine.material().*table).at(20) / (horizontal.material().*table).at(20), 1, 0.01);
        QVERIFY(machine.material().measured.curves.at("wedge_splitting").setup.hasVerticalTravel());

        const std::string rows = contentOf(sourcePath("tests/fixtures/tables/tests/wst_machine.csv"));
        QCOMPARE(machine.importText("Displacement (mm),Force (N)" + rows.substr(rows.find('\n')), wedge), 2);
        VERIFY_CONTAINS(machine.errors, "--with vertical_force=");
    }

    void testsThatDisagreeNeedAChoice() {
        Laboratory lab;
        QCOMPARE(lab.import("wst_horizontal.csv", wedge), 0);
        const double fitted = lab.material().tensileStrength.at(20);
        const std::string bars = "T (°C),MOR (MPa)\n23,6\n";
        QCOMPARE(lab.importText(bars), 2);
        VERIFY_CONTAINS(lab.errors, "MPa (Fitted curves); ");
        VERIFY_CONTAINS(lab.errors, "--source tensile_strength=curves | bending | mean");
        QCOMPARE(lab.importText(bars, {"--source", "tensile_strength=tension"}), 2);
        QCOMPARE(lab.importText(bars, {"--source", "tensile_strength=bending"}), 0);
        const double bent = lab.material().tensileStrength.at(20);
        QVERIFY(bent < 0.8 * fitted);
        VERIFY_CONTAINS(lab.sourceOf("tensile_strength_MPa"), "Derived from the modulus of rupture (t.csv)");
        QCOMPARE(lab.importText("T (°C),k (W/mK)\n20,5\n"), 0);
        QCOMPARE(lab.material().tensileStrength.at(20), bent);
        QCOMPARE(lab.run({"calibrate", "c.toml", "--out", "c.toml", "--source", "tensile_strength=mean"}), 0);
        COMPARE_NEAR(lab.material().tensileStrength.at(20), (bent + fitted) / 2, 0.01);

        const std::string energy = "T (°C),Gf (J/m²)\n20,120\n";
        QCOMPARE(lab.importText(energy), 2);
        VERIFY_CONTAINS(lab.errors, "--source fracture_energy=curves | table | mean");
        QCOMPARE(lab.importText(energy, {"--source", "fracture_energy=table", "--source", "tensile_strength=curves"}),
                 0);
        QCOMPARE(lab.material().fractureEnergy.at(20), 120);
        QCOMPARE(lab.material().tensileStrength.at(20), fitted);
    }
};

QTEST_GUILESS_MAIN(TestCalibrateCommand)
#include "test_calibrate_command.moc"
