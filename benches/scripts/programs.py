"""Counts the instructions of whole programs in QEMU, without the run-time features and with them.

programs.py            print the tables of docs/performance.md
programs.py --record   rewrite the data files, and the tables that come from it
programs.py --check    fail if the feature changes a result, leaves one of the toolchain's
                       routines or saves nothing, or if a count is past its budget

--navigation takes only the program that needs `runtime-math`.
Needs QEMU, gcc-arm-none-eabi and libnewlib-arm-none-eabi.
"""

import argparse
from functools import cache

from benches.scripts import budgets, navigation, pages, speed_tables
from benches.scripts.places import BENCH_FIRMWARE
from benches.scripts.program_figures import WORKLOADS, Gains, measure, outcome, save
from build.rig.commands import in_parallel, require, require_none
from build.rig.firmware import Firmware, build_c, build_rust
from build.rig.routines import linked_routines, require_our_routines, symbols_on_host
from build.rig.toolchain import CORES

NEVER_CALLED = {"fma", "fmod", "__truncdfsf2", "__floatundisf"}


@cache
def in_rust(core: str, runtime: bool, profile: str = "release") -> Firmware:
    return build_rust(BENCH_FIRMWARE, "ordinary", core, profile, runtime=runtime)


@cache
def in_c(core: str, runtime: bool) -> Firmware:
    return build_c(BENCH_FIRMWARE, "ordinary", core, runtime=runtime)


def compare(off: Firmware, on: Firmware, optimized: bool = True) -> None:
    host = outcome(in_rust("host", False)).results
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
    no_faster = [name for name in slow if fast[name] >= slow[name]]
    require(not (optimized and no_faster), f"{on} is no faster on {no_faster}: {counts}")
    print(f"{on}: the same bits in {counts}", flush=True)


def check(core: str) -> None:
    for profile in ("release", "no-lto", "dev"):
        compare(in_rust(core, False), in_rust(core, True, profile), optimized=profile != "dev")
    compare(in_c(core, False), in_c(core, True))


def measure_all() -> Gains:
    return {
        (language, core): measure(build(core, False), build(core, True))
        for language, build in (("Rust", in_rust), ("C", in_c))
        for core in CORES
    }


def run_ordinary(options: argparse.Namespace) -> list[str]:
    """Gives the counts that are past their budgets."""
    if options.check:
        # The host's programs are built once, before the threads share them.
        in_rust("host", False)
        symbols_on_host()
        in_parallel(check, CORES)
    gains = measure_all()
    print(speed_tables.programs(gains))
    if options.record:
        save(gains)
    return budgets.programs(gains) if options.check else []


def run_navigation(options: argparse.Namespace) -> list[str]:
    """The same for the navigation program."""
    in_parallel(lambda core: navigation.build(core, True), CORES)
    if options.check:
        for core in CORES:
            navigation.check(core)
    gains = navigation.measure_all()
    print(navigation.as_table(gains))
    if options.record:
        navigation.save(gains)
    return budgets.navigating(gains) if options.check else []


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    modes = parser.add_mutually_exclusive_group()
    for mode in ("record", "check"):
        modes.add_argument(f"--{mode}", action="store_true")
    parser.add_argument("--navigation", action="store_true")
    options = parser.parse_args()

    faults = [] if options.navigation else run_ordinary(options)
    faults += run_navigation(options)
    if options.check:
        require_none([*faults, *pages.stale()])
    elif options.record:
        pages.redraw()


if __name__ == "__main__":
    main()
