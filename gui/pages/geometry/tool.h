// A tool of the sketcher: a small state machine that takes clicks and typed values, and commits whole edits.
#pragma once

#include "gui/common/drawing/sheet.h"
#include "gui/pages/geometry/sketch_editor.h"

#include <QCoreApplication>
#include <utility>

namespace platecrack {

struct TypedSize {
    double value = 0;
    std::string formula{};

    /// A dimension has no sign, so a negative size loses its formula.
    Sketch::Constraint as(Sketch::Constraint::Kind kind, const Ids& points, const Ids& edges) const {
        return {kind, points, edges, std::abs(value), value > 0 ? formula : std::string()};
    }
};

/// What lies at the pointer, or at typed coordinates.
struct Pick {
    Point exact;
    Point onGrid; ///< The same as exact while snapping is off.
    Point place;  ///< On a point or an edge if one is near; otherwise on the grid, or in line with the anchor.
    std::string point{};
    std::string edge{};
    std::string constraint{};
    bool adds = false; ///< Shift or Ctrl is held.
    double pixel = 0;  ///< In mm.
    bool isTyped = false;
    std::vector<TypedSize> sizes{}; ///< A typed length, or a step in x and y.
    KeyPath valueKey{};             ///< Of the dimension whose label is here.
    Point growth{};
};

class Tool {
    Q_DECLARE_TR_FUNCTIONS(platecrack::Tool)

public:
    explicit Tool(SketchEditor& sketchEditor) : editor(sketchEditor) {}
    virtual ~Tool() = default;
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;

    /// What to do next.
    virtual QString prompt() const = 0;
    virtual void press(const Pick& pick) = 0;
    virtual void move(const Pick& /*pick*/) {}
    virtual void release(const Pick& /*pick*/) {}
    /// Takes a typed size, if it has a use for one.
    virtual bool takeSize(const TypedSize& /*size*/, const Pick& /*pointer*/) { return false; }
    virtual void paint(const Sheet& /*sheet*/, const Pick& /*pointer*/) const {}
    /// Forgets the clicks so far. Returns false if there were none.
    virtual bool cancel() { return !std::exchange(picks, {}).empty(); }

    /// What relative coordinates start from.
    std::optional<Point> anchor() const { return picks.empty() ? std::nullopt : std::optional(picks.back().place); }

protected:
    SketchEditor& editor;
    std::vector<Pick> picks;
};

enum class ToolKind {
    Select,
    Line,
    Arc,
    Circle,
    Rectangle,
    Guide,
    Slit,
    Fillet,
    Chamfer,
    Split,
    Trim,
    Offset,
    Mirror,
    Move,
    Dimension
};

std::unique_ptr<Tool> makeSelectTool(SketchEditor& editor);
/// From Line to Slit.
std::unique_ptr<Tool> makeDrawingTool(ToolKind kind, SketchEditor& editor);
std::unique_ptr<Tool> makeOffsetTool(SketchEditor& editor);
/// From Fillet on.
std::unique_ptr<Tool> makeEditingTool(ToolKind kind, SketchEditor& editor);

} // namespace platecrack
