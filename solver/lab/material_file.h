// A material as a file of its own, which can go from case to case.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/case.h"

#include <filesystem>

namespace platecrack {

constexpr int materialFormat = 1;
constexpr const char* materialExtension = ".material";

struct MaterialFile {
    Material material;
    std::optional<double> lengthScale; ///< ℓ in mm, which a case keeps under [fracture].
    Tree tree;                         ///< The material's table, as a case holds it.
};

/// Throws InputError with every problem found, each with its key and line.
MaterialFile parseMaterialFile(const std::string& text, const std::string& name);
MaterialFile readMaterialFile(const std::filesystem::path& path);

/// Throws InputError for a material that could not be read again, and RunError.
void writeMaterialFile(const std::filesystem::path& path, const Tree& material, std::optional<double> lengthScale);

/// The plate's material with numbers in place of what it takes from the case: parameters and the initial temperature.
Tree standaloneMaterial(const Tree& material, const Case& plate);

/// In the order of their names. None if the folder is absent.
std::vector<std::filesystem::path> materialFilesIn(const std::filesystem::path& folder);

/// A file in the folder that does not exist yet, called after the material.
std::filesystem::path unusedMaterialPath(const std::filesystem::path& folder, const std::string& name);

} // namespace platecrack
