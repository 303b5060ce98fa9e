#include "solver/engine/simulation/stress_estimate.h"

#include "solver/case/model/borders.h"
#include "solver/engine/material/driving_force.h"
#include "solver/engine/simulation/simulation.h"

namespace platecrack {
namespace {

/// In AT1 and AT2 the strength follows from the other properties, and is too costly to work out at each node.
Table strengthOf(const Case& plate, const Material& material) {
    if (plate.fracture.traits().usesStrength)
        return material.tensileStrength;
    // The model may have lost stiffness by then, and the run without damage has not.
    const double stiffer = 1 / square(1 - plate.fracture.traits().damageAtStrength);
    std::vector<Table::Row> rows;
    for (int temperature = 0; temperature <= 2000; temperature += 50)
        rows.push_back({1.0 * temperature, stiffer * tensileStrength(plate.fracture, material.poissonRatio,
                                                                     1e3 * material.youngModulus.at(temperature),
                                                                     1e-3 * material.fractureEnergy.at(temperature))});
    return Table(rows);
}

Case coarsened(Case plate, const Outline& outline) {
    plate.fracture.enabled = false;
    plate.solver.quality = Quality::Standard;
    const double size = std::sqrt(outline.area) / 28;
    plate.mesh = {};
    plate.mesh.maxSize = size;
    plate.mesh.heatedEdgeSize = size / 4.5;
    plate.mesh.growth = 0.2;
    TimeSettings& time = plate.time;
    for (Span& span : plate.service.spans) {
        span.maxStep = (span.end - span.start) / 4;
        if (span.heat > 1)
            time.end = std::min(time.end, span.start);
    }
    time.adaptive = true;
    time.maxStep = time.end / 8;
    time.firstStep = std::min(0.4, time.end / 16);
    time.temperatureError = infinity; // So the steps grow as fast as they may.
    return plate;
}

class LoadWatch : public Observer {
public:
    LoadWatch(const Case& plate, const Outline& outline) : regions_(plate, outline) {
        for (const std::string& id : plate.usedMaterials())
            tables_[id] = strengthOf(plate, plate.materials.at(id));
    }

    void framed(const FramePointer& frame) override {
        if (!estimate.mesh)
            begin(frame->mesh);
        const std::vector<float>& stress = frame->fields.at("max_principal_stress");
        const std::vector<float>& temperature = frame->fields.at("temperature");
        for (std::size_t node = 0; node < last_.size(); ++node) {
            const double load = stress[node] / strengths_[node]->at(temperature[node]);
            const Point place = frame->mesh->nodes[node];
            if (load >= 1 && estimate.loads[node] < 1) {
                const double time = std::lerp(estimate.duration, frame->time, (1 - last_[node]) / (load - last_[node]));
                if (!estimate.first || time < estimate.first->time ||
                    (time == estimate.first->time && load > estimate.first->load))
                    estimate.first = {place, time, load};
            }
            if (load > estimate.greatest.load)
                estimate.greatest = {place, frame->time, load};
            estimate.loads[node] = std::max(estimate.loads[node], load);
            last_[node] = load;
        }
        estimate.duration = frame->time;
    }

    StressEstimate estimate;

private:
    void begin(const std::shared_ptr<const Triangulation>& mesh) {
        estimate.mesh = mesh;
        estimate.loads = last_ = std::vector<double>(mesh->nodes.size());
        for (const Point node : mesh->nodes)
            strengths_.push_back(&tables_.at(regions_.materialAt(node)));
    }

    RegionFinder regions_;
    std::map<std::string, Table> tables_;
    std::vector<const Table*> strengths_;
    std::vector<double> last_;
};

} // namespace

StressEstimate estimateStress(const Case& plate, const std::stop_token& stop) {
    const Outline outline = buildOutline(plate.sketch);
    LoadWatch watch(plate, outline);
    simulate(coarsened(plate, outline), watch, stop);
    return std::move(watch.estimate);
}

} // namespace platecrack
