"""Links the run-time library with other compilers, C libraries, ABIs and SDKs, and sees that the
manual's check tells where the calls go. Needs the tools that .ci/install lists."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from build.rig import clang, gcc
from build.rig.commands import argument_parser, in_parallel, messages_of, output_of, require
from build.rig.elf import global_symbols, providers
from build.rig.firmware import place
from build.rig.routines import (
    EVERY_OPERATOR,
    expected_operators,
    manuals_check,
    require_our_routines,
)
from build.rig.toolchain import BUILD_LIBRARY, static_library

SPECS = BUILD_LIBRARY.with_name("specs")
RP2350 = "-march=rv32ima_zicsr_zifencei_zba_zbb_zbs_zbkb_zca_zcb_zcmp"
SOFTFP = ["-mcpu=cortex-m4", "-mfloat-abi=softfp"]
M7 = "-mcpu=cortex-m7 -mfloat-abi=hard"

# A core whose compiler is asked, its further options, the library, and what the spec file does.
LOADS, SLOWER, SKIPS, REFUSES = "loads", "--softfp", "nothing is replaced", "the core lacks"
DECISIONS = [
    ("rv32", RP2350, "riscv32imac-unknown-none-elf", LOADS),
    ("rv32", RP2350, "riscv32imac-unknown-none-elf+zbb", LOADS),
    ("rv32", "-march=rv32ima_zicsr_zba_zbb", "riscv32imac-unknown-none-elf", REFUSES),
    ("rv32", "-march=rv32imafc", "riscv32imac-unknown-none-elf", SLOWER),
    ("rv32", "-march=rv32imafc", "riscv32imac-unknown-none-elf+softfp", LOADS),
    ("rv32", "-march=rv32gc", "riscv32imac-unknown-none-elf", SKIPS),
    ("rv32f", "-march=rv32imafdc", "riscv32imafc-unknown-none-elf", SKIPS),
    ("m3", "-mcpu=cortex-a9", "armv7a-none-eabi", LOADS),
    ("m3", "-mcpu=cortex-a9 -mfloat-abi=softfp", "armv7a-none-eabi", SKIPS),
    ("m3", "-mcpu=cortex-a7 -mfloat-abi=softfp", "armv7a-none-eabi", SKIPS),
    ("m0", "", "armv4t-none-eabi", REFUSES),
    ("m3", "-mfloat-abi=softfp", "thumbv7m-none-eabi", LOADS),
    ("m3", " ".join(SOFTFP), "thumbv7em-none-eabi", SLOWER),
    ("m3", "-mcpu=cortex-m33 -mfloat-abi=softfp", "thumbv8m.main-none-eabi+softfp", LOADS),
    ("m3", "-mcpu=cortex-m33 -mfloat-abi=hard", "thumbv8m.main-none-eabihf", LOADS),
    ("m3", "-mcpu=cortex-m55 -mfloat-abi=hard", "thumbv8m.main-none-eabihf", SKIPS),
    ("m3", "-mcpu=cortex-m7 -mfloat-abi=softfp", "thumbv7em-none-eabi+softfp", SKIPS),
    ("m3", M7, "thumbv7em-none-eabihf", SKIPS),
    ("m3", f"{M7} -mfpu=fpv5-sp-d16", "thumbv7em-none-eabihf", LOADS),
]


def check_spec_files() -> None:
    """`gcc -###` shows the link, also for extensions that this GCC cannot compile for."""
    for core, options, variant, expected in DECISIONS:
        specs = place(core, variant).elf.with_suffix(".specs")
        specs.write_text(output_of(SPECS, variant, "runtime") + "\n")
        command = [*gcc.COMMANDS[core].split(), *options.split(), f"--specs={specs}", "-###", "a.o"]
        said = messages_of(*command, fails=expected == REFUSES)
        notices = [words for words in (SLOWER, SKIPS, REFUSES) if words in said]
        is_right = (notices or [LOADS]) == [expected]
        is_right &= ("-lnkfloat" in said) == (expected in (LOADS, SLOWER))
        require(is_right, f"{variant} with {options}: expected '{expected}' in {said}")


def compiled_with(core: str, name: str, options: list[str]) -> Path:
    """Debian's GCC has no C library for some options, so only the program is built with them."""
    program = place(core, name).elf.with_suffix(".o")
    gcc.run(core, "-c", "-O2", *options, EVERY_OPERATOR, "-o", program)
    return program


