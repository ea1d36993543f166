"""The whole programs' figures: how they are taken and stored."""

from collections.abc import Collection, Sequence
from functools import cache
from typing import NamedTuple

from benches.scripts import record
from benches.scripts.places import PROGRAM_DATA
from build.rig.elf import code_bytes
from build.rig.firmware import Firmware

# With their headings.
WORKLOADS = {"filter": "IIR filter, `f32`", "n-body": "N-body, `f64`", "kalman": "Kalman, `f32`"}


class Outcome(NamedTuple):
    """What `ordinary` prints: its results, and the instructions of each workload."""

    results: list[str]
    instructions: dict[str, int]


class Gain(NamedTuple):
    """A program's instructions without the `runtime` feature and with it, and the bytes it adds."""

    off: dict[str, int]
    on: dict[str, int]
    flash_change: int

    def speed_up(self, workload: str) -> float:
        return self.off[workload] / self.on[workload]

    def change(self, workload: str) -> str:
        return f"{self.off[workload]:,} → {self.on[workload]:,} ({self.speed_up(workload):.2f}×)"

    def cells(self, workloads: Collection[str]) -> list[int]:
        """As a data file holds it."""
        counts = [each[name] for each in (self.off, self.on) for name in workloads]
        return [*counts, self.flash_change]

    @staticmethod
    def from_cells(workloads: Collection[str], cells: Sequence[str]) -> "Gain":
        numbers = map(int, cells)
        off, on = ({name: next(numbers) for name in workloads} for _ in range(2))
        return Gain(off, on, next(numbers))


# By language and core.
Gains = dict[tuple[str, str], Gain]


@cache
def outcome(program: Firmware) -> Outcome:
    lines = program.boot(count=True)
    costs = [line.split() for line in lines if line.startswith("instructions")]
    results = [line for line in lines if not line.startswith("instructions")]
    return Outcome(results, {name: int(count) for _, name, count in costs})


def measure(off: Firmware, on: Firmware) -> Gain:
    flash_change = code_bytes(on.elf) - code_bytes(off.elf)
    return Gain(outcome(off).instructions, outcome(on).instructions, flash_change)


def save(gains: Gains) -> None:
    columns = [f"{name}_{state}" for state in ("off", "on") for name in WORKLOADS]
    rows = [(*key, *gain.cells(WORKLOADS)) for key, gain in gains.items()]
    record.write(PROGRAM_DATA, record.gcc(), ("language", "core", *columns, "flash_change"), rows)


def load() -> Gains:
    return {
        (language, core): Gain.from_cells(WORKLOADS, cells)
        for language, core, *cells in record.rows(PROGRAM_DATA)
    }
