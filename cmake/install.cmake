# The installed tree. Its files name each other by relative paths, so that it can be moved.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Lets "cmake --install" come straight after configuring. A finished build is left alone, so that
# installing as root does not run cargo as root.
install(CODE "
  if(NOT EXISTS [[${built}/${static_file}]] OR NOT EXISTS [[${built}/${shared_file}]])
    execute_process(RESULT_VARIABLE failed
      COMMAND [[${CMAKE_COMMAND}]] --build [[${CMAKE_BINARY_DIR}]] --target lopweno_libraries)
    if(failed)
      message(FATAL_ERROR [[lopweno could not be built.]])
    endif()
  endif()")

if(WIN32)
  set(shared_dir "${CMAKE_INSTALL_BINDIR}")
  install(FILES "${built}/${import_file}" TYPE LIB)
else()
  set(shared_dir "${CMAKE_INSTALL_LIBDIR}")
  install(FILES "${built}/${shared_soname}" "${built}/${shared_link}" TYPE LIB)
endif()
install(PROGRAMS "${built}/${shared_file}" DESTINATION "${shared_dir}")
install(FILES "${built}/${static_file}" TYPE LIB)
install(FILES include/lopweno.h include/lopweno_inline.h "${fortran_source}" bindings/fortran/lopweno_strict.f90
              bindings/fortran/lopweno_inline.f90 TYPE INCLUDE)
install(DIRECTORY bindings/julia bindings/matlab DESTINATION "${CMAKE_INSTALL_DATADIR}/lopweno"
        PATTERN "*.mex*" EXCLUDE PATTERN Manifest.toml EXCLUDE)
set(doc_dir "${CMAKE_INSTALL_DATAROOTDIR}/doc/lopweno")
install(FILES README.md LICENSE-APACHE LICENSE-MIT DESTINATION "${doc_dir}")
install(DIRECTORY docs c_examples fortran_examples julia_examples python_examples DESTINATION "${doc_dir}"
        PATTERN build EXCLUDE)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/lopweno")
configure_package_config_file(cmake/lopweno-config.cmake.in package/lopweno-config.cmake
  INSTALL_DESTINATION "${package_dir}"
  PATH_VARS shared_dir CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR
  NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(package/lopweno-config-version.cmake COMPATIBILITY SameMajorVersion)
install(DIRECTORY "${PROJECT_BINARY_DIR}/package/" DESTINATION "${package_dir}")
install(FILES cmake/lopweno-targets.cmake DESTINATION "${package_dir}")

file(RELATIVE_PATH pc_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" pc_prefix "${pc_prefix}")
file(RELATIVE_PATH pc_libdir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH pc_includedir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(JOIN system_libraries " -l" pc_system_libs)
string(PREPEND pc_system_libs "-l")

function(_lopweno_install_pc pc_name pc_libs)
  configure_file(cmake/lopweno.pc.in ${pc_name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${pc_name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()
_lopweno_install_pc(lopweno "-L\${libdir} -llopweno")
# Beside a shared library -llopweno never picks the static one, even after "pkg-config --static".
# Tools put a plain path before the objects, so the archive gets a second name for -l.
string(REPLACE lopweno lopweno-static static_alias ${static_file})
install(FILES "${built}/${static_file}" TYPE LIB RENAME ${static_alias})
_lopweno_install_pc(lopweno-static "-L\${libdir} -llopweno-static ${pc_system_libs}")
