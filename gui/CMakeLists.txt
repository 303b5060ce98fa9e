# Without a list of components, VTK looks for Qt 5.
find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel FiltersCore RenderingCore RenderingOpenGL2)

file(GLOB_RECURSE SOURCES CONFIGURE_DEPENDS *.cpp *.h)
add_library(platecrack_gui STATIC ${SOURCES})
set_target_properties(platecrack_gui PROPERTIES AUTOMOC ON)
target_compile_options(platecrack_gui PUBLIC $<$<CONFIG:Release>:-O1>)
target_precompile_headers(platecrack_gui PRIVATE ${COMMON_HEADERS} <QtWidgets>)
target_link_libraries(platecrack_gui PUBLIC platecrack_solver Qt6::Widgets Qt6::OpenGLWidgets Qt6::Charts Qt6::Svg
                      ${VTK_LIBRARIES})
vtk_module_autoinit(TARGETS platecrack_gui MODULES ${VTK_LIBRARIES})

# Collects every text of the window and the solver, as the starting point of a translation.
add_custom_target(translation_template
    Qt6::lupdate -silent -no-obsolete -locations none -I ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/gui
                 ${PROJECT_SOURCE_DIR}/solver -ts ${PROJECT_BINARY_DIR}/platecrack.ts)
