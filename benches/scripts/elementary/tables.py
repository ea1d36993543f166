"""Lays out the elementary functions' figures as tables."""

from collections.abc import Callable, Iterable
from itertools import product
from statistics import geometric_mean

from benches.scripts.elementary.figures import (
    BUILDS,
    GROUPS,
    LEAN,
    ROUNDED,
    THEIRS,
    Figures,
    Key,
    lean_errors,
)
from benches.scripts.elementary.operands import FORMATS, RANGES
from benches.scripts.records.markdown import table
from build.rig.toolchain import SOFT_CORES

FORMAT_NAMES = [format.name for format in FORMATS]
C_TYPES = {"f32": "`float`", "f64": "`double`"}
TITLES = {
    library: f"`{feature}`" + ", for size" * for_size
    for library, (feature, for_size) in BUILDS.items()
} | {THEIRS: "libm"}


def by_core(figure: Callable[[str], float], style: str = ",.0f") -> str:
    return " / ".join(f"{figure(core):{style}}" for core in SOFT_CORES)


def summary(figures: Figures, format: str) -> str:
    """A row for each library, and a figure for each core in every cell."""

    def row(library: str) -> list[str]:
        def over_libm(column: str, combine: Callable[[Iterable[float]], float]) -> str:
            def ratio(key: Key) -> float:
                return figures[key][column] / figures[key._replace(library=THEIRS)][column]

            return by_core(
                lambda core: combine(ratio(Key(core, format, name, library)) for name in RANGES),
                ".2f",
            )

        def flash(group: str) -> str:
            return by_core(
                lambda core: figures[Key(core, format, group, library)]["bytes"] / 1000, ".1f"
            )

        speeds = [
            over_libm("mean", geometric_mean),
            over_libm("tail", max),
            over_libm("worst", max),
        ]
        return [TITLES[library], *(["1"] * 3 if library == THEIRS else speeds), *map(flash, GROUPS)]

    heading = [C_TYPES[format], "usual", "tail", "longest", *(f"kB, {group}" for group in GROUPS)]
    return table(heading, [row(library) for library in TITLES])


def each_function(figures: Figures, format: str) -> str:
    errors, columns = lean_errors(), list(product((LEAN, ROUNDED), ("mean", "worst")))

    def cell(name: str, library: str, column: str) -> str:
        return by_core(lambda core: figures[Key(core, format, name, library)][column])

    heading = ["lean: error", "lean: usual", "lean: longest", "rounded: usual", "rounded: longest"]
    rows = [
        [name, errors[name][format], *(cell(name, *each) for each in columns)] for name in RANGES
    ]
    return table([C_TYPES[format], *heading], rows)


def most_stack(figures: Figures) -> str:
    def most(library: str) -> float:
        return max(
            row.get("stack", 0) for key, row in figures.items() if key.library.startswith(library)
        )

    return (
        f"On any of the cores, a lean function takes at most {most(LEAN):,.0f} bytes of stack, "
        f"and a\ncorrectly rounded one at most {most(ROUNDED):,.0f}."
    )


def blocks(figures: Figures) -> dict[str, str]:
    """By the names of their markers."""
    return {
        "summary": "\n\n".join(summary(figures, format) for format in FORMAT_NAMES),
        "stack": most_stack(figures),
        "functions": "\n\n".join(each_function(figures, format) for format in FORMAT_NAMES),
    }
