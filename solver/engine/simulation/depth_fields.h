// Fields that vary through the thickness. A frame holds each level as a field of its own, with the depth in its name.
#pragma once

#include "solver/engine/simulation/frame.h"

namespace platecrack {

/// As in "temperature_at_1.25_mm".
std::string fieldAtDepth(const std::string& field, double depth);
/// The reverse: the field and the depth. Nothing for any other name.
std::optional<std::pair<std::string, double>> splitAtDepth(const std::string& name);

/// The levels of one field. It must not outlive the frame.
class DepthProfile {
public:
    /// A field without levels is the same at all depths. The frame must have it.
    DepthProfile(const Frame& frame, const std::string& field);

    bool varies() const { return levels_.size() > 1; }
    /// Between two levels it bends as their neighbours do, and never passes them.
    double at(int node, double depth) const;
    /// Straight between the levels, as the solver takes it.
    double linearAt(int node, double depth) const;

private:
    struct Level {
        double depth;
        const std::vector<float>* values;
    };

    std::size_t levelBelow(double depth) const;

    std::vector<Level> levels_;
};

} // namespace platecrack
