// The right to call Gmsh.
#pragma once

#include <clocale>
#include <gmsh.h>
#include <mutex>
#include <omp.h>

namespace platecrack {

/// Gmsh is one global object, and it changes the locale and the OpenMP thread count. This guards all three.
class GmshScope {
public:
    GmshScope() : lock_(mutex()), threads_(omp_get_max_threads()), locale_(std::setlocale(LC_ALL, nullptr)) {
        gmsh::initialize(0, nullptr, false);
        gmsh::option::setNumber("General.Terminal", 0);
        gmsh::option::setNumber("General.AbortOnError", 1); // A throw from its OpenMP regions ends the process.
        gmsh::option::setNumber("Mesh.MeshSizeExtendFromBoundary", 0);
        gmsh::option::setNumber("Mesh.MeshSizeFromPoints", 0);
        gmsh::option::setNumber("Mesh.MinimumCirclePoints", 24);
        gmsh::option::setNumber("Mesh.LcIntegrationPrecision", 1e-4);
        gmsh::logger::start();
    }
    ~GmshScope() {
        gmsh::logger::stop();
        gmsh::finalize();
        std::setlocale(LC_ALL, locale_.c_str());
        omp_set_num_threads(threads_);
    }
    GmshScope(const GmshScope&) = delete;
    GmshScope& operator=(const GmshScope&) = delete;

private:
    static std::mutex& mutex() {
        static std::mutex instance;
        return instance;
    }

    std::scoped_lock<std::mutex> lock_;
    int threads_;
    std::string locale_;
};

} // namespace platecrack
