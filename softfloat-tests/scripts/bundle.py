"""Builds firmware through CMake from a bundle that has been moved, with no Rust and no shell on the
path. Since such builds are quick, the cases of SDKs and of other compilers are here too."""

import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from build.rig import clang, cmake, gcc
from build.rig.commands import ROOT, argument_parser, messages_of, output_of, require
from build.rig.elf import providers
from build.rig.firmware import Firmware
from build.rig.routines import ROOT_OF_TWO, expected_operators, require_our_routines
from build.rig.toolchain import BUILD_LIBRARY

BUNDLE = BUILD_LIBRARY.with_name("bundle")
TOOLS = ("cmake", "make", "arm-none-eabi-", clang.CLANG, "ld.lld-", "llvm-")
CXX_PROJECT = """cmake_minimum_required(VERSION 3.19)
project(firmware C CXX)
include("${NKFLOAT_CMAKE}")
if(THROUGH_OBJECTS)
    add_library(objects OBJECT every_operator.cpp)
    add_executable(every_operator $<TARGET_OBJECTS:objects>)
else()
    add_executable(every_operator every_operator.cpp)
endif()
target_link_options(every_operator PRIVATE ${BOARD_OPTIONS} LINKER:-Map=every_operator.map)
target_link_libraries(every_operator PRIVATE m)
nkfloat_link(every_operator runtime)
"""


@dataclass(frozen=True)
class Team:
    """Has a bundle for Cortex-M0, and the C tools alone."""

    scratch: Path
    bundle: Path
    env: Mapping[str, str]

    def settings(self, core: str = "m0") -> dict[str, str | Path]:
        return cmake.settings(core) | {"NKFLOAT_CMAKE": self.bundle / "nkfloat.cmake"}

    def build(self, name: str, *, core: str = "m0", fails: bool = False, **more: str) -> str:
        cmake.configure(self.scratch / name, self.settings(core) | more, env=self.env)
        return cmake.run("--build", self.scratch / name, fails=fails, env=self.env)

    def require_works(self, name: str) -> Firmware:
        firmware = Firmware("m0", self.scratch / name / "every_operator")
        firmware.require_prints(expected_operators("m0"))
        require_our_routines(firmware)
        return firmware


def set_up(scratch: Path) -> Team:
    output_of(BUNDLE, scratch / "made", "thumbv6m-none-eabi")
    bundle = (scratch / "made").rename(scratch / "moved here")
    (scratch / "bin").mkdir()
    for tool in Path("/usr/bin").iterdir():
        if tool.name.startswith(TOOLS):
            (scratch / "bin" / tool.name).symlink_to(tool)
    return Team(scratch, bundle, {"PATH": str(scratch / "bin")})


def check_features(team: Team) -> None:
    sizes = {}
    for feature in ("runtime", "runtime-math-lean", "runtime-math", "runtime-math;FOR_SIZE"):
        team.build("features", RUNTIME_ARGUMENTS=feature, C_API_ARGUMENTS="runtime")
        firmware = team.require_works("features")
        sine = providers(firmware.link_map)["sinf"]
        require(("libnkfloat" in sine) == ("math" in feature), f"{feature}: sinf is in {sine}")
        sizes[feature] = output_of("size", firmware.elf)
    require(len(set(sizes.values())) == len(sizes), f"two features give one program: {sizes}")
    Firmware("m0", team.scratch / "features/c_api").require_prints([ROOT_OF_TWO])


def check_refusals(team: Team) -> None:
    said = team.build("other-core", core="m3", fails=True)
    require("bundle DIR thumbv7m-none-eabi" in said, f"for a core that it lacks: {said}")

    checkout = team.settings() | {"NKFLOAT_CMAKE": ROOT / "src/ffi/cmake/nkfloat.cmake"}
    said = cmake.configure(team.scratch / "checkout", checkout, fails=True, env=team.env)
    require("not on the path: cargo rustc sh" in said, f"a checkout with no Rust: {said}")

    said = messages_of(BUNDLE, team.scratch / "bin", "thumbv6m-none-eabi", fails=True)
    require("is no bundle" in said, f"in a folder that has other files: {said}")


def check_sdks(team: Team) -> None:
    pico = {"SDK_SOURCES": "pico_wrappers.c", "SDK_OPTIONS": "LINKER:--wrap=__aeabi_fmul"}
    for _ in range(2):
        said = team.build("pico", core="m0", fails=True, **pico)
        require("pico_set_float_implementation(every_operator compiler)" in said, said)
    team.build("pico", RUNTIME_ARGUMENTS="runtime;NO_CHECK")

    rom = str(gcc.SOURCES / "rom.ld")
    said = team.build("rom", fails=True, SDK_OPTIONS=rom)
    require("link with -Wl,@FILE" in said, said)
    copy = shutil.copy(team.scratch / "rom/every_operator.redirect", team.scratch)
    team.build("rom", SDK_OPTIONS=f"{rom};-Wl,@{copy}")
    team.require_works("rom")


def check_clang(team: Team) -> None:
    options = [*clang.TARGETS["m0"].split(), clang.NEWLIB_HEADERS, "-ffp-contract=off"]
    team.build(
        "clang",
        CMAKE_C_COMPILER=clang.CLANG,
        # A project may enable C++, with GCC, and still link this program with Clang.
        CMAKE_CXX_COMPILER="arm-none-eabi-gcc",
        CORE_OPTIONS=";".join(options),
        BOARD_OPTIONS=";".join(clang.board_link_options("m0")),
        LIBRARIES=";".join(clang.libraries("m0")),
    )
    team.require_works("clang")


def check_flags_for_cxx(team: Team) -> None:
    """The C compiler has no -mcpu, so it would answer for Armv4T."""
    project = team.scratch / "in C++"
    project.mkdir()
    (project / "CMakeLists.txt").write_text(CXX_PROJECT)
    sources = (f'#include "{gcc.SOURCES / name}"\n' for name in ("board.c", "every_operator.c"))
    (project / "every_operator.cpp").write_text(f'extern "C" {{\n{"".join(sources)}}}\n')
    settings = team.settings() | {
        # Debian's g++ would need a C++ library, which the program does not use.
        "CMAKE_CXX_COMPILER": "arm-none-eabi-gcc",
        "CMAKE_CXX_FLAGS": "-mcpu=cortex-m0 -mthumb -O2 -fno-exceptions -fpermissive -w",
    }
    for through_objects in ("OFF", "ON"):
        name, variables = f"cxx-{through_objects}", settings | {"THROUGH_OBJECTS": through_objects}
        cmake.configure(team.scratch / name, variables, project=project, env=team.env)
        cmake.run("--build", team.scratch / name, env=team.env)
        team.require_works(name)


def main() -> None:
    argument_parser(__doc__).parse_args()
    with tempfile.TemporaryDirectory() as name:
        team = set_up(Path(name))
        for tool in ("cargo", "rustc", "bash", "sh"):
            require(not shutil.which(tool, path=team.env["PATH"]), f"{tool} is on the path")
        for check in (check_features, check_refusals, check_sdks, check_clang, check_flags_for_cxx):
            check(team)
    print("a moved bundle builds firmware with no Rust; CMake stops at wrappers and ROMs")


if __name__ == "__main__":
    main()
