#include "solver/exchange/drawings/dxf_scale.h"

#include "solver/support/words.h"

namespace platecrack {
namespace {

/// Its own DIMLFAC stands in its extended data, as the code and then the value.
double linearFactorOf(const DxfRecord& dimension, const DxfSections& sections) {
    for (std::size_t i = 1; i < dimension.tags.size(); ++i)
        if (const DxfTag& name = dimension.tags[i - 1];
            name.code == 1070 && dimension.tags[i].code == 1040 && dimension.value(name) == dxfLinearFactor)
            return dimension.value(dimension.tags[i]);
    const auto style = sections.dimensionFactors.find(inLowerCase(dimension.text(3)));
    return style == sections.dimensionFactors.end() ? 1 : style->second;
}

/// Nothing for an angle. A number that was typed over a length counts before the factor.
std::optional<double> scaleShownBy(const DxfRecord& dimension, const DxfSections& sections) {
    enum Type { Turned, Aligned, Angle, Diameter, Radius, AngleOfPoints };
    const int type = dimension.integer(70) & 7;
    if (type == Angle || type == AngleOfPoints)
        return std::nullopt;
    if (const std::optional<double> typed = decimalIn(dimension.text(1)); typed && type <= Aligned) {
        const Point span = (dimension.point(14, Vector3()) - dimension.point(13, Vector3())).flat();
        const double length =
            type == Aligned ? norm(span) : std::abs(dot(span, towards(dimension.number(50, 0) * radiansPerDegree)));
        return length > 0 ? std::optional(*typed / length) : std::nullopt;
    }
    // A negative factor holds in paper space alone.
    const double factor = linearFactorOf(dimension, sections);
    return factor > 0 ? factor : 1;
}

} // namespace

double dimensionScaleOf(const DxfSections& sections) {
    std::vector<double> scales;
    for (const DxfEntity& entity : sections.entities)
        if (entity.record.type == "DIMENSION" && entity.record.integer(67) != 1)
            if (const std::optional<double> scale = scaleShownBy(entity.record, sections); scale && *scale > 0)
                scales.push_back(*scale);
    if (scales.empty())
        return 1;
    std::ranges::sort(scales);
    const double median = scales[scales.size() / 2];
    const auto agrees = [&](double scale) { return std::abs(scale / median - 1) < 0.02; };
    const double unit = sections.unit.millimetres;
    const bool converts = agrees(1) || agrees(unit) || agrees(unit / 25.4) || (unit > 25.4 && agrees(unit / 10));
    return converts || 2 * std::ranges::count_if(scales, agrees) <= std::ssize(scales) ? 1 : median;
}

} // namespace platecrack
