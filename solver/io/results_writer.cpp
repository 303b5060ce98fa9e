#include "solver/io/results_writer.h"

#include "solver/io/files.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <fmt/format.h>
#include <utility>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

bool holdsResults(const fs::path& folder) {
    try {
        return readFile(folder / "summary.json", 256'000'000).find("\"program\": \"PlateCrack") != std::string::npos;
    } catch (const InputError&) {
        return false;
    }
}

/// The files in the folder that have the names of results.
std::vector<fs::path> resultFiles(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder / "frames", error))
        if (entry.path().filename().string().starts_with("frame_") && entry.path().extension() == ".vtu")
            files.push_back(entry.path());
    for (const char* name : {"case.toml", "history.csv", "results.pvd", "summary.json"})
        if (fs::exists(folder / name, error))
            files.push_back(folder / name);
    return files;
}

std::string csvCell(const std::string& text) {
    if (text.find_first_of(",\"\r\n") == std::string::npos)
        return text;
    std::string quoted;
    for (const char letter : text)
        quoted.append(letter == '"' ? 2 : 1, letter);
    return '"' + quoted + '"';
}

/// ParaView needs distinct times, so the frames of a running crack share the last thousandth of their step.
std::string collectionOf(const std::vector<FrameEntry>& frames) {
    std::string xml = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n";
    double accepted = 0;
    for (std::size_t i = 0; i < frames.size(); ++i) {
        double time = frames[i].time;
        if (frames[i].iteration == 0)
            accepted = time;
        else
            time -= 1e-3 * (time - accepted) / frames[i].iteration;
        xml += fmt::format("<DataSet timestep=\"{}\" file=\"{}\"/>\n", time, frameFile(i));
    }
    return xml + "</Collection>\n</VTKFile>\n";
}

} // namespace

ResultsWriter::ResultsWriter(fs::path folder, std::string caseText)
    : folder_(std::move(folder)), caseText_(std::move(caseText)) {
    if (folder_.empty())
        throw InputError({}, Text::tr("The results folder has no name. Give it one."));
    if (const std::vector<fs::path> files = resultFiles(folder_); !files.empty() && !holdsResults(folder_))
        throw InputError({},
                         Text::tr("The results would replace %1, which is not from an earlier run. Choose another "
                                  "folder.")
                             .with(files.front().string()),
                         folder_.string());
    std::error_code error;
    fs::create_directories(folder_ / "frames", error);
    if (error)
        throw InputError({}, Text::tr("The folder cannot be made (%1). Choose another one.").with(error.message()),
                         folder_.string());
}

void ResultsWriter::replaceEarlierResults() {
    writeIndex({});
    for (const fs::path& file : resultFiles(folder_))
        if (std::error_code error; file.extension() == ".vtu" || file.extension() == ".csv")
            fs::remove(file, error);
    replaceFile(folder_ / "case.toml", caseText_);
}

void ResultsWriter::addFrame(const Frame& frame, std::size_t index) {
    if (index == 0)
        replaceEarlierResults();
    vtu_.write(frame, folder_ / frameFile(index));
}

void ResultsWriter::addStep(const StepReport& report) {
    std::string text;
    if (!std::exchange(hasHistory_, true)) {
        text = "time_s,step_s,iterations,rejected_steps,nodes,crack_length_mm,elastic_energy_J_m,"
               "fracture_energy_J_m,heat_supplied_J_m,heat_stored_J_m";
        for (const auto& reaction : report.reactions)
            for (const char* axis : {"x", "y"})
                text.append(1, ',').append(csvCell(fmt::format("reaction_{}_{}_N_mm", reaction.first, axis)));
        text += '\n';
    }
    double crackLength = 0;
    for (const Crack& crack : report.cracks)
        crackLength += crack.length;
    text += fmt::format("{:.12g},{:.9g},{},{},{},{:.6g},{:.9g},{:.9g},{:.9g},{:.9g}", report.time, report.step,
                        report.iterations, report.rejections, report.nodes, crackLength, report.elasticEnergy,
                        report.fractureEnergy, report.heatSupplied, report.heatStored);
    for (const auto& reaction : report.reactions)
        text += fmt::format(",{:.9g},{:.9g}", reaction.second.x, reaction.second.y);
    appendToFile(folder_ / "history.csv", text + '\n');
}

void ResultsWriter::writeIndex(const Summary& summary) {
    replaceFile(folder_ / "summary.json", toJson(summary));
    replaceFile(folder_ / "results.pvd", collectionOf(summary.frames));
}

} // namespace platecrack
