// Problems, doubts and failures as the window and the report word them: in their language, and with no key of the file.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/support/errors.h"

#include <QString>

namespace platecrack {

/// The case gives its parameters their units. A mistake in the text of a file keeps the file's spelling, since that is
/// where it must be mended.
QString shownProblem(const Problem& problem, const Tree& root = {});

/// Of what Problem::describe() or an exception gave, perhaps long ago and in another language.
QString shownRemark(const std::string& described, const Tree& root = {});

} // namespace platecrack
