"""Measures a program without a run-time feature and with it."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import NamedTuple

from benches.scripts.records import markdown
from benches.scripts.records.data_file import DataFile, Row
from build.rig.commands import in_parallel, once
from build.rig.elf import code_bytes
from build.rig.firmware import Firmware
from build.rig.toolchain import CORES, FPU_CORES

# By core, or by language and core. A row has the instructions of each workload with the feature
# off and on, and the bytes that the feature adds.
Gains = dict[tuple[str, ...], Row]


class Outcome(NamedTuple):
    """What a program prints: its results, and the instructions of each workload."""

    results: list[str]
    instructions: dict[str, int]

    @staticmethod
    def parse(lines: list[str]) -> "Outcome":
        costs = [line.split() for line in lines if line.startswith("instructions")]
        results = [line for line in lines if not line.startswith("instructions")]
        return Outcome(results, {name: int(count) for _, name, count in costs})


@once
def outcome(firmware: Firmware) -> Outcome:
    return Outcome.parse(firmware.boot(count=True))


def speed_up(row: Row, workload: str) -> float:
    return row[f"{workload}_off"] / row[f"{workload}_on"]


def served(workloads: Mapping[str, str], core: str) -> list[str]:
    """The workloads whose routines are replaced. Their headings name their type."""
    is_double = re.compile("f64|double").search
    return [name for name in workloads if core not in FPU_CORES or is_double(workloads[name])]


@dataclass(frozen=True)
class Program:
    path: Path
    # The labels of a row, with the values that each takes. The core comes last.
    labels: Mapping[str, Iterable[str]]
    # The parts that the program counts, with their headings.
    workloads: Mapping[str, str]
    # Takes a row's labels, and gives the firmware without the feature and with it.
    builds: Callable[..., tuple[Firmware, Firmware]]
    # Takes a core, and ends the script if the feature does wrong there.
    check: Callable[[str], None]

    @property
    def data(self) -> DataFile[tuple[str, ...]]:
        counts = [f"{name}_{state}" for state in ("off", "on") for name in self.workloads]
        return DataFile(
            self.path,
            recorded_by="benches.scripts.programs",
            labels=list(self.labels),
            make_key=tuple,
            columns=[*counts, "flash_change"],
            has_budget=lambda _, column: column.endswith("_on"),
        )

    def measure(self) -> Gains:
        def gain(key: tuple[str, ...]) -> tuple[tuple[str, ...], Row]:
            off, on = self.builds(*key)
            row: Row = {"flash_change": code_bytes(on.elf) - code_bytes(off.elf)}
            for name in self.workloads:
                row[f"{name}_off"] = outcome(off).instructions[name]
                row[f"{name}_on"] = outcome(on).instructions[name]
            return key, row

        return dict(in_parallel(gain, product(*self.labels.values())))

    def table(self, gains: Gains) -> str:
        def change(row: Row, name: str) -> str:
            counts = f"{row[f'{name}_off']:,.0f} → {row[f'{name}_on']:,.0f}"
            return f"{counts} ({speed_up(row, name):.2f}×)"

        rows = []
        for (*language, core), row in gains.items():
            changes = [change(row, name) for name in self.workloads]
            rows.append([*language, CORES[core], *changes, f"{row['flash_change']:+,.0f}"])
        heading = [*self.labels, *self.workloads.values(), "flash, bytes"]
        return markdown.table(heading, rows, labels=len(self.labels))
