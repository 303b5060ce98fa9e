#include "solver/exchange/drawings/point_list.h"

#include "solver/exchange/drawings/point_table.h"
#include "solver/support/errors.h"

namespace platecrack {
namespace {

using Corners = std::vector<Point>;

/// Empty lines also turn up by accident, so they count only if what follows them can be holes.
bool areOutlineAndHoles(const std::vector<Corners>& blocks) {
    Box box;
    for (const Point point : blocks.front())
        box.include(point);
    const auto isWithin = [&](Point p) {
        return p.x > box.low.x && p.x < box.high.x && p.y > box.low.y && p.y < box.high.y;
    };
    return std::ranges::all_of(blocks, [&](const Corners& block) {
        return block.size() >= 3 && (&block == blocks.data() || std::ranges::any_of(block, isWithin));
    });
}

void addLoops(const Corners& corners, Drawing& drawing) {
    for (std::size_t first = 0, i = 0; i < corners.size(); ++i) {
        const bool returns = i > first + 2 && corners[i] == corners[first];
        const Point next = i + 1 < corners.size() ? corners[i + 1] : corners[first];
        if (returns)
            first = i + 1;
        else if (next != corners[i])
            drawing.shapes.push_back({Shape::Kind::Line, {{corners[i].x, corners[i].y}, {next.x, next.y}}});
    }
}

} // namespace

Drawing readPointList(std::string_view text, const std::string& source) {
    const PointTable table = readPointTable(text, source);
    Corners all;
    for (const Corners& block : table.blocks)
        all.insert(all.end(), block.begin(), block.end());
    if (all.size() < 3)
        throw InputError({}, Text::tr("A plate needs at least three points. Add the others."), source);
    Drawing drawing{source, table.unit, {}, {}, table.notes};
    if (areOutlineAndHoles(table.blocks)) {
        for (const Corners& block : table.blocks)
            addLoops(block, drawing);
    } else {
        addLoops(all, drawing);
        drawing.notes.push_back(Text::tr("Empty lines were passed over, since no holes follow them."));
    }
    limitDrawing(drawing.shapes.size(), 0, source);
    return drawing;
}

} // namespace platecrack
