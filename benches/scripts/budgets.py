"""Finds the figures that have risen past their records."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

from benches.scripts import function_figures, navigation, program_figures, record, routine_figures
from benches.scripts.places import FUNCTION_DATA, NAVIGATION_DATA, PROGRAM_DATA, ROUTINE_DATA
from benches.scripts.program_figures import Gains
from benches.scripts.routine_figures import PEERS, Figures

# A budget is the recorded figure plus a share of it and a few units. The compiler that took the
# record repeats it exactly; another allocates registers differently.
SAME_COMPILER_MARGIN, OTHER_COMPILER_MARGIN = 0.02, 0.10
# A worst case may be a loop, which multiplies a difference of one instruction.
OTHER_COMPILER_WORST_MARGIN = 0.30
OTHER_COMPILER_SLACK = {"stack": 16, "bytes": 32}
OTHER_COMPILER_INSTRUCTION_SLACK = 3

Name = TypeVar("Name", bound=tuple[str, ...])


def budget(recorded: float, column: str, same_compiler: bool) -> float:
    if same_compiler:
        return recorded * (1 + SAME_COMPILER_MARGIN)
    slack = OTHER_COMPILER_SLACK.get(column, OTHER_COMPILER_INSTRUCTION_SLACK)
    margin = OTHER_COMPILER_WORST_MARGIN if column == "worst" else OTHER_COMPILER_MARGIN
    return recorded * (1 + margin) + slack


def overruns(
    measured: Mapping[Name, Mapping[str, float]],
    recorded: Mapping[Name, Mapping[str, float]],
    same_compiler: bool,
) -> Iterator[str]:
    for key in sorted(measured.keys() ^ recorded.keys()):
        yield f"{' '.join(key)}: {'not recorded' if key in measured else 'no longer measured'}"
    for key in filter(recorded.__contains__, measured):
        for column, value in measured[key].items():
            if value > (limit := budget(recorded[key][column], column, same_compiler)):
                yield f"{' '.join(key)}, {column}: {value} is over the budget of {limit:.1f}"


def with_remedy(faults: list[str], script: str) -> list[str]:
    return faults and [*faults, f"If this is intended, run benches/scripts/{script} --record"]


def routines(figures: Figures) -> list[str]:
    """A peer's row must have a record, but has no budget."""
    ours = {key: row if key.library in PEERS else {} for key, row in figures.items()}
    same_compiler = record.has_this_compiler(ROUTINE_DATA)
    return with_remedy(list(overruns(ours, routine_figures.load(), same_compiler)), "bench.py")


def programs(gains: Gains) -> list[str]:
    """Only the counts with the feature have a budget."""
    measured, recorded = (
        {key: gain.on for key, gain in each.items()} for each in (gains, program_figures.load())
    )
    same_compiler = record.has_this_compiler(PROGRAM_DATA)
    return with_remedy(list(overruns(measured, recorded, same_compiler)), "programs.py")


def navigating(gains: navigation.Gains) -> list[str]:
    measured, recorded = (
        {("navigation", core): gain.on for core, gain in each.items()}
        for each in (gains, navigation.load())
    )
    same_compiler = record.has_this_compiler(NAVIGATION_DATA)
    return with_remedy(list(overruns(measured, recorded, same_compiler)), "programs.py")


def functions(figures: function_figures.Figures) -> list[str]:
    """The C library's rows must have a record, but have no budget."""
    measured = {
        key: {column: row[column] for column in function_figures.COLUMNS if column in row}
        if key.library != function_figures.THEIRS
        else {}
        for key, row in figures.items()
    }
    same_compiler = record.has_this_compiler(FUNCTION_DATA)
    faults = list(overruns(measured, function_figures.load(), same_compiler))
    return with_remedy(faults, "functions.py")
