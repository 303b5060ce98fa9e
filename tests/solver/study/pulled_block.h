// A design problem with a closed form.
#pragma once

#include "solver/case/file/toml_text.h"
#include "tests/support/support.h"

namespace platecrack {

/// The block is 20 mm long, and has the stresses σx = 10 pull / height and σy = 12 − pull. With ν = 0 its crack load
/// goes with √(σx² + σy²). An area of 300 mm² allows a height of 15 mm, and then the load is least at this pull.
constexpr double bestHeight = 15;
constexpr double bestPull = 12 / (1 + 4.0 / 9);

inline std::string pulledBlock(Strings overrides = {}) {
    Tree root = parseTree(blockCase().text, "block");
    root.set({"parameters", "pull"}, 4);
    overrides.insert(overrides.end(),
                     {"materials.brick.poisson_ratio=0", "heat.enabled=false", "time.max_step_s=1",
                      "time.adaptive=false", "edge_groups.ends=['left','right']", "edge_groups.sides=['top','bottom']",
                      "conditions.along={type='pressure',edges='ends',pressure_MPa='-10*pull/height'}",
                      "conditions.across={type='pressure',edges='sides',pressure_MPa='pull-12'}"});
    return parseCase(toText(root), "block", overrides).text;
}

} // namespace platecrack
