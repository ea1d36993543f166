"""The routines of the `runtime` feature, and whose a firmware has linked."""

import re
import shlex
import tempfile
from itertools import dropwhile
from pathlib import Path

from build.rig import cmake, gcc
from build.rig.commands import ROOT, once, output_of, require
from build.rig.elementary import functions_in_glibc, list_option
from build.rig.elf import providers
from build.rig.firmware import TEST_FIRMWARE, Firmware, build_rust
from build.rig.toolchain import FPU_CORES

TOOLCHAIN_LIBRARY = re.compile(r"compiler_builtins|lib(gcc|m|c)\.a")
EVERY_OPERATOR = gcc.SOURCES / "every_operator.c"
# What the program `remainder` must print.
ONE_AND_A_HALF = "3FC00000 3FF8000000000000"
# What the program `c_api` must print: the root to 30 places, and that it is inexact.
ROOT_OF_TWO = "1.414213562373095048801688724210 1"


@once
def symbols_on_host() -> Firmware:
    """The program that calls every routine, with the host's FPU answering."""
    return build_rust(TEST_FIRMWARE, "symbols", "host")


@once
def expected_digests(core: str) -> list[str]:
    """A line for each routine that the core has: its name, and a digest of its results."""
    lines = symbols_on_host().boot()
    if core in FPU_CORES:
        # Those of binary32 come first.
        lines = list(dropwhile(lambda line: not line.startswith("__adddf3"), lines))
    only_on_arm = re.compile(r"__aeabi|\w+l ")
    return [line for line in lines if not (core.startswith("rv32") and only_on_arm.match(line))]


def printed_on_host(*inputs: str | Path) -> list[str]:
    """Builds a C program from these sources and options, and runs it."""
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch) / "program"
        output_of("cc", "-O1", *inputs, "-lm", "-o", program)
        return output_of(program).splitlines()


@once
def long_double_digests() -> list[str]:
    """The digests of RV32's binary128 routines, with the host's libgcc and libm answering."""
    return printed_on_host(gcc.SOURCES / "long_double.c")


@once
def half_digests_on_host() -> list[str]:
    return printed_on_host(gcc.SOURCES / "half.c")


def half_digests(core: str) -> list[str]:
    """The digests of the core's binary16 conversions, with the host's libgcc answering."""
    lacking = "__aeabi" if core.startswith("rv32") else "tf"
    return [line for line in half_digests_on_host() if lacking not in line.split()[0]]


@once
def correctly_rounded(source: Path) -> list[str]:
    """What a C program for the board prints on the host, with correctly rounded functions."""
    options = ["-fno-builtin", "-ffp-contract=off", f"-I{gcc.SOURCES}"]
    options.append(list_option(functions_in_glibc()))
    return printed_on_host(*options, source, gcc.SOURCES / "host_board.c")


@once
def expected_operators(core: str) -> list[str]:
    """What `every_operator.c` prints with the toolchain's own routines."""
    return gcc.build(TEST_FIRMWARE, "every_operator", core).boot()


def routine_names(core: str) -> set[str]:
    lines = expected_digests(core) + (long_double_digests() if core.startswith("rv32") else [])
    return {line.split()[0] for line in lines + half_digests(core)} - {"operators"}


def linked_routines(firmware: Firmware) -> tuple[set[str], set[str]]:
    """Ours, and the toolchain's. After LTO ours lie in the program's own object file."""
    files = providers(firmware.link_map)
    linked = files.keys() & routine_names(firmware.core)
    foreign = {name for name in linked if TOOLCHAIN_LIBRARY.search(files[name])}
    return linked - foreign, foreign


def require_our_routines(firmware: Firmware) -> set[str]:
    ours, foreign = linked_routines(firmware)
    require(ours and not foreign, f"{firmware.link_map}: not every routine is ours: {foreign}")
    return ours


def manuals_check(firmware: Firmware, library: Path, *, fails: bool = False) -> str:
    """Runs the check as docs/runtime.md spells it, and gives its words on one line."""
    lines = (ROOT / "docs/runtime.md").read_text().splitlines()
    command = next(line for line in lines if line.startswith("cmake -P"))
    paths = {"firmware.elf": firmware.elf, "firmware.map": firmware.link_map}
    words = [word.replace("$lib", str(library.parent)) for word in shlex.split(command)[1:]]
    return cmake.run(*(paths.get(word, word) for word in words), fails=fails)
