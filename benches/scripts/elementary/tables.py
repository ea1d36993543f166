"""Lays out the elementary functions' figures as tables."""

from collections.abc import Callable, Iterable
from itertools import product
from statistics import geometric_mean

from benches.scripts.elementary.figures import GROUPS, SMALL, THEIRS, Figures, Key
from benches.scripts.elementary.operands import FORMATS, RANGES
from benches.scripts.records.markdown import table
from build.rig.toolchain import CORES


def by_format_and_core(corner: str, labels: Iterable[str], cell: Callable[[Key], str]) -> str:
    """`cell` gets the row's label as the key's function."""
    columns = list(product((format.name for format in FORMATS), CORES))
    rows = [[label, *(cell(Key(core, name, label)) for name, core in columns)] for label in labels]
    return table([corner, *(f"`{name.upper()}`, {CORES[core]}" for name, core in columns)], rows)


def blocks(figures: Figures) -> dict[str, str]:
    """By the names of their markers."""

    def ours(column: str) -> Callable[[Key], str]:
        return lambda key: f"{figures[key][column]:,.0f}"

    def beside_libm(column: str) -> Callable[[Key], str]:
        return lambda key: f"{ours(column)(key)} ({ours(column)(key._replace(library=THEIRS))})"

    def ratio(key: Key) -> float:
        return figures[key]["mean"] / figures[key._replace(library=THEIRS)]["mean"]

    summaries: dict[str, Callable[[list[Key]], str]] = {
        "instructions over libm's, geometric mean": lambda keys: (
            f"{geometric_mean(map(ratio, keys)):.2f}"
        ),
        "the same, largest": lambda keys: f"{max(map(ratio, keys)):.2f}",
        "most stack, bytes": lambda keys: f"{max(figures[key]['stack'] for key in keys):,.0f}",
    }

    def summary(key: Key) -> str:
        return summaries[key.function]([key._replace(function=name) for name in RANGES])

    def small(key: Key) -> str:
        figure = summary if key.function in summaries else ours("bytes")
        return figure(key._replace(function=key.function.removeprefix("bytes, "), library=SMALL))

    small_labels = [*summaries, *(f"bytes, {group}" for group in GROUPS)]
    return {
        "summary": by_format_and_core("", summaries, summary),
        "mean": by_format_and_core("instructions (libm's)", RANGES, beside_libm("mean")),
        "longest": by_format_and_core("instructions", RANGES, ours("worst")),
        "flash": by_format_and_core("bytes (libm's)", ["exp", *GROUPS], beside_libm("bytes")),
        "small": by_format_and_core("", small_labels, small),
    }
