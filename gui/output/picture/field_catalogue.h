// What the fields of a frame are called, and in which colours they are shown.
#pragma once

#include "gui/common/widgets/colour_map.h"
#include "solver/results/store/summary.h"

#include <QString>

namespace platecrack {

/// Views that stand where a field would: the plate as it looks, and its cracks on a photograph of a used one.
inline const std::string plateView = "plate";
inline const std::string photoView = "photograph";

/// A layered plate has it.
inline const std::string faceTemperature = "temperature_at_0_mm";

struct FieldInfo {
    std::string id;
    QString name;
    QString unit{};
    QString help{};
    ColourMap map = viridis;
    ValueRange leastRange{0, 1}; ///< Shown while the field has no spread.
    bool isAbsolute = false;     ///< Its colours span the least range in every run.

    /// With the unit.
    QString title() const;
};

/// The fields that users ask for most come first.
std::vector<FieldInfo> knownFields();
/// Those that are solved only when they are asked for.
std::vector<FieldInfo> fieldsOfTheSolid();
/// A field that is not known is named after its id.
FieldInfo infoOfField(const std::string& id);

/// In the user's locale, with no separator of thousands, and with an exponent only for very small or large values.
QString legibleNumber(double value, int digits = 4);
/// "x; y", to a tenth of a mm on a plate of the usual size.
QString legiblePlace(Point place);
/// The least of 1, 2 or 5 times a power of ten that is at least the value.
double roundAbove(double value);

} // namespace platecrack
