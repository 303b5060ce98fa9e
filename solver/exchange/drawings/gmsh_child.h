// Lets Gmsh read a user's file in a process of its own, since it may print, crash or never finish.
#pragma once

#include "solver/exchange/drawings/drawing.h"

#include <chrono>
#include <stop_token>

namespace platecrack {

struct GmshJob {
    std::string source;    ///< The user's file, for messages.
    std::string extension; ///< Tells Gmsh the format.
    std::string_view content;
    std::chrono::milliseconds patience;
    /// Runs in the child, once Gmsh has read the content. May throw InputError.
    std::function<std::vector<Shape>()> collect;
    /// Rewords an error of Gmsh.
    std::function<std::string(const std::string&)> explain = {};
};

/// Gmsh sees a copy in an empty folder, since it runs a file's ".opt" neighbour as a script.
/// Throws InputError or Interrupted.
std::vector<Shape> shapesFromGmsh(const GmshJob& job, const std::stop_token& stop);

/// The names of the physical groups of one of Gmsh's curves. A group without a name is "group7".
std::vector<std::string> groupsOfGmshCurve(int curve);

} // namespace platecrack
