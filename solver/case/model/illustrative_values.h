// Knows the made-up values of the ready cases by sight, so that no edit, override or older file can hide them.
#pragma once

#include "solver/case/model/material.h"

namespace platecrack {

/// A table as it is, and a constant or a group as rows that are numbered. Empty if the material lacks it.
Table valuesOf(const Material& material, const std::string& trait);

enum class Likeness { None, Partly, Same };

/// Partly, if half of the values are still there, or if a table has only been scaled.
Likeness likenessToIllustration(const Material& material, const std::string& trait);

} // namespace platecrack
