#include "solver/exchange/drawings/drawing_file.h"

#include "solver/exchange/drawings/cad_reader.h"
#include "solver/exchange/drawings/dxf_reader.h"
#include "solver/exchange/drawings/geo_reader.h"
#include "solver/exchange/drawings/msh_reader.h"
#include "solver/exchange/drawings/point_list.h"
#include "solver/platform/files.h"
#include "solver/support/errors.h"
#include "solver/support/text_encoding.h"
#include "solver/support/words.h"

#include <map>

namespace platecrack {
namespace {

using DrawingReader = Drawing (*)(std::string_view, const std::string&, const std::stop_token&);

Drawing readDxfFile(std::string_view bytes, const std::string& source, const std::stop_token& /*stop*/) {
    return readDxf(bytes, source);
}

Drawing readGeoFile(std::string_view bytes, const std::string& source, const std::stop_token& stop) {
    return readGeo(bytes, source, stop);
}

Drawing readPointFile(std::string_view bytes, const std::string& source, const std::stop_token& /*stop*/) {
    return readPointList(decoded(bytes, likelyEncoding(bytes)), source);
}

const std::map<std::string, DrawingReader>& drawingReaders() {
    static const std::map<std::string, DrawingReader> readers{
        {".dxf", readDxfFile}, {".step", readStep},     {".stp", readStep},      {".iges", readIges},
        {".igs", readIges},    {".brep", readBrep},     {".brp", readBrep},      {".msh", readMsh},
        {".geo", readGeoFile}, {".csv", readPointFile}, {".tsv", readPointFile}, {".txt", readPointFile}};
    return readers;
}

} // namespace

std::vector<std::string> drawingExtensions() {
    std::vector<std::string> extensions;
    for (const auto& entry : drawingReaders())
        extensions.push_back(entry.first);
    return extensions;
}

bool isDrawingFile(const std::filesystem::path& path) {
    return drawingReaders().contains(inLowerCase(path.extension().string()));
}

Drawing readDrawing(const std::filesystem::path& path, const std::stop_token& stop) {
    if (!isDrawingFile(path))
        throw InputError({},
                         Text::tr("This kind of file cannot be imported. Save the drawing as one of: %1.")
                             .with(joined(drawingExtensions())),
                         path.string());
    const std::string bytes = withoutByteOrderMark(readFile(path, mostDrawingBytes));
    return drawingReaders().at(inLowerCase(path.extension().string()))(bytes, path.string(), stop);
}

} // namespace platecrack
