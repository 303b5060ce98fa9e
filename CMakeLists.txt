cmake_minimum_required(VERSION 3.25)
project(PlateCrack VERSION 0.1.0 LANGUAGES C CXX)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# libgmsh exports global names such as Node and Field, which ours must not stand in for.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(PLATECRACK_JOIN_SOURCES "Compile the files of a folder as one text" ON)
include(cmake/wings.cmake)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

# g++ 12 raises -Wrestrict inside its own std::string (GCC bug 105329).
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
add_compile_definitions(PLATECRACK_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})

file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/platecrack)
foreach(folder cases docs)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/platecrack/${folder} SYMBOLIC)
endforeach()

# The window and the tests precompile these, with Qt's.
set(COMMON_HEADERS <algorithm> <cmath> <filesystem> <functional> <map> <memory> <optional> <set> <variant> <fmt/format.h>)

add_subdirectory(solver)
find_package(Qt6 REQUIRED COMPONENTS Widgets Charts Svg LinguistTools Test)

add_subdirectory(gui)
add_subdirectory(app)

include(cmake/install.cmake)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
