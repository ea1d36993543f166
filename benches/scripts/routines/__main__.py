"""Counts instructions, cycles, stack and bytes in QEMU, beside compiler-builtins and libgcc.

With no option it prints the figures of every routine on every core.

--core m0 _to_ _lt   on one core, take the routines whose names hold one of these
--record             rewrite the data file, and the tables and the chart that come from it
--check              fail if a figure is past its budget, or if a routine can reach a panic or a
                     native float routine

Needs the cross compilers, C libraries and QEMU that .ci/install lists.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from statistics import geometric_mean

from benches.scripts import BENCH_FIRMWARE, pages
from benches.scripts.routines import tables
from benches.scripts.routines.figures import DATA, GROUPS, OURS, PEERS, Figures, select
from benches.scripts.routines.measure import measure
from build.rig import audit
from build.rig.commands import argument_parser, in_parallel, output_of, require_none
from build.rig.firmware import Firmware, build_rust
from build.rig.toolchain import CORES, PROFILES

LARGEST_COST_OF_NO_LTO = 1.03


@cache
def firmware(profile: str, core: str) -> Firmware:
    return build_rust(BENCH_FIRMWARE, "bench", core, profile)


def measure_all(profiles: Sequence[str], cores: Sequence[str], filters: Sequence[str]) -> Figures:
    def job(build: tuple[str, str]) -> Figures:
        profile, core = build
        return measure(firmware(profile, core), profile, filters, in_full=profile == profiles[0])

    return {
        key: row for part in in_parallel(job, product(profiles, cores)) for key, row in part.items()
    }


def cost_of_no_lto(figures: Figures, core: str) -> float:
    keys = select(figures, "release", core, *GROUPS)
    return geometric_mean(
        figures[key._replace(profile="no-lto")]["typical"] / figures[key]["typical"] for key in keys
    )


def dependence_on_lto(figures: Figures) -> Iterator[str]:
    for core in CORES:
        cost = cost_of_no_lto(figures, core)
        print(f"{core}: typical counts without LTO are {cost:.3f} times those with it")
        if cost > LARGEST_COST_OF_NO_LTO:
            yield f"{core}: the speed depends on LTO"


def impurities(build: tuple[str, str]) -> list[str]:
    """The tests audit every operation, but in one profile: their firmware is slow to build."""
    return [f"{' '.join(build)}: {fault}" for fault in audit.purity(firmware(*build), "nkfloat_")]


def check(figures: Figures) -> None:
    faults = [fault for each in in_parallel(impurities, product(PROFILES, CORES)) for fault in each]
    require_none([*faults, *dependence_on_lto(figures), *DATA.overruns(figures)])
    print("no panic path and no native float routine, in any profile")
    print(f"{sum(key.library in PEERS for key in figures)} rows are within their budgets")


def show(figures: Figures, profile: str, cores: Sequence[str]) -> None:
    print("In brackets: compiler-builtins for Rust, libgcc for C, or for an extended format the")
    print("standard one.\n")
    for core, language in product(cores, OURS):
        if select(figures, profile, core, *GROUPS, language=language):
            print(f"{CORES[core]}, {language}")
            print(f"{tables.routines(figures, profile, core, language)}\n")
    print(f"{tables.cycles(figures, profile, cores)}\n")
    print(f"{tables.ratios(figures, profile, cores)}\n")
    print("Bytes are those of add, sub, mul and div for F32 and F64 together; with an FPU, F64.")
    print(tables.builds(figures, [profile], cores))


def main() -> None:
    parser = argument_parser(__doc__, "record", "check")
    parser.add_argument("filters", nargs="*", metavar="ROUTINE", help="a part of a routine's name")
    parser.add_argument("--core", action="append", choices=CORES, help="may be repeated")
    parser.add_argument("--profile", choices=PROFILES)
    options = parser.parse_args()

    if not (options.record or options.check):
        profile, cores = options.profile or "release", options.core or list(CORES)
        figures = measure_all([profile], cores, options.filters)
        if not select(figures, profile, cores[0], *GROUPS):
            parser.error(f"no routine's name holds {' or '.join(options.filters)}")
        show(figures, profile, cores)
        return
    if options.filters or options.core or options.profile:
        parser.error("--record and --check cover every routine, core and profile")
    figures = measure_all(list(PROFILES), list(CORES), [])
    if options.check:
        check(figures)
    else:
        DATA.save(figures, f"in QEMU {output_of('qemu-system-arm', '--version').split()[3]}")
        pages.redraw()


if __name__ == "__main__":
    main()
