# nkfloat_link(<target> [runtime | runtime-math-lean | runtime-math] [c-api]
#              [softfloat-SPECIALIZATION [THREAD_LOCAL]] [FOR_SIZE] [NO_CHECK])
#
# Links nkfloat for the core that <target> is compiled for, and checks after each link that the calls
# reach it. Call it once, in the folder that defines the target. In a checkout it builds the
# libraries, and in a bundle it finds them. See docs/runtime.md, c-api.md and softfloat.md.
include_guard(GLOBAL)
if(CMAKE_VERSION VERSION_LESS 3.19)
    message(FATAL_ERROR "nkfloat needs CMake 3.19 or later")
endif()
cmake_policy(VERSION 3.19)

function(nkfloat_link target)
    # Each of these has the names of those before it, and the last one that is asked for wins.
    set(levels runtime runtime-math-lean runtime-math)
    set(specializations riscv 8086 8086-sse arm-vfpv2 arm-vfpv2-defaultnan)
    list(TRANSFORM specializations PREPEND softfloat-)
    cmake_parse_arguments(PARSE_ARGV 1 with
        "${levels};c-api;${specializations};THREAD_LOCAL;FOR_SIZE;NO_CHECK" "" "")
    set(runtime "")
    foreach(level IN LISTS levels)
        if(with_${level})
            set(runtime ${level})
        endif()
    endforeach()
    set(softfloat "")
    foreach(specialization IN LISTS specializations)
        if(with_${specialization})
            list(APPEND softfloat ${specialization})
        endif()
    endforeach()
    list(JOIN specializations ", " choices)
    if(DEFINED with_UNPARSED_ARGUMENTS OR NOT (runtime OR with_c-api OR softfloat))
        message(FATAL_ERROR "nkfloat_link: expected runtime, c-api or both, and perhaps "
            "runtime-math, runtime-math-lean, FOR_SIZE or NO_CHECK; found '${ARGN}'. "
            "For softfloat.h, name one of ${choices}.")
    elseif(softfloat MATCHES ";" OR (with_THREAD_LOCAL AND NOT softfloat))
        message(FATAL_ERROR "nkfloat_link: name just one of ${choices}; found '${ARGN}'")
    endif()
    get_target_property(type ${target} TYPE)
    if(NOT type MATCHES "^(EXECUTABLE|SHARED_LIBRARY|MODULE_LIBRARY)$")
        message(FATAL_ERROR "nkfloat_link: ${target} is never linked; name the executable instead")
    endif()
    if(TARGET ${target}-nkfloat)
        message(FATAL_ERROR "nkfloat_link: ${target} has it already; name all features at once")
    endif()

    set(here "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
    set(tools "$ENV{CROSS_COMPILE}")
    if(NOT DEFINED ENV{CROSS_COMPILE} AND CMAKE_OBJCOPY MATCHES "^(.*-(eabi|elf)-)objcopy$")
        set(tools "${CMAKE_MATCH_1}")
    endif()
    set(bundle "")
    if(IS_DIRECTORY "${here}/lib")
        set(bundle "${here}")
        set(headers "${here}/include")
    else()
        get_filename_component(headers "${here}/../../../include" ABSOLUTE)
        # On the host, the run-time features build nothing.
        if(with_c-api OR softfloat OR CMAKE_CROSSCOMPILING)
            _nkfloat_require_tools("${tools}")
        endif()
    endif()

    set(out "${CMAKE_CURRENT_BINARY_DIR}/${target}-nkfloat")
    set(files libnkfloat.a libnkfloat-c-api.a libnkfloat-softfloat.a nkfloat.specs)
    list(TRANSFORM files PREPEND "${out}/")
    _nkfloat_add_probe(${target})
    # Cargo knows what is out of date, so this always runs.
    add_custom_target(${target}-nkfloat
        COMMAND "${CMAKE_COMMAND}" "-Dprobe=$<TARGET_OBJECTS:${target}-nkfloat-probe>"
            "-Druntime=${runtime}" "-Dc_api=${with_c-api}" "-Dfor_size=${with_FOR_SIZE}"
            "-Dsoftfloat=${softfloat}" "-Dthread_local=${with_THREAD_LOCAL}"
            "-Dcross=${CMAKE_CROSSCOMPILING}" "-Dtools=${tools}" "-Dbundle=${bundle}"
            "-Dwork=${CMAKE_BINARY_DIR}/nkfloat-build" "-Dout=${out}" -P "${here}/build.cmake"
        BYPRODUCTS ${files}
        VERBATIM)
    add_dependencies(${target}-nkfloat ${target}-nkfloat-probe)
    add_dependencies(${target} ${target}-nkfloat)
    set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${files})
    if(runtime AND NOT with_NO_CHECK)
        _nkfloat_add_check(${target} "${out}")
    endif()

    # Options stand ahead of the objects and libraries, and a spec file ahead of other options too.
    set(by_gcc "$<OR:$<LINK_LANG_AND_ID:C,GNU>,$<LINK_LANG_AND_ID:CXX,GNU>>")
    set(options "-L${out}" LINKER:--gc-sections "$<${by_gcc}:--specs=${out}/nkfloat.specs>"
        "$<$<NOT:${by_gcc}>:LINKER:--whole-archive,-lnkfloat,--no-whole-archive>")
    if(with_c-api)
        list(APPEND options LINKER:--whole-archive,-lnkfloat-c-api,--no-whole-archive)
        target_include_directories(${target} PRIVATE "${headers}")
    endif()
    if(softfloat)
        list(APPEND options LINKER:--whole-archive,-lnkfloat-softfloat,--no-whole-archive)
        target_include_directories(${target} BEFORE PRIVATE "${headers}/softfloat")
    endif()
    if(with_THREAD_LOCAL)
        target_compile_definitions(${target} PRIVATE THREAD_LOCAL=__thread)
    endif()
    target_link_options(${target} BEFORE PRIVATE ${options})
