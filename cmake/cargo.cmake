# Has cargo build the libraries for CMake's target system, and sets ${from_cargo} to their directory.

function(_lopweno_rust_target result)
  string(TOLOWER "${CMAKE_SYSTEM_PROCESSOR}" cpu)
  if(APPLE AND CMAKE_OSX_ARCHITECTURES)
    set(cpu "${CMAKE_OSX_ARCHITECTURES}")
  elseif(has_msvc_abi AND CMAKE_C_COMPILER_ARCHITECTURE_ID)
    # With "-A ARM64" the system's processor is still that of the machine that builds.
    string(TOLOWER "${CMAKE_C_COMPILER_ARCHITECTURE_ID}" cpu)
  endif()
  string(REGEX REPLACE "^(amd64|x64)$" x86_64 cpu "${cpu}")
  string(REGEX REPLACE "^arm64$" aarch64 cpu "${cpu}")
  set(target "")
  set(system "")
  if(has_msvc_abi)
    set(system pc-windows-msvc)
  elseif(WIN32)
    set(system pc-windows-gnu)
  elseif(APPLE)
    set(system apple-darwin)
  elseif(CMAKE_SYSTEM_NAME STREQUAL Linux)
    set(system unknown-linux-gnu)
  endif()

  if(LOPWENO_RUST_TARGET)
    set(target "${LOPWENO_RUST_TARGET}")
  elseif(NOT "$ENV{CARGO_BUILD_TARGET}" STREQUAL "")
    set(target "$ENV{CARGO_BUILD_TARGET}")
  elseif(NOT (CMAKE_CROSSCOMPILING OR WIN32 OR APPLE))
    execute_process(COMMAND "${LOPWENO_CARGO}" -vV OUTPUT_VARIABLE about)
    string(REGEX MATCH "host: ([^\n]+)" about "${about}")
    set(target "${CMAKE_MATCH_1}")
  elseif(system AND cpu MATCHES "^(x86_64|aarch64)$")
    set(target ${cpu}-${system})
  endif()
  if(NOT target)
    message(FATAL_ERROR "Set LOPWENO_RUST_TARGET to Rust's name for ${CMAKE_SYSTEM_NAME} on ${cpu}.")
  endif()
  set(${result} "${target}" PARENT_SCOPE)
endfunction()

set(cargo_files ${shared_link} ${import_file} ${static_file})
if(LOPWENO_PREBUILT_DIR)
  set(from_cargo "${LOPWENO_PREBUILT_DIR}")
  foreach(name ${cargo_files})
    if(NOT EXISTS "${from_cargo}/${name}")
      message(FATAL_ERROR "LOPWENO_PREBUILT_DIR (${from_cargo}) has no ${name}.")
    endif()
  endforeach()
  return()
endif()

find_program(LOPWENO_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
             DOC "The cargo program" NO_CMAKE_FIND_ROOT_PATH)
if(NOT LOPWENO_CARGO)
  message(FATAL_ERROR "cargo was not found. Install Rust, or set LOPWENO_CARGO, or unpack a "
                      "tarball that tools/make-tarball has made on a machine with Rust.")
endif()

# The target is always named, so that no setting of cargo's can move the files and leave stale ones here.
_lopweno_rust_target(rust_target)
set(from_cargo "${LOPWENO_CARGO_TARGET_DIR}/${rust_target}/release")
list(TRANSFORM cargo_files PREPEND "${from_cargo}/")
set(cargo_linker "")
if(CMAKE_CROSSCOMPILING AND NOT has_msvc_abi)
  set(cargo_linker --config "target.${rust_target}.linker='${CMAKE_C_COMPILER}'")
endif()
# A list of backends in the environment of the configuration holds for every later build.
set(LOPWENO_BACKENDS "$ENV{LOPWENO_BACKENDS}" CACHE STRING "The backends to compile, if not all")
set(cargo_environment "")
if(LOPWENO_BACKENDS)
  string(REPLACE ";" "," backends "${LOPWENO_BACKENDS}")
  set(cargo_environment "${CMAKE_COMMAND}" -E env "LOPWENO_BACKENDS=${backends}")
endif()
# Always run, since cargo knows best what is out of date. Always optimised, since a host's debug
# build has no use for a slow kernel.
add_custom_target(lopweno_cargo
  COMMAND ${cargo_environment} "${LOPWENO_CARGO}" build --release --locked --package lopweno --lib
          --target ${rust_target} --target-dir "${LOPWENO_CARGO_TARGET_DIR}" ${cargo_linker}
  BYPRODUCTS ${cargo_files}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  USES_TERMINAL VERBATIM)
