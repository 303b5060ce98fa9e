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
    /// Runs in the child, once Gmsh has read the content, and gives shapes and bodies. May throw InputError.
    std::function<Drawing()> collect;
    /// Rewords an error of Gmsh.
    std::function<Text(const std::string&)> explain = {};
};

/// Gmsh sees a copy in an empty folder, since it runs a file's ".opt" neighbour as a script.
/// Throws InputError or Interrupted.
Drawing drawingFromGmsh(const GmshJob& job, const std::stop_token& stop);

} // namespace platecrack
