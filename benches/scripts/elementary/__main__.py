"""Measures the elementary functions of both features in QEMU, beside the C library's.

With no option it prints the tables of docs/elementary-cost.md.

--record        rewrite the data file, and the tables that come from it
--check         fail if a figure is past its budget or the stack past its limit
--frames        print each function's deepest chain of calls
--record-host   rewrite the table of the host's times; the machine must be idle

The operands in each vector FILE join the hard cases.
Needs the cross compilers, C libraries and QEMU that .ci/install lists, and glibc on the host.
"""

from collections.abc import Iterator
from itertools import product
from pathlib import Path

from benches.scripts import pages
from benches.scripts.elementary import frames, tables
from benches.scripts.elementary.figures import BUILDS, DATA, Figures
from benches.scripts.elementary.measure import link_only, measure_all
from benches.scripts.elementary.operands import FORMATS, RANGES
from benches.scripts.records.markdown import with_blocks
from build.rig.commands import ROOT, argument_parser, output_of, require_none
from build.rig.toolchain import SOFT_CORES

PAGE = ROOT / "docs/elementary-cost.md"
MAX_STACK = 1024


def broken_limits(figures: Figures) -> Iterator[str]:
    for key, row in figures.items():
        if row.get("stack", 0) > MAX_STACK:
            yield f"{' '.join(key)}: {row['stack']} bytes of stack, over {MAX_STACK}"


def print_frames() -> None:
    for library, core, format, function in product(BUILDS, SOFT_CORES, FORMATS, RANGES):
        part = link_only(core, library, [function + format.suffix])
        path = frames.deepest_path(frames.functions(part), frames.entry_point(part))
        names = output_of("c++filt", "--no-verbose", *(each.symbol for each in path)).splitlines()
        calls = zip(names, path, strict=True)
        chain = (f"{name.split('::')[-1]} {each.frame}" for name, each in calls)
        print(f"{library} {core} {frames.depth(path)}: {' > '.join(chain)}")


def record_host() -> None:
    times = output_of("cargo", "bench", "--quiet", "--bench", "elementary")
    print(times)
    PAGE.write_text(with_blocks(PAGE, {"host": times}), encoding="utf-8")


def main() -> None:
    parser = argument_parser(__doc__, "record", "check", "frames", "record-host")
    parser.add_argument("vectors", nargs="*", type=Path, metavar="FILE")
    options = parser.parse_args()

    if options.frames:
        print_frames()
    elif options.record_host:
        record_host()
    else:
        figures = measure_all(options.vectors)
        print(*tables.blocks(figures).values(), sep="\n\n")
        if options.check:
            require_none([*broken_limits(figures), *DATA.overruns(figures)])
        elif options.record:
            DATA.save(figures)
            pages.redraw()


if __name__ == "__main__":
    main()
