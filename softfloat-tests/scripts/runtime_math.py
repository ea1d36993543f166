"""Checks `runtime-math` and `runtime-math-lean` in QEMU, as C and Rust firmware link them.

Needs the cross compilers, C libraries and QEMU that .ci/install lists, and glibc on the host.
"""

import re
from collections.abc import Callable
from pathlib import Path

from build.rig import gcc
from build.rig.commands import argument_parser, in_parallel, output_of, require
from build.rig.elementary import OPERAND_COUNTS, functions_in_glibc, list_option
from build.rig.elf import global_symbols, providers
from build.rig.firmware import TEST_FIRMWARE, Firmware, build_rust, place
from build.rig.routines import TOOLCHAIN_LIBRARY, correctly_rounded, routine_names
from build.rig.toolchain import CORES, FPU_CORES, static_library

EVERY_FUNCTION = gcc.SOURCES / "every_function.c"
# Their symbols are linked and called, but the host has no result to compare with. The Rust tests
# compare every function with the model.
NOT_IN_GLIBC = OPERAND_COUNTS.keys() - functions_in_glibc()
# Picolibc defines each in one object file with a function that we replace.
INNER_NAMES = {"_sin", "_cos", "_pow", "_sinf", "_cosf", "_powf"}
# The FPU's instructions that only move bits.
MOVES = ("vmov", "vldr", "vstr", "vpush", "vpop", "fmv", "flw", "fsw")
# 16 + 1, then e, erfc(2), ln(19!) and the root of 10.
OWN_FUNCTION = "17 2.718282 0.004678 39.339884 3.162278"
# 0.3 + 1.
OWN_EXPF = "3FA66666"


def library(core: str, feature: str = "runtime-math") -> Path:
    return static_library(core, feature)


def link(core: str, name: str, *inputs: str | Path) -> Firmware:
    return gcc.link(core, f"{name}-runtime-math", "-fno-builtin", *inputs)


def by_name(lines: list[str]) -> dict[str, list[str]]:
    return {name: results for name, *results in map(str.split, lines)}


def expected(name: str) -> list[str]:
    """An inner name and a `long double` one stand for the plain name."""
    plain = re.sub(r"^__ieee754_|l$", "", name)
    return by_name(correctly_rounded(EVERY_FUNCTION))[plain]


def require_ours(firmware: Firmware, names: set[str]) -> None:
    files = providers(firmware.link_map)
    foreign = {name for name in names & files.keys() if TOOLCHAIN_LIBRARY.search(files[name])}
    require(not foreign, f"{firmware.link_map}: these are the toolchain's: {foreign}")


def added_names(core: str) -> set[str]:
    return global_symbols(library(core)).keys() - routine_names(core)


def is_neighbour(result: str, rounded: str) -> bool:
    """Whether the bits are the rounded result's, or next to them if that is finite and not zero."""
    if "nan" in (result, rounded):
        return result == rounded
    exponent_bits = {8: 8, 16: 11}[len(rounded)]
    magnitudes = 1 << (4 * len(rounded) - 1)
    infinity = magnitudes - (magnitudes >> exponent_bits)
    is_ordinary = 0 < int(rounded, 16) % magnitudes < infinity
    return abs(int(result, 16) - int(rounded, 16)) <= is_ordinary


def require_results(firmware: Firmware, agree: Callable[[str, str], bool]) -> None:
    """The firmware calls each name that the features add."""
    printed = by_name(firmware.boot())
    difference = printed.keys() ^ added_names(firmware.core)
    require(not difference, f"{firmware}: not both exported and tested: {difference}")
    for name, results in printed.items():
        if {name, name.removesuffix("f"), name.removesuffix("l")} & NOT_IN_GLIBC:
            continue
        wanted = expected(name)
        is_right = len(results) == len(wanted) and all(map(agree, results, wanted))
        require(is_right, f"{firmware}: {name} gives {results}, not {wanted}")
    require_ours(firmware, set(printed))


def check_results(core: str) -> None:
    """In each order of linking, and then with the lean feature."""
    require(routine_names(core) <= global_symbols(library(core)).keys(), f"{core}: lacks routines")
    program = place(core, "every_function").elf.with_suffix(".o")
    compile_only = ["-c", "-O1", "-fno-builtin", "-DINNER_NAMES", "-Wall", "-Werror"]
    gcc.run(core, *compile_only, list_option(OPERAND_COUNTS), EVERY_FUNCTION, "-o", program)
    specs, archive = gcc.recipe(library(core)), gcc.archive_recipe(library(core))
    orders = {
        "specs-first": [*specs, str(program), *gcc.LIBRARIES],
        "specs-last": [str(program), *gcc.LIBRARIES, *specs],
        "archive": [str(program), *archive, *gcc.LIBRARIES],
    }
    for order, inputs in orders.items():
        require_results(link(core, f"every_function-{order}", *inputs), str.__eq__)

    lean = library(core, "runtime-math-lean")
    same_names = global_symbols(lean).keys() == global_symbols(library(core)).keys()
    require(same_names, f"{core}: the two features export different names")
    firmware = link(core, "every_function-lean", *gcc.recipe(lean), program, *gcc.LIBRARIES)
    require_results(firmware, is_neighbour)
    require(not has_later_tries(firmware), f"{firmware} links the later tries")


