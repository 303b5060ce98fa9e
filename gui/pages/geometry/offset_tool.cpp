// The tool that draws edges alongside others.
#include "gui/common/widgets/labels.h"
#include "gui/pages/geometry/tool.h"
#include "solver/case/sketch/constraint_inference.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_offsetting.h"

namespace platecrack {
namespace {

class OffsetTool : public Tool {
public:
    using Tool::Tool;

    QString prompt() const override {
        return picks.empty()
                   ? tr("Click an edge to offset its whole chain. To offset only some edges, select them first.")
                   : tr("Click where the new edges are to go, or point to that side and type the distance.");
    }

    void press(const Pick& pick) override {
        if (!picks.empty())
            return add(distanceTo(pick), pick);
        chain_ = chainThrough(editor.curves(), pick.edge, editor.selection().edges);
        if (!chain_.empty())
            picks.push_back(pick);
    }

    bool takeSize(const TypedSize& size, const Pick& pointer) override {
        if (picks.empty() || !(size.value > 0))
            return false;
        add(size.value, pointer);
        return true;
    }

    void paint(const Sheet& sheet, const Pick& pointer) const override {
        if (picks.empty())
            return;
        try {
            for (const Curve& curve : offsetChain(chain_, distanceTo(pointer), pointer.exact))
                sheet.stroke(sheet.view.trace(curve), sheet.inks.selected, 1.6);
        } catch (const InputError&) {
            return; // A click would say why.
        }
        sheet.painter.drawText(sheet.view.pixel(pointer.exact) + QPointF(14, -10),
                               tr("%1 mm").arg(shownNumber(distanceTo(pointer))));
    }

private:
    /// In round steps of a few pixels.
    double distanceTo(const Pick& pick) const {
        double least = infinity;
        for (const Curve& curve : chain_)
            least = std::min(least, norm(curve.project(pick.exact) - pick.exact));
        const double step = Projection{{}, 1 / picks[0].pixel, {}}.roundLength(2);
        return pick.isTyped ? least : std::max(1.0, std::round(least / step)) * step;
    }

    void add(double distance, const Pick& side) {
        if (editor.apply(tr("Offset"), [&](GroupedSketch& drawing) {
                const bool isGuide = drawing.sketch.guides.contains(picks[0].edge);
                const Ids edges = addCurves(drawing.sketch, offsetChain(chain_, distance, side.exact),
                                            isGuide ? LineKind::Guide : LineKind::Edge);
                recogniseFillets(drawing, edges);
                inferConstraints(drawing, edges);
            }))
            picks.clear();
    }

    std::vector<Curve> chain_;
};

} // namespace

std::unique_ptr<Tool> makeOffsetTool(SketchEditor& editor) {
    return std::make_unique<OffsetTool>(editor);
}

} // namespace platecrack
