#include "solver/case/edits/model_edits.h"

#include "solver/case/file/case_file.h"
#include "solver/case/file/toml_text.h"

namespace platecrack {

std::vector<std::string> idleFractureKeys(bool cohesive) {
    if (cohesive)
        return {"crack_closure", "driving_force", "star_convex_gamma", "principal_stress_zeta", "critical_stress_MPa"};
    return {"softening", "strength_scatter"};
}

void chooseCrackModel(Tree& root, const std::string& model) {
    const Tree before = root["fracture"];
    const bool cohesive = model == "cohesive";
    const bool wasCohesive = checkCase(toText(root), {}).plate.fracture.traits().usesStrength;
    root.set({"fracture", "model"}, model);
    if (cohesive == wasCohesive)
        return;
    for (const std::string& key : idleFractureKeys(cohesive) / "length_scale_mm")
        root.set({"fracture", key}, {});
    if (!cohesive)
        return;
    root.set({"fracture", "strength_scatter"}, before["strength_scatter"].exists() ? before["strength_scatter"] : 0.2);
    if (!before["scatter_length_mm"].exists())
        root.set({"fracture", "scatter_length_mm"}, 8);
    for (const std::string& id : root["materials"].keys())
        root.set({"materials", id}, withMeasuredStrength(root["materials"][id]));
}

Tree withMeasuredStrength(Tree material) {
    const std::string key = "tensile_strength_MPa";
    if (const Tree measured = material["measured"][key]; measured.exists() && !material[key].exists())
        material.set({key}, measured);
    return material;
}

} // namespace platecrack
