# A firmware project as a user would write it. build/rig/cmake.py sets the variables.
cmake_minimum_required(VERSION 3.19)
project(firmware C)
if(CMAKE_CXX_COMPILER)
    enable_language(CXX)
endif()

include("${NKFLOAT_CMAKE}")

# As in vendors' projects, the core's options reach a program through a library that it uses.
add_library(board INTERFACE)
target_sources(board INTERFACE board.c)
target_compile_options(board INTERFACE "$<$<COMPILE_LANGUAGE:C>:${CORE_OPTIONS}>" -O2)
target_link_options(board INTERFACE ${CORE_OPTIONS} ${BOARD_OPTIONS} LINKER:--fatal-warnings)
if(NOT DEFINED LIBRARIES)
    set(LIBRARIES m c gcc)
endif()
target_link_libraries(board INTERFACE ${LIBRARIES})

add_executable(every_operator every_operator.c ${SDK_SOURCES})
nkfloat_link(every_operator ${RUNTIME_ARGUMENTS})
target_link_libraries(every_operator PRIVATE board)
target_link_options(every_operator PRIVATE LINKER:-Map=every_operator.map ${SDK_OPTIONS})

add_executable(c_api c_api.c)
nkfloat_link(c_api c-api FOR_SIZE ${C_API_ARGUMENTS})
target_link_libraries(c_api PRIVATE board)
