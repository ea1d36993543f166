"""What is recorded of each elementary function, and where."""

from typing import NamedTuple

from benches.scripts.elementary.operands import RANGES
from benches.scripts.records.data_file import DataFile, Row
from build.rig.commands import ROOT

# Functions that are linked together, to show the flash that they share.
GROUPS = {"six": ["exp", "log", "pow", "sin", "cos", "atan2"], "all": list(RANGES)}
ROUNDED, LEAN, THEIRS = "nkfloat", "lean", "libm"
# Each of our libraries, with its feature and whether it is built for size.
BUILDS = {
    LEAN: ("runtime-math-lean", False),
    ROUNDED: ("runtime-math", False),
    f"{LEAN}-s": ("runtime-math-lean", True),
    f"{ROUNDED}-s": ("runtime-math", True),
}


class Key(NamedTuple):
    core: str
    format: str
    function: str  # or a group
    library: str


Figures = dict[Key, Row]
DATA = DataFile(
    ROOT / "docs/elementary.tsv",
    recorded_by="benches.scripts.elementary",
    labels=Key._fields,
    make_key=Key._make,
    columns=("mean", "tail", "worst", "stack", "bytes"),
    has_budget=lambda key, _: key.library != THEIRS,
)


def lean_errors() -> dict[str, dict[str, str]]:
    """By function and format: the bounds to which the long tests hold the lean functions."""
    heading, *rows = map(str.split, (ROOT / "docs/lean-errors.tsv").read_text().splitlines())
    return {name: dict(zip(heading[1:], cells, strict=True)) for name, *cells in rows}
