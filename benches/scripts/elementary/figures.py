"""What is recorded of each elementary function, and where."""

from typing import NamedTuple

from benches.scripts.elementary.operands import RANGES
from benches.scripts.records.data_file import DataFile, Row
from build.rig.commands import ROOT

# Functions that are linked together, to show the flash that they share.
GROUPS = {"six": ["exp", "log", "pow", "sin", "cos", "atan2"], "all": list(RANGES)}
# The second is ours at opt-level s.
OURS, SMALL, THEIRS = "nkfloat", "nkfloat-s", "libm"


class Key(NamedTuple):
    core: str
    format: str
    function: str  # or a group
    library: str = OURS


Figures = dict[Key, Row]
DATA = DataFile(
    ROOT / "docs/elementary.tsv",
    recorded_by="benches.scripts.elementary",
    labels=Key._fields,
    make_key=Key._make,
    columns=("mean", "worst", "stack", "bytes"),
    has_budget=lambda key, _: key.library != THEIRS,
)
