#include "gui/common/widgets/labels.h"
#include "gui/pages/geometry/tool.h"
#include "solver/case/sketch/constraint_rules.h"
#include "solver/case/sketch/sketch_reshaping.h"
#include "solver/case/sketch/sketch_trimming.h"

namespace platecrack {
namespace {

using Kind = Sketch::Constraint::Kind;

class CornerTool : public Tool {
public:
    CornerTool(SketchEditor& sketchEditor, bool rounds) : Tool(sketchEditor), rounds_(rounds) {
        if (const Box& box = editor.document().check().drawn.outline.box; !box.isEmpty())
            size_.value = Projection{{}, 1, {}}.roundLength(box.diagonal() / 50);
    }

    QString prompt() const override {
        return (rounds_ ? tr("Click a corner to round it with a radius of %1 mm, or type another radius.")
                        : tr("Click a corner to cut it back by %1 mm, or type another size."))
            .arg(shownNumber(size_.value, 6));
    }

    void press(const Pick& pick) override {
        editor.apply(rounds_ ? tr("Fillet") : tr("Chamfer"), [&](GroupedSketch& drawing) {
            (rounds_ ? addFillet : addChamfer)(drawing, pick.point, size_.value, size_.formula);
        });
    }

    bool takeSize(const TypedSize& size, const Pick& /*pointer*/) override {
        if (size.value > 0)
            size_ = size;
        return size.value > 0;
    }

private:
    bool rounds_;
    TypedSize size_{5};
};

class SplitTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return tr("Click an edge where it is to be divided, such as where a fixture ends.");
    }

    void press(const Pick& pick) override {
        if (!pick.edge.empty())
            editor.apply(tr("Split"), [&](GroupedSketch& drawing) { splitEdge(drawing, pick.edge, pick.place); });
    }
};

class TrimTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return tr("Click the stretch of an edge that is to go. It is cut where others cross it.");
    }

    void press(const Pick& pick) override {
        editor.apply(tr("Trim"), [&](GroupedSketch& drawing) { trimEdge(drawing, pick.edge, pick.exact); });
    }
};

class MirrorTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return editor.selection().edges.empty()
                   ? tr("Click the line or guide to mirror the whole sketch in. To mirror a part, select it first.")
                   : tr("Click the line or guide to mirror the selected edges in.");
    }

    void press(const Pick& pick) override {
        const Ids edges = editor.selection().edges.empty() ? edgeIds(editor.sketch()) : editor.selection().edges;
        if (editor.apply(tr("Mirror"), [&](GroupedSketch& drawing) { mirrorEdges(drawing, edges, pick.edge); }))
            editor.select({});
    }
};

class MoveTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return !picks.empty() ? tr("Click where that point is to go, or type x; y or @dx; dy.")
               : editor.selection().isEmpty()
                   ? tr("Click a point to move the whole sketch by. To move a part, select it first.")
                   : tr("Click a point to move the selection by.");
    }

    void press(const Pick& pick) override {
        if (picks.empty())
            return picks.push_back(pick);
        editor.apply(tr("Move"), [&](GroupedSketch& drawing) {
            if (!shift(drawing.sketch, pick) || drawing.sketch.points == editor.sketch().points)
                throw InputError({}, Text::tr("Constraints or formulas hold this in place."));
        });
        cancel();
    }

    void move(const Pick& pick) override {
        if (Sketch moved; !picks.empty() && shift(moved = editor.sketch(), pick))
            editor.showTrial(moved);
    }

    bool cancel() override {
        editor.dropTrial();
        return Tool::cancel();
    }

private:
    bool shift(Sketch& sketch, const Pick& to) const {
        std::map<std::string, Point> targets;
        for (const std::string& id : editor.selectedPoints())
            if (sketch.points.contains(id))
                targets[id] = sketch.points.at(id);
        const bool isWhole = targets.empty();
        if (isWhole)
            targets = sketch.points;
        for (auto& entry : targets)
            entry.second += to.place - picks[0].place;
        // Fixed points, such as the ends of an axis, go with the whole.
        if (isWhole && sketch.pointFormulas.empty())
            sketch.points = targets;
        return dragPoints(sketch, targets);
    }
};

class DimensionTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return picks.empty()            ? tr("Click a line, an arc, a circle or a point.")
               : picks[0].point.empty() ? tr("Click beside the line for its length, a point or a parallel line for a "
                                             "distance, or another line for an angle.")
                                        : tr("Click another point, or a line.");
    }

    void press(const Pick& pick) override {
        Selection chosen = picks.empty() ? Selection() : editor.selection();
        if (!pick.point.empty())
            chosen.points.push_back(pick.point);
        else if (!pick.edge.empty() && std::ranges::count(chosen.edges, pick.edge) == 0)
            chosen.edges.push_back(pick.edge);
        const bool isRound = chosen.edges.size() == 1 && lineOf(editor.sketch(), chosen.edges[0]) == nullptr;
        if (isRound && !chosen.points.empty() && roundOf(editor.sketch(), chosen.edges[0]))
            chosen = {{chosen.points[0], roundOf(editor.sketch(), chosen.edges[0])->centre}};
        if (chosen.isEmpty())
            return;
        if (picks.empty() && !isRound) {
            picks.push_back(pick);
            return editor.select(chosen);
        }
        cancel();
        const Kind ofRound =
            isRound && editor.sketch().circles.contains(chosen.edges[0]) ? Kind::Diameter : Kind::Radius;
        const Kind kind = !chosen.points.empty() || areParallel(editor.sketch(), chosen.edges) ? Kind::Distance
                          : isRound                                                            ? ofRound
                          : chosen.edges.size() == 2                                           ? Kind::Angle
                                                                                               : Kind::Length;
        editor.constrain({kind, chosen.points, chosen.edges});
    }

    bool cancel() override {
        editor.select({});
        return Tool::cancel();
    }
};

} // namespace

std::unique_ptr<Tool> makeEditingTool(ToolKind kind, SketchEditor& editor) {
    switch (kind) {
    case ToolKind::Split:
        return std::make_unique<SplitTool>(editor);
    case ToolKind::Trim:
        return std::make_unique<TrimTool>(editor);
    case ToolKind::Offset:
        return makeOffsetTool(editor);
    case ToolKind::Mirror:
        return std::make_unique<MirrorTool>(editor);
    case ToolKind::Move:
        return std::make_unique<MoveTool>(editor);
    case ToolKind::Dimension:
        return std::make_unique<DimensionTool>(editor);
    default:
        return std::make_unique<CornerTool>(editor, kind == ToolKind::Fillet);
    }
}

} // namespace platecrack
