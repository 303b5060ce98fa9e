// What the user has chosen to see, and the scenes that follow from it at one moment.
#pragma once

#include "gui/output/picture/field_scene.h"
#include "gui/output/picture/moments.h"

namespace platecrack {

constexpr int mostViews = 4;

struct ColourLimits {
    enum class Span { Run, Frame, Fixed };
    Span span = Span::Run;
    ValueRange fixed{0, 1};
};

/// One field, or two for the drawn half and the mirrored half.
using ViewFields = std::vector<std::string>;

inline const ViewFields paperFields{"plastic_strain", "damage"};

struct Display {
    std::vector<ViewFields> views{{"damage"}};
    std::map<std::string, ColourLimits> limits{}; ///< By field.
    Overlays overlays{};
    bool deformed = false;
    std::optional<double> exaggeration{}; ///< Without one, the greatest displacement of the run is made plain to see.
    std::optional<Eye> eye{};             ///< Makes the first view 3D, which is always deformed.
    std::shared_ptr<const Photograph> photograph{};
    bool waitsForSolid = true; ///< Otherwise a view of a solid that is not known yet stays empty.
};

/// The factor of a deformed view, whether it is chosen or not.
double exaggerationOf(const ViewedRuns& runs, const Display& display);

/// View by view, and within a view run by run. Compared runs share their colour limits. Throws InputError, and
/// RunError if it waits for a solid.
std::vector<FieldScene> scenesAt(const ViewedRuns& runs, const Moment& moment, const Display& display);

/// Round the plates of all the runs.
Box boxRoundPlates(const ViewedRuns& runs);

} // namespace platecrack
