"""Builds and boots `runtime` for targets that rustup lacks: custom ones, an RTOS's, and a
big-endian one. Debian's Rust builds `core` for each."""

import os
from collections.abc import Callable
from functools import partial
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
from build.rig.firmware import TEST_FIRMWARE
from build.rig.routines import (
    EVERY_OPERATOR,
    ONE_AND_A_HALF,
    expected_operators,
    require_our_routines,
)
from build.rig.toolchain import UNSTABLE, custom_target, linker, static_library


def boot(elf: Path, *machine: str) -> str:
    """On a machine that no_std-example/run does not know."""
    options = ["-display", "none", "-monitor", "none", "-serial", "none", "-semihosting"]
    return messages_of("timeout", "20", "qemu-system-arm", *machine, *options, "-kernel", elf)


def check_custom_target(name: str, original: str, machine: str, ours: set[str]) -> None:
    target, folder = custom_target(name, original, "/usr/bin/rustc"), scratch_folder(name)
    link_map = folder / "remainder.map"
    arguments = ["-Zbuild-std=core", "-Zbuild-std-features=compiler-builtins-mem"]
    if "json-target-spec" in output_of("/usr/bin/cargo", "-Zhelp", env=UNSTABLE):
        arguments.append("-Zjson-target-spec")  # an older Cargo reads the file unasked
    arguments += [f"--target={target}", f"--target-dir={folder}"]
    arguments += ["--bin=remainder", "--features=runtime"]
    arguments += ["--config=profile.dev.debug=false", "--", f"-Clink-arg=-Map={link_map}"]
    path = f"{os.environ['PATH']}:{linker().parent}"
    settings = UNSTABLE | {"RUSTC": "/usr/bin/rustc", "PATH": path}
    said = messages_of("/usr/bin/cargo", "rustc", *arguments, cwd=TEST_FIRMWARE, env=settings)

    printed = boot(folder / name / "debug/remainder", "-M", machine)
    require(ONE_AND_A_HALF in printed, f"{name}: 7.5 % 2 gives {printed}")
    files = providers(link_map)
    found = {name for name in ("fmodf", "fmod") if "nkfloat" in Path(files[name]).name}
    require(found == ours and "replaces nothing" not in said, f"{name}: {found} are ours. {said}")


def check_rtos(target: str, core: str) -> None:
    """The routines need nothing of the system, so they boot without it."""
    library = gcc.recipe(static_library(target, "runtime"))
    firmware = gcc.link(core, target, EVERY_OPERATOR, *library, "-lm")
    require_our_routines(firmware)
    firmware.require_prints(expected_operators(core))


def check_big_endian() -> None:
    elf = scratch_folder("big-endian") / "big_endian.elf"
    options = ["-mcpu=cortex-r4", "-mbig-endian", "-O2", "-ffreestanding", "-nostdlib"]
    options += ["-Wl,--gc-sections,--fatal-warnings"]
    options += gcc.recipe(static_library("armebv7r-none-eabi", "runtime"))
    output_of("arm-none-eabi-gcc", *options, gcc.SOURCES / "big_endian.c", "-o", elf)
    boot(elf, "-M", "integratorcp", "-cpu", "cortex-r5", "-audiodev", "none,id=silent")


def main() -> None:
    argument_parser(__doc__).parse_args()
    hard, soft = "thumbv7em-none-eabihf", "thumbv7m-none-eabi"
    checks: list[Callable[[], None]] = [
        partial(check_custom_target, "thumbv7em-none-board", hard, "mps2-an386", {"fmod"}),
        partial(check_custom_target, "thumbv7m-board", soft, "mps2-an385", {"fmodf", "fmod"}),
        partial(check_rtos, "thumbv7m-nuttx-eabi", "m3"),
        partial(check_rtos, "riscv32imc-esp-espidf", "rv32"),
        check_big_endian,
    ]
    in_parallel(lambda check: check(), checks)
    print("custom, NuttX, ESP-IDF and big-endian targets compute rightly")


if __name__ == "__main__":
    main()
