# Without a list of components, VTK looks for Qt 5.
find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel FiltersCore RenderingCore RenderingOpenGL2)

set(CMAKE_AUTOMOC ON)
add_wing(common USES results lab PUBLIC Qt6::Widgets Qt6::Charts ${VTK_LIBRARIES})
add_wing(output USES common study PRIVATE Qt6::Svg)
add_wing(pages USES output)
add_wing(shell USES pages)

# The wings can share precompiled headers only while they have the same options.
set(WINGS platecrack_common platecrack_output platecrack_pages platecrack_shell)
optimise_lightly(${WINGS})
vtk_module_autoinit(TARGETS ${WINGS} MODULES ${VTK_LIBRARIES})
target_precompile_headers(platecrack_common PRIVATE ${COMMON_HEADERS} <QtWidgets>)
foreach(wing output pages shell)
    target_precompile_headers(platecrack_${wing} REUSE_FROM platecrack_common)
endforeach()

set(CATALOGUES ${PROJECT_BINARY_DIR}/share/platecrack/translations)
file(MAKE_DIRECTORY ${CATALOGUES})
foreach(name platecrack_de platecrack_it platecrack_zh_CN)
    set(source ${PROJECT_SOURCE_DIR}/translations/${name}.ts)
    add_custom_command(OUTPUT ${CATALOGUES}/${name}.qm DEPENDS ${source} VERBATIM
                       COMMAND Qt6::lrelease -silent ${source} -qm ${CATALOGUES}/${name}.qm)
    list(APPEND COMPILED_CATALOGUES ${CATALOGUES}/${name}.qm)
endforeach()
add_custom_target(translations DEPENDS ${COMPILED_CATALOGUES})
