find_package(CLI11 REQUIRED)

add_executable(platecrack main.cpp open_command.cpp probe_command.cpp run_command.cpp terminal.cpp)
target_link_libraries(platecrack PRIVATE platecrack_solver CLI11::CLI11)

add_executable(platecrack-window window_main.cpp)
target_link_libraries(platecrack-window PRIVATE platecrack_gui)
