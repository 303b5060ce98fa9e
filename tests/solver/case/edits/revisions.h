// The ready plates as a CAD program gives them back: bare lines and arcs.
#pragma once

#include "solver/case/edits/revision.h"
#include "solver/case/file/toml_text.h"
#include "solver/exchange/drawings/dxf_writer.h"
#include "solver/support/text.h"
#include "tests/solver/exchange/drawings/drawings.h"

namespace platecrack {

inline std::string dxfOfCase(const CaseFile& file) {
    return toDxf(file.plate.sketch);
}

inline Revision revisionOf(const CaseFile& file, const std::string& dxf, std::optional<bool> keeps = {}) {
    return revise(parseTree(file.text, "case"), file.plate, plateOf(dxf).drawing, keeps);
}

inline double lengthOfGroup(const Case& plate, const std::string& group) {
    const Outline outline = buildOutline(plate.sketch);
    double length = 0;
    for (const int c : curvesIn(group, plate, outline))
        length += outline.curves[c].length();
    return length;
}

inline std::ptrdiff_t countOfKind(const Sketch& sketch, Sketch::Constraint::Kind kind) {
    return std::ranges::count(sketch.constraints, kind, [](const auto& entry) { return entry.second.kind; });
}

} // namespace platecrack
