"""Checks the routines of the `runtime` feature in QEMU, as Rust and C firmware link them.

Needs the cross compilers, C libraries and QEMU that .ci/install lists.
"""

import re
import sys
from itertools import zip_longest

from build.rig import clang, gcc
from build.rig.commands import argument_parser, in_parallel, output_of, require
from build.rig.elf import global_symbols, providers
from build.rig.firmware import TEST_FIRMWARE, Firmware, build_rust
from build.rig.routines import (
    expected_digests,
    half_digests,
    long_double_digests,
    require_our_routines,
    routine_names,
    symbols_on_host,
)
from build.rig.toolchain import CORES, FPU_CORES, static_library


def check_exports(core: str) -> None:
    exported = global_symbols(static_library(core, "runtime"))
    difference = exported.keys() ^ routine_names(core)
    require(not difference, f"{core}: not both exported and tested: {difference}")
    require(
        exported.get("__aeabi_ddiv", exported["__divdf3"]) == exported["__divdf3"],
        f"{core}: a routine's two names have two bodies",
    )


def check_results(core: str) -> None:
    firmware = build_rust(TEST_FIRMWARE, "symbols", core, "no-lto", feature="runtime")
    missing = {line.split()[0] for line in expected_digests(core)} - require_our_routines(firmware)
    require(not missing, f"{firmware} lacks {missing}")
    for expected, digest in zip_longest(expected_digests(core), firmware.boot()):
        if digest != expected:
            name = (expected or digest).split()[0]
            cases = zip_longest(symbols_on_host().boot(name), firmware.boot(name))
            host, wrong = next(pair for pair in cases if pair[0] != pair[1])
            sys.exit(f"{core}: {wrong}\nhost: {host}")


def check_every_operator(core: str) -> None:
    off, on = (gcc.build(TEST_FIRMWARE, "every_operator", core, each) for each in ("", "runtime"))
    before, after = off.boot(), on.boot()
    require(
        before == after and "-1234.567000" in after[2],
        f"{on}: the results differ\noff {before}\non  {after}",
    )
    require_our_routines(on)
    require("libc.a" in providers(on.link_map)["memcpy"], f"{on}: memcpy is not libc's")


def check_libgcc(core: str) -> None:
    """An object file that we replace in part could still be loaded, and define ours again."""
    ours = routine_names(core)
    for names in gcc.archive_members(gcc.run(core, "-print-libgcc-file-name")):
        require(names <= ours or not names & ours, f"{core}: we define only some of {names}")


def check_one_routine(core: str) -> None:
    firmware = gcc.build(TEST_FIRMWARE, "one_routine", core, feature="runtime")
    linked = global_symbols(firmware.elf).keys() & routine_names(core)
    expected = {"__aeabi_fmul", "__mulsf3"} & routine_names(core)
    require(linked == expected, f"{core}: one multiplication linked {linked}")


def check_half(core: str) -> None:
    """Clang has `_Float16`, and GCC 12's libgcc lacks its conversions."""
    program = clang.compile_object(core, gcc.SOURCES / "half.c")
    options = [*gcc.recipe(static_library(core, "runtime")), "-Wl,-z,noexecstack"]
    firmware = gcc.link(core, "half", program, *options)
    firmware.require_prints(half_digests(core))
    require_our_routines(firmware)


def check_umaal() -> None:
    disassembly = [gcc.binutil("m4f", "objdump"), "--disassemble=__aeabi_dmul"]
    code = output_of(*disassembly, static_library("m4f", "runtime"))
    products = re.findall(r"\t(um\w+)", code)
    require(sorted(products) == ["umaal"] * 2 + ["umull"] * 2, f"m4f multiplies with {products}")


def check_long_double(core: str) -> None:
    def run(firmware: Firmware) -> tuple[list[str], dict[str, int]]:
        rows = [line.split() for line in firmware.boot(count=True)]
        digests = [f"{name} {digest}" for name, digest, _ in rows]
        return digests, {name: int(count) for name, _, count in rows}

    off, on = (gcc.build(TEST_FIRMWARE, "long_double", core, each) for each in ("", "runtime"))
    (_, theirs), (digests, ours) = run(off), run(on)
    wrong = set(digests) ^ set(long_double_digests())
    require(not wrong, f"{on} and the host differ: {sorted(wrong)}")
    require(ours.keys() <= require_our_routines(on), f"{on} lacks a routine")
    counts = {name: f"{name} {theirs[name]} -> {ours[name]}" for name in ours}
    print(f"{core}: instructions for a call and its loop: {', '.join(counts.values())}")
    slower = [counts[name] for name in ours if ours[name] >= theirs[name]]
    require(not slower, f"{core}: no faster than the toolchain's: {slower}")


def check(core: str) -> None:
    check_exports(core)
    check_results(core)
    check_every_operator(core)
    check_libgcc(core)
    check_one_routine(core)
    check_half(core)
    if core.startswith("rv32"):
        check_long_double(core)
    if core == "m4f":
        check_umaal()
    passed = f"{len(routine_names(core))} symbols agree with the host"
    print(f"{core}: {passed}; C programs link them in place of libgcc's", flush=True)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument(
        "--core", action="append", choices=CORES | FPU_CORES, help="may be repeated"
    )
    in_parallel(check, parser.parse_args().core or CORES | FPU_CORES)


if __name__ == "__main__":
    main()
