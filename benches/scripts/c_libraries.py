"""Links the benchmark again with the libraries that C firmware has.

Its probes on `f32` and `f64` call the routines by name, so the same code then measures theirs.
"""

import tempfile

from build.rig.audit import FLOAT_ROUTINE
from build.rig.commands import output_of, require
from build.rig.elf import providers
from build.rig.firmware import Firmware
from build.rig.relink import Objects
from build.rig.toolchain import linker, static_library

GCC = {
    "m0": "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb -lm",
    "m3": "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -lm",
    # Of picolibc's two builds, this is the one for speed. Its mathematics is in libc.
    "rv32": "riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32"
    " --specs=picolibc.specs --picolibc-buildtype=release",
}
# On Cortex-M0, libgcc has these two under Arm's names alone.
M0_ALIASES = ["--defsym=__fixsfsi=__aeabi_f2iz", "--defsym=__fixdfsi=__aeabi_d2iz"]


def gcc_archives(core: str) -> list[str]:
    """libm, libgcc and libc, wherever GCC's own link finds them."""
    with tempfile.TemporaryDirectory() as scratch:
        options = ["-nostartfiles", "-Wl,--trace,--entry=0", "-o", f"{scratch}/empty.elf"]
        inputs = output_of(*GCC[core].split(), *options).splitlines()
    return [file for file in dict.fromkeys(inputs) if file.endswith(".a")]


def relink(firmware: Firmware, library: str) -> tuple[Firmware, Objects]:
    """The firmware and its inputs, with `libnkfloat` or `libgcc` ahead of compiler-builtins."""
    core, objects = firmware.core, Objects(firmware)
    if library == "libgcc":
        added = gcc_archives(core) + M0_ALIASES * (core == "m0")
    else:
        added = [str(static_library(core, "runtime"))]
    first_rlib = next(i for i, file in enumerate(objects.files) if file.endswith(".rlib"))
    objects.files[first_rlib:first_rlib] = added
    linked = Firmware(core, firmware.elf.with_stem(f"{firmware.elf.stem}-{library}"))
    options = ["-flavor", "gnu", "--gc-sections", "--strip-debug", f"-Map={linked.link_map}"]
    options += ["-T", str(next(objects.folder.rglob("link.ld")))]
    output_of(linker(), *options, "-o", linked.elf, *objects.files, cwd=objects.folder)

    # Or compiler-builtins would be measured under another's name.
    files = providers(linked.link_map)
    routines = filter(FLOAT_ROUTINE.search, files)
    strays = [name for name in routines if "compiler_builtins" in files[name]]
    require(not strays, f"{linked.link_map}: {library} lacks {', '.join(strays)}")
    return linked, objects
