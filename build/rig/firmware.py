"""Builds firmware in Rust and in C, and boots it."""

import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from build.rig.commands import ROOT, output_of, scratch_folder
from build.rig.toolchain import compiler_version, executable, static_library

EXAMPLE = ROOT / "no_std-example"
TEST_FIRMWARE = ROOT / "softfloat-tests/firmware"
# The cores whose C programs use newlib, with their memory maps. The others use picolibc.
C_CORES = {"m0": "microbit.ld", "m3": "mps2-an385.ld"}
GCC = {
    "m0": "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb",
    "m3": "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb",
    "rv32": "riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32 --specs=picolibc.specs",
    "rv32i": "riscv64-unknown-elf-gcc -march=rv32i -mabi=ilp32 --specs=picolibc.specs",
}
TIME_LIMIT_SECONDS = 600


@dataclass(frozen=True)
class Firmware:
    """A program, linked for one core."""

    core: str
    elf: Path

    def __str__(self) -> str:
        return f"{self.core}/{self.elf.stem}"

    @property
    def link_map(self) -> Path:
        return self.elf.with_suffix(".map")

    @property
    def link_archive(self) -> Path:
        """Where Rust's linker saves its inputs and its command line."""
        return self.elf.with_suffix(".tar")

    def boot(self, *arguments: str, count: bool = False) -> list[str]:
        """The lines that the firmware prints."""
        options = ["--timeout", str(TIME_LIMIT_SECONDS)] + ["--count"] * count
        return output_of(EXAMPLE / "run", *options, self.core, self.elf, *arguments).splitlines()


def place(core: str, name: str, runtime: bool, math: bool = False) -> Firmware:
    # With a target folder for each core, cargo's lock does not keep the builds in single file.
    stem = f"{name}-{feature(math)}" if runtime else name
    return Firmware(core, scratch_folder(f"firmware/{core}") / f"{stem}.elf")


def feature(math: bool) -> str:
    return "runtime-math" if math else "runtime"


def build_rust(
    package: Path,
    binary: str,
    core: str,
    profile: str = "release",
    *,
    runtime: bool = False,
    math: bool = False,
    env: Mapping[str, str] | None = None,
) -> Firmware:
    # Cargo keeps each compiler's build, and does not link it again, so each needs its own map.
    firmware = place(core, f"{binary}-{profile}-{compiler_version(core)}", runtime, math)
    arguments = [f"--manifest-path={package}/Cargo.toml", f"--target-dir={firmware.elf.parent}"]
    arguments += [f"--bin={binary}", f"--profile={profile}"]
    arguments += [f"--features={feature(math) * runtime}"]
    if core != "host":
        records = [f"-Map={firmware.link_map}", f"--reproduce={firmware.link_archive}"]
        arguments += ["--", *(f"-Clink-arg={record}" for record in records)]
    # The folder's .cargo/config.toml has the profiles.
    built = executable(core, "rustc", *arguments, cwd=TEST_FIRMWARE, env=env)
    # Cargo gives the builds with and without a feature one path.
    shutil.copy(built, firmware.elf)
    return firmware


def gcc(core: str, *arguments: str | Path) -> str:
    return output_of(*GCC[core].split(), *arguments)


def board_link_options(core: str) -> list[str]:
    """What links a C program for QEMU's machine."""
    if core not in C_CORES:
        memory = (
            "__flash=0x80000000 __flash_size=4M __ram=0x80400000 __ram_size=4M __stack_size=64K"
        )
        return ["--crt0=semihost", "--oslib=semihost"] + [
            f"-Wl,--defsym={symbol}" for symbol in memory.split()
        ]
    link = EXAMPLE / "board/link"
    scripts = [f"-T{link / C_CORES[core]}", f"-T{link / 'sections.ld'}"]
    return ["-nostartfiles", "--specs=nosys.specs", *scripts]


def c_command(firmware: Firmware, *inputs: str | Path) -> list[str | Path]:
    """Compiles and links these sources, libraries and options, in their order, with the board."""
    board = TEST_FIRMWARE / "c"
    options = ["-O2", "-ffunction-sections", "-std=c99", "-Wall", "-Wextra", "-Werror"]
    options += [f"-I{board}", *board_link_options(firmware.core)]
    options += [f"-Wl,--gc-sections,--fatal-warnings,-Map={firmware.link_map}"]
    return [*GCC[firmware.core].split(), *options, board / "board.c", *inputs, "-o", firmware.elf]


def recipe(library: Path) -> list[str]:
    """The options that docs/runtime.md gives for linking the library."""
    return [f"-L{library.parent}", f"--specs={library.parent}/nkfloat.specs"]


def build_c(
    package: Path, program: str, core: str, *, runtime: bool = False, math: bool = False
) -> Firmware:
    """Builds a program of the package's folder `c`."""
    firmware = place(core, f"{program}-c", runtime, math)
    library = recipe(static_library(core, feature(math))) if runtime else []
    output_of(*c_command(firmware, package / f"c/{program}.c", *library, "-lm"))
    return firmware
