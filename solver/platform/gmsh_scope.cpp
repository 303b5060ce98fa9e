#include "solver/platform/gmsh_scope.h"

#include <clocale>
#include <gmsh.h>
#include <omp.h>
#include <stdexcept>
#include <typeinfo>

namespace platecrack {
namespace {

std::mutex gmshMutex;

} // namespace

GmshScope::GmshScope() : lock_(gmshMutex), threads_(omp_get_max_threads()), locale_(std::setlocale(LC_ALL, nullptr)) {
    gmsh::initialize(0, nullptr, false);
    gmsh::option::setNumber("General.Terminal", 0);
    gmsh::option::setNumber("General.AbortOnError", 1); // A throw from its OpenMP regions ends the process.
    gmsh::option::setNumber("Mesh.MeshSizeExtendFromBoundary", 0);
    gmsh::option::setNumber("Mesh.MeshSizeFromPoints", 0);
    gmsh::option::setNumber("Mesh.MinimumCirclePoints", 24);
    gmsh::option::setNumber("Mesh.LcIntegrationPrecision", 1e-4);
    gmsh::logger::start();
}

GmshScope::~GmshScope() {
    gmsh::logger::stop();
    gmsh::finalize();
    std::setlocale(LC_ALL, locale_.c_str());
    omp_set_num_threads(threads_);
}

std::string gmshError() {
    try {
        throw;
    } catch (const std::string& reason) { // Before Gmsh 4.10.
        return reason;
    } catch (const std::runtime_error& error) {
        if (typeid(error) != typeid(std::runtime_error)) // Ours derive from it.
            throw;
        return error.what();
    }
}

} // namespace platecrack
