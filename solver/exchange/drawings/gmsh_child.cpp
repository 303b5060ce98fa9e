#include "solver/exchange/drawings/gmsh_child.h"

#include "solver/platform/confined_work.h"
#include "solver/platform/files.h"
#include "solver/platform/gmsh_scope.h"
#include "solver/platform/scratch_folder.h"
#include "solver/support/errors.h"
#include "solver/support/stored_problem.h"
#include "solver/support/words.h"

#include <fstream>
#include <gmsh.h>
#include <iomanip>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

/// The child leaves its shapes in one file, or its complaint in the other.
constexpr const char* shapesFile = "shapes";
constexpr const char* complaintFile = "complaint";

std::string packed(const Drawing& drawing) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(17);
    out << drawing.bodies.size() << '\n';
    for (const SolidBody& body : drawing.bodies) {
        for (const double value : {body.box.low.x, body.box.low.y, body.box.high.x, body.box.high.y, body.thickness,
                                   body.leftOut, body.volume, body.gap, body.isSideOnly ? 1.0 : 0.0})
            out << value << '\n';
        out << body.steps.size() << '\n';
        for (const auto& [name, thickness] : body.steps)
            out << name << ' ' << thickness << '\n';
    }
    for (const Shape& shape : drawing.shapes) {
        out << static_cast<int>(shape.kind) << ' ' << shape.start << ' ' << shape.sweep << ' ' << shape.points.size()
            << ' ' << shape.groups.size() << ' ' << std::quoted(shape.region) << '\n';
        for (const Vector3 point : shape.points)
            out << point.x << ' ' << point.y << ' ' << point.z << '\n';
        for (const std::string& group : shape.groups)
            out << std::quoted(group) << '\n';
    }
    return out.str();
}

Drawing unpacked(const fs::path& path, const std::string& source) {
    std::ifstream in(path);
    in.imbue(std::locale::classic());
    const auto count = [&] {
        std::size_t number = 0;
        in >> number;
        return number;
    };
    Drawing drawing{source};
    drawing.bodies.resize(count());
    for (SolidBody& body : drawing.bodies) {
        in >> body.box.low.x >> body.box.low.y >> body.box.high.x >> body.box.high.y >> body.thickness >>
            body.leftOut >> body.volume >> body.gap >> body.isSideOnly;
        std::string name;
        for (std::size_t steps = count(); steps > 0 && in >> name; --steps)
            in >> body.steps[name];
    }
    for (int kind = 0; in >> kind;) {
        Shape& shape = drawing.shapes.emplace_back(Shape{static_cast<Shape::Kind>(kind), {}});
        in >> shape.start >> shape.sweep;
        shape.points.resize(count());
        shape.groups.resize(count());
        in >> std::quoted(shape.region);
        for (Vector3& point : shape.points)
            in >> point.x >> point.y >> point.z;
        for (std::string& group : shape.groups)
            in >> std::quoted(group);
    }
    return drawing;
}

Drawing readInChild(const GmshJob& job, const fs::path& copy) {
    try {
        gmsh::option::setNumber("General.AbortOnError", 2); // Throws at the first error.
        gmsh::merge(copy.string());
        Drawing drawing = job.collect();
        std::size_t points = 0;
        for (const Shape& shape : drawing.shapes) {
            limitCoordinates(shape, {});
            points += shape.points.size();
        }
        limitDrawing(drawing.shapes.size(), points, {});
        return drawing;
    } catch (...) {
        std::string reason = gmshError();
        if (const std::size_t at = reason.find(copy.string()); at != std::string::npos)
            reason.replace(at, copy.string().size(), fs::path(job.source).filename().string());
        throw InputError({}, job.explain ? job.explain(reason)
                                         : Text::tr("The file cannot be read (%1). Export it again from the program "
                                                    "that made it.")
                                               .with(excerptOf(reason)));
    }
}

void answerInChild(const GmshJob& job, const fs::path& copy) {
    try {
        replaceFile(copy.parent_path() / shapesFile, packed(readInChild(job, copy)));
    } catch (const InputError& error) {
        std::ofstream(copy.parent_path() / complaintFile) << problemFileText(problemOf(error));
    }
}

} // namespace

Drawing drawingFromGmsh(const GmshJob& job, const std::stop_token& stop) {
    const ScratchFolder folder;
    const fs::path copy = folder.path() / ("drawing" + job.extension);
    replaceFile(copy, job.content);
    ConfinedWork child = [&] {
        // The child must not inherit Gmsh in the middle of another thread's work.
        const GmshScope scope;
        return ConfinedWork([&] { answerInChild(job, copy); }, job.patience);
    }();
    if (!child.hasStarted())
        throw RunError(Text::tr("No process could be started to read %1. Close some programs.").with(job.source));
    const bool hasEnded = child.await(stop);
    throwIfStopped(stop);
    if (!hasEnded)
        throw InputError({},
                         Text::tr("Reading took longer than the limit of %1 s. Look for an endless loop, or save the "
                                  "plate in a file of its own.")
                             .with(std::chrono::duration<double>(job.patience).count()),
                         job.source);
    if (fs::exists(folder.path() / shapesFile))
        return unpacked(folder.path() / shapesFile, job.source);
    throw InputError({},
                     fs::exists(folder.path() / complaintFile)
                         ? problemInFile(readFile(folder.path() / complaintFile, mostDrawingBytes)).message
                         : Text::tr("The file is damaged or too large to read. Export the plate again from the "
                                    "program that made it."),
                     job.source);
}

} // namespace platecrack
