"""Great-circle distances and bearings, in C, with `runtime-math`."""

from benches.scripts import BENCH_FIRMWARE
from benches.scripts.programs.program import Outcome, Program, outcome, served
from build.rig import gcc
from build.rig.commands import ROOT, once, require
from build.rig.firmware import Firmware
from build.rig.routines import correctly_rounded, require_our_routines
from build.rig.toolchain import CORES

TYPES = {"float": "`float`", "double": "`double`"}


@once
def builds(core: str) -> tuple[Firmware, Firmware]:
    off = gcc.build(BENCH_FIRMWARE, "navigation", core)
    return off, gcc.build(BENCH_FIRMWARE, "navigation", core, "runtime-math")


def check(core: str) -> None:
    """The C library's last bits differ, so only the build with the feature must match."""
    off, on = builds(core)
    host = Outcome.parse(correctly_rounded(BENCH_FIRMWARE / "c/navigation.c")).results
    (before, slow), (after, fast) = outcome(off), outcome(on)
    types = tuple(served(TYPES, core))
    require(len(before) == len(after), f"{off} prints {before}")
    host, after = ([line for line in lines if line.startswith(types)] for lines in (host, after))
    require(after and after == host, f"{on}: the results differ\nhost {host}\non {after}")
    require_our_routines(on)
    require(all(fast[name] < slow[name] for name in types), f"{on} is no faster: {slow}, {fast}")
    print(f"{on}: the bits of correctly rounded functions", flush=True)


NAVIGATION = Program(ROOT / "docs/navigation.tsv", {"core": CORES}, TYPES, builds, check)
