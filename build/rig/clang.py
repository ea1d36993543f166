"""Builds firmware with Clang and LLD, on the libraries of each core's GCC."""

from pathlib import Path

from build.rig import gcc
from build.rig.commands import output_of
from build.rig.firmware import Firmware, place

CLANG = "clang-19"
TARGETS = {
    "m0": "--target=thumbv6m-none-eabi -mcpu=cortex-m0 -fshort-enums",
    "m3": "--target=thumbv7m-none-eabi -mcpu=cortex-m3 -fshort-enums",
    "m4f": "--target=thumbv7em-none-eabihf -mcpu=cortex-m4 -fshort-enums",
    "rv32": "--target=riscv32-unknown-elf -march=rv32imac -mabi=ilp32",
    "rv32f": "--target=riscv32-unknown-elf -march=rv32imafc -mabi=ilp32f",
}
NEWLIB_HEADERS = "-isystem/usr/include/newlib"


def compile_object(core: str, source: Path) -> Path:
    """For a source that needs no C library's headers."""
    target = place(core, source.stem, "clang").elf.with_suffix(".o")
    options = ["-c", "-O2", "-ffreestanding", "-ffp-contract=off", "-Wall", "-Werror"]
    output_of(CLANG, *TARGETS[core].split(), *options, source, "-o", target)
    return target


def board_link_options(core: str) -> list[str]:
    """For a core with newlib."""
    return ["-fuse-ld=lld", "-nostdlib", *gcc.linker_scripts(core)]


def libraries(core: str) -> list[str]:
    return gcc.archives(core, "--specs=nosys.specs", "-lm")


def recipe(library: Path) -> list[str]:
    """The options that docs/runtime.md gives for Clang."""
    return ["-Wl,--whole-archive", str(library), "-Wl,--no-whole-archive"]


def link(core: str, name: str, *inputs: str | Path) -> Firmware:
    firmware = place(core, name)
    options = [*TARGETS[core].split(), "-O2", NEWLIB_HEADERS, f"-I{gcc.SOURCES}"]
    options += ["-ffp-contract=off", f"-Wl,--gc-sections,--fatal-warnings,-Map={firmware.link_map}"]
    sources = [gcc.SOURCES / "board.c", *inputs, *libraries(core)]
    output_of(CLANG, *options, *sources, *board_link_options(core), "-o", firmware.elf)
    return firmware
