# The target lopweno_libraries, which leaves both libraries in ${built} as they will be installed.

if(LOPWENO_PREBUILT_DIR)
  set(from_cargo "${LOPWENO_PREBUILT_DIR}")
  foreach(name ${shared_link} liblopweno.a)
    if(NOT EXISTS "${from_cargo}/${name}")
      message(FATAL_ERROR "LOPWENO_PREBUILT_DIR (${from_cargo}) has no ${name}.")
    endif()
  endforeach()
else()
  find_program(LOPWENO_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin"
               DOC "The cargo program" NO_CMAKE_FIND_ROOT_PATH)
  if(NOT LOPWENO_CARGO)
    message(FATAL_ERROR "cargo was not found. Install Rust, or set LOPWENO_CARGO, or unpack a "
                        "tarball that tools/make-tarball has made on a machine with Rust.")
  endif()
  set(from_cargo "${LOPWENO_CARGO_TARGET_DIR}/release")
  # Always run, since cargo knows best what is out of date. Always optimised, since a host's debug
  # build has no use for a slow kernel.
  add_custom_target(lopweno_cargo
    COMMAND "${LOPWENO_CARGO}" build --release --locked --package lopweno --lib
            --target-dir "${LOPWENO_CARGO_TARGET_DIR}"
    BYPRODUCTS "${from_cargo}/${shared_link}" "${from_cargo}/liblopweno.a"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    USES_TERMINAL VERBATIM)
endif()

file(MAKE_DIRECTORY "${built}")
add_custom_command(
  OUTPUT "${built}/${shared_file}"
  COMMAND "${CMAKE_COMMAND}" -E copy "${from_cargo}/${shared_link}" ${shared_file}
  COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_file} ${shared_soname}
  COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_soname} ${shared_link}
  DEPENDS "${from_cargo}/${shared_link}"
  WORKING_DIRECTORY "${built}"
  VERBATIM)

# Cargo's archive also defines Rust's runtime and its own cbrt, sqrt and the like, which would take
# the place of the host's. So link what the ABI needs into one object, and make all else local.
set(header "${PROJECT_SOURCE_DIR}/include/lopweno.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header}")
file(READ "${header}" exports)
string(REGEX MATCHALL "lopweno_[a-z0-9_]+\\(" exports "${exports}")
list(TRANSFORM exports REPLACE "\\(" "")
if(APPLE)
  list(TRANSFORM exports REPLACE "(.+)" "-Wl,-u,_\\1,-exported_symbol,_\\1")
  set(reduce
    COMMAND "${CMAKE_C_COMPILER}" -r -nostdlib ${exports} "${from_cargo}/liblopweno.a" -o lopweno.o)
else()
  if(NOT CMAKE_LINKER OR NOT CMAKE_OBJCOPY)
    message(FATAL_ERROR "The static library needs ld and objcopy: install binutils.")
  endif()
  # GNU's own linker is preferred: gold refuses this link, and objcopy refuses what lld makes of it.
  find_program(LOPWENO_GNU_LD ld.bfd)
  mark_as_advanced(LOPWENO_GNU_LD)
  set(linker "${CMAKE_LINKER}")
  if(LOPWENO_GNU_LD AND NOT CMAKE_CROSSCOMPILING)
    set(linker "${LOPWENO_GNU_LD}")
  endif()
  list(TRANSFORM exports PREPEND "--undefined=")
  # Section groups go because a linker keeps one group of each name: beside another Rust archive
  # it would drop ours, which our local symbols point into.
  set(reduce
    COMMAND "${linker}" -r --gc-sections ${exports} "${from_cargo}/liblopweno.a" -o lopweno.o
    COMMAND "${CMAKE_OBJCOPY}" --wildcard "--keep-global-symbol=lopweno_*" --strip-unneeded
            --remove-section=.group "--remove-section=.llvm*" lopweno.o)
endif()
add_custom_command(
  OUTPUT "${built}/liblopweno.a"
  ${reduce}
  COMMAND "${CMAKE_AR}" rcs "${built}/liblopweno.a" lopweno.o
  DEPENDS "${from_cargo}/liblopweno.a"
  VERBATIM)

add_custom_target(lopweno_libraries ALL DEPENDS "${built}/${shared_file}" "${built}/liblopweno.a")
if(TARGET lopweno_cargo)
  add_dependencies(lopweno_libraries lopweno_cargo)
endif()
