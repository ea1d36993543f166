"""The files of recorded figures, and the budgets that they set."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

from build.rig.commands import output_of
from build.rig.toolchain import CORES, compiler_version

# A budget is the recorded figure plus a share of it and a few units. The compiler that took the
# record repeats it exactly; another allocates registers differently.
SAME_COMPILER_MARGIN, OTHER_COMPILER_MARGIN = 0.02, 0.10
# A worst case may be a loop, which multiplies a difference of one instruction.
OTHER_COMPILER_WORST_MARGIN = 0.30
OTHER_COMPILER_SLACK = {"stack": 16, "bytes": 32}
OTHER_COMPILER_INSTRUCTION_SLACK = 3

Key = TypeVar("Key", bound=tuple[str, ...])
# The figures by column. A row need not have every column.
Row = dict[str, float]


def budget(recorded: float, column: str, same_compiler: bool) -> float:
    if same_compiler:
        return recorded * (1 + SAME_COMPILER_MARGIN)
    slack = OTHER_COMPILER_SLACK.get(column, OTHER_COMPILER_INSTRUCTION_SLACK)
    margin = OTHER_COMPILER_WORST_MARGIN if column == "worst" else OTHER_COMPILER_MARGIN
    return recorded * (1 + margin) + slack


def rust_version() -> str:
    return "Rust " + " and ".join(sorted({compiler_version(core) for core in CORES}))


@dataclass(frozen=True)
class DataFile(Generic[Key]):
    """A comment that names the tools, then a heading and rows of tab-separated cells.

    A row has a cell for each of the `labels`, which make its key, and then one for each column.
    """

    path: Path
    recorded_by: str
    labels: Sequence[str]
    make_key: Callable[[Iterable[str]], Key]
    columns: Sequence[str]
    has_budget: Callable[[Key, str], bool]
    empty_cell: str = ""

    def tools(self) -> str:
        """What the figures were taken with."""
        return self.path.read_text().splitlines()[0].removeprefix("# ")

    def load(self) -> dict[Key, Row]:
        figures = {}
        for line in self.path.read_text().splitlines()[2:]:
            cells = line.split("\t")
            named = zip(self.columns, cells[len(self.labels) :], strict=True)
            row = {column: float(cell) for column, cell in named if cell != self.empty_cell}
            figures[self.make_key(cells[: len(self.labels)])] = row
        return figures

    def save(self, figures: Mapping[Key, Row], *other_tools: str) -> None:
        gcc = f"GCC {output_of('arm-none-eabi-gcc', '-dumpversion')}"
        lines = [f"# {rust_version()} and {', '.join([gcc, *other_tools])}"]
        lines.append("\t".join([*self.labels, *self.columns]))
        for key, row in figures.items():
            cells = (str(row.get(column, self.empty_cell)) for column in self.columns)
            lines.append("\t".join([*key, *cells]))
        self.path.write_text("\n".join(lines) + "\n")

    def overruns(self, measured: Mapping[Key, Row]) -> list[str]:
        """The figures that are past their budgets, and the rows that only one side has."""
        recorded = self.load()
        same_compiler = self.tools().rpartition(" and ")[0] == rust_version()
        faults = [
            f"{' '.join(key)}: {'not recorded' if key in measured else 'no longer measured'}"
            for key in sorted(measured.keys() ^ recorded.keys())
        ]
        for key in sorted(measured.keys() & recorded.keys()):
            for column, value in measured[key].items():
                if not self.has_budget(key, column):
                    continue
                if value > (limit := budget(recorded[key][column], column, same_compiler)):
                    faults.append(
                        f"{' '.join(key)}, {column}: {value} is over the budget of {limit:.1f}"
                    )
        remedy = f"If this is intended, run python3 -m {self.recorded_by} --record"
        return [*faults, remedy] if faults else []