endfunction()

function(_nkfloat_add_check target library)
    set(check "${CMAKE_COMMAND}" "-Dprogram=$<TARGET_FILE:${target}>" "-Dlibrary=${library}"
        "-Dnm=${CMAKE_NM}" "-Dtarget=${target}" -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check.cmake")
    get_target_property(folder ${target} BINARY_DIR)
    if(folder STREQUAL CMAKE_CURRENT_BINARY_DIR)
        add_custom_command(TARGET ${target} POST_BUILD COMMAND ${check} VERBATIM)
    else()
        # Only a target's own folder may add a step to it.
        add_custom_target(${target}-nkfloat-check ALL COMMAND ${check} VERBATIM)
    endif()
endfunction()

# `prefix` is that of the target's binutils, if it is known.
function(_nkfloat_require_tools prefix)
    set(needed cargo rustc sh)
    if(prefix)
        list(APPEND needed ${prefix}ar ${prefix}ld ${prefix}nm ${prefix}objcopy)
    endif()
    set(missing "")
    foreach(tool IN LISTS needed)
        find_program(_nkfloat_tool "${tool}" NO_CMAKE_FIND_ROOT_PATH NO_CMAKE_SYSTEM_PATH)
        if(NOT _nkfloat_tool)
            string(APPEND missing " ${tool}")
        endif()
        unset(_nkfloat_tool CACHE)
    endforeach()
    if(missing)
        message(FATAL_ERROR "nkfloat_link: not on the path:${missing}\nA checkout needs Rust, a "
            "shell and binutils. Install them, or use a bundle of prebuilt libraries, which "
            "src/ffi/staticlib/bundle writes on a machine that has them.")
    endif()
endfunction()

# -mcpu may come from a toolchain file, a folder, the target or a library that it uses, and from a
# generator expression. So the compiler is asked: a probe is built as the target's own files are.
function(_nkfloat_add_probe target)
    set(probe ${target}-nkfloat-probe)
    set(in_c "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/probe.c")
    set(in_cxx "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/probe.cpp")
    set_source_files_properties("${in_c}" "${in_cxx}" PROPERTIES COMPILE_OPTIONS "-w;-fno-lto")
    if(NOT CMAKE_CXX_COMPILER_LOADED)
        set(source "${in_c}")
    elseif(NOT CMAKE_C_COMPILER_LOADED)
        set(source "${in_cxx}")
    else()
        # Each language has its own options, and a target with any source in C++ is linked as C++.
        set(sources "$<TARGET_PROPERTY:${target},SOURCES>")
        set(is_cxx "$<BOOL:$<FILTER:${sources},INCLUDE,[.](C|cc|cpp|cxx|CPP|c[+][+])$>>")
        # A target may also have only the objects of other targets, whose language it cannot tell.
        if(CMAKE_CXX_FLAGS MATCHES "-m(cpu|arch)=" AND NOT CMAKE_C_FLAGS MATCHES "-m(cpu|arch)=")
            set(is_cxx "$<OR:${is_cxx},$<NOT:$<BOOL:$<FILTER:${sources},INCLUDE,[.]c$>>>>")
        endif()
        set(source "$<IF:${is_cxx},${in_cxx},${in_c}>")
    endif()
    add_library(${probe} OBJECT EXCLUDE_FROM_ALL "${source}")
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
