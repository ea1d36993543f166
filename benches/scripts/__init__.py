"""The benchmarks that need more than Rust. Run one from the repository's root:

python3 -m benches.scripts.routines --help

`routines`, `programs`, `elementary` and `text` each measure one subject, and `pages` writes the
recorded figures into the manual. `records` is what they share.
"""

from build.rig.commands import ROOT

BENCH_FIRMWARE = ROOT / "benches/firmware"
