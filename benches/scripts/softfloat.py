"""Times softfloat.h and nkfloat.h beside a Berkeley SoftFloat that you have built for RISC-V.

Prints the table of docs/comparison.md. Run it on an idle machine.
"""

from pathlib import Path
from statistics import geometric_mean

from build.rig.commands import argument_parser, output_of, scratch_folder
from build.rig.toolchain import static_library

from .records.markdown import table

RUNS = 5
GROUPS = {
    "`add`, `mul`, `div`, `sqrt`, `mulAdd`": ("_add", "_mul", "_div", "_sqrt", "_mulAdd"),
    "`rem`, `roundToInt`": ("_rem", "_roundToInt"),
    "`lt`": ("_lt",),
    "conversions": ("_to_",),
}

# By a function's name and its name in SoftFloat: nanoseconds on many operands, and on few.
Times = dict[tuple[str, str], list[float]]


def program(name: str, library: Path, *options: str) -> Path:
    path = scratch_folder("softfloat-times") / name
    output_of("cc", "-O2", *options, "benches/c/calls.c", library, "-o", path)
    return path


def least_times(*programs: Path) -> list[Times]:
    """The programs take turns, so that a busy moment does not count against one alone."""
    least: list[Times] = [{} for _ in programs]
    for _ in range(RUNS):
        for each, times in zip(programs, least, strict=True):
            for name, in_softfloat, *columns in map(str.split, output_of(each).splitlines()):
                new = [float(column) for column in columns]
                times[name, in_softfloat] = list(
                    map(min, new, times.get((name, in_softfloat), new))
                )
    return least


def cell(ours: Times, theirs: Times, pieces: tuple[str, ...], is_native: bool, column: int) -> str:
    ratios = [
        times[column] / theirs[peer, peer][column]
        for (name, peer), times in ours.items()
        if (name != peer) == is_native and any(piece in peer for piece in pieces)
    ]
    return f"{geometric_mean(ratios):.2f} ({max(ratios):.2f})"


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("include", type=Path, help="its folder source/include")
    parser.add_argument("library", type=Path, help="its softfloat.a")
    peer = parser.parse_args()
    for_peer = ["-DLITTLEENDIAN", "-DSOFTFLOAT_FAST_INT64", f"-I{peer.include.resolve()}"]
    for_us = ["-DWITH_NKFLOAT_H", "-Iinclude", "-Iinclude/softfloat"]
    ours, theirs = least_times(
        program("ours", static_library("host", "softfloat-riscv,c-api"), *for_us),
        program("theirs", peer.library.resolve(), *for_peer),
    )
    headers = ("softfloat.h", "nkfloat.h")
    heading = [f"`{header}`, {operands}" for header in headers for operands in ("many", "few")]
    rows = [
        [
            name,
            *(cell(ours, theirs, pieces, native, at) for native in (False, True) for at in (0, 1)),
        ]
        for name, pieces in GROUPS.items()
    ]
    print(table(["functions", *heading], rows))


if __name__ == "__main__":
    main()
