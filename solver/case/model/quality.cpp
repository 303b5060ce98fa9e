#include "solver/case/model/quality.h"

#include <utility>

namespace platecrack {

Case withQualityApplied(Case plate) {
    const Quality quality = std::exchange(plate.solver.quality, Quality::Standard);
    if (quality == Quality::Standard)
        return plate;
    const bool draft = quality == Quality::Draft;
    plate.mesh.sizeFactor *= draft ? 1.5 : 0.6;
    // A cohesive band that is any coarser holds its crack back from the edge.
    plate.mesh.crackSize *= !draft ? 0.7 : plate.fracture.traits().draftCoarsening;
    plate.solver.damageTolerance *= draft ? 2 : 0.4;
    plate.solver.energyTolerance *= draft ? 2 : 0.4;
    if (plate.time.adaptive) {
        plate.time.maxStep *= draft ? 2 : 0.5;
        for (Span& span : plate.service.spans)
            span.maxStep *= draft ? 2 : 0.5;
        plate.time.temperatureError *= draft ? 4 : 0.25;
        plate.time.crackResolution *= draft ? 4 : 1;
        if (!draft)
            plate.time.roughTimingFrom = infinity;
    }
    return plate;
}

} // namespace platecrack
