"""Measures text beside core's, prints the tables of docs/text.md, and fails past a limit.

Needs valgrind, iai-callgrind-runner, qemu-system-arm and binutils-arm-none-eabi.
"""

from collections.abc import Callable, Iterator

from benches.scripts import BENCH_FIRMWARE
from benches.scripts.records.callgrind import host_instructions
from benches.scripts.records.markdown import table
from build.rig.commands import argument_parser, output_of, require_none
from build.rig.elf import Image
from build.rig.firmware import build_rust

PROFILES = ("release", "size")
# The last two are for reading alone.
WORKLOADS = ("tiny", "short", "typical", "any", "long", "million")
NUMBERS_PER_BENCHMARK = 1000
MAX_INSTRUCTION_RATIO = 3
MAX_FLASH_RATIO = 0.5
MAX_STACK = {"F32": 512, "F64": 1536}


def instructions() -> Iterator[str]:
    counts = host_instructions("text", NUMBERS_PER_BENCHMARK)
    rows = []
    for job, label in (("read", "`parse`"), ("display", "`{}`"), ("exp", "`{:e}`")):
        for name in ("f32", "f64"):
            cells = []
            for workload in WORKLOADS if job == "read" else WORKLOADS[:-2]:
                ours, core = (
                    counts[f"{who}_{name}_{job}", workload] for who in ("nkfloat", "core")
                )
                cells.append(f"{ours:,.0f} / {core:,.0f}")
                if not 0 < ours <= MAX_INSTRUCTION_RATIO * core:
                    yield f"instructions of {name} {job} on {workload}: {cells[-1]}"
            cells += [""] * (len(WORKLOADS) - len(cells))
            rows.append([f"`{name.upper()}` {label}", *cells])
    print(table(["nkfloat / core", *WORKLOADS], rows), end="\n\n", flush=True)


def build_probe(probe: str, profile: str) -> tuple[int, str]:
    """The bytes of flash and the symbols of a binary that holds only this probe."""
    elf = build_rust(BENCH_FIRMWARE, "text_flash", "m0", profile, env={"TEXT_PROBE": probe}).elf
    return Image.read(elf).flash_bytes, output_of("arm-none-eabi-nm", "--demangle", elf)


def flash() -> Iterator[str]:
    rows = []
    for job, label in (("read", "`parse`"), ("write", "`{}`")):
        for name in ("F32", "F64"):
            cells = []
            for profile in PROFILES:
                ours, symbols = build_probe(f"{job} {name}", profile)
                core, core_symbols = build_probe(f"{job} {name.lower()}", profile)
                cells.append(f"{ours:,} / {core:,} = {ours / core:.2f}")
                if ours > MAX_FLASH_RATIO * core:
                    yield f"flash of {job} {name} in {profile}: {cells[-1]}"
                if "nkfloat::text" not in symbols or "core::num" not in core_symbols:
                    yield f"the probes for {job} {name} in {profile} hold no text code"
                if "panic" in symbols:
                    yield f"{job} {name} in {profile} has a path to a panic"
            rows.append([f"`{name}` {label}", *cells])
    print(table(["nkfloat / core", *PROFILES], rows), end="\n\n", flush=True)
    symbols = build_probe("everything", "size")[1]
    if "nkfloat::text::hex" not in symbols or "panic" in symbols:
        yield "a binary with all of text must hold hex and no path to a panic"
    symbols = build_probe("arithmetic", "no-lto")[1]
    if "nkfloat::kernel" not in symbols or "nkfloat::text" in symbols:
        yield "a binary that only computes must hold the kernel and nothing of text"


def stack() -> Iterator[str]:
    rows = []
    for profile in (*PROFILES, "no-lto"):
        lines = build_rust(BENCH_FIRMWARE, "text_stack", "m0", profile).boot()
        depths = {name: list(map(int, rest)) for name, *rest in map(str.split, lines)}
        for name, figures in depths.items():
            rows.append([f"`{name}`", profile, *(f"{figure:,}" for figure in figures)])
        for name, limit in MAX_STACK.items():
            if max(depths[name]) > limit:
                yield f"stack of {name} in {profile}: {max(depths[name])} bytes, over {limit}"
    heading = ["format", "profile", "reading", "shortest and hex", "with a precision"]
    print(table(heading, rows, labels=2), end="\n\n", flush=True)


def main() -> None:
    parts: dict[str, Callable[[], Iterator[str]]] = {
        part.__name__: part for part in (instructions, flash, stack)
    }
    parser = argument_parser(__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"only these: {', '.join(parts)}")
    chosen = parser.parse_args().parts or list(parts)
    if unknown := set(chosen) - set(parts):
        parser.error(f"unknown part '{min(unknown)}': choose from {', '.join(parts)}")
    require_none(f"FAILED: {failure}" for name in chosen for failure in parts[name]())


if __name__ == "__main__":
    main()
