#include "solver/engine/physics/crack_model.h"

#include "solver/engine/physics/brittle_model.h"
#include "solver/engine/physics/cohesive_model.h"

namespace platecrack {

std::unique_ptr<CrackModel> makeCrackModel(const Case& plate, const LinearSolverFactory& solvers,
                                           std::stop_token stop) {
    if (plate.cracks() && plate.fracture.model == DamageModel::Cohesive)
        return std::make_unique<CohesiveModel>(plate, std::move(stop));
    return std::make_unique<BrittleModel>(plate, solvers);
}

} // namespace platecrack
