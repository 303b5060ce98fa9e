#include "solver/exchange/drawings/dxf_writer.h"

#include "solver/case/model/sketch_curves.h"
#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/dxf_reader.h"
#include "solver/exchange/drawings/plane_curves.h"

#include <fmt/format.h>

namespace platecrack {
namespace {

constexpr std::string_view outlineLayer = "OUTLINE";

/// R2000 is the first version with a unit. It wants every table, and a handle and an owner for every object.
class DxfText {
public:
    /// Takes codes and values in turn.
    template <class Value, class... More>
    void tags(int code, const Value& value, const More&... more) {
        text_ += fmt::format("{:3}\r\n{}\r\n", code, value);
        if constexpr (sizeof...(more) > 0)
            tags(more...);
    }
    void point(int code, Point place) { tags(code, place.x, code + 10, place.y, code + 20, 0); }
    std::string newHandle() { return fmt::format("{:X}", ++handles_); }
    std::string object(std::string_view type, const std::string& owner) {
        std::string handle = newHandle();
        tags(0, type, type == "DIMSTYLE" ? 105 : 5, handle, 330, owner);
        return handle;
    }
    void entity(std::string_view type, const std::string& owner, std::string_view layer, std::string_view subclass) {
        object(type, owner);
        tags(100, "AcDbEntity", 8, layer, 100, subclass);
    }
    /// Gives the handles of the entries. Each entry ends with what more() writes.
    std::vector<std::string> table(std::string_view type, std::string_view subclass,
                                   const std::vector<std::string_view>& names, const std::function<void()>& more = {}) {
        const std::string handle = newHandle();
        tags(0, "TABLE", 2, type, 5, handle, 330, 0, 100, "AcDbSymbolTable", 70, names.size());
        if (type == "DIMSTYLE")
            tags(100, "AcDbDimStyleTable");
        std::vector<std::string> entries;
        for (const std::string_view name : names) {
            entries.push_back(object(type, handle));
            tags(100, "AcDbSymbolTableRecord", 100, subclass, 2, name);
            if (type != "BLOCK_RECORD")
                tags(70, 0);
            if (more)
                more();
        }
        tags(0, "ENDTAB");
        return entries;
    }
    const std::string& text() const { return text_; }

private:
    std::string text_;
    int handles_ = 0;
};

/// Gives the handle of the model space.
std::string writeTablesAndBlocks(DxfText& dxf, const Box& box, const std::string& plotStyle,
                                 const std::vector<std::string>& regionLayers) {
    std::vector<std::string_view> layers{"0", outlineLayer, dxfSlitLayer};
    layers.insert(layers.end(), regionLayers.begin(), regionLayers.end());
    const std::vector<std::string_view> spaces{"*Model_Space", "*Paper_Space"};
    dxf.tags(0, "SECTION", 2, "CLASSES", 0, "ENDSEC", 0, "SECTION", 2, "TABLES");
    dxf.table("VPORT", "AcDbViewportTableRecord", {"*Active"}, [&] {
        dxf.tags(10, 0, 20, 0, 11, 1, 21, 1, 12, box.centre().x, 22, box.centre().y, 40, box.diagonal(), 41, 1.5);
    });
    dxf.table("LTYPE", "AcDbLinetypeTableRecord", {"ByBlock", "ByLayer", "Continuous"},
              [&] { dxf.tags(3, "", 72, 65, 73, 0, 40, 0); });
    dxf.table("LAYER", "AcDbLayerTableRecord", layers, [&] { dxf.tags(62, 7, 6, "Continuous", 390, plotStyle); });
    dxf.table("STYLE", "AcDbTextStyleTableRecord", {"Standard"},
              [&] { dxf.tags(40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, "txt", 4, ""); });
    dxf.table("VIEW", {}, {});
    dxf.table("UCS", {}, {});
    dxf.table("APPID", "AcDbRegAppTableRecord", {"ACAD"});
    dxf.table("DIMSTYLE", "AcDbDimStyleTableRecord", {"Standard"});
    const std::vector<std::string> owners = dxf.table("BLOCK_RECORD", "AcDbBlockTableRecord", spaces);
    dxf.tags(0, "ENDSEC", 0, "SECTION", 2, "BLOCKS");
    for (std::size_t i = 0; i < spaces.size(); ++i) {
        dxf.entity("BLOCK", owners[i], "0", "AcDbBlockBegin");
        dxf.tags(2, spaces[i], 70, 0, 10, 0, 20, 0, 30, 0, 3, spaces[i], 1, "");
        dxf.entity("ENDBLK", owners[i], "0", "AcDbBlockEnd");
    }
    dxf.tags(0, "ENDSEC");
    return owners.front();
}

void writeCurve(DxfText& dxf, Curve curve, const std::string& owner, std::string_view layer) {
    if (curve.isStraight()) {
        dxf.entity("LINE", owner, layer, "AcDbLine");
        dxf.point(10, curve.from);
        return dxf.point(11, curve.to);
    }
    if (curve.sweep < 0)
        curve.reverse();
    const auto positive = [](double angle) { return angle - wholeTurn * std::floor(angle / wholeTurn); };
    if (curve.isCircular()) {
        const auto degrees = [&](Point end) {
            return positive(angleBetween({1, 0}, end - curve.centre)) / radiansPerDegree;
        };
        dxf.entity(curve.from == curve.to ? "CIRCLE" : "ARC", owner, layer, "AcDbCircle");
        dxf.point(10, curve.centre);
        dxf.tags(40, norm(curve.firstAxis));
        if (curve.from != curve.to)
            dxf.tags(100, "AcDbArc", 50, degrees(curve.from), 51, degrees(curve.to));
        return;
    }
    // DXF wants the major axis first.
    curve = conicCurve(curve.centre, curve.firstAxis, curve.secondAxis, curve.startAngle, curve.sweep);
    dxf.entity("ELLIPSE", owner, layer, "AcDbEllipse");
    dxf.point(10, curve.centre);
    dxf.point(11, curve.firstAxis);
    dxf.tags(40, norm(curve.secondAxis) / norm(curve.firstAxis), 41, positive(curve.startAngle), 42,
             positive(curve.startAngle + curve.sweep));
}

void writeObjects(DxfText& dxf, const std::string& plotStyle) {
    const std::string root = dxf.newHandle();
    const std::string groups = dxf.newHandle();
    const std::string styles = dxf.newHandle();
    dxf.tags(0, "SECTION", 2, "OBJECTS", 0, "DICTIONARY", 5, root, 330, 0, 100, "AcDbDictionary");
    dxf.tags(3, "ACAD_GROUP", 350, groups, 3, "ACAD_PLOTSTYLENAME", 350, styles);
    dxf.tags(0, "DICTIONARY", 5, groups, 330, root, 100, "AcDbDictionary");
    dxf.tags(0, "ACDBDICTIONARYWDFLT", 5, styles, 330, root, 100, "AcDbDictionary", 3, "Normal", 350, plotStyle);
    dxf.tags(100, "AcDbDictionaryWithDefault", 340, plotStyle, 0, "ACDBPLACEHOLDER", 5, plotStyle, 330, styles);
    dxf.tags(0, "ENDSEC", 0, "EOF");
}

} // namespace

std::string toDxf(const Sketch& sketch) {
    const SketchCurves curves = curvesOf(sketch);
    if (!curves.problems.empty())
        throw InputError(curves.problems);
    Box box = curves.edges.empty() ? Box{{0, 0}, {100, 100}} : Box();
    for (const Curve& curve : curves.edges)
        box = united(box, boxOf(curve));
    DxfText body;
    const std::string plotStyle = body.newHandle();
    std::vector<std::string> regionLayers;
    std::map<std::string, std::string> layerOf;
    for (const auto& [region, edges] : sketch.regionEdges) {
        regionLayers.push_back(fmt::format("{}{}", dxfRegionLayer, regionLayers.size() + 1));
        for (const std::string& edge : edges)
            layerOf[edge] = regionLayers.back();
    }
    const std::string modelSpace = writeTablesAndBlocks(body, box, plotStyle, regionLayers);
    body.tags(0, "SECTION", 2, "ENTITIES");
    for (const Curve& curve : curves.edges)
        writeCurve(body, curve, modelSpace, layerOf.contains(curve.id) ? layerOf.at(curve.id) : outlineLayer);
    for (const Curve& curve : curves.slits)
        writeCurve(body, curve, modelSpace, dxfSlitLayer);
    body.tags(0, "ENDSEC");
    writeObjects(body, plotStyle);
    DxfText header;
    header.tags(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1015", 9, "$HANDSEED", 5, body.newHandle());
    header.tags(9, "$INSUNITS", 70, 4, 9, "$MEASUREMENT", 70, 1, 0, "ENDSEC");
    return header.text() + body.text();
}

} // namespace platecrack
