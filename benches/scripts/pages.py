"""The parts of the README and the manual that come from the data files."""

from collections.abc import Iterator
from pathlib import Path

from benches.scripts import (
    chart,
    function_figures,
    function_tables,
    navigation,
    program_figures,
    record,
    routine_figures,
    speed_tables,
)
from benches.scripts.markdown import with_blocks
from benches.scripts.places import FUNCTION_DATA, PROGRAM_DATA, ROUTINE_DATA
from build.rig.commands import ROOT
from build.rig.toolchain import CORES, PROFILES

# The routines that the manual shows for each core.
SHOWN = [f"{name}_{verb}" for name in ("f32", "f64") for verb in ("add", "mul", "div", "sqrt")]


def documents() -> dict[Path, str]:
    """Each file's text, as the data has it."""
    figures, gains = routine_figures.load(), program_figures.load()
    shown = {key: row for key, row in figures.items() if key.routine in SHOWN}
    blocks = {
        "README.md": {"headline": speed_tables.headline(figures, gains, navigation.load())},
        "docs/performance.md": {
            "ratios": speed_tables.ratios(figures, "release", list(CORES)),
            "builds": speed_tables.builds(figures, list(PROFILES), list(CORES)),
            "cycles": speed_tables.cycles(figures, "release", list(CORES)),
            "programs": speed_tables.programs(gains),
            "navigation": navigation.as_table(navigation.load()),
            "tools": f"The routines' figures were taken with {record.tools(ROUTINE_DATA)};\n"
            f"the whole programs' with {record.tools(PROGRAM_DATA)}.",
            **{core: speed_tables.routines(shown, "release", core) for core in CORES},
        },
        "docs/elementary.md": {
            **function_tables.blocks(function_figures.load()),
            "tools": f"The figures on the cores were taken with {record.tools(FUNCTION_DATA)}.",
        },
    }
    pages = {ROOT / name: with_blocks(ROOT / name, each) for name, each in blocks.items()}
    return pages | {ROOT / "docs/performance.svg": chart.draw(figures)}


def redraw() -> None:
    for path, text in documents().items():
        path.write_text(text, encoding="utf-8")


def stale() -> Iterator[str]:
    for path, text in documents().items():
        if path.read_text(encoding="utf-8") != text:
            name = path.relative_to(ROOT)
            yield f"{name} does not match the data: run benches/scripts/bench.py --redraw"
