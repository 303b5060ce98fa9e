#include "solver/case/model/cost.h"

#include "solver/case/model/length_scale.h"
#include "solver/case/model/quality.h"
#include "solver/case/model/size_field.h"

namespace platecrack {
namespace {

/// Seconds for a unit of work. They were read off the ready cases and the ladle plates of the verification.
constexpr double perStartingTriangle = 2e-5;
/// For each ℓ² of the plate. Cracks whose openings count are many, and touch.
constexpr double perOpeningSquare = 1.7e-4;
constexpr double perBrittleSquare = 1.5e-5;

} // namespace

double workUpTo(const Case& plate, double time) {
    const std::vector<Span>& spans = plate.service.spans;
    double work = 0;
    double start = 0;
    for (std::size_t i = 0; i + 1 < spans.size() && spans[i].end < time; start = spans[i++].end)
        work += std::log1p(spans[i].end - start);
    return work + std::log1p(time - start);
}

double expectedSeconds(const Case& plate, const Outline& outline) {
    const Case run = withQualityApplied(plate);
    double perWork = perStartingTriangle * SizeField(run, outline).estimatedTriangles();
    if (plate.cracks()) {
        const Quality quality = plate.solver.quality;
        perWork += (plate.fracture.traits().goesByOpening ? perOpeningSquare : perBrittleSquare) * outline.area /
                   square(plate.fracture.lengthScale) *
                   (quality == Quality::Draft  ? 0.35
                    : quality == Quality::Fine ? 4
                                               : 1);
    }
    return perWork * std::max(workUpTo(plate, plate.time.end), 1.0);
}

Text roughDuration(double seconds) {
    if (seconds < 7.5)
        return Text::tr("a few seconds");
    if (seconds < 85)
        return Text::tr("about %1 seconds").with(10 * std::round(seconds / 10));
    if (const double minutes = seconds / 60; minutes < 90)
        return Text::tr("about %1 minutes")
            .with(minutes < 15 ? std::max(2.0, std::round(minutes)) : 5 * std::round(minutes / 5));
    return Text::tr("about %1 hours").with(std::round(seconds / 3600));
}

std::optional<Problem> doubtAboutCost(const Case& plate, const Outline& outline) {
    if (!plate.cracks() || !plate.fracture.traits().usesStrength)
        return std::nullopt;
    const double seconds = expectedSeconds(plate, outline);
    if (cohesiveLengthBound(plate) > largestLengthScaleFor(plate, outline) / 4 || seconds < 60)
        return std::nullopt;
    return Problem{"fracture.length_scale_mm",
                   Text::tr("A grade as strong and brittle as this one needs a fine mesh, with ℓ = %1 mm. If the plate "
                            "cracks, the run takes %2. Draft quality takes about a third as long as Standard.")
                       .with(plate.fracture.lengthScale, roughDuration(seconds)),
                   {},
                   {},
                   Problem::Subject::InMessage};
}

} // namespace platecrack
