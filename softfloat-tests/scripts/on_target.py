"""Compares each core's results with the host's, and audits the linked firmware."""

import math
from collections.abc import Iterator
from itertools import zip_longest

from build.rig import audit
from build.rig.commands import argument_parser, in_parallel, require_none
from build.rig.firmware import TEST_FIRMWARE, Firmware, build_rust
from build.rig.toolchain import CORES, PROFILES

# Without a multiplier, making a case takes several times as long.
CASES = dict.fromkeys(CORES, 1_350_000) | {"rv32i": 270_000}


def differences(host: Firmware, target: Firmware, count: int) -> Iterator[str]:
    """For the first few formats and operations that differ, the first case that does."""
    expected, actual = host.boot(str(count)), target.boot(str(count))
    if len(expected) != len(actual):
        yield f"{len(actual)} lines for the host's {len(expected)}"
        return
    pairs = zip(expected, actual, strict=True)
    wrong = [line.split()[:2] for line, other in pairs if line != other]
    for name in wrong[:5]:
        cases = zip_longest(host.boot(str(count), *name), target.boot(str(count), *name))
        pair = next((pair for pair in cases if pair[0] != pair[1]), ("", "only the digest differs"))
        yield f"{' '.join(name)} differs\n    host:   {pair[0]}\n    target: {pair[1]}"
    if wrong[5:]:
        yield f"these differ too: {', '.join(map(' '.join, wrong[5:]))}"


def sharing_faults(core: str) -> Iterator[str]:
    for profile in PROFILES:
        hundred = build_rust(TEST_FIRMWARE, "hundred", core, profile)
        yield from (f"{profile}: {fault}" for fault in audit.sharing(hundred))


def check(host: Firmware, core: str, profile: str, cases: int) -> list[str]:
    firmware = build_rust(TEST_FIRMWARE, "check", core, profile)
    lines = len(host.boot("0"))
    count = math.ceil(cases / lines)
    faults = [*differences(host, firmware, count), *audit.purity(firmware, "evaluate_")]
    passed = f"{count * lines:,} cases equal the host's; no panic path, no native float routine"
    if core in CORES:
        faults += sharing_faults(core)
        passed += "; 100 multiplications share one routine"
    print(f"{core}: {'FAILED' if faults else passed}", flush=True)
    return [f"{core}: {fault}" for fault in faults]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--core", action="append", choices=CASES, help="may be repeated")
    parser.add_argument("--profile", choices=PROFILES, default="release")
    usual = f"{CASES['m0']:,}; on rv32i {CASES['rv32i']:,}"
    parser.add_argument("--cases", type=int, help=f"on each core (default: {usual})")
    parser.add_argument(
        "--list",
        nargs=3,
        metavar=("COUNT", "FORMAT", "OPERATION"),
        help="only print the first cases of one format and operation, such as: 100 F64 Div",
    )
    options = parser.parse_args()
    if options.cases is not None and options.cases < 1:
        parser.error("--cases must be at least 1")
    cores = options.core or list(CASES)
    if options.list:
        for core in cores:
            firmware = build_rust(TEST_FIRMWARE, "check", core, options.profile)
            print(f"== {core}", *firmware.boot(*options.list), sep="\n")
        return
    host = build_rust(TEST_FIRMWARE, "check", "host", "reference")
    results = in_parallel(
        lambda core: check(host, core, options.profile, options.cases or CASES[core]), cores
    )
    require_none(fault for result in results for fault in result)


if __name__ == "__main__":
    main()
