# add_wing(FOLDER [USES wing...] [PUBLIC library...] [PRIVATE library...])
#
# A static library of everything under FOLDER, named platecrack_FOLDER. PUBLIC is for libraries that its headers show.
# The files of each folder are compiled as one text, since most of the time would go into the same headers again.
function(add_wing folder)
    cmake_parse_arguments(PARSE_ARGV 1 WING "" "" "USES;PUBLIC;PRIVATE")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_library(platecrack_${folder} STATIC ${sources})
    list(TRANSFORM WING_USES PREPEND platecrack_)
    target_link_libraries(platecrack_${folder} PUBLIC ${WING_USES} ${WING_PUBLIC} PRIVATE ${WING_PRIVATE})
    set_target_properties(platecrack_${folder} PROPERTIES UNITY_BUILD ${PLATECRACK_JOIN_SOURCES} UNITY_BUILD_MODE GROUP)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH parent)
        cmake_path(GET parent FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# Optimising the engine as a whole makes a run about a tenth faster, with the same bits. It would add many seconds to
# every link, so only the program that does the runs of studies gets it, and the others take the ordinary code.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    add_link_options($<IF:$<BOOL:$<TARGET_PROPERTY:OPTIMISED_AT_LINK>>,-flto=auto,-fno-lto>)
endif()
function(optimise_at_link library program)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_BUILD_TYPE STREQUAL Release AND PLATECRACK_JOIN_SOURCES)
        target_compile_options(${library} PRIVATE -flto -ffat-lto-objects)
        set_target_properties(${program} PROPERTIES OPTIMISED_AT_LINK ON)
    endif()
endfunction()

# The solver's loops are worth every optimisation. The rest is not, and compiles much faster without.
function(optimise_lightly)
    foreach(target ${ARGN})
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
    endforeach()
endfunction()
