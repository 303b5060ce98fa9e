find_package(CLI11 REQUIRED)

file(GLOB SOURCES CONFIGURE_DEPENDS *.cpp)
list(FILTER SOURCES EXCLUDE REGEX "/window_[a-z]+\\.cpp$")
add_executable(platecrack ${SOURCES})
target_link_libraries(platecrack PRIVATE platecrack_study platecrack_lab CLI11::CLI11)
optimise_at_link(platecrack_engine platecrack)

add_executable(platecrack-window window_main.cpp window_export.cpp)
target_link_libraries(platecrack-window PRIVATE platecrack_shell CLI11::CLI11)
add_dependencies(platecrack-window translations)

set_target_properties(platecrack platecrack-window PROPERTIES UNITY_BUILD ${PLATECRACK_JOIN_SOURCES} UNITY_BUILD_BATCH_SIZE 0)
optimise_lightly(platecrack platecrack-window)
