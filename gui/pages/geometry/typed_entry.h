// Reads what the user types into the sketcher in place of a click.
#pragma once

#include "gui/pages/geometry/tool.h"
#include "solver/case/model/expression.h"
#include "solver/support/point.h"

#include <QCoreApplication>
#include <optional>

namespace platecrack {

struct TypedEntry {
    /// "x; y", "x y" or "x, y"; the same after @ for a step from the anchor; "length < angle"; or one size.
    /// Each number may be an expression. Throws InputError.
    TypedEntry(QString text, Point anchor, const Parameters& parameters);

    std::optional<Point> place;
    std::vector<TypedSize> sizes; ///< The one size, the length of a step, or the step in x and y. None for a point.

    Q_DECLARE_TR_FUNCTIONS(platecrack::TypedEntry)
};

} // namespace platecrack