def check_softfp(core: str, target: str, board: str, options: list[str]) -> None:
    """The firmware has the soft-float core's ABI, and runs on the board with an FPU."""
    library = static_library(target, "runtime-math-lean", False, "--softfp")
    inputs: list[str | Path] = [compiled_with(core, "softfp", options)]
    # The start-up code turns the FPU on if it is built for one.
    inputs += options if core == "m3" else [gcc.SOURCES / "riscv_fpu.c"]
    stock, firmware = (
        replace(gcc.link(core, f"softfp-{name}", *inputs, *more, "-lm"), core=board)
        for name, more in (("off", []), ("on", gcc.recipe(library)))
    )
    firmware.require_prints(stock.boot())
    ours = {name for name, file in providers(firmware.link_map).items() if "libnkfloat" in file}
    is_right = {"__muldf3", "sin", "sqrt"} <= ours and not {"sinf", "fmodf", "__mulsf3"} & ours
    require(is_right, f"{firmware}: these are ours: {ours}")


def check_zbb() -> None:
    library = static_library("rv32", "runtime", False, "--zbb")
    program = compiled_with("rv32", "zbb", ["-march=rv32imac_zbb"])
    firmware = gcc.link("rv32", "zbb", program, *gcc.recipe(library))
    require_our_routines(firmware)
    firmware.require_prints(expected_operators("rv32"))
    code = output_of(gcc.binutil("rv32", "objdump"), "--disassemble=__floatunsisf", firmware.elf)
    require(code.count("\tclz\t") == 1, f"{firmware} counts leading zeros so: {code}")


def check_wrappers() -> None:
    library = static_library("m0", "runtime")
    inputs: list[str | Path] = [
        gcc.SOURCES / "pico_wrappers.c",
        EVERY_OPERATOR,
        "-Wl,--wrap=__aeabi_fmul",
    ]
    inputs += [*gcc.recipe(library), "-lm"]
    for name, options in (("pico", []), ("pico-whole", ["-Wl,--gc-keep-exported"])):
        said = manuals_check(gcc.link("m0", name, *inputs, *options), library, fails=True)
        for kind in ("float", "double"):
            require(f"pico_set_{kind}_implementation({name} compiler)" in said, said)
    said = manuals_check(gcc.link("m0", "forwards", *inputs, "-DFORWARDS"), library)
    require("wrappers, which may not call it: __aeabi_fmul" in said, said)


def check_rom(core: str) -> None:
    """The check's own advice must mend the link, and leave the firmware's routines in place."""
    library = static_library(core, "runtime")
    inputs = [*gcc.recipe(library), str(gcc.SOURCES / "rom.ld"), "-lm"]
    in_rom = gcc.link(core, "rom", EVERY_OPERATOR, *inputs)
    said = manuals_check(in_rom, library, fails=True)
    require(f"-Wl,@FILE: {in_rom.elf}.redirect" in said, said)
    for program, expected in (
        (EVERY_OPERATOR, expected_operators(core)),
        (gcc.SOURCES / "own_routines.c", ["17 4 13"]),
    ):
        firmware = gcc.link(core, "over-rom", program, *inputs, f"-Wl,@{in_rom.elf}.redirect")
        firmware.require_prints(expected)
        manuals_check(firmware, library)


def check_inner_names(core: str) -> None:
    """Weak functions named `_sin` and the like stay the firmware's, in an object or an archive."""
    library = static_library(core, "runtime-math-lean")
    motor, archive = (place(core, "motor").elf.with_suffix(suffix) for suffix in (".o", ".a"))
    gcc.run(core, "-c", "-fno-builtin", gcc.SOURCES / "motor.c", "-o", motor)
    output_of(gcc.binutil(core, "ar"), "rcs", archive, motor)
    for own in (motor, archive):
        program = gcc.SOURCES / "motor_main.c"
        firmware = gcc.link(core, "motor", program, own, "-lm", *gcc.recipe(library))
        firmware.require_prints(["11 12 13 14 15 16 1000 -544 -839 316"])
        require("has its own" not in manuals_check(firmware, library), f"{firmware}: not ours")


