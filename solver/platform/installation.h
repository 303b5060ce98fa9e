// Where the program and the files that come with it are.
#pragma once

#include <filesystem>

namespace platecrack {

inline std::filesystem::path programFolder() {
    return std::filesystem::read_symlink("/proc/self/exe").parent_path();
}

/// The window is a program of its own, so that the other commands need not load Qt and VTK.
inline std::filesystem::path windowProgram() {
    return programFolder() / "platecrack-window";
}

/// The build folder has the layout of an installation.
inline std::filesystem::path readyCasesFolder() {
    return std::filesystem::weakly_canonical(programFolder() / "../share/platecrack/cases");
}

inline std::filesystem::path manualFolder() {
    return std::filesystem::weakly_canonical(programFolder() / "../share/platecrack/docs");
}

/// What opens when the program is given nothing.
inline std::filesystem::path firstCaseOfWindow() {
    return readyCasesFolder() / "slide_gate_plate_refractory.toml";
}

/// What runs when there is no display either.
inline std::filesystem::path firstCaseOfTerminal() {
    return readyCasesFolder() / "slide_gate_plate_three_cracks.toml";
}

} // namespace platecrack
