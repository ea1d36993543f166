"""What is recorded of each routine, and what it is compared with."""

from collections.abc import Iterable
from statistics import geometric_mean
from typing import NamedTuple

from benches.scripts.records.data_file import DataFile, Row
from build.rig.commands import ROOT
from build.rig.toolchain import FPU_CORES

WORKLOADS = ("typical", "any", "subnormal", "zero", "close")
# The workloads that also have an estimate of cycles, with its column.
CYCLES = {workload: f"{workload}_cycles" for workload in ("typical", "zero", "close")}
BASIC = [
    f"{name}_{operation}" for name in ("f32", "f64") for operation in ("add", "sub", "mul", "div")
]
# Stands for the routines of BASIC linked together; it has bytes and nothing else.
TOGETHER = "basic"
GROUPS = ("arithmetic", "extended", "conversions", "comparisons")
COMPARISONS = ("eq", "lt", "le", "gt", "ge", "unordered", "partial_cmp")
# nkfloat as each language's firmware gets it, and what it replaces there.
OURS = {"Rust": "nkfloat", "C": "libnkfloat"}
PEERS = {"nkfloat": "builtins", "libnkfloat": "libgcc"}


class Key(NamedTuple):
    profile: str
    core: str
    routine: str
    library: str = "nkfloat"


Figures = dict[Key, Row]
# A workload's column holds its mean count of instructions.
COUNTS = (*WORKLOADS, "worst", "stack", "bytes")
DATA = DataFile(
    ROOT / "docs/performance.tsv",
    recorded_by="benches.scripts.routines",
    labels=Key._fields,
    make_key=Key._make,
    columns=(*COUNTS, *CYCLES.values()),
    has_budget=lambda key, _: key.library in OURS.values(),
    empty_cell="-",
)


def basic_routines(core: str) -> list[str]:
    return [name for name in BASIC if core not in FPU_CORES or name.startswith("f64")]


def group(routine: str) -> str:
    if routine == TOGETHER:
        return TOGETHER
    if "_to_" in routine:
        return "conversions"
    if routine.endswith(COMPARISONS):
        return "comparisons"
    return "extended" if "ext_" in routine else "arithmetic"


def reference(key: Key) -> Key:
    """The row to compare with: the peer's, or for an extended format the standard one."""
    if group(key.routine) == "extended":
        return key._replace(routine=key.routine.replace("ext", ""))
    return key._replace(library=PEERS[key.library])


def ratio(figures: Figures, key: Key, column: str) -> float | None:
    ours, theirs = figures[key].get(column), figures.get(reference(key), {}).get(column)
    return ours / theirs if ours is not None and theirs else None


def select(
    figures: Figures, profile: str, core: str, *groups: str, language: str = "Rust"
) -> list[Key]:
    """nkfloat's routines in these groups, in the firmware's order."""
    return [
        key
        for key in figures
        if key == Key(profile, core, key.routine, OURS[language]) and group(key.routine) in groups
    ]


def mean_ratio(figures: Figures, keys: Iterable[Key], column: str) -> float:
    return geometric_mean([value for key in keys if (value := ratio(figures, key, column))])
