# nkfloat_link(<target> [runtime | runtime-math-lean | runtime-math] [c-api] [FOR_SIZE])
#
# Builds libnkfloat.a for the core that <target> is compiled for, and links it in. Call it once, in
# the folder that defines the target. See docs/runtime.md and docs/c-api.md.
include_guard(GLOBAL)
if(CMAKE_VERSION VERSION_LESS 3.19)
    message(FATAL_ERROR "nkfloat needs CMake 3.19 or later")
endif()
cmake_policy(VERSION 3.19)

function(nkfloat_link target)
    # Each of these has the names of those before it, and the last one that is asked for wins.
    set(levels runtime runtime-math-lean runtime-math)
    cmake_parse_arguments(PARSE_ARGV 1 with "${levels};c-api;FOR_SIZE" "" "")
    set(runtime "")
    foreach(level IN LISTS levels)
        if(with_${level})
            set(runtime ${level})
        endif()
    endforeach()
    if(DEFINED with_UNPARSED_ARGUMENTS OR NOT (runtime OR with_c-api))
        message(FATAL_ERROR "nkfloat_link: expected runtime, c-api or both, and perhaps "
            "runtime-math, runtime-math-lean or FOR_SIZE; found '${ARGN}'")
    endif()
    get_target_property(type ${target} TYPE)
    if(NOT type MATCHES "^(EXECUTABLE|SHARED_LIBRARY|MODULE_LIBRARY)$")
        message(FATAL_ERROR "nkfloat_link: ${target} is never linked; name the executable instead")
    endif()
    if(TARGET ${target}-nkfloat)
        message(FATAL_ERROR "nkfloat_link: ${target} has it already; name all features at once")
    endif()

    set(here "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
    set(out "${CMAKE_CURRENT_BINARY_DIR}/${target}-nkfloat")
    set(files "${out}/libnkfloat.a" "${out}/nkfloat.specs")
    set(language C)
    if(NOT CMAKE_C_COMPILER_LOADED)
        set(language CXX)
    endif()

    _nkfloat_add_probe(${target} ${language})
    # Cargo knows what is out of date, so this always runs.
    add_custom_target(${target}-nkfloat
        COMMAND "${CMAKE_COMMAND}" "-Dprobe=$<TARGET_OBJECTS:${target}-nkfloat-probe>"
            "-Druntime=${runtime}" "-Dc_api=${with_c-api}" "-Dfor_size=${with_FOR_SIZE}"
            "-Dcross=${CMAKE_CROSSCOMPILING}" "-Dobjcopy=${CMAKE_OBJCOPY}"
            "-Dwork=${CMAKE_BINARY_DIR}/nkfloat-build" "-Dout=${out}" -P "${here}/build.cmake"
        BYPRODUCTS ${files}
        VERBATIM)
    add_dependencies(${target}-nkfloat ${target}-nkfloat-probe)
    add_dependencies(${target} ${target}-nkfloat)
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${files})

    # Options stand ahead of the objects and libraries, and a spec file ahead of other options too.
    set(options "-L${out}" LINKER:--gc-sections)
    if(CMAKE_${language}_COMPILER_ID STREQUAL GNU)
        list(APPEND options "--specs=${out}/nkfloat.specs")
    else()
        list(APPEND options LINKER:--whole-archive,-lnkfloat,--no-whole-archive)
    endif()
    target_link_options(${target} BEFORE PRIVATE ${options})
    if(with_c-api)
        get_filename_component(headers "${here}/../../../include" ABSOLUTE)
        target_include_directories(${target} PRIVATE "${headers}")
    endif()
endfunction()

# -mcpu may come from a toolchain file, a folder, the target or a library that it uses, and from a
# generator expression. So the compiler is asked: probe.c is built as the target's own files are.
function(_nkfloat_add_probe target language)
    set(probe ${target}-nkfloat-probe)
    set(source "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/probe.c")
    add_library(${probe} OBJECT EXCLUDE_FROM_ALL "${source}")
    set_source_files_properties("${source}" PROPERTIES
        LANGUAGE ${language} COMPILE_OPTIONS "-w;-fno-lto")
    foreach(property COMPILE_OPTIONS COMPILE_DEFINITIONS INCLUDE_DIRECTORIES)
        set_property(TARGET ${probe} PROPERTY
            ${property} "$<TARGET_PROPERTY:${target},${property}>")
    endforeach()
    # This one cannot be an expression, so it is copied once the folder has had its say.
    cmake_language(EVAL CODE "cmake_language(DEFER CALL _nkfloat_copy_flags ${target} ${probe})")
endfunction()

function(_nkfloat_copy_flags from to)
    get_property(flags TARGET ${from} PROPERTY COMPILE_FLAGS)
    set_property(TARGET ${to} PROPERTY COMPILE_FLAGS "${flags}")
endfunction()
