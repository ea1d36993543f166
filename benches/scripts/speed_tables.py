"""Lays out the figures of the routines and of the whole programs as tables."""

from collections.abc import Callable, Sequence
from itertools import product

from benches.scripts import navigation, program_figures
from benches.scripts.markdown import table
from benches.scripts.program_figures import Gains
from benches.scripts.routine_figures import (
    BASIC,
    COUNTS,
    CYCLES,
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

GROUPS = ("arithmetic", "extended", "conversions", "comparisons")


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


def programs(gains: Gains) -> str:
    """A row for each language and core, without the `runtime` feature and with it."""
    workloads, rows = program_figures.WORKLOADS, []
    for (language, core), gain in gains.items():
        changes = map(gain.change, workloads)
        rows.append([language, CORES[core], *changes, f"{gain.flash_change:+,}"])
    return table(["language", "core", *workloads.values(), "flash, bytes"], rows, labels=2)


def headline(figures: Figures, gains: Gains, navigated: navigation.Gains) -> str:
    """The README's figures."""

    def speed_ups(core: str, language: str) -> list[str]:
        keys = select(figures, "release", core, "arithmetic", language=language)
        columns = ("typical", CYCLES["typical"])
        cells = [f"{1 / mean_ratio(figures, keys, column):.2f}×" for column in columns]
        if not (gain := gains.get((language, core))):
            return [*cells, ""]
        wholes = [gain.speed_up(name) for name in program_figures.WORKLOADS]
        return [*cells, f"{min(wholes):.2f}–{max(wholes):.2f}×"]

    def column(core: str) -> list[str]:
        sizes = [figures[Key(profile, core, TOGETHER)]["bytes"] for profile in ("release", "size")]
        with_math = (f"{navigated[core].speed_up(name):.1f}×" for name in navigation.TYPES)
        cells = [*speed_ups(core, "Rust"), *speed_ups(core, "C"), " / ".join(with_math)]
        return [*cells, *(f"{n:,.0f}" for n in sizes)]

    peers = ("compiler-builtins", "libgcc")
    measures = ("arithmetic, instructions", "`+ − × ÷`, cycles", "whole programs, instructions")
    labels = [
        *(f"speed-up over {peer}: {each}" for peer in peers for each in measures),
        "speed-up over libm: navigation, `float` / `double`",
        "bytes for `+ − × ÷` in both formats",
        'the same at `opt-level = "s"`',
    ]
    return table(["", *CORES.values()], list(zip(labels, *map(column, CORES), strict=True)))
