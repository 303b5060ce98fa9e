#include "solver/case/file/earlier_origins.h"

#include "solver/case/file/case_words.h"
#include "solver/case/model/checksum.h"
#include "solver/case/model/trait_values.h"

namespace platecrack {
namespace {

/// Those of Fiore and Piccolroaz, and the ready cases' variations of them. This list never grows.
const std::multimap<std::string, Table>& earlierExamples() {
    static const std::multimap<std::string, Table> all{
        {"young_modulus_GPa", Table({{20, 50}, {400, 40}, {600, 30}, {1200, 20}})},
        {"thermal_expansion_per_K", Table({{200, 5e-6}, {400, 6e-6}, {600, 7e-6}})},
        {"conductivity_W_mK", Table({{20, 9}, {600, 8}, {900, 7}})},
        {"conductivity_W_mK", Table({{20, 3}, {600, 2.67}, {900, 2.33}})},
        {"specific_heat_J_kgK", Table({{20, 1000}, {600, 1300}, {900, 1400}})},
        {"pc_MPa", Table({{20, 350}, {600, 360}, {800, 330}, {1000, 300}, {1200, 200}})},
        {"fracture_energy_J_m2", Table({{24, 150}, {600, 100}})},
        {"fracture_energy_J_m2", Table({{24, 90}, {600, 60}})},
        {"tensile_strength_MPa", Table(9)},
        {"poisson_ratio", Table(0.1)},
        {"density_kg_m3", Table(3000)},
        {"yield", Table({{0, 1.6}, {1, 2}, {2, 0.1}, {3, 0.75}, {4, 0.7}, {5, 5}})},
        {"hardening", Table({{0, 10}, {1, 500}})},
        {"viscosity", Table(40.8163265)}};
    return all;
}

/// By the checksums of all titles, notes, names and sources that ready files have had.
bool lacksSeal(const Tree& owner, const char* key) {
    constexpr std::string_view readyWords = "0016d7ab 0da1d871 1178800a 2a0567fc 35a0ac40 561a3cf4 732148f0 797ed4fc "
                                            "bc849240 be1e1838 c197a711 c35d7bc6 c509f492 dabea4ef dfa39f27 dfe3d5d1";
    return !owner["origins"][key].exists() &&
           readyWords.find(Checksum().add(owner[key].text()).text()) != std::string_view::npos;
}

Tree exampleTree(const Table& example) {
    Tree::List rows;
    for (const Table::Row row : example.rows())
        rows.push_back(Tree::list({row.x, row.y}));
    return rows.size() == 1 ? Tree(example.rows().front().y) : Tree::list(rows);
}

} // namespace

void noteEarlierExamples(Material& material) {
    if (std::ranges::any_of(material.origins, [](const auto& note) { return !note.second.example.rows().empty(); }))
        return;
    std::map<std::string, std::pair<Likeness, Table>> found;
    for (const auto& [trait, example] : earlierExamples())
        if (const Likeness likeness = likenessOf(valuesOf(material, trait), example);
            likeness != Likeness::None && likeness > found[trait].first)
            found[trait] = {likeness, example};
    // A lone number such as a density of 3000 may be the same by chance. It counts only beside tables that are too.
    const auto isLone = [](const auto& entry) { return entry.second.second.rows().size() == 1; };
    if (std::ssize(found) - std::ranges::count_if(found, isLone) < 2)
        std::erase_if(found, isLone);
    for (const auto& [trait, match] : found) {
        if (!material.origins.contains(trait) || (match.first == Likeness::Same && match.second.rows().size() > 2))
            material.origins[trait] = {OriginNote::Kind::Illustrative};
        material.origins[trait].example = match.second;
    }
}

Tree materialWithOrigins(Tree material) {
    for (const auto& [trait, note] : materialOf(material).origins) {
        if (note.example.rows().empty() || material["origins"][trait]["example"].exists())
            continue;
        if (note.kind == OriginNote::Kind::Illustrative)
            material.set({"origins", trait}, Tree::inlineTable({{"kind", "illustrative"}}));
        material.set({"origins", trait, "example"}, exampleTree(note.example));
    }
    for (const char* key : materialWordKeys)
        if (lacksSeal(material, key))
            material.set({"origins", key}, sealOf(material, key));
    return material;
}

Tree withOrigins(Tree root) {
    for (const std::string& id : root["materials"].keys())
        if (root["materials"][id].isTable())
            root.set({"materials", id}, materialWithOrigins(root["materials"][id]));
    for (const char* key : caseWordKeys)
        if (lacksSeal(root, key))
            root.set({"origins", key}, sealOf(root, key));
    return root;
}

Tree withOriginsAsOpened(const Tree& root, const Tree& opened) {
    Tree sparing = root;
    sparing.set({"origins"}, opened["origins"]);
    for (const std::string& id : root["materials"].keys())
        if (opened["materials"][id].isTable() && root["materials"][id].isTable())
            sparing.set({"materials", id, "origins"}, opened["materials"][id]["origins"]);
    return sparing != root && withOrigins(sparing) == root ? sparing : root;
}

} // namespace platecrack
