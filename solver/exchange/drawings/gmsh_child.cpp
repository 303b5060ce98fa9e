#include "solver/exchange/drawings/gmsh_child.h"

#include "solver/platform/files.h"
#include "solver/platform/gmsh_scope.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <csignal>
#include <fcntl.h>
#include <fstream>
#include <iomanip>
#include <sys/resource.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

/// The child leaves its shapes in one file, or its complaint in the other.
constexpr const char* shapesFile = "shapes";
constexpr const char* complaintFile = "complaint";

struct ScratchFolder {
    ScratchFolder() {
        std::string name = (fs::temp_directory_path() / "platecrack-XXXXXX").string();
        if (mkdtemp(name.data()) == nullptr)
            throw RunError(Text::tr("The folder %1 could not be made. Free some disk space.").with(name));
        path = name;
    }
    ~ScratchFolder() {
        std::error_code ignored;
        fs::remove_all(path, ignored);
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    fs::path path;
};

std::string packed(const std::vector<Shape>& shapes) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(17);
    for (const Shape& shape : shapes) {
        out << static_cast<int>(shape.kind) << ' ' << shape.start << ' ' << shape.sweep << ' ' << shape.points.size()
            << ' ' << shape.groups.size() << '\n';
        for (const Vector3 point : shape.points)
            out << point.x << ' ' << point.y << ' ' << point.z << '\n';
        for (const std::string& group : shape.groups)
            out << std::quoted(group) << '\n';
    }
    return out.str();
}

std::vector<Shape> unpacked(const fs::path& path) {
    std::ifstream in(path);
    in.imbue(std::locale::classic());
    std::vector<Shape> shapes;
    for (int kind = 0; in >> kind;) {
        Shape& shape = shapes.emplace_back(Shape{static_cast<Shape::Kind>(kind), {}});
        std::size_t points = 0;
        std::size_t groups = 0;
        in >> shape.start >> shape.sweep >> points >> groups;
        shape.points.resize(points);
        shape.groups.resize(groups);
        for (Vector3& point : shape.points)
            in >> point.x >> point.y >> point.z;
        for (std::string& group : shape.groups)
            in >> std::quoted(group);
    }
    return shapes;
}

void confineChild(const GmshJob& job) {
    constexpr rlim_t moreMemory = 4'000'000'000;
    const int nullDevice = open("/dev/null", O_RDWR);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        dup2(nullDevice, stream);
    for (const int fault : {SIGSEGV, SIGABRT, SIGBUS, SIGFPE, SIGILL})
        std::signal(fault, SIG_DFL);
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    // The limit on processor time ends a child whose parent was killed.
    const rlim_t seconds = job.patience.count() / 1000 + 5;
    for (const auto& [resource, most] : {std::pair(RLIMIT_AS, pages * getpagesize() + moreMemory),
                                         std::pair(RLIMIT_CPU, seconds), std::pair(RLIMIT_CORE, rlim_t{0})}) {
        const rlimit limit{most, most};
        setrlimit(resource, &limit);
    }
}

std::vector<Shape> readInChild(const GmshJob& job, const fs::path& copy) {
    try {
        gmsh::option::setNumber("General.AbortOnError", 2); // Throws at the first error.
        gmsh::merge(copy.string());
        std::vector<Shape> shapes = job.collect();
        std::size_t points = 0;
        for (const Shape& shape : shapes) {
            limitCoordinates(shape, {});
            points += shape.points.size();
        }
        limitDrawing(shapes.size(), points, {});
        return shapes;
    } catch (std::string& reason) {
        if (const std::size_t at = reason.find(copy.string()); at != std::string::npos)
            reason.replace(at, copy.string().size(), fs::path(job.source).filename().string());
        throw InputError({}, job.explain ? job.explain(reason)
                                         : Text::tr("The file cannot be read (%1). Export it again from the program "
                                                    "that made it.")
                                               .with(excerptOf(reason)));
    }
}

/// Never returns or throws, since the stack above it is the parent's.
[[noreturn]] void beChild(const GmshJob& job, const fs::path& copy) noexcept {
    confineChild(job);
    try {
        replaceFile(copy.parent_path() / shapesFile, packed(readInChild(job, copy)));
    } catch (const InputError& error) {
        std::ofstream(copy.parent_path() / complaintFile) << error.what();
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

/// Says whether the child ended by itself.
bool awaitChild(pid_t child, std::chrono::milliseconds patience, const std::stop_token& stop) {
    const auto deadline = std::chrono::steady_clock::now() + patience;
    while (waitpid(child, nullptr, WNOHANG) == 0) {
        if (stop.stop_requested() || std::chrono::steady_clock::now() > deadline) {
            kill(child, SIGKILL);
            waitpid(child, nullptr, 0);
            return false;
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return true;
}

} // namespace

std::vector<Shape> shapesFromGmsh(const GmshJob& job, const std::stop_token& stop) {
    const ScratchFolder folder;
    const fs::path copy = folder.path / ("drawing" + job.extension);
    replaceFile(copy, job.content);
    pid_t child = -1;
    {
        // The child must not inherit Gmsh in the middle of another thread's work.
        const GmshScope scope;
        child = fork();
        if (child == 0)
            beChild(job, copy);
    }
    if (child < 0)
        throw RunError(Text::tr("No process could be started to read %1. Close some programs.").with(job.source));
    const bool hasEnded = awaitChild(child, job.patience, stop);
    throwIfStopped(stop);
    if (!hasEnded)
        throw InputError({},
                         Text::tr("Reading took longer than the limit of %1 s. Look for an endless loop, or save the "
                                  "plate in a file of its own.")
                             .with(std::chrono::duration<double>(job.patience).count()),
                         job.source);
    if (fs::exists(folder.path / shapesFile))
        return unpacked(folder.path / shapesFile);
    throw InputError({},
                     fs::exists(folder.path / complaintFile)
                         ? readFile(folder.path / complaintFile, mostDrawingBytes)
                         : Text::tr("The file is damaged or too large to read. Export the plate again from the "
                                    "program that made it."),
                     job.source);
}

std::vector<std::string> groupsOfGmshCurve(int curve) {
    std::vector<int> tags;
    gmsh::model::getPhysicalGroupsForEntity(1, curve, tags);
    std::vector<std::string> names;
    for (const int tag : tags) {
        std::string name;
        gmsh::model::getPhysicalName(1, std::abs(tag), name);
        name = withoutMargins(name).empty() ? "group" + std::to_string(std::abs(tag)) : excerptOf(name);
        if (std::ranges::find(names, name) == names.end())
            names.push_back(name);
    }
    return names;
}

} // namespace platecrack
