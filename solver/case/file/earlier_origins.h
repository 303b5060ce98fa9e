// Files from before the ready cases carried their origins. What came from a ready case is recognised here, once.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/material.h"

namespace platecrack {

/// Does nothing to a material whose notes name an example already.
void noteEarlierExamples(Material& material);

/// Of a material, and of a whole case: with those notes written in, and with seals on the words of ready cases.
Tree materialWithOrigins(Tree material);
Tree withOrigins(Tree root);

/// For saving. The origins stay as the file had them, for as long as reading it again gives the same.
Tree withOriginsAsOpened(const Tree& root, const Tree& opened);

} // namespace platecrack
