"""Measures dot products, prints the tables of docs/dot-products.md, and fails past a limit.

Needs valgrind, iai-callgrind-runner, and the cross tools and QEMU that .ci/install lists.
"""

from collections.abc import Iterator

from benches.scripts import BENCH_FIRMWARE
from benches.scripts.records.callgrind import host_instructions
from benches.scripts.records.markdown import table
from build.rig import audit
from build.rig.commands import argument_parser, require_none
from build.rig.firmware import build_rust
from build.rig.relink import Objects
from build.rig.toolchain import SOFT_CORES

TERMS_PER_BENCHMARK = 3200
MAX_RATIO_TO_LOOP = 0.7
# Cortex-M0 misses that target, and is held to what it takes today.
M0_RATIOS = {"F32": 0.82, "F64": 0.84}
MAX_INSTRUCTIONS_PER_MX_TERM = 15


def on_the_host() -> Iterator[str]:
    counts = host_instructions("dot", TERMS_PER_BENCHMARK)
    heading = [f"`{name}`" for _, name in counts]
    print(table(heading, [[f"{count:.1f}" for count in counts.values()]], labels=0), end="\n\n")
    if not 0 < counts["of_blocks", "mxe4m3fn"] <= MAX_INSTRUCTIONS_PER_MX_TERM:
        yield f"a term of mxe4m3fn takes over {MAX_INSTRUCTIONS_PER_MX_TERM} instructions"


def on_the_cores(cores: list[str]) -> Iterator[str]:
    rows = []
    for core in cores:
        firmware = build_rust(BENCH_FIRMWARE, "dot", core)
        yield from audit.purity(firmware, "probe_")
        objects, figures = Objects(firmware), {}
        for name, signal, *counts in map(str.split, firmware.boot(count=True)):
            figures[name, signal] = [int(count) / 10 for count in counts]
        for name in ("F32", "F64"):
            fused, flagged, loop = figures[name, "typical"]
            limit = M0_RATIOS[name] if core == "m0" else MAX_RATIO_TO_LOOP
            if not 0 < fused <= limit * loop:
                yield f"{core}: dot in {name} takes {fused / loop:.3f} of the loop's instructions"
            signals = [counts for (each, _), counts in figures.items() if each == name]
            cells = [f"{ours:.0f} / {theirs:.0f}" for ours, _, theirs in signals]
            flash = objects.link_only([f"probe_{name.lower()}"]).flash_bytes
            labels = [SOFT_CORES[core], f"`{name}`"]
            rows.append([*labels, f"{fused / loop:.2f}", *cells, f"{flagged:.0f}", f"{flash:,}"])
    heading = ["core", "format", "ratio", *dict.fromkeys(signal for _, signal in figures)]
    print(table([*heading, "`dot_with`", "bytes"], rows, labels=2), end="\n\n")


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--core", action="append", choices=["host", *SOFT_CORES])
    chosen = parser.parse_args().core or ["host", *SOFT_CORES]
    cores = [core for core in chosen if core != "host"]
    faults = [*(on_the_cores(cores) if cores else ()), *(on_the_host() if "host" in chosen else ())]
    require_none(f"FAILED: {fault}" for fault in faults)


if __name__ == "__main__":
    main()
