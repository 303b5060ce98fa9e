#include "solver/exchange/tables/curve_setup.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/stated_settings.h"
#include "solver/exchange/tables/test_words.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <algorithm>

namespace platecrack {
namespace {

class SetupReader {
public:
    SetupReader(const Grid& grid, const TableChoices& choices, TableImport& result)
        : grid_(grid), choices_(choices), result_(result), setup_(result.setup),
          lines_(linesAround(grid, result.layout)) {}

    void read(LabTest test) {
        setup_ = choices_.setup.value_or(usualSetup(test));
        if (axesOf(test)[0] == Quantity::Time)
            setup_.hold = std::clamp(result_.tables.at(axesOf(test)[1]).rows().back().x, 1e-3, 1e8);
        for (const TestSetting& setting : settingsOf(test))
            setup_.*setting.value = given(setting.key).value_or(setup_.*setting.value);
        if (test != LabTest::RestrainedHeating)
            readTemperature();
        if (test == LabTest::Creep && !given("stress_MPa") &&
            !take(Quantity::Stress, setup_.stress,
                  statedValues(lines_,
                               {"load", "stress", "creep", "last", "spannung", "kriech", "druck", "carico", "sforzo",
                                "荷重", "载荷", "应力", "蠕变"},
                               Quantity::Stress)))
            ask("stress_MPa", Text::tr("The file does not say under which stress the specimen crept. Give it in MPa."));
        if (test == LabTest::NotchedBeam)
            setup_.measuresMouth = flag("mouth_opening", namesOpening(headerOf(Quantity::Travel))) == true;
        if (test == LabTest::WedgeSplitting)
            readWedge();
    }

private:
    std::optional<double> given(const std::string& key) const {
        const auto found = choices_.settings.find(key);
        return found == choices_.settings.end() ? std::nullopt : std::optional(found->second);
    }

    std::optional<bool> flag(const std::string& key, std::optional<bool> named) const {
        return given(key) ? std::optional(given(key) != 0) : named;
    }

    std::string headerOf(Quantity quantity) const {
        for (const TableColumn& column : result_.layout.columns)
            if (column.meaning.quantity == quantity && column.hasValues)
                return column.header;
        return {};
    }

    void ask(const std::string& key, const Text& message) {
        result_.obstacles.push_back({.topic = ImportRemark::Topic::Setting, .message = message, .setting = key});
    }

    /// From the middle row of a column that records it, or else from the one value that the file states.
    bool take(Quantity quantity, double& setting, std::set<double> values) {
        const QuantityInfo& info = infoOf(quantity);
        for (std::size_t c = 0; c < result_.layout.columns.size(); ++c) {
            const HeaderReading reading = readHeader(result_.layout.columns[c].header, {quantity});
            const std::optional<CellNumber> number = numberInCell(grid_.at(result_.rows[result_.rows.size() / 2], c));
            if (reading.meaning.unit && reading.unknownWord.empty() && number &&
                result_.layout.columns[c].meaning.quantity == Quantity::Ignored)
                values = {std::abs(info.units[*reading.meaning.unit].toStored(number->value))};
        }
        if (values.size() != 1 || *values.begin() < 1e-3 || *values.begin() > 3000)
            return false;
        setting = *values.begin();
        result_.notes.push_back(
            {ImportRemark::Topic::File,
             Text::tr("%1 of the test, as the file gives it: %2 %3.").with(info.name, setting, info.units[0].symbol)});
        return true;
    }

    void readTemperature() {
        lines_.push_back(folded(headerOf(axesOf(setup_.kind)[1])));
        std::vector<std::string> lines = lines_;
        std::erase_if(lines, [](const std::string& line) {
            return namesTreatment(line) ||
                   holdsAny(line, {"fir", "brenn", "brand", "brannt", "cott", "烧", "dry", "dried", "room", "raum",
                                   "ambient", "室温", "ref", "rate", "cal"});
        });
        const Spellings keys = measuresViscosity(setup_.kind)
                                   ? Spellings{"temp", "温度", " at ", " bei ", "creep", "kriech", "relax", "蠕变"}
                                   : Spellings{"temp", "温度"};
        if (!given("temperature_C") &&
            !take(Quantity::Temperature, setup_.temperature, statedValues(lines, keys, Quantity::Temperature)) &&
            measuresViscosity(setup_.kind))
            ask("temperature_C",
                Text::tr("The file does not say at which temperature the test was made. Give it in °C."));
    }

    void readAngle() {
        std::erase_if(lines_, [](const std::string& line) { return holdsAny(line, {"half", "halb", "semi", "半"}); });
        for (const StatedNumber& number :
             numbersAfter(lines_, {"wedge angle", "keilwinkel", "angolo del cuneo", "楔角"})) {
            const double angle = decimalIn(number.digits).value_or(0);
            if (angle > 0 && angle <= 90) {
                setup_.wedgeAngle = angle;
                return result_.notes.push_back(
                    {ImportRemark::Topic::File, Text::tr("The file gives the wedge's angle as %1°.").with(angle)});
            }
        }
    }

    void readWedge() {
        if (!given("wedge_angle_deg"))
            readAngle();
        const std::string force = headerOf(Quantity::Force);
        const std::string travel = headerOf(Quantity::Travel);
        setup_.verticalForce = flag("vertical_force", namesVertical(force));
        setup_.verticalTravel = flag("vertical_travel", namesVertical(travel));
        if ((setup_.hasVerticalForce() || setup_.hasVerticalTravel()) && setup_.wedgeAngle == 0)
            ask("wedge_angle_deg",
                Text::tr(
                    "\"%1\" is vertical, and gives the splitting force or the opening only with the wedge's angle. "
                    "Give the whole angle in degrees.")
                    .with(setup_.hasVerticalForce() ? force : travel));
        if (!setup_.verticalTravel && (setup_.hasVerticalForce() || setup_.wedgeAngle > 0))
            ask("vertical_travel",
                Text::tr("\"%1\" may be the vertical travel of the wedge, or the horizontal opening. Say which.")
                    .with(travel));
    }

    const Grid& grid_;
    const TableChoices& choices_;
    TableImport& result_;
    TestSetup& setup_;
    std::vector<std::string> lines_;
};

} // namespace

void settleSetup(const Grid& grid, LabTest test, const TableChoices& choices, TableImport& result) {
    SetupReader(grid, choices, result).read(test);
}

} // namespace platecrack
