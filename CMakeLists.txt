cmake_minimum_required(VERSION 3.20)
project(cantera_realgas LANGUAGES NONE)

option(REALGAS_WERROR "Treat compiler warnings as errors" OFF)
option(REALGAS_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

include(CheckLanguage)
check_language(CXX)
if(NOT CMAKE_CXX_COMPILER)
  message(FATAL_ERROR
    "cantera-realgas needs a C++17 compiler to build, and none was found. Install one "
    "(Debian, Ubuntu: 'apt install g++'; Fedora: 'dnf install gcc-c++'), or name it in CXX.")
endif()
enable_language(CXX)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND "${Python_EXECUTABLE}" -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

execute_process(
  COMMAND "${Python_EXECUTABLE}" "${PROJECT_SOURCE_DIR}/scripts/locate_cantera.py"
          "${PROJECT_BINARY_DIR}"
  RESULT_VARIABLE failed ERROR_VARIABLE cause)
if(failed)
  message(FATAL_ERROR "${cause}")
endif()
include("${PROJECT_BINARY_DIR}/cantera.cmake")
set(CT_USE_LAPACK 1)
set(CT_SUNDIALS_USE_LAPACK 1)
configure_file("${CANTERA_CONFIG}" include/cantera/base/config.h)

set(native cantera_realgas/_native)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${native}/*.cpp)
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_include_directories(_core PRIVATE ${native})
target_include_directories(_core SYSTEM PRIVATE
  "${PROJECT_BINARY_DIR}/include" "${PROJECT_BINARY_DIR}/include/cantera/base"
  "${CANTERA_INCLUDE}" "${EIGEN_INCLUDE}" "${FMT_INCLUDE}")
target_compile_definitions(_core PRIVATE FMT_HEADER_ONLY)
target_compile_options(_core PRIVATE -Wall -Wextra -fno-math-errno -fno-trapping-math
  $<$<BOOL:${REALGAS_WERROR}>:-Werror>)
if(REALGAS_SANITIZE)
  set(sanitize -fsanitize=address,undefined -fno-sanitize-recover=undefined)
  target_compile_options(_core PRIVATE ${sanitize} -O1 -g -fno-omit-frame-pointer)
  target_link_options(_core PRIVATE ${sanitize})
endif()

# Cantera's own extension module is the library. Binding every symbol at load time turns a
# missing one into an ImportError, where it would otherwise end the process at its first use.
target_link_directories(_core PRIVATE "${CANTERA_LIBRARY_DIR}")
target_link_libraries(_core PRIVATE "-l:${CANTERA_LIBRARY_NAME}")
target_link_options(_core PRIVATE LINKER:-z,now)
set_target_properties(_core PROPERTIES INSTALL_RPATH "$ORIGIN/../../cantera")

install(TARGETS _core DESTINATION ${native})
install(FILES "${PROJECT_BINARY_DIR}/build.json" DESTINATION ${native})
if(NOT SKBUILD_STATE STREQUAL "editable")
  install(DIRECTORY yaml mechanisms DESTINATION cantera_realgas/data
    FILES_MATCHING PATTERN "*.yaml" PATTERN recipes EXCLUDE)
endif()
