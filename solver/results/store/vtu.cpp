#include "solver/results/store/vtu.h"

#include "solver/case/model/levels.h"
#include "solver/engine/mesh/mesh.h"
#include "solver/platform/files.h"
#include "solver/results/store/vtu_block.h"
#include "solver/support/errors.h"

#include <bit>
#include <cstring>
#include <fmt/format.h>
#include <fstream>
#include <pugixml.hpp>
#include <utility>

namespace platecrack {
namespace {

constexpr std::uint8_t vtkTriangle = 5;
constexpr std::array displacementParts{"displacement_x", "displacement_y"};
constexpr std::string_view dataStart = "<AppendedData encoding=\"raw\">\n_";
constexpr std::string_view dataEnd = "\n</AppendedData>\n</VTKFile>\n";

template <class Value>
VtuArray arrayOf(const std::vector<Value>& values, bool worthCompressing = true) {
    return {std::as_bytes(std::span(values)), worthCompressing};
}

/// Unless many values are equal, or all are shortened, they hardly shrink.
bool compressesWell(const std::vector<float>& values) {
    return std::ranges::count(values, values.back()) > std::ssize(values) / 4 ||
           std::ranges::all_of(values, [](float value) { return std::bit_cast<std::uint32_t>(value) % 256 == 0; });
}

std::vector<std::string> packMesh(const Triangulation& mesh) {
    std::vector<std::array<float, 3>> points(mesh.nodes.size());
    std::ranges::transform(mesh.nodes, points.begin(), [](Point node) {
        return std::array<float, 3>{static_cast<float>(node.x), static_cast<float>(node.y), 0};
    });
    std::vector<int> offsets(mesh.triangles.size());
    std::ranges::generate(offsets, [offset = 0]() mutable { return offset += 3; });
    const std::vector<std::uint8_t> types(mesh.triangles.size(), vtkTriangle);
    return packBlocks({arrayOf(points), arrayOf(mesh.triangles), arrayOf(offsets), arrayOf(types)});
}

/// Empty if the frame lacks its parts.
std::vector<std::array<float, 3>> displacementVectors(const Frame& frame) {
    const auto x = frame.fields.find(displacementParts[0]);
    const auto y = frame.fields.find(displacementParts[1]);
    if (x == frame.fields.end() || y == frame.fields.end())
        return {};
    std::vector<std::array<float, 3>> vectors(x->second.size());
    std::ranges::transform(x->second, y->second, vectors.begin(), [](float first, float second) {
        return std::array<float, 3>{first, second, 0};
    });
    return vectors;
}

} // namespace

void VtuWriter::write(const Frame& frame, const std::filesystem::path& path) {
    if (std::exchange(mesh_, frame.mesh) != frame.mesh)
        std::ranges::move(packMesh(*mesh_), meshBlocks_.begin());
    const std::vector<std::array<float, 3>> displacement = displacementVectors(frame);
    std::vector<VtuArray> arrays;
    std::vector<std::string> labels;
    for (const auto& [name, values] : frame.fields) {
        if (!displacement.empty() && std::ranges::count(displacementParts, name) > 0)
            continue;
        arrays.push_back(arrayOf(values, compressesWell(values)));
        labels.push_back(fmt::format(R"(type="Float32" Name="{}")", name));
    }
    if (!displacement.empty()) {
        arrays.push_back(arrayOf(displacement, compressesWell(frame.fields.at(displacementParts[0]))));
        labels.emplace_back(R"(type="Float32" Name="displacement" NumberOfComponents="3")");
    }
    const std::vector<std::string> fieldBlocks = packBlocks(arrays);

    std::string xml;
    std::vector<std::string_view> parts{{}, dataStart};
    std::size_t offset = 0;
    const auto add = [&](const std::string& attributes, const std::string& block) {
        parts.push_back(block);
        xml += fmt::format("<DataArray {} format=\"appended\" offset=\"{}\"/>\n", attributes,
                           std::exchange(offset, offset + block.size()));
    };
    xml = fmt::format("<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" "
                      "byte_order=\"LittleEndian\" header_type=\"UInt32\" compressor=\"vtkZLibDataCompressor\">\n"
                      "<UnstructuredGrid>\n<Piece NumberOfPoints=\"{}\" NumberOfCells=\"{}\">\n<Points>\n",
                      mesh_->nodeCount(), mesh_->triangleCount());
    add(R"(type="Float32" Name="points" NumberOfComponents="3")", meshBlocks_[0]);
    xml += "</Points>\n<Cells>\n";
    add(R"(type="Int32" Name="connectivity")", meshBlocks_[1]);
    add(R"(type="Int32" Name="offsets")", meshBlocks_[2]);
    add(R"(type="UInt8" Name="types")", meshBlocks_[3]);
    xml += fmt::format("</Cells>\n<PointData Scalars=\"damage\"{}>\n",
                       displacement.empty() ? "" : R"( Vectors="displacement")");
    for (std::size_t i = 0; i < labels.size(); ++i)
        add(labels[i], fieldBlocks[i]);
    xml += "</PointData>\n</Piece>\n</UnstructuredGrid>\n";
    parts.front() = xml;
    parts.push_back(dataEnd);
    replaceFile(path, parts);
}

bool endsAsVtu(const std::filesystem::path& path) {
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
        return false;
    std::ifstream file(path, std::ios::binary);
    std::string end(dataEnd.size(), ' ');
    return file.seekg(-std::ssize(end), std::ios::end).read(end.data(), std::ssize(end)) && end == dataEnd;
}

Frame readVtu(const std::filesystem::path& path) {
    const std::string content = readFile(path, mostFrameBytes);
    const auto check = [&](bool sound) {
        if (!sound)
            throw InputError({}, Text::tr("The frame is damaged. Run the case again."), path.string());
    };
    const std::size_t headerEnd = content.find(dataStart);
    pugi::xml_document document;
    check(headerEnd != std::string::npos &&
          document.load_string((content.substr(0, headerEnd) + "</VTKFile>").c_str()));
    const std::string_view data = std::string_view(content).substr(headerEnd + dataStart.size());
    const pugi::xml_node piece = document.first_element_by_path("VTKFile/UnstructuredGrid/Piece");
    const int nodes = piece.attribute("NumberOfPoints").as_int();
    const int triangles = piece.attribute("NumberOfCells").as_int();
    check(nodes > 0 && nodes <= 2 * mostTriangles && triangles > 0 && triangles <= 2 * mostTriangles);
    const auto unpack = [&]<class Value>(const pugi::xml_node& array, int count, std::vector<Value>& values) {
        const std::size_t offset = array.attribute("offset").as_ullong(data.size());
        const std::string bytes =
            unpackBlock(data.substr(std::min(offset, data.size())), count * sizeof(Value)).value_or(std::string());
        check(!bytes.empty());
        values.resize(count);
        std::memcpy(values.data(), bytes.data(), bytes.size());
    };

    const auto mesh = std::make_shared<Triangulation>();
    std::vector<std::array<float, 3>> points;
    unpack(piece.child("Points").child("DataArray"), nodes, points);
    for (const auto& point : points)
        check(norm(mesh->nodes.emplace_back(Point{point[0], point[1]})) < 1e9);
    unpack(piece.child("Cells").find_child_by_attribute("Name", "connectivity"), triangles, mesh->triangles);
    for (const Triangle& triangle : mesh->triangles)
        check(std::ranges::min(triangle) >= 0 && std::ranges::max(triangle) < nodes);
    Frame frame{0, 0, mesh, {}};
    constexpr int mostFields = 32 + mostLevels;
    int fields = 0;
    for (const pugi::xml_node& array : piece.child("PointData").children("DataArray")) {
        check(++fields <= mostFields);
        if (array.attribute("NumberOfComponents").as_int(1) == 1) {
            unpack(array, nodes, frame.fields[array.attribute("Name").value()]);
            continue;
        }
        unpack(array, nodes, points);
        for (const int axis : {0, 1})
            std::ranges::transform(points, (frame.fields[displacementParts[axis]] = std::vector<float>(nodes)).begin(),
                                   [&](const auto& vector) { return vector[axis]; });
    }
    return frame;
}

} // namespace platecrack
