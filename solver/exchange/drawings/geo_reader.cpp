#include "solver/exchange/drawings/geo_reader.h"

#include "solver/exchange/drawings/geo_script.h"
#include "solver/exchange/drawings/gmsh_child.h"
#include "solver/exchange/drawings/gmsh_faces.h"
#include "solver/support/text.h"

namespace platecrack {

Drawing readGeo(std::string_view text, const std::string& source, const std::stop_token& stop,
                std::chrono::milliseconds patience) {
    const GeoScript script(text, source);
    const auto explain = [&](const std::string& reason) {
        return Text::tr("The script has an error, or a command that does not build geometry (%1). Mend it, or import "
                        "the mesh that Gmsh makes.")
            .with(script.restored(reason));
    };
    Drawing drawing = drawingFromGmsh({source, ".geo", script.text(), patience, outlinesOfModel, explain}, stop);
    for (Shape& shape : drawing.shapes) {
        shape.region = script.restored(shape.region);
        for (std::string& group : shape.groups)
            group = script.restored(group);
    }
    if (!script.skipped().empty())
        drawing.notes.push_back(Text::tr("Commands that were not run: %1.")
                                    .with(joined(Texts(script.skipped().begin(), script.skipped().end()))));
    return drawing;
}

} // namespace platecrack
