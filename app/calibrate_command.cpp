// platecrack calibrate: a case's material from the laboratory's files and tests.
#include "app/table_options.h"
#include "solver/case/file/case_file.h"
#include "solver/case/file/case_words.h"
#include "solver/case/file/toml_text.h"
#include "solver/case/model/origins.h"
#include "solver/lab/calibration.h"
#include "solver/lab/fit_text.h"
#include "solver/lab/material_edits.h"
#include "solver/platform/files.h"
#include "solver/platform/stop_signals.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace platecrack {
namespace {

struct CalibrateArguments : TableArguments {
    std::string casePath;
    std::string target;
    std::string id;
    std::string test;
    std::vector<std::string> overrides;
    std::vector<std::string> settings;
    bool json = false;
};

TestSetup withSettings(TestSetup setup, const std::vector<std::string>& assignments) {
    const std::vector<TestSetting> settings = settingsOf(setup.kind);
    std::vector<std::string> keys(settings.size());
    std::ranges::transform(settings, keys.begin(), &TestSetting::key);
    for (const std::string& assignment : assignments) {
        const std::string key = assignment.substr(0, assignment.find('='));
        const std::string text = assignment.substr(std::min(key.size() + 1, assignment.size()));
        if (key == "mouth_opening" && setup.kind == LabTest::NotchedBeam && (text == "true" || text == "false")) {
            setup.measuresMouth = text == "true";
            continue;
        }
        const auto found = std::ranges::find(keys, key);
        if (found == keys.end())
            throw InputError({}, Text::tr("This key is unknown. %1").with(suggestion(key, keys)),
                             "--with " + assignment);
        const TestSetting& setting = settings[found - keys.begin()];
        setup.*setting.value = decimalIn(text).value_or(infinity);
        if (!(setup.*setting.value >= setting.low && setup.*setting.value <= setting.high))
            throw InputError({}, Text::tr("Use a value between %1 and %2.").with(setting.low, setting.high),
                             "--with " + assignment);
    }
    return setup;
}

Tree withFile(Tree material, const Case& plate, CalibrateArguments given) {
    const std::string source = std::filesystem::path(given.path).filename();
    given.choices.curve = testOfCurve(given.test);
    given.choices.fillFrom(materialOf(material, plate));
    const TableImport found = readTableInTerminal(given, true);
    if (!given.choices.curve)
        return withImport(material, plate, found, source);
    MeasuredCurve curve = found.curveOf(usualSetup(*given.choices.curve));
    curve.setup = withSettings(curve.setup, given.settings);
    curve.source = source;
    addCurve(material, curve);
    return material;
}

nlohmann::ordered_json fitToJson(const FractureFit& fit) {
    nlohmann::ordered_json json{{"softening", softeningKeys[static_cast<std::size_t>(fit.best)]}};
    for (const auto& [softening, each] : fit.fits) {
        auto& entry = json[softeningKeys[static_cast<std::size_t>(softening)]];
        entry = {{"strength_MPa", {each.crack.strength, each.deviation.strength}},
                 {"fracture_energy_J_m2", {each.crack.fractureEnergy, each.deviation.fractureEnergy}},
                 {"young_modulus_GPa", {each.crack.youngModulus, each.deviation.youngModulus}},
                 {"misfit", each.crack.misfit}};
        for (const Point point : each.curve)
            entry["mm_N"].push_back({point.x, point.y});
    }
    return json;
}

void printFit(const MeasuredCurve& curve, const FitText& text, bool isQuiet) {
    std::vector<std::string> settings;
    for (const TestSetting& setting : settingsOf(curve.setup.kind))
        settings.push_back(fmt::format("{}={}", setting.key, curve.setup.*setting.value));
    if (!isQuiet)
        fmt::print("{} ({}), with {}:\n", keyOf(curve.setup.kind), curve.source, joined(settings, " "));
    for (const std::string& finding : isQuiet ? std::vector<std::string>() : text.findings)
        fmt::print("  {}\n", finding);
    for (const std::string& doubt : text.doubts)
        fmt::print(stderr, "warning: {}\n", doubt);
}

/// Returns the fits of the fracture tests.
nlohmann::ordered_json useAllTests(Calibration& calibration, const Errand& errand, bool isQuiet) {
    nlohmann::ordered_json fits = nlohmann::ordered_json::object();
    const Material material = calibration.plate().material();
    if (calibration.canDeriveCrushingPressure())
        calibration.deriveCrushingPressure();
    for (const auto& [id, curve] : material.measured.curves) {
        if (isNotched(curve.setup.kind) && curve.fits.empty()) {
            const FractureFit fit = fitFractureCurve(curve, material.poissonRatio, errand);
            printFit(curve, describe(fit, material, curve.setup), isQuiet);
            calibration.use(id, fit, errand);
            fits[id] = fitToJson(fit);
        } else if (measuresViscosity(curve.setup.kind)) {
            const ViscosityFit fit = fitViscosity(calibration.plate(), curve, errand);
            printFit(curve, describe(fit), isQuiet);
            if (fit.objection.empty())
                calibration.use(id, fit);
        }
    }
    if (fits.empty() && calibration.canDeriveTensileStrength())
        calibration.deriveTensileStrength(errand);
    return fits;
}

void printCalibration(const Calibration& calibration, const nlohmann::ordered_json& fits, bool asJson) {
    nlohmann::ordered_json json{{"fits", fits}};
    const Case& lab = calibration.plate();
    std::vector<std::string> lines = calibration.findings();
    for (const Trait& trait : materialTraits()) {
        const Origin origin = originOf(lab.material(), trait.key, lab.fracture.softening);
        lines.push_back(fmt::format("{}: {}", trait.name, origin.describe()));
        if (origin.holdsIllustration())
            json["illustrative"].push_back(trait.key);
    }
    for (const auto& [quantity, table] : materialProperties)
        for (const Table::Row row : (lab.material().*table).rows())
            json[infoOf(quantity).key].push_back({row.x, row.y});
    fmt::print("{}\n", asJson ? json.dump() : joined(lines, "\n"));
}

ExitCode calibrate(const CalibrateArguments& given) {
    const CaseFile file = readCase(given.casePath, given.overrides);
    Tree root = parseTree(file.text, file.name);
    const KeyPath path{"materials", given.id.empty() ? file.plate.plateMaterial : given.id};
    if (!root.at(path).exists())
        throw InputError(
            {}, Text::tr("The case has no such material. %1").with(suggestion(given.id, root["materials"].keys())),
            "--into " + given.id);
    Calibration calibration(file.plate,
                            given.path.empty() ? root.at(path) : withFile(root.at(path), file.plate, given));
    const std::stop_source stop;
    const std::jthread watcher = watchForSignals(stop);
    try {
        const nlohmann::ordered_json fits = useAllTests(calibration, {stop.get_token()}, given.json);
        calibration.writeInto(root, path);
        const std::string text = editedText(file.text, withoutOutlivedWords(root));
        parseCase(text, given.target);
        saveFile(given.target, text);
        printCalibration(calibration, fits, given.json);
    } catch (const Interrupted&) {
        return RunInterrupted;
    }
    return Done;
}

Command::Action declareCalibrate(CLI::App& app) {
    const auto given = std::make_shared<CalibrateArguments>();
    app.add_option("CASE", given->casePath, "The case file")->required();
    CLI::Option* table = app.add_option("TABLE", given->path, "Properties and strengths to import first, or a curve");
    app.add_option("--out", given->target, "The calibrated case; it may be CASE itself")->required()->type_name("FILE");
    CLI::Option* test = app.add_option("--test", given->test, "TABLE is the curve of this test")
                            ->check(CLI::IsMember({"wedge_splitting", "notched_beam", "creep", "relaxation"}))
                            ->needs(table);
    app.add_option("--with", given->settings, "A size or a condition of that test, as in height_mm=100")
        ->allow_extra_args(false)
        ->needs(test)
        ->type_name("KEY=VALUE");
    app.add_option("--into", given->id, "Which of the case's materials; by default the plate's")->type_name("ID");
    app.add_option("--set", given->overrides, "Change a key of the case first")
        ->allow_extra_args(false)
        ->type_name("KEY=VALUE");
    app.add_flag("--json", given->json, "Print the fits and the tables as JSON");
    declareTableOptions(app, *given);
    return [given] { return calibrate(*given); };
}

const Command calibrating("calibrate", "Derive a case's material from the laboratory's tests", declareCalibrate);

} // namespace
} // namespace platecrack
