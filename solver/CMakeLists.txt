find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(OpenMP REQUIRED COMPONENTS CXX)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET tomlplusplus muparser libdeflate openblas libzip xlsxwriter uchardet)
find_library(GMSH_LIBRARY gmsh REQUIRED)
find_library(SLVS_LIBRARY slvs REQUIRED)
find_library(CHOLMOD_LIBRARY cholmod REQUIRED)
find_path(CHOLMOD_HEADERS cholmod.h PATH_SUFFIXES suitesparse REQUIRED)

file(GLOB_RECURSE SOURCES CONFIGURE_DEPENDS *.cpp)
add_library(platecrack_solver STATIC ${SOURCES})
target_include_directories(platecrack_solver SYSTEM PRIVATE ${CHOLMOD_HEADERS})
target_compile_options(platecrack_solver PRIVATE -fno-math-errno -fno-trapping-math)
target_precompile_headers(platecrack_solver PRIVATE ${COMMON_HEADERS})
target_link_libraries(platecrack_solver
    PUBLIC OpenMP::OpenMP_CXX fmt::fmt
    PRIVATE Eigen3::Eigen nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::LIBRARIES
            ${GMSH_LIBRARY} ${SLVS_LIBRARY} ${CHOLMOD_LIBRARY})
