"""Lays out the routines' figures as tables."""

from collections.abc import Callable, Sequence
from itertools import product

from benches.scripts.records.markdown import table
from benches.scripts.routines.figures import (
    BASIC,
    COUNTS,
    CYCLES,
    GROUPS,
    OURS,
    TOGETHER,
    WORKLOADS,
    Figures,
    Key,
    mean_ratio,
    ratio,
    reference,
    select,
)
from build.rig.toolchain import CORES, PROFILES


def beside_reference(figures: Figures, key: Key, column: str) -> str:
    def number(key: Key) -> str:
        value = figures.get(key, {}).get(column)
        return "" if value is None else f"{value:,.1f}" if column in WORKLOADS else f"{value:,.0f}"

    ours, theirs = number(key), number(reference(key))
    return f"{ours} ({theirs})" if theirs else ours


def routines(figures: Figures, profile: str, core: str, language: str = "Rust") -> str:
    """A row for each routine, with its reference's figures in brackets."""
    rows = []
    for key in select(figures, profile, core, *GROUPS, language=language):
        typical, *others = (beside_reference(figures, key, column) for column in COUNTS)
        quotient = ratio(figures, key, "typical")
        rows.append([key.routine, f"{quotient:.2f}" if quotient else "", typical, *others])
    return table(["routine", "ratio", *COUNTS], rows)


def by_core_and_language(
    corner: str,
    cores: Sequence[str],
    labels: Sequence[tuple[str, str]],
    cell: Callable[[str, str, str, str], str],
) -> str:
    """`cell` takes a label's two parts, a core and a language. Empty rows are left out."""
    columns = list(product(cores, OURS))
    rows = [[": ".join(label), *(cell(*label, *column) for column in columns)] for label in labels]
    heading = [corner, *(f"{CORES[core]}, {language}" for core, language in columns)]
    return table(heading, [row for row in rows if any(row[1:])])


def ratios(figures: Figures, profile: str, cores: Sequence[str]) -> str:
    """For each group and workload, the geometric mean of the ratios and the largest."""

    def cell(group: str, workload: str, core: str, language: str) -> str:
        keys = select(figures, profile, core, group, language=language)
        values = [value for key in keys if (value := ratio(figures, key, workload))]
        return f"{mean_ratio(figures, keys, workload):.2f} ({max(values):.2f})" if values else ""

    labels = list(product(GROUPS, WORKLOADS))
    return by_core_and_language("mean ratio (largest)", cores, labels, cell)


def cycles(figures: Figures, profile: str, cores: Sequence[str]) -> str:
    """The basic routines' estimates, with the peer's in brackets."""

    def cell(routine: str, workload: str, core: str, language: str) -> str:
        key = Key(profile, core, routine, OURS[language])
        return beside_reference(figures, key, CYCLES[workload])

    labels = [(routine, workload) for workload in CYCLES for routine in BASIC]
    return by_core_and_language("cycles", cores, labels, cell)


def builds(figures: Figures, profiles: Sequence[str], cores: Sequence[str]) -> str:
    """For each build profile, the bytes of the basic routines and the speed of the arithmetic."""
    profile_named = {PROFILES[profile]: profile for profile in profiles}

    def cell(build: str, figure: str, core: str, language: str) -> str:
        profile = profile_named[build]
        if figure == "bytes":
            return beside_reference(figures, Key(profile, core, TOGETHER, OURS[language]), figure)
        keys = select(figures, profile, core, "arithmetic", language=language)
        return f"{mean_ratio(figures, keys, 'typical'):.2f}" if keys else ""

    labels = list(product(profile_named, ("bytes", "mean ratio")))
    return by_core_and_language("build", cores, labels, cell)