def has_later_tries(firmware: Firmware) -> bool:
    return "later_tries" in output_of("nm", firmware.elf)


def check_c_library(core: str) -> None:
    """An object file that we replace in part could still be loaded, and displace our function."""
    ours = added_names(core) | routine_names(core)
    late = global_symbols(library(core).with_stem("libnkfloat-pow10")).keys()
    for options in [["-lm"], ["--specs=picolibc.specs"]][: 1 + (core in gcc.NEWLIB_CORES)]:
        archives = [file for file in gcc.archives(core, *options) if re.search(r"lib[cm]\.a", file)]
        members = gcc.archive_members(*archives)
        require(any("sinf" in names for names in members), f"{core}: found no C library")
        others = {name for names in members if names & ours for name in names - ours}
        require(others <= INNER_NAMES, f"{archives} define these beside ours: {others}")

        # An inner name is harmless if only the functions that we replace call it.
        listing = output_of("nm", "--quiet", "--extern-only", *archives)
        for member in listing.split("\n\n"):
            if set(re.findall(r" U (\S+)", member)) & others:
                callers = set(re.findall(r"^\w+ \w (\S+)$", member, re.M))
                require(
                    callers <= ours | late, f"{core}: {callers} can displace a function of ours"
                )


def check_integer_only(core: str) -> None:
    """Beside an FPU some signatures have floats, and the compiler must not compute with them."""
    for feature in ("runtime-math", "runtime-math-lean"):
        code = output_of(gcc.binutil(core, "objdump"), "-dr", library(core, feature))
        in_fpu = set(re.findall(r"\t(v[a-z]+|f(?!ence)[a-z]+)[.\t]", code))
        only_moves = in_fpu and all(mnemonic.startswith(MOVES) for mnemonic in in_fpu)
        require(only_moves, f"{core}: {feature} has these instructions: {in_fpu}")
        for name, body in re.findall(r"^\w+ <(?!\.L)(.*)>:\n((?:(?!\w+ <[^.]).*\n)+)", code, re.M):
            calls = re.findall(r"\t(\w+)\.nkfloat", body)
            is_allowed = re.search("sub|cdr?cmp", name)
            require(not calls or is_allowed, f"{core}: in {feature}, {name} calls {calls}")


def check_own_function(core: str) -> None:
    source = gcc.SOURCES / "own_function.c"
    firmware = link(core, "own_function", source, "-lm", *gcc.recipe(library(core)))
    firmware.require_prints([OWN_FUNCTION])
    require_ours(firmware, added_names(core))


def check_unused_functions(core: str) -> None:
    firmware = link(core, "one_routine", gcc.SOURCES / "one_routine.c", *gcc.recipe(library(core)))
    linked = global_symbols(firmware.elf).keys() & added_names(core)
    require(not linked, f"{firmware}: one multiplication linked {linked}")


def check_rust(core: str) -> None:
    firmware = build_rust(TEST_FIRMWARE, "c_functions", core, "no-lto", feature="runtime-math")
    printed = by_name(firmware.boot())
    wanted = {name: expected(name)[:1] for name in ("sinf", "exp", "cbrt")} | {"expf": [OWN_EXPF]}
    require(printed == wanted, f"{firmware} prints {printed}, not {wanted}")
    require_ours(firmware, set(printed))
    # That feature turns the lean one on too.
    require(has_later_tries(firmware), f"{firmware}: with both features, the lean one wins")


def check(core: str) -> None:
    check_results(core)
    check_c_library(core)
    check_own_function(core)
    check_unused_functions(core)
    if core in FPU_CORES:
        check_integer_only(core)
    # Thumb's symbols are the odd ones, and each build takes long.
    if core == "m3":
        check_rust(core)
    print(
        f"{core}: {len(added_names(core))} names give correctly rounded or lean results", flush=True
    )


def main() -> None:
    argument_parser(__doc__).parse_args()
    in_parallel(check, CORES | FPU_CORES)
    if NOT_IN_GLIBC:
        print(f"called but not compared, since glibc lacks them: {', '.join(sorted(NOT_IN_GLIBC))}")


if __name__ == "__main__":
    main()
