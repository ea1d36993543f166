"""Where the benchmarks' firmware and their data files lie."""

from build.rig.commands import ROOT

BENCH_FIRMWARE = ROOT / "benches/firmware"
ROUTINE_DATA = ROOT / "docs/performance.tsv"
PROGRAM_DATA = ROOT / "docs/runtime.tsv"
FUNCTION_DATA = ROOT / "docs/elementary.tsv"
NAVIGATION_DATA = ROOT / "docs/navigation.tsv"
FUNCTION_PAGE = ROOT / "docs/elementary.md"
