find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB SOURCES CONFIGURE_DEPENDS *.cpp)
list(FILTER SOURCES EXCLUDE REGEX "/window_[a-z]+\\.cpp$")
add_executable(platecrack ${SOURCES})
target_compile_options(platecrack PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(platecrack PRIVATE ${COMMON_HEADERS} <CLI/CLI.hpp>)
target_link_libraries(platecrack PRIVATE platecrack_solver CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(platecrack-window window_main.cpp window_export.cpp)
target_link_libraries(platecrack-window PRIVATE platecrack_gui)
add_dependencies(platecrack-window translations)
