"""The filter, the N-body simulation and the Kalman filter, in Rust and in C, with `runtime`."""

from benches.scripts import BENCH_FIRMWARE
from benches.scripts.programs.program import Program, outcome, served
from build.rig import gcc
from build.rig.commands import ROOT, once, require
from build.rig.firmware import Firmware, build_rust
from build.rig.routines import linked_routines, require_our_routines
from build.rig.toolchain import CORES

WORKLOADS = {"filter": "IIR filter, `f32`", "n-body": "N-body, `f64`", "kalman": "Kalman, `f32`"}
NEVER_CALLED = {"fma", "fmod", "__truncdfsf2", "__floatundisf"}


@once
def in_rust(core: str, profile: str, feature: str) -> Firmware:
    return build_rust(BENCH_FIRMWARE, "ordinary", core, profile, feature=feature)


@once
def builds(language: str, core: str) -> tuple[Firmware, Firmware]:
    if language == "Rust":
        return in_rust(core, "release", ""), in_rust(core, "release", "runtime")
    off = gcc.build(BENCH_FIRMWARE, "ordinary", core)
    return off, gcc.build(BENCH_FIRMWARE, "ordinary", core, "runtime")


def compare(off: Firmware, on: Firmware, optimized: bool = True) -> None:
    host = outcome(in_rust("host", "release", "")).results
    (before, slow), (after, fast) = outcome(off), outcome(on)
    require(
        len(host) == len(WORKLOADS) and before == after == host,
        f"{on}: the results differ\nhost {host}\noff  {before}\non   {after}",
    )
    ours, foreign = linked_routines(off)
    require(foreign and not ours, f"{off.link_map}: without the feature, these are ours: {ours}")
    unused = require_our_routines(on) & NEVER_CALLED
    require(not unused, f"{on} holds routines that it never calls: {unused}")
    slow_total, fast_total = sum(slow.values()), sum(fast.values())
    counts = f"{fast_total:,} instructions, and without the feature {slow_total:,}"
    no_faster = [name for name in served(WORKLOADS, on.core) if fast[name] >= slow[name]]
    require(not (optimized and no_faster), f"{on} is no faster on {no_faster}: {counts}")
    print(f"{on}: the same bits in {counts}", flush=True)


def check(core: str) -> None:
    off, on = builds("Rust", core)
    compare(off, on)
    compare(off, in_rust(core, "no-lto", "runtime"))
    compare(off, in_rust(core, "dev", "runtime"), optimized=False)
    compare(*builds("C", core))


ORDINARY = Program(
    ROOT / "docs/runtime.tsv",
    {"language": ("Rust", "C"), "core": CORES},
    WORKLOADS,
    builds,
    check,
)
