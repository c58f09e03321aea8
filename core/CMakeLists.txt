find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)

add_library(cdads_core STATIC
    analysis/figures.cpp
    analysis/task_report.cpp
    bounds/lower_bound.cpp
    bounds/node_bound.cpp
    generation/mirror.cpp
    generation/parallel_scheme.cpp
    generation/priority_rule.cpp
    generation/processor_assignment.cpp
    generation/scheme.cpp
    generation/serial_scheme.cpp
    generation/shelves.cpp
    io/cells.cpp
    io/encoding.cpp
    io/files.cpp
    io/instance_file.cpp
    io/json/instance_json.cpp
    io/json/json_tree.cpp
    io/json/json_value.cpp
    io/json/schedule_json.cpp
    io/notes.cpp
    io/numbers.cpp
    io/pasted_table.cpp
    io/platform.cpp
    io/text/carlier_neron.cpp
    io/text/hfs.cpp
    io/text/layout.cpp
    io/text/line_reader.cpp
    io/text/naderi.cpp
    io/text/or_library.cpp
    io/text/rows.cpp
    io/text/taillard.cpp
    kernels/list_batch.cpp
    model/checker.cpp
    model/decimal.cpp
    model/input_error.cpp
    model/instance.cpp
    model/recipe.cpp
    model/schedule.cpp
    model/validation.cpp
    search/cdads.cpp
    search/dads.cpp
    search/incumbent.cpp
    search/leaf_screen.cpp
    search/methods.cpp
    search/rule_only.cpp
    search/search.cpp
    solve.cpp
    version.cpp
)
add_library(cdads::core ALIAS cdads_core)
target_compile_features(cdads_core PUBLIC cxx_std_20)
target_include_directories(cdads_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(cdads_core
    PUBLIC Threads::Threads
    PRIVATE fmt::fmt hwy::hwy nlohmann_json::nlohmann_json Iconv::Iconv PkgConfig::uchardet
)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS CDADS_VERSION="${PROJECT_VERSION}")
# A kernel includes itself once for each instruction set.
set_source_files_properties(kernels/list_batch.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
