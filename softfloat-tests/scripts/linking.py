"""Links the run-time library as firmware does: in any order, beside other definitions, and with
other options. Needs the cross compilers, C libraries and QEMU that .ci/install lists."""

import re
from pathlib import Path

from build.rig import gcc
from build.rig.commands import (
    argument_parser,
    in_parallel,
    messages_of,
    output_of,
    require,
    scratch_folder,
)
from build.rig.elf import providers
from build.rig.firmware import TEST_FIRMWARE, build_rust, place
from build.rig.routines import (
    EVERY_OPERATOR,
    ONE_AND_A_HALF,
    expected_operators,
    linked_routines,
    manuals_check,
    require_our_routines,
)
from build.rig.toolchain import BUILD_LIBRARY, FPU_CORES, static_library

FRAME = re.compile(r"push\S*\s+{[^}]*r7, lr}\n.*\s(add|mov)\s+r7, sp")


def library(core: str) -> Path:
    return static_library(core, "runtime")


def check_orders(core: str) -> None:
    specs, archive = gcc.recipe(library(core)), gcc.archive_recipe(library(core))
    orders = {
        "specs-first": [*specs, str(EVERY_OPERATOR), *gcc.LIBRARIES],
        "specs-last": [str(EVERY_OPERATOR), *gcc.LIBRARIES, *specs],
        "specs-lto": ["-flto", str(EVERY_OPERATOR), *gcc.LIBRARIES, *specs],
        "archive": [str(EVERY_OPERATOR), *archive, *gcc.LIBRARIES],
        "archive-after-libm": [str(EVERY_OPERATOR), "-lm", *archive],
        "archive-last": [str(EVERY_OPERATOR), *gcc.LIBRARIES, *archive],
    }
    for name, inputs in orders.items():
        firmware = gcc.link(core, name, *inputs)
        firmware.require_prints(expected_operators(core))
        if not name.startswith("archive-"):
            require_our_routines(firmware)

        if name == "archive-last":
            said = manuals_check(firmware, library(core), fails=True)
            # If libgcc has answered for every name, the library is not even loaded.
            is_loaded = "libnkfloat.a(" in firmware.link_map.read_text()
            reason = r"toolchain's routines: [\w ]*mul" if is_loaded else "nothing of libnkfloat.a"
            require(re.search(reason, said), f"{firmware}: {said}")
        elif name != "archive-after-libm":
            manuals_check(firmware, library(core))


def check_own_routines(core: str) -> None:
    ways = {"specs": gcc.recipe(library(core)), "archive": gcc.archive_recipe(library(core))}
    for name, options in ways.items():
        firmware = gcc.link(core, f"own-{name}", gcc.SOURCES / "own_routines.c", *options, "-lm")
        firmware.require_prints(["17 4 13"])
        require("libnkfloat" in providers(firmware.link_map)["sqrt"], f"{firmware}: not our sqrt")
        said = manuals_check(firmware, library(core))
        require(re.search("has its own .*sqrtf", said), f"{firmware}: {said}")


def check_own_routine_in_rust(core: str) -> None:
    firmware = build_rust(TEST_FIRMWARE, "own_sqrt", core, "no-lto", feature="runtime")
    firmware.require_prints(["17 4"])
    require("sqrt" in require_our_routines(firmware), f"{firmware}: not our sqrt")

    # The weak names must survive LTO too, and still displace those of compiler-builtins.
    firmware = build_rust(TEST_FIRMWARE, "remainder", core, feature="runtime")
    firmware.require_prints([ONE_AND_A_HALF])
    require({"fmodf", "fmod"} <= require_our_routines(firmware), f"{firmware}: not our fmod")


def check_libm_callers(core: str) -> None:
    off, on = (gcc.build(TEST_FIRMWARE, "libm_callers", core, each) for each in ("", "runtime"))
    theirs = {name for name in linked_routines(off)[1] if re.search("sqrt|fmod", name)}
    ours = require_our_routines(on)
    require(theirs and any("sqrt" in name for name in ours), f"{on} has {ours} for {theirs}")
    counts = []
    for before, after in zip(off.boot(count=True), on.boot(count=True), strict=True):
        (name, slow, expected), (_, fast, bits) = before.split(), after.split()
        require(bits == expected and int(fast) < int(slow), f"{core}: {before} became {after}")
        counts.append(f"{name} {slow} -> {fast}")
    print(f"{core}: instructions: {', '.join(counts)}", flush=True)


def check_half_precision(core: str) -> None:
    for form in ("ieee", "alternative"):
        options = [f"-mfp16-format={form}", *gcc.recipe(library(core)), "-lm"]
        require_our_routines(gcc.link(core, f"fp16-{form}", EVERY_OPERATOR, *options))


