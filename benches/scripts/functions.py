"""Measures the elementary functions of `runtime-math` in QEMU, beside the C library's.

functions.py [FILE...]            print the tables of docs/elementary.md
functions.py --record [FILE...]   rewrite the data file, and the tables that come from it
functions.py --check [FILE...]    fail if a figure is past its budget or the stack past its limit,
                                  or if the hard cases miss the tries in limbs
functions.py --frames             print each function's deepest chain of calls
functions.py --record-host        rewrite the table of the host's times; the machine must be idle

The operands in each vector FILE join the hard cases.
Needs the cross compilers, C libraries and QEMU that .ci/install lists, and glibc on the host.
"""

import argparse
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from benches.scripts import budgets, frames, function_tables, pages
from benches.scripts.function_figures import (
    OURS,
    SMALL,
    THEIRS,
    Figures,
    build,
    link_only,
    measure,
    save,
    write_operands,
)
from benches.scripts.function_operands import FORMATS, RANGES, all_operands
from benches.scripts.markdown import with_blocks
from benches.scripts.places import FUNCTION_PAGE
from build.rig.commands import in_parallel, output_of, require_none
from build.rig.toolchain import CORES

MAX_STACK = 1024
# Binary32's second try has 40 spare bits, and so leaves hardly an operand to the limbs. `hypot`
# leaves none: it settles a near tie by comparing integers.
MUST_REACH_LIMBS = {("f64", function) for function in RANGES if function != "hypot"}
# In ordinary calls. The tries in words cost a few.
LEAST_COST_OF_LIMBS = 10


def measure_all(vectors: list[Path]) -> Figures:
    in_parallel(lambda job: build(*job), product(CORES, (OURS, SMALL)))
    operands = all_operands(vectors)
    headers = {library: write_operands(operands, library) for library in (OURS, SMALL, THEIRS)}
    parts = in_parallel(lambda job: measure(*job, headers[job[1]]), product(CORES, headers))
    return {key: row for part in parts for key, row in part.items()}


def broken_limits(figures: Figures) -> Iterator[str]:
    for key, row in figures.items():
        if row.get("stack", 0) > MAX_STACK:
            yield f"{' '.join(key)}: {row['stack']} bytes of stack, over {MAX_STACK}"
        if key.library == OURS and (key.format, key.function) in MUST_REACH_LIMBS:
            if row["worst"] < LEAST_COST_OF_LIMBS * row["mean"]:
                yield f"{' '.join(key)}: no hard case takes long enough to have reached the limbs"


def print_frames() -> None:
    for library, core, format, function in product((OURS, SMALL), CORES, FORMATS, RANGES):
        part = link_only(core, library, [function + format.suffix])
        path = frames.deepest_path(frames.functions(part), frames.entry_point(part))
        names = output_of("c++filt", "--no-verbose", *(each.symbol for each in path)).splitlines()
        chain = (f"{name.split('::')[-1]} {each.frame}" for name, each in zip(names, path))
        print(f"{library} {core} {frames.depth(path)}: {' > '.join(chain)}")


def record_host() -> None:
    times = output_of("cargo", "bench", "--quiet", "--bench", "elementary")
    print(times)
    FUNCTION_PAGE.write_text(with_blocks(FUNCTION_PAGE, {"host": times}), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    modes = parser.add_mutually_exclusive_group()
    for mode in ("record", "check", "frames", "record-host"):
        modes.add_argument(f"--{mode}", action="store_true")
    parser.add_argument("vectors", nargs="*", type=Path, metavar="FILE")
    options = parser.parse_args()

    if options.frames:
        return print_frames()
    if options.record_host:
        return record_host()
    figures = measure_all(options.vectors)
    print(*function_tables.blocks(figures).values(), sep="\n\n")
    if options.check:
        require_none([*broken_limits(figures), *budgets.functions(figures), *pages.stale()])
    elif options.record:
        save(figures)
        pages.redraw()


if __name__ == "__main__":
    main()
