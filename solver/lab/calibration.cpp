#include "solver/lab/calibration.h"

#include "solver/case/file/case_words.h"
#include "solver/case/model/origins.h"
#include "solver/lab/material_edits.h"
#include "solver/lab/specimen_test.h"
#include "solver/lab/strengths.h"
#include "solver/lab/virtual_test.h"
#include "solver/support/text.h"

#include <numeric>
#include <set>

namespace platecrack {
namespace {

constexpr const char* strengthKey = "tensile_strength_MPa";
constexpr const char* energyKey = "fracture_energy_J_m2";
/// Tests that are closer than so many K are of one temperature.
constexpr double sameTemperature = 15;

/// The values of several tests against temperature, with the note of where they came from.
struct Evidence {
    std::map<double, std::vector<double>> values;
    OriginNote note{OriginNote::Kind::Derived};
    std::vector<std::string> files{};

    bool covers(double temperature) const {
        return std::ranges::any_of(
            values, [&](const auto& each) { return std::abs(each.first - temperature) < sameTemperature; });
    }
    void credit(const std::string& test, const std::string& file) {
        if (std::ranges::count(note.from, test) == 0)
            note.from.push_back(test);
        if (!file.empty() && std::ranges::count(files, file) == 0)
            files.push_back(file);
        note.source = joined(files);
    }
    void creditStrengths(const Material& material, StrengthTest test) {
        for (const auto& [id, each] : material.measured.strengths)
            if (each.test == test && each.strength > 0)
                credit(strengthTestKeys[static_cast<std::size_t>(test)], each.source);
    }
    void addFits(const Case& plate, double FittedCrack::*value) {
        for (const auto& [id, curve] : plate.material().measured.curves) {
            if (const auto fit = curve.fits.find(plate.fracture.softening); fit != curve.fits.end()) {
                values[curve.setup.temperature].push_back(fit->second.*value);
                credit(keyOf(curve.setup.kind), curve.source);
            }
        }
    }
    Table table() const {
        std::vector<Table::Row> rows;
        rows.reserve(values.size());
        for (const auto& [temperature, all] : values)
            rows.push_back({temperature, roundedToDigits(std::reduce(all.begin(), all.end()) / double(all.size()), 4)});
        return Table(rows);
    }
};

/// The moduli of rupture of each temperature, height and span.
std::map<std::array<double, 3>, std::vector<double>> bentBars(const Material& material) {
    std::map<std::array<double, 3>, std::vector<double>> bars;
    for (const auto& [id, each] : material.measured.strengths)
        if (each.test == StrengthTest::Bending && each.strength > 0)
            bars[{each.temperature, each.height.value_or(usualBarHeight), each.span.value_or(usualBarSpan)}].push_back(
                each.strength);
    return bars;
}

/// A strength of the wrong kind or unit would be lost in a mean.
void noteDisagreements(const Material& material, StrengthTest test, std::vector<std::string>& findings) {
    std::map<double, std::set<double>> groups;
    for (const auto& [id, each] : material.measured.strengths)
        if (each.test == test && each.strength > 0)
            groups[each.temperature].insert(each.strength);
    for (const auto& [temperature, all] : groups)
        if (*all.rbegin() > 2 * *all.begin())
            findings.push_back(Text::tr("At %1 °C, tests of one kind range from %2 to %3 MPa, and their mean is used. "
                                        "Check the kind and the unit of each.")
                                   .with(temperature, *all.begin(), *all.rbegin()));
}

} // namespace

Calibration::Calibration(const Case& plate, Tree material)
    : lab_(caseOfMaterial(plate, {})), givenSoftening_(plate.fracture.softening) {
    take(std::move(material));
}

void Calibration::take(Tree material) {
    tree_ = std::move(material);
    lab_.materials.at(lab_.plateMaterial) = materialOf(tree_, lab_);
}

void Calibration::set(const std::string& trait, const KeyPath& key, const Tree& value, const OriginNote& note) {
    Tree next = tree_;
    next.set(key, value);
    take(withOrigin(next, lab_, trait, note));
}

bool Calibration::canDeriveTensileStrength() const {
    Evidence evidence;
    evidence.addFits(lab_, &FittedCrack::strength);
    for (const StrengthTest test : {StrengthTest::Tension, StrengthTest::Bending})
        evidence.creditStrengths(lab_.material(), test);
    return !evidence.note.from.empty();
}

bool Calibration::canDeriveCrushingPressure() const {
    return !meanStrengths(lab_.material(), StrengthTest::Compression).rows().empty();
}

void Calibration::deriveTensileStrength(const Errand& errand) {
    if (!canDeriveTensileStrength())
        throw InputError({}, Text::tr("Enter a modulus of rupture or a tensile test first."));
    for (const StrengthTest test : {StrengthTest::Tension, StrengthTest::Bending})
        noteDisagreements(lab_.material(), test, findings_);
    Evidence evidence;
    evidence.addFits(lab_, &FittedCrack::strength);
    const Table pulled = meanStrengths(lab_.material(), StrengthTest::Tension);
    for (const auto [temperature, strength] : pulled.rows())
        evidence.values[temperature].push_back(strength);
    evidence.creditStrengths(lab_.material(), StrengthTest::Tension);
    const Evidence direct = evidence;
    const auto bars = bentBars(lab_.material());
    double share = 0; // Of the modulus of rupture, in the last bar.
    int done = 0;
    for (const auto& [bar, moduli] : bars) {
        const auto [temperature, height, span] = bar;
        if (direct.covers(temperature)) {
            findings_.push_back(
                Text::tr("The modulus of rupture at %1 °C is not needed beside the other tests.").with(temperature));
            continue;
        }
        const double modulus = std::reduce(moduli.begin(), moduli.end()) / double(moduli.size());
        CrackLaw law = crackLawOf(lab_, temperature);
        law.strength = share * modulus;
        const double strength =
            tensileStrengthFromBending({.kind = LabTest::Bending, .span = span, .height = height, .thickness = height},
                                       law, modulus, errand.part(done++, double(bars.size())));
        share = strength / modulus;
        evidence.values[temperature].push_back(strength);
        evidence.creditStrengths(lab_.material(), StrengthTest::Bending);
        findings_.push_back(
            Text::tr("At %1 °C, a modulus of rupture of %2 MPa gives a tensile strength of %3 MPa, in a "
                     "bar %4 mm high on a span of %5 mm.")
                .with(temperature, roundedToDigits(modulus, 4), roundedToDigits(strength, 3), height, span));
    }
    const auto isMadeUp = [&](const char* trait) {
        return originOf(lab_.material(), trait, lab_.fracture.softening).holdsIllustration();
    };
    evidence.note.isPartlyIllustrative = done > 0 && (isMadeUp(energyKey) || isMadeUp("young_modulus_GPa"));
    if (evidence.note.isPartlyIllustrative)
        findings_.push_back(Text::tr("That depends on Young's modulus and the fracture energy, of which one is still "
                                     "illustrative."));
    if (done == 0)
        findings_.push_back(Text::tr("The tensile strength is set from the tests."));
    set(strengthKey, {strengthKey}, rowsTree(evidence.table()), evidence.note);
}

void Calibration::deriveCrushingPressure() {
    const Table pc = crushingPressureFromStrengths(lab_);
    const Table strengths = meanStrengths(lab_.material(), StrengthTest::Compression);
    noteDisagreements(lab_.material(), StrengthTest::Compression, findings_);
    Evidence evidence;
    evidence.creditStrengths(lab_.material(), StrengthTest::Compression);
    const bool keepsShape = pc.rows().size() > strengths.rows().size();
    evidence.note.isPartlyIllustrative =
        keepsShape && originOf(lab_.material(), "pc_MPa", lab_.fracture.softening).holdsIllustration();
    set("pc_MPa", {"pc_MPa"}, rowsTree(pc), evidence.note);
    for (const auto [temperature, strength] : strengths.rows()) {
        findings_.push_back(
            Text::tr("At %1 °C, a crushing strength of %2 MPa gives pc = %3 MPa.")
                .with(temperature, roundedToDigits(strength, 4), roundedToDigits(pc.at(temperature), 3)));
        if (const double reached = reachedStrength(lab_, StrengthTest::Compression, temperature).value_or(strength);
            reached < 0.98 * strength)
            findings_.push_back(Text::tr("But in this case's model, damage breaks the bar at %1 MPa. Use the cohesive "
                                         "model, or crack closure.")
                                    .with(roundedToDigits(reached, 3)));
    }
    if (keepsShape)
        findings_.push_back(Text::tr("At other temperatures, pc keeps the shape of its earlier table."));
}

void Calibration::deriveFractureEnergy() {
    Evidence evidence;
    evidence.addFits(lab_, &FittedCrack::fractureEnergy);
    if (evidence.values.empty())
        throw InputError({}, Text::tr("No fitted curve is left from which to derive the fracture energy. Fit one, or "
                                      "enter its values."));
    const Origin earlier = originOf(lab_.material(), energyKey, lab_.fracture.softening);
    const bool hasOwnRows = earlier.kind != Origin::Kind::Derived || std::ranges::count(earlier.from, "table") > 0;
    const Evidence fitted = evidence;
    for (const auto [temperature, energy] : lab_.material().fractureEnergy.rows()) {
        if (hasOwnRows && !earlier.holdsIllustration() && tree_[energyKey].isList() && !fitted.covers(temperature)) {
            evidence.values[temperature] = {energy};
            evidence.credit("table", {});
        }
    }
    set(energyKey, {energyKey}, rowsTree(evidence.table()), evidence.note);
}

void Calibration::use(const std::string& curve, const FractureFit& fit, const Errand& errand) {
    Calibration next = *this;
    Tree material = tree_;
    for (const auto& [softening, each] : fit.fits)
        material.set({"measured", curve, softeningKeys[static_cast<std::size_t>(softening)]},
                     Tree::inlineTable({{"strength_MPa", roundedToDigits(each.crack.strength, 4)},
                                        {energyKey, roundedToDigits(each.crack.fractureEnergy, 4)},
                                        {"young_modulus_GPa", roundedToDigits(each.crack.youngModulus, 4)},
                                        {"slack_mm", roundedToDigits(each.crack.slack, 4)},
                                        {"misfit", roundedToDigits(each.crack.misfit, 3)}}));
    next.take(material);
    std::map<Softening, double> squares;
    for (const auto& [id, measured] : next.lab_.material().measured.curves)
        for (const auto& [softening, each] : measured.fits)
            squares[softening] += square(each.misfit);
    next.lab_.fracture.softening =
        std::ranges::min_element(squares, {}, [](const auto& entry) { return entry.second; })->first;
    next.deriveFractureEnergy();
    next.findings_.push_back(next.lab_.fracture.softening == Softening::Linear
                                 ? Text::tr("The fracture energy is set, and the case's softening is linear.")
                                 : Text::tr("The fracture energy is set, and the case's softening is Cornelissen's."));
    next.deriveTensileStrength(errand);
    *this = next;
}

void Calibration::use(const std::string& curve, const ViscosityFit& fit) {
    if (!fit.objection.empty())
        throw InputError({}, fit.objection);
    Evidence evidence;
    evidence.credit(keyOf(fit.setup.kind), lab_.material().measured.curves.at(curve).source);
    tree_.set({"measured", curve}, withSetup(tree_["measured"][curve], fit.setup));
    set("viscosity", {"flow", "fluidity_Pa_s"}, fit.fluidity, evidence.note);
    findings_.push_back(Text::tr("The fluidity is set. It holds at all temperatures."));
}

void Calibration::renew(const Errand& errand) {
    const auto isOutdated = [&](const char* trait) {
        return originOf(lab_.material(), trait, lab_.fracture.softening).isOutdated;
    };
    if (isOutdated(energyKey))
        deriveFractureEnergy();
    if (isOutdated(strengthKey))
        deriveTensileStrength(errand.part(0, 2));
    if (isOutdated("pc_MPa"))
        deriveCrushingPressure();
    if (!isOutdated("viscosity"))
        return;
    const Origin origin = originOf(lab_.material(), "viscosity", lab_.fracture.softening);
    const std::map<std::string, MeasuredCurve> curves = lab_.material().measured.curves;
    for (const auto& [id, curve] : curves)
        if (origin.from == std::vector<std::string>{keyOf(curve.setup.kind)} && origin.source == curve.source)
            return use(id, fitViscosity(lab_, curve, errand.part(1, 2)));
    throw InputError({}, Text::tr("The curve from which the viscosity was derived is gone. Fit another one, or enter "
                                  "the fluidity."));
}

void Calibration::writeInto(Tree& root, const KeyPath& path) const {
    root.set(path, tree_);
    if (lab_.fracture.softening != givenSoftening_)
        root.set({"fracture", "softening"}, softeningKeys[static_cast<std::size_t>(lab_.fracture.softening)]);
}

} // namespace platecrack
