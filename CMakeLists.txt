# Builds the library with cargo and installs it for C and Fortran. See docs/install.md.
cmake_minimum_required(VERSION 3.16...3.25)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(lopweno VERSION ${version} DESCRIPTION "Fifth-order WENO reconstruction and Euler steps"
        LANGUAGES C)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(LOPWENO_INSTALL "Install lopweno with the project" ${is_top_level})
set(LOPWENO_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
set(LOPWENO_RUST_TARGET "" CACHE STRING "The Rust target, if it is not to be worked out")
set(LOPWENO_PREBUILT_DIR "" CACHE PATH "Libraries that cargo has built, to use without running it")

set(static_file liblopweno.a)
# What Rust's standard library needs besides libc, where libc does not hold it already.
set(system_libraries pthread ${CMAKE_DL_LIBS} m)
if(WIN32)
  set(shared_link lopweno.dll)
  set(shared_soname lopweno.dll)
  set(shared_file lopweno.dll)
  set(import_file liblopweno.dll.a)
  set(system_libraries ws2_32 userenv ntdll dbghelp)
  # CMake's own MSVC is false for a clang that takes GCC's flags, whatever its ABI.
  if(MSVC OR CMAKE_C_SIMULATE_ID STREQUAL "MSVC")
    set(has_msvc_abi TRUE)
    set(import_file lopweno.dll.lib)
    set(static_file lopweno.lib)
  endif()
elseif(APPLE)
  set(shared_link liblopweno.dylib)
  set(shared_soname liblopweno.${PROJECT_VERSION_MAJOR}.dylib)
  set(shared_file liblopweno.${PROJECT_VERSION}.dylib)
else()
  set(shared_link liblopweno.so)
  set(shared_soname liblopweno.so.${PROJECT_VERSION_MAJOR})
  set(shared_file liblopweno.so.${PROJECT_VERSION})
endif()
set(built "${PROJECT_BINARY_DIR}/lib")
set(fortran_source "${PROJECT_SOURCE_DIR}/bindings/fortran/lopweno.f90")

include(cmake/cargo.cmake)
include(cmake/build.cmake)

include(cmake/lopweno-targets.cmake)
_lopweno_add_targets(
  INCLUDE_DIR "${PROJECT_SOURCE_DIR}/include"
  SHARED "${built}/${shared_file}"
  SONAME ${shared_soname}
  STATIC "${built}/${static_file}"
  IMPORT_LIBRARY "${built}/${import_file}"
  SYSTEM_LIBRARIES ${system_libraries}
  FORTRAN_SOURCE "${fortran_source}")
add_dependencies(lopweno::lopweno lopweno_libraries)
add_dependencies(lopweno::static lopweno_libraries)

if(LOPWENO_INSTALL)
  include(cmake/install.cmake)
endif()
