# The target lopweno_libraries, which leaves both libraries in ${built} as they will be installed.

set(built_files ${shared_file} ${import_file} ${static_file})
list(TRANSFORM built_files PREPEND "${built}/")
add_custom_target(lopweno_libraries ALL DEPENDS ${built_files})
if(TARGET lopweno_cargo)
  add_dependencies(lopweno_libraries lopweno_cargo)
endif()

file(MAKE_DIRECTORY "${built}")
if(WIN32)
  foreach(name ${shared_file} ${import_file} ${static_file})
    add_custom_command(
      OUTPUT "${built}/${name}"
      COMMAND "${CMAKE_COMMAND}" -E copy "${from_cargo}/${name}" "${built}/${name}"
      DEPENDS "${from_cargo}/${name}"
      VERBATIM)
  endforeach()
  return()
endif()

set(header "${PROJECT_SOURCE_DIR}/include/lopweno.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header}")
file(READ "${header}" exports)
string(REGEX MATCHALL "lopweno_[a-z0-9_]+\\(" exports "${exports}")
list(TRANSFORM exports REPLACE "\\(" "")

# Cargo's shared library has no soname, so that a program finds it under the one name that cargo gives it.
if(APPLE)
  set(make_shared
    COMMAND "${CMAKE_COMMAND}" -E copy "${from_cargo}/${shared_link}" ${shared_file}
    COMMAND "${CMAKE_INSTALL_NAME_TOOL}" -id @rpath/${shared_soname} ${shared_file})
else()
  set(script "${PROJECT_BINARY_DIR}/exports.map")
  file(WRITE "${script}" "{ global: lopweno_*; local: *; };\n")
  list(TRANSFORM exports PREPEND "-Wl,-u," OUTPUT_VARIABLE wanted)
  list(TRANSFORM system_libraries PREPEND "-l" OUTPUT_VARIABLE needed)
  set(make_shared
    COMMAND "${CMAKE_C_COMPILER}" -shared -Wl,-soname,${shared_soname} "-Wl,--version-script=${script}"
            -Wl,--gc-sections,--as-needed,--strip-debug,-z,relro,-z,now,-z,noexecstack
            ${wanted} "${from_cargo}/liblopweno.a" ${needed} -o ${shared_file})
endif()
add_custom_command(
  OUTPUT "${built}/${shared_file}"
  ${make_shared}
  COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_file} ${shared_soname}
  COMMAND "${CMAKE_COMMAND}" -E create_symlink ${shared_soname} ${shared_link}
  DEPENDS "${from_cargo}/${shared_link}" "${from_cargo}/liblopweno.a"
  WORKING_DIRECTORY "${built}"
  VERBATIM)

# Cargo's archive also defines Rust's runtime and its own cbrt, sqrt and the like, which would take
# the place of the host's. So link what the ABI needs into one object, and make all else local.
if(APPLE)
  list(TRANSFORM exports REPLACE "(.+)" "-Wl,-u,_\\1,-exported_symbol,_\\1")
  # Without this the compiler would link for the machine that it runs on.
  set(architectures ${CMAKE_OSX_ARCHITECTURES})
  list(TRANSFORM architectures PREPEND "-arch;")
  set(reduce
    COMMAND "${CMAKE_C_COMPILER}" ${architectures} -r -nostdlib ${exports} "${from_cargo}/liblopweno.a" -o lopweno.o)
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
