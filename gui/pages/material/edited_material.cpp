#include "gui/pages/material/edited_material.h"

#include "solver/case/model/reached_temperatures.h"
#include "solver/lab/material_edits.h"
#include "solver/lab/virtual_test.h"
#include "solver/support/text.h"

#include <utility>

namespace platecrack {

EditedMaterial::EditedMaterial(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, &EditedMaterial::follow);
    follow();
}

std::vector<std::string> EditedMaterial::ids() const {
    std::vector<std::string> ids{!plate().plateMaterial.empty() ? plate().plateMaterial
                                 : plate().materials.empty()    ? "refractory"
                                                                : plate().materials.begin()->first};
    const auto add = [&](const std::string& id) {
        if (!id.empty() && std::ranges::count(ids, id) == 0)
            ids.push_back(id);
    };
    for (const auto& entry : plate().regions)
        add(entry.second.material);
    for (const auto& entry : plate().materials)
        add(entry.first);
    return ids;
}

void EditedMaterial::show(const std::string& id) {
    shown_ = id == ids().front() ? std::string() : id;
    follow();
}

KeyPath EditedMaterial::path() const {
    const std::vector<std::string> all = ids();
    return {"materials", std::ranges::count(all, shown_) > 0 ? shown_ : all.front()};
}

const Problem* EditedMaterial::problemUnder(const std::string& key) const {
    const std::string start = joined(path() / key, ".");
    for (const Problem& problem : document_.check().problems)
        if (problem.key.starts_with(start))
            return &problem;
    return nullptr;
}

Case EditedMaterial::lab() const {
    return caseOfMaterial(plate(), material_);
}

const Problem* EditedMaterial::problemOfValues() const {
    for (const char* key :
         {"poisson_ratio", "yield.", "flow.", "stress_free", "expansion_reference", "crack_friction", "measured."})
        if (const Problem* problem = problemUnder(key))
            return problem;
    return nullptr;
}

void EditedMaterial::set(const QString& name, const KeyPath& key, const Tree& value, const QString& gesture) {
    Tree next = tree();
    next.set(key, value);
    // An empty [yield] would ask for all its keys, even in a case without plasticity.
    for (KeyPath above = key; above.size() > 1;) {
        above.pop_back();
        if (next.at(above).keys().empty())
            next.set(above, {});
    }
    document_.set(name, path(), next, gesture);
}

std::optional<double> EditedMaterial::lengthScale() const {
    return plate().fracture.traits().usesStrength
               ? std::nullopt
               : valueOf(document_.tree()["fracture"]["length_scale_mm"], plate().parameters);
}

void EditedMaterial::setCondition(MaterialCondition condition) {
    if (std::exchange(condition_, condition) != condition)
        emit changed();
}

void EditedMaterial::follow() {
    const Tree& root = document_.tree();
    const ReachedTemperatures reached = reachedTemperatures(plate());
    const Tree present =
        Tree::list({path().back(), plate().plateMaterial, root["regions"], root["materials"], root["parameters"],
                    root["fracture"], plate().flows(), plate().cracks(), plate().time.maxStep,
                    plate().heat.initialTemperature, reached.low, reached.high, reached.mayExceed});
    if (std::exchange(seen_, present) == present)
        return;
    const auto found = plate().materials.find(path().back());
    material_ = found == plate().materials.end() ? Material() : found->second;
    if (problemUnder("yield") != nullptr)
        material_.yield = {};
    emit changed();
}

MaterialView::MaterialView(EditedMaterial& edited, QWidget* parent) : QWidget(parent), edited_(edited) {
    drawing_.setSingleShot(true);
    connect(&drawing_, &QTimer::timeout, this, &MaterialView::catchUp);
    connect(&edited, &EditedMaterial::changed, this, &MaterialView::invalidate);
}

void MaterialView::invalidate() {
    stale_ = true;
    if (isVisible() && !drawing_.isActive())
        drawing_.start(0);
}

void MaterialView::catchUp() {
    if (isVisible() && std::exchange(stale_, false))
        redraw();
}

void MaterialView::showEvent(QShowEvent* /*event*/) {
    catchUp();
}

} // namespace platecrack
