"""Builds firmware in C, with each core's GCC and C library."""

import re
import tempfile
from pathlib import Path

from build.rig.commands import messages_of, output_of, require
from build.rig.firmware import EXAMPLE, TEST_FIRMWARE, Firmware, place
from build.rig.toolchain import static_library

# The tests' programs, and the board support that every C program links.
SOURCES = TEST_FIRMWARE / "c"
# The cores whose C programs use newlib, with their memory maps. The others use picolibc.
NEWLIB_CORES = {"m0": "microbit.ld", "m3": "mps2-an385.ld", "m4f": "mps2-an385.ld"}
COMMANDS = {
    "m0": "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb",
    "m3": "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb",
    "m4f": "arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfloat-abi=hard",
    "rv32": "riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32 --specs=picolibc.specs",
    "rv32i": "riscv64-unknown-elf-gcc -march=rv32i -mabi=ilp32 --specs=picolibc.specs",
    "rv32f": "riscv64-unknown-elf-gcc -march=rv32imafc -mabi=ilp32f --specs=picolibc.specs",
}
# Of picolibc's two builds, the benchmarks take the one for speed.
FAST_LIBC = {"rv32": ["--picolibc-buildtype=release"]}
LIBRARIES = ["-lm", "-lc", "-lgcc"]


def run(core: str, *arguments: str | Path) -> str:
    return output_of(*COMMANDS[core].split(), *arguments)


def archives(core: str, *options: str) -> list[str]:
    """libm, libgcc and libc, wherever GCC's own link finds them."""
    with tempfile.TemporaryDirectory() as scratch:
        trace = ["-nostartfiles", "-Wl,--trace,--entry=0", "-o", f"{scratch}/empty.elf"]
        inputs = run(core, *options, *trace).splitlines()
    return [file for file in dict.fromkeys(inputs) if file.endswith(".a")]


def archive_members(*archives: str) -> list[set[str]]:
    """The names that each of their object files defines."""
    listing = output_of("nm", "--quiet", "--extern-only", "--defined-only", *archives)
    return [set(re.findall(r"^\w+ \w (\S+)$", each, re.M)) for each in listing.split("\n\n")]


def binutil(core: str, tool: str) -> str:
    """The command of a tool such as `objdump` for this core."""
    return COMMANDS[core].split()[0].replace("gcc", tool)


def linker_scripts(core: str) -> list[str]:
    """The board's, for a core with newlib."""
    folder = EXAMPLE / "board/link"
    return [f"-T{folder / NEWLIB_CORES[core]}", f"-T{folder / 'sections.ld'}"]


def board_link_options(core: str) -> list[str]:
    """What links a C program for QEMU's machine."""
    if core not in NEWLIB_CORES:
        memory = ["flash=0x80000000", "flash_size=4M", "ram=0x80400000", "ram_size=4M"]
        symbols = [f"-Wl,--defsym=__{symbol}" for symbol in [*memory, "stack_size=64K"]]
        return ["--crt0=semihost", "--oslib=semihost", *symbols]
    return ["-nostartfiles", "--specs=nosys.specs", *linker_scripts(core)]


def link_command(firmware: Firmware, *inputs: str | Path) -> list[str | Path]:
    """Compiles and links these sources, libraries and options, in their order, with the board."""
    options = ["-O2", "-ffunction-sections", "-std=c99", "-Wall", "-Wextra", "-Werror"]
    options += [f"-I{SOURCES}", *board_link_options(firmware.core)]
    options += [f"-Wl,--gc-sections,--fatal-warnings,-Map={firmware.link_map}"]
    compiler = COMMANDS[firmware.core].split()
    return [*compiler, *options, SOURCES / "board.c", *inputs, "-o", firmware.elf]


def link(core: str, name: str, *inputs: str | Path) -> Firmware:
    """Builds a firmware by `link_command`, which must print no message."""
    firmware = place(core, name)
    said = messages_of(*link_command(firmware, *inputs))
    require(not said, f"{firmware}: {said}")
    return firmware


def recipe(library: Path) -> list[str]:
    """The options that docs/runtime.md gives for linking the library."""
    return [f"-L{library.parent}", f"--specs={library.parent}/nkfloat.specs"]


def archive_recipe(library: Path) -> list[str]:
    """The options that docs/runtime.md gives for a link without the specs file."""
    return ["-u", "__negdf2", str(library)]


def build(package: Path, program: str, core: str, feature: str = "") -> Firmware:
    """Builds a program of the package's folder `c`, with nkfloat if there is a `feature`."""
    library = recipe(static_library(core, feature)) if feature else []
    source = package / f"c/{program}.c"
    return link(core, f"{program}-c-{feature or 'plain'}", source, *library, "-lm")
