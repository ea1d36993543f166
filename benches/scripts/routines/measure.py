"""Takes the routines' figures from the benchmark's firmware."""

from collections.abc import Sequence
from itertools import islice

from benches.scripts.records.data_file import Row
from benches.scripts.routines import c_libraries, trace
from benches.scripts.routines.figures import (
    BASIC,
    CYCLES,
    TOGETHER,
    WORKLOADS,
    Figures,
    Key,
    basic_routines,
)
from build.rig.commands import require
from build.rig.elf import Image
from build.rig.firmware import Firmware
from build.rig.relink import Objects

# A frame reserves a multiple of this many bytes, though it may write fewer.
STACK_ALIGNMENT = {"m0": 4, "m3": 4, "m4f": 4, "rv32": 16}

# By routine and side: "nkfloat" is the probe on nkfloat's type, and "native" that on Rust's.
Rows = dict[tuple[str, str], Row]


def count(firmware: Firmware, arguments: Sequence[str]) -> Rows:
    rows: Rows = {}
    for line in firmware.boot(*arguments, count=True):
        routine, side, *totals, _hard, worst, stack = line.split()
        padding = -int(stack) % STACK_ALIGNMENT[firmware.core]
        row: Row = {"worst": int(worst), "stack": int(stack) + padding}
        for workload, total in zip(WORKLOADS, totals, strict=True):
            instructions, calls = map(int, total.split("/"))
            if calls:
                row[workload] = round(instructions / calls, 1)
        rows[routine, side] = row
    return rows


def add_cycles(rows: Rows, firmware: Firmware, objects: Objects, options: Sequence[str]) -> None:
    """For the basic routines among the rows."""
    probes = {f"{side}_{routine}": routine for routine, side in rows if routine in BASIC}
    if not probes:
        return
    # Drawing the operands would fill most of the trace, so it holds only what a probe can reach.
    functions = {symbol for symbol, _ in objects.link_only(list(probes)).functions}
    functions |= {symbol for symbol, _ in Image.read(firmware.elf).functions if "empty" in symbol}
    arguments = ["+trace", *options, *set(probes.values())]
    lines, stretches = trace.run(firmware, arguments, functions)
    costs = iter(stretches)
    for routine, side, *sizes in map(str.split, lines):
        row, overhead = rows[routine, side], next(costs)
        for workload, calls in zip(CYCLES, map(int, sizes), strict=True):
            if not calls:
                continue
            totals = map(sum, zip(*islice(costs, calls), strict=True))
            traced, cycles = (
                round((total - calls * empty) / calls, 1)
                for total, empty in zip(totals, overhead, strict=True)
            )
            require(
                traced == row[workload],
                f"{firmware}: {routine} on {workload} has {traced} instructions in the trace, "
                f"but {row[workload]} by the counter",
            )
            row[CYCLES[workload]] = cycles


def add_bytes(rows: Rows, objects: Objects, sides: Sequence[str], each: bool) -> None:
    frame = dict(objects.link_only(["empty_probe"]).functions)["empty_probe"]

    def weigh(side: str, routines: Sequence[str]) -> int:
        image = objects.link_only([f"{side}_{routine}" for routine in routines])
        harness = sum(size for symbol, size in image.functions if "store_result" in symbol)
        return image.flash_bytes - harness - frame * len(routines)

    if each:
        for (routine, side), row in rows.items():
            row["bytes"] = weigh(side, [routine])
    for side in sides:
        rows[TOGETHER, side] = {"bytes": weigh(side, basic_routines(objects.firmware.core))}


def measure(firmware: Firmware, profile: str, filters: Sequence[str], in_full: bool) -> Figures:
    """`in_full` adds the cycles and each routine's bytes, and to `release` the C libraries."""
    figures: Figures = {}

    def add(linked: Firmware, objects: Objects, libraries: dict[str, str], *options: str) -> None:
        rows = count(linked, [*options, *filters])
        if in_full:
            add_cycles(rows, linked, objects, options)
        add_bytes(rows, objects, list(libraries), each=in_full)
        for (routine, side), row in rows.items():
            figures[Key(profile, firmware.core, routine, libraries[side])] = row

    add(firmware, Objects(firmware), {"nkfloat": "nkfloat", "native": "builtins"})
    if in_full and profile == "release":
        for library in ("libnkfloat", "libgcc"):
            add(*c_libraries.relink(firmware, library), {"native": library}, "+relinked")
    return figures
