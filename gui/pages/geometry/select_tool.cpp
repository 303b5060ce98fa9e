#include "gui/pages/geometry/tool.h"

namespace platecrack {
namespace {

/// A click selects, a drag from an entity moves it, and a drag from empty space selects what it encloses.
class SelectTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return tr("Click or drag to select; Shift adds. Drag a point, an edge or a dimension to change it. Right-click "
                  "for more.");
    }

    void press(const Pick& pick) override {
        picks = {pick};
        dragging_ = false;
        Selection chosen = editor.selection();
        if (!pick.adds && std::ranges::count(listFor(chosen, pick), idOf(pick)) == 0)
            chosen = {};
        Ids& list = listFor(chosen, pick);
        if (!idOf(pick).empty() && (std::erase(list, idOf(pick)) == 0 || !pick.adds))
            list.push_back(idOf(pick));
        editor.select(chosen);
    }

    void move(const Pick& pick) override {
        if (picks.empty() || (!dragging_ && norm(pick.exact - picks[0].exact) < 4 * pick.pixel))
            return;
        dragging_ = true;
        if (!picks[0].valueKey.empty())
            return editor.dragValue(picks[0].valueKey, dot(pick.exact - picks[0].exact, picks[0].growth),
                                    Projection{{}, 1 / (pick.pixel * norm(picks[0].growth)), {}}.roundLength(1));
        if (idOf(picks[0]).empty() || !picks[0].constraint.empty())
            return;
        const Sketch& start = editor.sketch();
        std::map<std::string, Point> targets;
        for (const std::string& id : editor.selectedPoints())
            if (start.points.contains(id))
                targets[id] = start.points.at(id) + pick.onGrid - picks[0].onGrid;
        if (targets.size() == 1 && !picks[0].point.empty())
            targets.begin()->second = pick.point.empty() ? pick.onGrid : pick.place;
        // Each move starts from the last, which keeps the solver on its branch.
        if (Sketch moved = editor.trial() ? editor.trial()->sketch : start; dragPoints(moved, targets))
            editor.showTrial(moved);
    }

    void release(const Pick& pick) override {
        if (picks.empty())
            return;
        const Pick start = std::exchange(picks, {})[0];
        editor.endValueDrag();
        if (dragging_ && idOf(start).empty()) {
            selectWithin(start.exact, pick.exact);
        } else if (editor.trial()) {
            drop(start, pick);
        } else if (!start.adds && !idOf(start).empty()) {
            Selection alone;
            listFor(alone, start).push_back(idOf(start));
            editor.select(alone);
        }
    }

    void paint(const Sheet& sheet, const Pick& pointer) const override {
        if (!picks.empty() && dragging_ && idOf(picks[0]).empty())
            sheet.stroke(QRectF(sheet.view.pixel(picks[0].exact), sheet.view.pixel(pointer.exact)), sheet.inks.selected,
                         1, Qt::DashLine);
    }

    bool cancel() override {
        editor.endValueDrag();
        editor.dropTrial();
        if (picks.empty())
            editor.select({});
        return Tool::cancel();
    }

private:
    static const std::string& idOf(const Pick& pick) {
        return !pick.point.empty() ? pick.point : !pick.constraint.empty() ? pick.constraint : pick.edge;
    }

    static Ids& listFor(Selection& selection, const Pick& pick) {
        return !pick.point.empty()        ? selection.points
               : !pick.constraint.empty() ? selection.constraints
                                          : selection.edges;
    }

    /// A point that is dropped on another becomes one with it.
    void drop(const Pick& start, const Pick& end) {
        const Sketch moved = editor.trial()->sketch;
        editor.dropTrial();
        editor.apply(tr("Move"), [&](GroupedSketch& drawing) {
            if (moved.points == drawing.sketch.points && end.place != start.place)
                throw InputError(
                    {}, Text::tr("Dimensions, constraints or formulas hold this in place. Change those instead."));
            drawing.sketch = moved;
            if (!start.point.empty() && !end.point.empty() && start.point != end.point &&
                norm(moved.points.at(start.point) - moved.points.at(end.point)) < end.pixel)
                mergePoints(drawing, end.point, start.point);
        });
    }

    void selectWithin(Point corner, Point opposite) {
        Box box;
        box.include(corner);
        box.include(opposite);
        const auto isWithin = [&](Point point) { return box.comesWithin(0, {point, point}); };
        Selection chosen = editor.selection();
        const std::set<std::string> earlier(chosen.edges.begin(), chosen.edges.end());
        for (const auto* curves : {&editor.curves().edges, &editor.curves().slits, &editor.curves().guides})
            for (const Curve& curve : *curves)
                if (!earlier.contains(curve.id) && std::ranges::all_of(curve.polyline(), isWithin))
                    chosen.edges.push_back(curve.id);
        for (const auto& [id, point] : editor.sketch().points)
            if (chosen.edges.empty() && isWithin(point) && std::ranges::count(chosen.points, id) == 0)
                chosen.points.push_back(id);
        editor.select(chosen);
    }

    bool dragging_ = false;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(SketchEditor& editor) {
    return std::make_unique<SelectTool>(editor);
}

} // namespace platecrack