def check_picolibc_on_arm() -> None:
    """Its object files define several names each. With all of its functions, ours must remain."""
    library, firmware = static_library("m3", "runtime-math-lean"), place("m3", "picolibc")
    libc = next(file for file in gcc.archives("m3", "--specs=picolibc.specs") if "libc.a" in file)
    listing = output_of("nm", "--quiet", "--extern-only", "--defined-only", libc)
    members = [each for each in listing.split("\n\n") if each.lstrip().startswith("libm_")]
    functions = set(re.findall(r"^\w+ [TW] ([a-z]\w+)$", "\n".join(members), re.M))
    require({"fmal", "sqrtl", "fmodl", "pow10"} <= functions, f"{libc} has only {functions}")
    options = ["--specs=picolibc.specs", *gcc.recipe(library), f"-Wl,-Map={firmware.link_map}"]
    options += [f"-u{name}" for name in functions] + ["-Wl,--unresolved-symbols=ignore-all"]
    gcc.run("m3", *options, "-Wl,--defsym=__flash_size=1M", "-o", firmware.elf)
    files = providers(firmware.link_map)
    displaced = {name for name in global_symbols(library) if "libc.a" in files.get(name, "")}
    require(not displaced and "libnkfloat" in files["fma"], f"picolibc displaces {displaced}")


def check_clang(core: str) -> None:
    library = static_library(core, "runtime")
    firmware = clang.link(core, "clang", *clang.recipe(library), EVERY_OPERATOR)
    require_our_routines(firmware)
    firmware.require_prints(expected_operators(core))
    manuals_check(firmware, library)

    ignored = ["-Wno-unused-command-line-argument", *gcc.recipe(library)]
    said = manuals_check(clang.link(core, "specs", *ignored, EVERY_OPERATOR), library, fails=True)
    require("Clang ignores --specs" in said, said)


def check_rom_with_lld() -> None:
    library = static_library("m3", "runtime")
    inputs = [*clang.recipe(library), str(EVERY_OPERATOR), f"-T{gcc.SOURCES / 'rom.ld'}"]
    in_rom = clang.link("m3", "rom-lld", *inputs)
    require("-T FILE" in manuals_check(in_rom, library, fails=True), f"{in_rom}: no advice")
    firmware = clang.link("m3", "over-rom-lld", *inputs, f"-T{in_rom.elf}.redirect")
    firmware.require_prints(expected_operators("m3"))
    manuals_check(firmware, library)

    # LLD gives the script's address to the wrapper.
    wrap = "-Wl,--wrap=__aeabi_fmul,--defsym=__wrap___aeabi_fmul=__aeabi_fmul.nkfloat"
    said = manuals_check(clang.link("m3", "wrapped-lld", wrap, *inputs), library, fails=True)
    require(re.search(r"ROM: [\w ]*__aeabi_fmul", said), said)


def check_old_clang() -> None:
    comment = gcc.SOURCES / "old_clang.c"
    for core, is_old in (("rv32f", True), ("rv32f", False), ("rv32", True)):
        library = static_library(core, "runtime")
        inputs = [clang.compile_object(core, gcc.SOURCES / "half.c"), *[comment] * is_old]
        firmware = gcc.link(core, "old-clang", *inputs, *gcc.recipe(library), "-Wl,-z,noexecstack")
        is_wrong = is_old and core == "rv32f"
        said = manuals_check(firmware, library, fails=is_wrong)
        require(("Use a later Clang" in said) == is_wrong, f"{firmware}: {said}")


def main() -> None:
    argument_parser(__doc__).parse_args()
    checks: list[Callable[[], None]] = [
        partial(check_softfp, "m3", "thumbv7em-none-eabi", "m4f", SOFTFP),
        partial(check_softfp, "rv32", "rv32", "rv32f", ["-march=rv32imafc"]),
        check_spec_files,
        check_zbb,
        check_wrappers,
        *(
            partial(check, core)
            for check in (check_rom, check_inner_names)
            for core in ("m3", "rv32")
        ),
        check_picolibc_on_arm,
        check_old_clang,
        check_rom_with_lld,
        *(partial(check_clang, core) for core in ("m0", "m4f")),
    ]
    in_parallel(lambda check: check(), checks)
    print("softfp, Zbb, Clang and picolibc reach our routines; the check finds wrappers and ROMs")


if __name__ == "__main__":
    main()
