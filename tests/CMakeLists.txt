add_library(test_support STATIC support/support.cpp)
target_compile_definitions(test_support PRIVATE PLATECRACK_SOURCE="${PROJECT_SOURCE_DIR}")
target_compile_options(test_support PUBLIC $<$<CONFIG:Release>:-O1>)
target_link_libraries(test_support PUBLIC platecrack_lab platecrack_study Qt6::Test)

set(QUEUE_CALL _ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
add_library(thread_hooks STATIC EXCLUDE_FROM_ALL support/thread_hooks.cpp)
target_compile_definitions(thread_hooks PRIVATE QUEUE_CALL="${QUEUE_CALL}")
target_link_libraries(thread_hooks PUBLIC Qt6::Core)
target_link_options(thread_hooks INTERFACE LINKER:--wrap=${QUEUE_CALL},--undefined=__wrap_${QUEUE_CALL})
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread")
    target_link_libraries(test_support PUBLIC thread_hooks)
    target_link_libraries(platecrack-window PRIVATE thread_hooks)
endif()

# The first test of a kind precompiles the headers, and is remembered in the variable named by `owner`.
macro(share_headers test owner)
    if(${owner})
        target_precompile_headers(${test} REUSE_FROM ${${owner}})
    else()
        target_precompile_headers(${test} PRIVATE ${COMMON_HEADERS} <QtTest> ${ARGN})
        set(${owner} ${test})
    endif()
endmacro()

file(GLOB_RECURSE TESTS CONFIGURE_DEPENDS test_*.cpp)
foreach(source ${TESTS})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE test_support)
    if(source MATCHES "/tests/gui/")
        share_headers(${name} WINDOW_HEADERS <QtWidgets>)
        target_link_libraries(${name} PRIVATE platecrack_shell Qt6::Svg)
        add_test(NAME ${name} COMMAND xvfb-run -a -s "-screen 0 1366x768x24" $<TARGET_FILE:${name}>)
        set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=xcb)
    else()
        share_headers(${name} PLAIN_HEADERS)
        add_test(NAME ${name} COMMAND ${name})
    endif()
endforeach()

find_package(VTK REQUIRED COMPONENTS IOXML FiltersGeneral)
target_link_libraries(test_vtk_reading PRIVATE VTK::IOXML VTK::FiltersGeneral)

add_library(fuzzed_readers STATIC fuzz/readers.cpp)
target_link_libraries(fuzzed_readers PRIVATE test_support PkgConfig::libzip)
target_link_libraries(test_readers PRIVATE fuzzed_readers)
# Only clang has libFuzzer, and scripts/fuzz builds this with it.
add_executable(fuzz EXCLUDE_FROM_ALL fuzz/fuzz.cpp)
target_link_libraries(fuzz PRIVATE fuzzed_readers test_support -fsanitize=fuzzer)

foreach(name editing scrubbing)
    add_executable(benchmark_${name} benchmarks/${name}.cpp)
    target_link_libraries(benchmark_${name} PRIVATE test_support platecrack_shell Qt6::Svg)
    share_headers(benchmark_${name} WINDOW_HEADERS)
endforeach()

# Debian's own Python, which has the packages that scripts/test installs.
add_test(NAME verification COMMAND /usr/bin/python3 -m tests.verification --check-only linear exact beams bars shut friction disc fixtures
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(verification PROPERTIES ENVIRONMENT PLATECRACK=$<TARGET_FILE:platecrack>)

add_test(NAME wings COMMAND /usr/bin/python3 -m unittest tests.scripts.test_wings WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

add_test(NAME translations
         COMMAND ${PROJECT_SOURCE_DIR}/scripts/translations --check --lupdate $<TARGET_FILE:Qt6::lupdate>)
add_dependencies(test_languages translations)
add_dependencies(test_report translations)
