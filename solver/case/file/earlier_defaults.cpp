#include "solver/case/file/earlier_defaults.h"

#include "solver/case/file/toml_text.h"

namespace platecrack {

std::string withDefaultsOf(int defaults, const std::string& text, const std::string& name) {
    if (defaults >= caseDefaults)
        return text;
    Tree root = parseTree(text, name);
    const Tree materials = root["materials"];
    for (const std::string& id : materials.keys()) {
        const Tree& material = materials[id];
        if (material["tensile_strength_MPa"].exists() && root["fracture"].exists() &&
            !root["fracture"]["model"].exists())
            root.set({"fracture", "model"}, "AT2");
        const Tree stressFree = material["stress_free_temperature_C"].exists() ? material["stress_free_temperature_C"]
                                                                               : root["heat"]["initial_temperature_C"];
        if (material["thermal_expansion_per_K"].isList() && !material["expansion_reference_C"].exists())
            root.set({"materials", id, "expansion_reference_C"}, stressFree);
    }
    return editedText(text, root);
}

Tree withExpansionReference(Tree material) {
    if (!material["expansion_reference_C"].exists())
        material.set({"expansion_reference_C"}, Tree(material["stress_free_temperature_C"]));
    return material;
}

} // namespace platecrack
