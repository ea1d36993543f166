"""Rewrites the tables and the chart of the README and the manual from the data files.

--check   write nothing, and fail if one of them differs from the data
"""

from pathlib import Path

from benches.scripts.elementary import tables as elementary_tables
from benches.scripts.elementary.figures import DATA as ELEMENTARY
from benches.scripts.programs.navigation import NAVIGATION
from benches.scripts.programs.ordinary import ORDINARY
from benches.scripts.programs.program import Gains, served, speed_up
from benches.scripts.records.markdown import table, with_blocks
from benches.scripts.routines import chart, tables
from benches.scripts.routines.figures import (
    CYCLES,
    DATA,
    TOGETHER,
    Figures,
    Key,
    mean_ratio,
    select,
)
from build.rig.commands import ROOT, argument_parser, require_none
from build.rig.toolchain import CORES, PROFILES

# The routines that the manual shows for each core.
SHOWN = [f"{name}_{verb}" for name in ("f32", "f64") for verb in ("add", "mul", "div", "sqrt")]


def headline(figures: Figures, gains: Gains, navigated: Gains) -> str:
    """The README's figures."""

    def speed_ups(core: str, language: str) -> list[str]:
        keys = select(figures, "release", core, "arithmetic", language=language)
        columns = ("typical", CYCLES["typical"])
        cells = [f"{1 / mean_ratio(figures, keys, column):.2f}×" for column in columns]
        wholes = [
            speed_up(gains[language, core], name) for name in served(ORDINARY.workloads, core)
        ]
        ends = dict.fromkeys(f"{end(wholes):.2f}" for end in (min, max))
        return [*cells, f"{'–'.join(ends)}×"]

    def column(core: str) -> list[str]:
        sizes = [figures[Key(profile, core, TOGETHER)]["bytes"] for profile in ("release", "size")]
        with_math = (
            f"{speed_up(navigated[(core,)], name):.1f}×"
            if name in served(NAVIGATION.workloads, core)
            else "–"
            for name in NAVIGATION.workloads
        )
        cells = [*speed_ups(core, "Rust"), *speed_ups(core, "C"), " / ".join(with_math)]
        return [*cells, *(f"{n:,.0f}" for n in sizes)]

    peers = ("compiler-builtins", "libgcc")
    measures = ("arithmetic, instructions", "`+ − × ÷`, cycles", "whole programs, instructions")
    labels = [
        *(f"speed-up over {peer}: {each}" for peer in peers for each in measures),
        "speed-up over libm: navigation, `float` / `double`",
        "bytes for `+ − × ÷`",
        'the same at `opt-level = "s"`',
    ]
    return table(
        ["", *CORES.values()],
        list(zip(labels, *map(column, CORES), strict=True)),
    )


def documents() -> dict[Path, str]:
    """Each file's text, as the data has it."""
    figures, gains, navigated = DATA.load(), ORDINARY.data.load(), NAVIGATION.data.load()
    shown = {key: row for key, row in figures.items() if key.routine in SHOWN}
    blocks = {
        "README.md": {"headline": headline(figures, gains, navigated)},
        "docs/performance.md": {
            "ratios": tables.ratios(figures, "release", list(CORES)),
            "builds": tables.builds(figures, list(PROFILES), list(CORES)),
            "cycles": tables.cycles(figures, "release", list(CORES)),
            "programs": ORDINARY.table(gains),
            "navigation": NAVIGATION.table(navigated),
            "tools": f"The routines' figures were taken with {DATA.tools()};\n"
            f"the whole programs' with {ORDINARY.data.tools()}.",
            **{core: tables.routines(shown, "release", core) for core in CORES},
        },
        "docs/elementary-cost.md": {
            **elementary_tables.blocks(ELEMENTARY.load()),
            "tools": f"The figures on the cores were taken with {ELEMENTARY.tools()}.",
        },
    }
    pages = {ROOT / name: with_blocks(ROOT / name, each) for name, each in blocks.items()}
    return pages | {ROOT / "docs/performance.svg": chart.draw(figures)}


def redraw() -> None:
    for path, text in documents().items():
        path.write_text(text, encoding="utf-8")


def main() -> None:
    if not argument_parser(__doc__, "check").parse_args().check:
        redraw()
        return
    require_none(
        f"{path.relative_to(ROOT)} does not match the data: run python3 -m benches.scripts.pages"
        for path, text in documents().items()
        if path.read_text(encoding="utf-8") != text
    )


if __name__ == "__main__":
    main()
