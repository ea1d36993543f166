"""The navigation program, without the `runtime-math` feature and with it."""

from functools import cache

from benches.scripts import record
from benches.scripts.markdown import table
from benches.scripts.places import BENCH_FIRMWARE, NAVIGATION_DATA
from benches.scripts.program_figures import Gain, measure, outcome
from build.rig.commands import require
from build.rig.firmware import Firmware, build_c
from build.rig.routines import correctly_rounded, require_our_routines
from build.rig.toolchain import CORES

TYPES = ("float", "double")
# By core.
Gains = dict[str, Gain]


@cache
def build(core: str, math: bool) -> Firmware:
    return build_c(BENCH_FIRMWARE, "navigation", core, runtime=math, math=math)


@cache
def on_host() -> list[str]:
    lines = correctly_rounded(BENCH_FIRMWARE / "c/navigation.c")
    return [line for line in lines if not line.startswith("instructions")]


def check(core: str) -> None:
    """The C library's last bits differ, so only the build with the feature must match."""
    off, on = build(core, False), build(core, True)
    (before, slow), (after, fast) = outcome(off), outcome(on)
    require(after and after == on_host(), f"{on}: the results differ\nhost {on_host()}\non {after}")
    require(len(before) == len(after), f"{off} prints {before}")
    require_our_routines(on)
    require(all(fast[name] < slow[name] for name in TYPES), f"{on} is no faster: {slow}, {fast}")
    print(f"{on}: the bits of correctly rounded functions", flush=True)


def measure_all() -> Gains:
    return {core: measure(build(core, False), build(core, True)) for core in CORES}


def save(gains: Gains) -> None:
    columns = [f"{name}_{state}" for state in ("off", "on") for name in TYPES]
    rows = [(core, *gain.cells(TYPES)) for core, gain in gains.items()]
    record.write(NAVIGATION_DATA, record.gcc(), ("core", *columns, "flash_change"), rows)


def load() -> Gains:
    return {core: Gain.from_cells(TYPES, cells) for core, *cells in record.rows(NAVIGATION_DATA)}


def as_table(gains: Gains) -> str:
    rows = [
        [CORES[core], *map(gain.change, TYPES), f"{gain.flash_change:+,}"]
        for core, gain in gains.items()
    ]
    return table(["core", *(f"`{name}`" for name in TYPES), "flash, bytes"], rows)
