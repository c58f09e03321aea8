# The libraries behind the core. Its build and its installed package both need them, since it is static.
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(cdads_files REQUIRED IMPORTED_TARGET
    icu-i18n icu-uc liborcus-0.17 libutf8proc libzip uchardet xlsxwriter
)

# Neither CaDiCaL nor Gecode comes with a CMake package.
if(NOT TARGET cdads::solvers)
    add_library(cdads::solvers INTERFACE IMPORTED)
    find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
    find_path(GECODE_INCLUDE_DIR gecode/int.hh REQUIRED)
    target_include_directories(cdads::solvers INTERFACE ${CADICAL_INCLUDE_DIR} ${GECODE_INCLUDE_DIR})
    foreach(library cadical gecodesearch gecodeint gecodekernel gecodesupport)
        string(TOUPPER ${library}_LIBRARY variable)
        find_library(${variable} ${library} REQUIRED)
        target_link_libraries(cdads::solvers INTERFACE ${${variable}})
    endforeach()
endif()
