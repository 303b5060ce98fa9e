#include "solver/exchange/drawings/cad_reader.h"

#include "solver/exchange/drawings/gmsh_child.h"
#include "solver/exchange/drawings/gmsh_faces.h"
#include "solver/support/errors.h"
#include "solver/support/words.h"

#include <array>

namespace platecrack {
namespace {

constexpr std::size_t nowhere = std::string::npos;

/// The text after the first mark, up to the next stop; empty if there is no mark.
std::string_view textAfter(std::string_view text, std::string_view mark, char stop) {
    const std::size_t at = text.find(mark);
    text.remove_prefix(at == nowhere ? text.size() : at + mark.size());
    return text.substr(0, text.find(stop));
}

/// OpenCASCADE gives mm, so a unit that is not known here is mm.
LengthUnit unitOrMillimetres(std::string_view name) {
    return lengthUnitNamed(name).value_or(lengthUnits().front());
}

LengthUnit stepUnit(std::string text) {
    std::erase_if(text, [](unsigned char c) { return c <= ' '; });
    std::string_view references = textAfter(text, "GLOBAL_UNIT_ASSIGNED_CONTEXT((", ')');
    for (int count = 0; count < 8 && !references.empty(); ++count) {
        const std::string reference(references.substr(0, references.find(',')));
        references.remove_prefix(std::min(references.size(), reference.size() + 1));
        const std::string_view entity = textAfter(text, reference + "=", ';');
        if (entity.find("LENGTH_UNIT") == nowhere)
            continue;
        std::string name(textAfter(entity, "SI_UNIT(", ')'));
        std::erase_if(name, [](char c) { return c < 'A' || c > 'Z'; });
        return unitOrMillimetres(name.empty() ? textAfter(entity, "CONVERSION_BASED_UNIT('", '\'') : name);
    }
    return lengthUnits().front();
}

/// The 14th value of the global section. Its strings are written as 5Hhello, and may hold the separator.
LengthUnit igesUnit(std::string_view bytes) {
    constexpr std::size_t sectionColumn = 72;
    constexpr std::array names{"inch", "mm", "", "foot", "", "m", "km", "mil", "um", "cm"};
    std::string global;
    while (!bytes.empty())
        if (const std::string_view line = takeLine(bytes); line.size() > sectionColumn && line[sectionColumn] == 'G')
            global += line.substr(0, sectionColumn);
    const char separator = global.starts_with("1H") ? global[2] : ',';
    std::string_view rest = global;
    for (int value = 1; value < 14; ++value) {
        const std::size_t letter = rest.find('H');
        const double length = letter == nowhere ? -1 : decimalIn(rest.substr(0, letter)).value_or(-1);
        const bool isString = letter < rest.find(separator) && length >= 0 && length < 1e4;
        const std::size_t end = rest.find(separator, isString ? letter + 1 + static_cast<std::size_t>(length) : 0);
        rest.remove_prefix(end == nowhere ? rest.size() : end + 1);
    }
    const double flag = decimalIn(rest.substr(0, rest.find(separator))).value_or(1);
    return unitOrMillimetres(flag >= 1 && flag <= names.size() ? names[static_cast<int>(flag) - 1] : "");
}

void requireMark(bool isThere, const char* format, const std::string& source) {
    if (!isThere)
        throw InputError({},
                         Text::tr("The file is truncated, or is not in the format %1. Export it again from the CAD "
                                  "program.")
                             .with(format),
                         source);
}

Drawing readSolid(std::string_view bytes, const std::string& source, const LengthUnit& unit, const char* extension,
                  const std::stop_token& stop) {
    Drawing drawing = drawingFromGmsh({source, extension, bytes, std::chrono::seconds(60), outlinesOfModel}, stop);
    drawing.unit = unit;
    for (Shape& shape : drawing.shapes)
        for (Vector3& point : shape.points)
            point = point * (1 / unit.millimetres);
    return drawing;
}

} // namespace

Drawing readStep(std::string_view bytes, const std::string& source, const std::stop_token& stop) {
    requireMark(bytes.find("END-ISO-10303-21") != nowhere, "STEP", source);
    return readSolid(bytes, source, stepUnit(std::string(bytes)), ".step", stop);
}

Drawing readIges(std::string_view bytes, const std::string& source, const std::stop_token& stop) {
    const std::string_view text = withoutMargins(bytes.substr(0, bytes.find_last_not_of('\x1a') + 1));
    requireMark(text.size() > 8 && text[text.size() - 8] == 'T', "IGES", source);
    return readSolid(bytes, source, igesUnit(bytes), ".iges", stop);
}

Drawing readBrep(std::string_view bytes, const std::string& source, const std::stop_token& stop) {
    // Each shape ends with a star, and the file with a reference such as "+1 0". Without it, OpenCASCADE never returns.
    const std::string_view end = withoutMargins(bytes.substr(bytes.rfind('*') + 1));
    requireMark(bytes.find("CASCADE Topology") != nowhere && end.find_first_of("+-ie") == 0 && end.find(' ') != nowhere,
                "BREP", source);
    return readSolid(bytes, source, {}, ".brep", stop);
}

} // namespace platecrack