def check_wrong_cores() -> None:
    def refusal(core: str, built_for: str, *options: str) -> str:
        inputs = [str(gcc.SOURCES / "one_routine.c"), *options, *gcc.recipe(library(built_for))]
        return messages_of(*gcc.link_command(place(core, "wrong"), *inputs), fails=True)

    cases = [
        (refusal("m0", "m3"), "is for thumbv7m-none-eabi"),
        (refusal("m0", "m3", "-mcpu=cortex-m23"), "is for thumbv7m-none-eabi"),
        (refusal("m0", "m3", "-mcpu=arm926ej-s"), "is for thumbv7m-none-eabi"),
        (refusal("m0", "m0", "-mcpu=arm926ej-s"), "is for thumbv6m-none-eabi"),
        (refusal("rv32i", "rv32"), "is for riscv32imac"),
        (refusal("rv32i", "rv32", "-march=rv32im"), "is for riscv32imac"),
        (refusal("rv32i", "rv32", "-march=rv32im_zifencei"), "is for riscv32imac"),
        (refusal("rv32i", "rv32", "-march=rv32im_zbb_zba"), "is for riscv32imac"),
        (refusal("rv32i", "rv32", "-march=rv32imaf"), "is for riscv32imac"),
        (refusal("m3", "m3", "-mcpu=cortex-m4", "-mfloat-abi=hard"), "VFP register arguments"),
        (refusal("rv32", "rv32", "-march=rv32imafc", "-mabi=ilp32f"), "soft-float modules"),
    ]
    for said, reason in cases:
        require(reason in said, f"expected '{reason}' in: {said}")
    # A larger core runs a smaller one's code.
    for core, built_for in (("m3", "m0"), ("rv32", "rv32i")):
        gcc.link(core, "smaller", EVERY_OPERATOR, *gcc.recipe(library(built_for)), "-lm").boot()


def functions_with_frames(archive: Path) -> list[str]:
    """Ours alone: the few routines of compiler-builtins come compiled."""
    code = output_of("arm-none-eabi-objdump", "--disassemble", archive)
    functions = re.findall(r"^\w+ <(.*)>:\n((?:.+\n)+)", code + "\n", re.M)
    ours = re.compile(r"nkfloat|[sd]f|sqrt|fm|__aeabi_(c?[fd]|u?[il]2)")
    return [name for name, body in functions if ours.search(name) and FRAME.search(body)]


def check_frame_pointers() -> None:
    for core in ("m0", "m3", "m4f"):
        framed = functions_with_frames(library(core))
        require(not framed, f"{core}: these keep a frame pointer: {framed}")

    # With the option misspelled, LLVM refuses it as a later release might.
    folder = scratch_folder("refused-option")
    wrapper = folder / "rustc"
    wrapper.write_text('#!/usr/bin/env bash\nexec "${@/forceattrs-csv-path/no-such-option}"\n')
    wrapper.chmod(0o755)
    settings = {"RUSTC_WRAPPER": str(wrapper), "NKFLOAT_BUILD_DIR": str(folder)}
    fallback = Path(output_of(BUILD_LIBRARY, "runtime", "thumbv7m-none-eabi", env=settings))
    require(functions_with_frames(fallback), f"{fallback}: the check sees no frame pointer")
    firmware = gcc.link("m3", "framed", EVERY_OPERATOR, *gcc.recipe(fallback), "-lm")
    require_our_routines(firmware)
    firmware.require_prints(expected_operators("m3"))


def check_callers_flags() -> None:
    """Each way to give rustc a flag reaches it, though the build adds flags of its own."""
    target_flags = "CARGO_TARGET_THUMBV7M_NONE_EABI_RUSTFLAGS"
    command = [str(BUILD_LIBRARY), "runtime", "thumbv7m-none-eabi"]
    folder = {"NKFLOAT_BUILD_DIR": str(scratch_folder("callers-flags"))}
    ways = ["RUSTFLAGS", target_flags]
    # Where `core` is built from source, its path is a flag of the target's, and hides the build's.
    if "thumbv7m-none-eabi" in output_of("rustup", "target", "list", "--installed").split():
        ways.append("CARGO_BUILD_RUSTFLAGS")
    for variable in ways:
        said = messages_of(*command, env=folder | {variable: "--no-such-flag"}, fails=True)
        require("no-such-flag" in said, f"{variable}: {said}")
    archive = Path(output_of(*command, env=folder | {target_flags: "-Ctarget-cpu=cortex-m3"}))
    require(not functions_with_frames(archive), f"{archive} keeps frame pointers")


def check(core: str) -> None:
    check_orders(core)
    if core in FPU_CORES:
        return
    check_own_routines(core)
    if core != "rv32i":
        check_own_routine_in_rust(core)
        check_libm_callers(core)
    if not core.startswith("rv32"):
        check_half_precision(core)
    print(f"{core}: links cleanly in any order, and the firmware's own routines win", flush=True)


def main() -> None:
    argument_parser(__doc__).parse_args()
    in_parallel(check, gcc.COMMANDS)
    check_wrong_cores()
    check_frame_pointers()
    check_callers_flags()
    print("another core's library is refused; Thumb code has no frame pointers, where LLVM allows")


if __name__ == "__main__":
    main()
