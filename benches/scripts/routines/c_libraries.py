"""Links the benchmark again with the libraries that C firmware has.

Its probes on `f32` and `f64` call the routines by name, so the same code then measures theirs.
"""

from build.rig import gcc
from build.rig.audit import FLOAT_ROUTINE
from build.rig.commands import output_of, require
from build.rig.elf import providers
from build.rig.firmware import Firmware
from build.rig.relink import Objects
from build.rig.toolchain import linker, static_library

# On Cortex-M0, libgcc has these two under Arm's names alone.
M0_ALIASES = ["--defsym=__fixsfsi=__aeabi_f2iz", "--defsym=__fixdfsi=__aeabi_d2iz"]


def relink(firmware: Firmware, library: str) -> tuple[Firmware, Objects]:
    """The firmware and its inputs, with `libnkfloat` or `libgcc` ahead of compiler-builtins."""
    core, objects = firmware.core, Objects(firmware)
    if library == "libgcc":
        # picolibc has its mathematics in libc.
        added = gcc.archives(core, *gcc.FAST_LIBC.get(core, ["-lm"])) + M0_ALIASES * (core == "m0")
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
