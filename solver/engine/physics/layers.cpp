#include "solver/engine/physics/layers.h"

namespace platecrack {
namespace {

/// As a share of pc. Levels whose stresses differ by less than this flow as one, and do not count as crazed.
constexpr double slightStress = 0.01;

Tensor evenStrain(double swelling) {
    return {swelling, swelling, 0, swelling};
}

/// A crushed level is left too short, and cracks finely when it is stretched past its strength. Such crazing gives back
/// no more than the level has lost, and shuts again when it is pressed. Cracks through the plate are not made of it.
Tensor crazingOf(const Tensor& strain, double breakingStrain, const Tensor& shortening) {
    const double radius = strain.radius();
    const double cosine = radius > 0 ? (strain.xx - strain.yy) / (2 * radius) : 1;
    const double sine = radius > 0 ? strain.xy / radius : 0;
    const auto opening = [&](double stretch, Point axis) {
        const double lost = contract(shortening, Tensor::fromPrincipal(axis, cosine, sine));
        return std::clamp(stretch - breakingStrain, 0.0, std::max(lost, 0.0));
    };
    const auto [first, second, across] = strain.principal();
    return Tensor::fromPrincipal({opening(first, {1, 0}), opening(second, {0, 1})}, cosine, sine);
}

/// The strain of rubble and of chips is that of their gaps.
bool isSolid(const MaterialPoint& point) {
    return point.young > 0 && !point.isRubble && !point.isFreed;
}

} // namespace

Layers::Layers(const Case& plate)
    : depths_(levelDepths(plate)),
      plateLevels_(static_cast<int>(std::ranges::upper_bound(depths_, plate.thickness.value_or(0)) - depths_.begin())),
      solids_(solidsOf(plate)) {
    for (const Solid& solid : solids_)
        surfaces_.emplace_back(solid.material.yield);
}

Layers::Column Layers::columnOf(const State& state, int triangle) const {
    const MaterialPoint& point = state.points[triangle];
    const Material& material = solids_[point.material].material;
    Column column; // NOLINT(cppcoreguidelines-pro-type-member-init): the levels are filled before use
    column.count = point.levels;
    column.young = 0;
    const double back = depths_[column.count - 1];
    const double plate = depths_[std::min(column.count, plateLevels_) - 1];
    const double bearing = bearingThickness(back, plate);
    const double ofBoss = back > plate ? (bearing - plate) / (back - plate) : 0;
    const double atRest = material.growth(material.stressFreeTemperature);
    for (int index = 0; index < column.count; ++index) {
        Level& level = column.levels[index];
        const double inPlate = heightOfLevel(depths_, index, std::min(column.count, plateLevels_));
        level.share = std::lerp(inPlate, heightOfLevel(depths_, index, column.count), ofBoss) / bearing;
        level.temperature = 0;
        for (const int node : state.mesh->triangles[triangle])
            level.temperature += state.levelTemperature[node * depths_.size() + index] * (1.0 / 3);
        level.young = material.youngModulus.at(level.temperature);
        level.swelling = material.growth(level.temperature) - atRest;
        column.young += level.share * level.young;
    }
    sumStrains(state.layers[triangle], column);
    return column;
}

void Layers::sumStrains(const std::vector<LayerState>& layers, Column& column) {
    Tensor sum;
    for (int index = 0; index < column.count; ++index) {
        const Level& level = column.levels[index];
        const Tensor own = layers.empty() ? Tensor() : layers[index].strain + layers[index].relief;
        sum = sum + (evenStrain(level.swelling) + own) * (level.share * level.young);
    }
    column.eigenstrain = sum * (1 / column.young);
}

TriangleProperties Layers::properties(State& state, int triangle, const FlowWeight* weight) const {
    const MaterialPoint& point = state.points[triangle];
    const Material& material = solids_[point.material].material;
    TriangleProperties sums;
    const auto add = [&](double share, double temperature) {
        sums.fractureEnergy += share * material.fractureEnergy.at(temperature);
        sums.strength += share * material.tensileStrength.at(temperature);
        sums.pc += point.mayFlow ? share * material.crushingPressure.at(temperature) : 0;
    };
    if (depths_.empty()) {
        const double temperature = state.mesh->mean(state.temperature, triangle);
        sums = {evenStrain(material.thermalStrain(temperature)), material.youngModulus.at(temperature)};
        add(1, temperature);
        return sums;
    }
    Column column = columnOf(state, triangle);
    if (weight != nullptr && isSolid(point))
        foresee(state, triangle, column, *weight);
    if (!state.layers[triangle].empty())
        sumStrains(state.layers[triangle], column);
    sums = {column.eigenstrain, column.young};
    for (const Level& level : std::span(column.levels).first(column.count))
        add(level.share, level.temperature);
    return sums;
}

Tensor Layers::strainOf(const State& state, int triangle, const Column& column, int level, const Tensor& mean) const {
    const std::vector<LayerState>& layers = state.layers[triangle];
    return solids_[state.points[triangle].material].elasticity.completed(
        mean + column.eigenstrain - evenStrain(column.levels[level].swelling) -
        (layers.empty() ? Tensor() : layers[level].strain));
}

/// As in the plane, only what is under pressure flows.
Tensor Layers::flowOf(const MaterialPoint& point, const Level& level, const LayerState& layer, const Tensor& strain,
                      const FlowWeight& weight) const {
    if (strain.trace() >= 0)
        return {};
    const auto& [material, elasticity] = solids_[point.material];
    const double pc = material.crushingPressure.at(level.temperature) + hardening(material, layer.accumulated);
    const std::optional<Flow> flow = returnToSurface(
        surfaces_[point.material], elasticity,
        {strain, 1e3 * level.young * point.modulus / point.young, pc, weight.after(layer.overstressTime), strain});
    return flow && flow->converged ? flow->increment : Tensor();
}

void Layers::foresee(State& state, int triangle, const Column& column, const FlowWeight& weight) const {
    const MaterialPoint& point = state.points[triangle];
    const Material& material = solids_[point.material].material;
    const PlasticState& plastic = state.plastic[triangle];
    std::vector<LayerState>& layers = state.layers[triangle];
    const LayerState asOne{{}, {}, plastic.accumulated, plastic.overstressTime};
    const Level whole{1, state.mesh->mean(state.temperature, triangle), column.young, 0};
    const double slight = slightStress * material.crushingPressure.at(whole.temperature) / (1e3 * column.young);
    const auto standsOut = [&](const Level& level) {
        return std::abs(level.swelling - column.eigenstrain.xx) > slight;
    };
    if (layers.empty() && std::ranges::none_of(std::span(column.levels).first(column.count), standsOut))
        return;
    bool flows = !layers.empty();
    for (int i = 0; i < column.count && !flows; ++i)
        flows = flowOf(point, column.levels[i], asOne, strainOf(state, triangle, column, i, point.elasticStrain),
                       weight) != Tensor();
    if (!flows)
        return;
    layers.resize(column.count, asOne);
    const Tensor shared = point.mayFlow ? flowOf(point, whole, asOne, point.elasticStrain, weight) : Tensor();
    const Tensor soundest = std::ranges::min(layers, {}, &LayerState::accumulated).strain;
    for (int i = 0; i < column.count; ++i) {
        const Level& level = column.levels[i];
        const double breaking = material.tensileStrength.at(level.temperature) / (1e3 * level.young);
        const Tensor strain = strainOf(state, triangle, column, i, point.elasticStrain);
        const Tensor crazing = crazingOf(strain, breaking, soundest - layers[i].strain);
        layers[i].relief = flowOf(point, level, layers[i], strain, weight) - shared + crazing;
        // It counts once the level's own shortening, and not the stress of the whole, is enough to break it.
        layers[i].isCrazed = layers[i].isCrazed || crazing.principal()[0] > std::max(breaking, slight);
    }
}

void Layers::settle(State& state, int triangle, const FlowWeight& weight) const {
    const MaterialPoint& point = state.points[triangle];
    std::vector<LayerState>& layers = state.layers[triangle];
    if (layers.empty() || !isSolid(point))
        return;
    PlasticState& plastic = state.plastic[triangle];
    const Tensor shared = point.flowing ? plastic.increment : Tensor();
    const Column column = columnOf(state, triangle);
    double accumulated = 0;
    for (int i = 0; i < column.count; ++i) {
        LayerState& layer = layers[i];
        const Tensor strain = strainOf(state, triangle, column, i, point.elasticStrain + shared);
        const Tensor flow = flowOf(point, column.levels[i], layer, strain, weight);
        // The sum of the two stays, so that the equilibrium holds until the next step takes up the difference.
        layer.strain = layer.strain + flow - shared;
        layer.relief = layer.relief - flow + shared;
        layer.accumulated += std::sqrt(contract(flow, flow));
        layer.overstressTime = flow == Tensor() ? 0 : layer.overstressTime + weight.step();
        accumulated += column.levels[i].share * layer.accumulated;
    }
    plastic.accumulated = std::max(accumulated - std::sqrt(contract(shared, shared)), 0.0);
}

double Layers::crazedDepth(const State& state, int triangle) const {
    const std::vector<LayerState>& layers = state.layers[triangle];
    const int count = static_cast<int>(layers.size());
    double depth = 0;
    for (int i = 0; i < count && !state.points[triangle].isLost; ++i)
        depth += layers[i].isCrazed ? heightOfLevel(depths_, i, count) : 0;
    return depth;
}

} // namespace platecrack
