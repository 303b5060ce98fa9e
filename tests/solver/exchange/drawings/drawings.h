// Small DXF files written on the spot, and the plates that drawings give.
#pragma once

#include "solver/case/model/outline.h"
#include "solver/exchange/drawings/drawing_file.h"
#include "solver/exchange/drawings/dxf_reader.h"
#include "solver/exchange/drawings/plate_import.h"
#include "tests/support/support.h"

#include <fmt/format.h>
#include <sstream>

namespace platecrack {

constexpr double pi = std::numbers::pi;

/// The parts are codes and values with spaces between them: "0 LINE 10 0 20 0 11 5 21 5".
inline std::string dxfOf(const std::string& entities, const std::string& header = "9 $INSUNITS 70 4",
                         const std::string& blocks = {}, const std::string& tables = {}) {
    std::istringstream words(fmt::format("0 SECTION 2 HEADER {} 0 ENDSEC 0 SECTION 2 TABLES {} 0 ENDSEC 0 SECTION 2 "
                                         "BLOCKS {} 0 ENDSEC 0 SECTION 2 ENTITIES {} 0 ENDSEC 0 EOF",
                                         header, tables, blocks, entities));
    std::string text;
    for (std::string word; words >> word;)
        text += word + "\n";
    return text;
}

inline std::string dxfLine(Point from, Point to) {
    return fmt::format(" 0 LINE 10 {} 20 {} 11 {} 21 {} ", from.x, from.y, to.x, to.y);
}

inline std::string dxfCircle(Point centre, double radius) {
    return fmt::format(" 0 CIRCLE 10 {} 20 {} 40 {} ", centre.x, centre.y, radius);
}

inline std::string dxfArc(Point centre, double radius, double from, double to) {
    return fmt::format(" 0 ARC 10 {} 20 {} 40 {} 50 {} 51 {} ", centre.x, centre.y, radius, from, to);
}

inline std::string dxfRectangle(Point low, Point high) {
    return fmt::format(" 0 LWPOLYLINE 70 1 10 {0} 20 {1} 10 {2} 20 {1} 10 {2} 20 {3} 10 {0} 20 {3} ", low.x, low.y,
                       high.x, high.y);
}

inline ImportedPlate plateOf(const std::string& dxf, const ImportChoices& choices = {}) {
    return importPlate(readDxf(dxf, "plate.dxf"), choices);
}

inline std::string problemsOf(const ImportedPlate& plate) {
    return InputError(plate.problems).what();
}

inline std::filesystem::path drawingFixture(const std::string& name) {
    return sourcePath("tests/fixtures/drawings/" + name);
}

/// Empty if the plate is valid and has these measures, to a share of each.
inline std::string differenceOf(const ImportedPlate& plate, Point size, int holes, double area, double share) {
    if (!plate.problems.empty())
        return problemsOf(plate);
    const Outline outline = buildOutline(plate.drawing.sketch);
    const Point extent = plate.parts[0].box.high - plate.parts[0].box.low;
    return mismatchOf("width", extent.x, size.x, share * size.x) +
           mismatchOf("height", extent.y, size.y, share * size.y) +
           mismatchOf("holes", static_cast<double>(outline.loops.size()) - 1, holes, 0) +
           mismatchOf("area", outline.area, area, share * area);
}

#define VERIFY_PLATE(...) QCOMPARE(QString::fromStdString(platecrack::differenceOf(__VA_ARGS__)), QString())

} // namespace platecrack
