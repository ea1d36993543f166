"""The routines of the `runtime` feature, and whose a firmware has linked."""

import re
import tempfile
from functools import cache
from pathlib import Path

from build.rig.commands import output_of, require
from build.rig.elf import providers
from build.rig.firmware import TEST_FIRMWARE, Firmware, build_rust

TOOLCHAIN_LIBRARY = re.compile(r"compiler_builtins|lib(gcc|m|c)\.a")
# What the program `remainder` must print.
ONE_AND_A_HALF = "3FC00000 3FF8000000000000"


@cache
def symbols_on_host() -> Firmware:
    """The program that calls every routine, with the host's FPU answering."""
    return build_rust(TEST_FIRMWARE, "symbols", "host")


@cache
def expected_digests(core: str) -> list[str]:
    """A line for each routine that the core has: its name, and a digest of its results."""
    lines = symbols_on_host().boot()
    return [line for line in lines if not (core.startswith("rv32") and line.startswith("__aeabi"))]


@cache
def long_double_digests() -> list[str]:
    """The same for RV32's binary128 routines, with the host's libgcc and libm answering."""
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch) / "long_double"
        output_of("cc", "-O1", TEST_FIRMWARE / "c/long_double.c", "-lm", "-o", program)
        return output_of(program).splitlines()


def correctly_rounded(source: Path) -> list[str]:
    """What a C program for the board prints on the host, with correctly rounded functions."""
    board = TEST_FIRMWARE / "c"
    options = ["-O1", "-fno-builtin", "-ffp-contract=off", f"-I{board}"]
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch) / source.stem
        output_of("cc", *options, source, board / "host_board.c", "-lm", "-o", program)
        return output_of(program).splitlines()


def routine_names(core: str) -> set[str]:
    lines = expected_digests(core) + (long_double_digests() if core.startswith("rv32") else [])
    return {line.split()[0] for line in lines}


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
