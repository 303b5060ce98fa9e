# Without a list of components, VTK looks for Qt 5.
find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel FiltersCore RenderingCore RenderingOpenGL2)

file(GLOB_RECURSE SOURCES CONFIGURE_DEPENDS *.cpp *.h)
add_library(platecrack_gui STATIC ${SOURCES})
set_target_properties(platecrack_gui PROPERTIES AUTOMOC ON)
target_compile_options(platecrack_gui PUBLIC $<$<CONFIG:Release>:-O1>)
target_precompile_headers(platecrack_gui PRIVATE ${COMMON_HEADERS} <QtWidgets>)
target_link_libraries(platecrack_gui PUBLIC platecrack_solver Qt6::Widgets Qt6::Charts Qt6::Svg
                      ${VTK_LIBRARIES})
vtk_module_autoinit(TARGETS platecrack_gui MODULES ${VTK_LIBRARIES})

set(CATALOGUES ${PROJECT_BINARY_DIR}/share/platecrack/translations)
file(MAKE_DIRECTORY ${CATALOGUES})
foreach(name platecrack_de platecrack_it platecrack_zh_CN)
    set(source ${PROJECT_SOURCE_DIR}/translations/${name}.ts)
    add_custom_command(OUTPUT ${CATALOGUES}/${name}.qm DEPENDS ${source} VERBATIM
                       COMMAND Qt6::lrelease -silent ${source} -qm ${CATALOGUES}/${name}.qm)
    list(APPEND COMPILED_CATALOGUES ${CATALOGUES}/${name}.qm)
endforeach()
add_custom_target(translations DEPENDS ${COMPILED_CATALOGUES})
