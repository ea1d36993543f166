"""Runs one of Cargo's benchmarks under Callgrind, and reads its counts."""

import json
import re
from pathlib import Path

from build.rig.commands import output_of


def host_instructions(bench: str, items: int) -> dict[tuple[str, str], float]:
    """By function and case, the instructions for each of the items that a case goes through."""
    counts = {}
    report = output_of("cargo", "bench", "--quiet", "--bench", bench, "--", "--output-format=json")
    for summary in map(json.loads, report.splitlines()):
        totals = Path(summary["profiles"][0]["out_paths"][0]).read_text()
        total = int(re.findall(r"^summary: (\d+)", totals, re.MULTILINE)[0])
        counts[summary["function_name"], summary["id"]] = total / items
    return counts
