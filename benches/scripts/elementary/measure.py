"""Takes the elementary functions' figures from a C program that calls them."""

from collections.abc import Mapping, Sequence
from itertools import product
from pathlib import Path

from benches.scripts import BENCH_FIRMWARE
from benches.scripts.elementary import frames
from benches.scripts.elementary.figures import BUILDS, GROUPS, ROUNDED, THEIRS, Figures, Key
from benches.scripts.elementary.operands import FORMATS, ORDINARY_CALLS, RANGES, Bits, all_operands
from benches.scripts.records.data_file import Row
from build.rig import gcc
from build.rig.commands import in_parallel, require, scratch_folder
from build.rig.elf import Image, providers
from build.rig.firmware import Firmware, place
from build.rig.relink import PART_SCRIPT
from build.rig.toolchain import SOFT_CORES, static_library

# By C name: the ordinary operands, and then the hard ones.
Operands = Mapping[str, Sequence[Bits]]
# The hard cases must take these to the slowest path. Binary32's second try has 40 spare bits, and
# so leaves hardly an operand to the limbs. The two roots settle a near tie by comparing integers.
MUST_REACH_LIMBS = RANGES.keys() - {"hypot", "cbrt"}


def build(core: str, library: str) -> Path:
    return static_library(core, *BUILDS[library])


def library_options(core: str, library: str) -> list[str]:
    ours = [] if library == THEIRS else gcc.recipe(build(core, library))
    return [*ours, *gcc.FAST_LIBC.get(core, []), "-lm"]


def write_operands(operands: Operands) -> Path:
    """Gives the header's folder."""
    lines, subjects = [], []
    for format in FORMATS:
        for name in (function + format.suffix for function in RANGES):
            pairs = operands[name]
            values = ",".join(f"{{{a:#x},{b:#x}}}" for a, b in pairs)
            lines += [f"routine {name};", f"static const uint64_t for_{name}[][2] = {{{values}}};"]
            numbers = f"{int(format.code == 'd')}, {ORDINARY_CALLS}, {len(pairs)}"
            subjects.append(f'{{"{name}", {name}, {numbers}, for_{name}}}')
    lines.append(f"static const struct subject subjects[] = {{{', '.join(subjects)}}};\n")
    folder = scratch_folder("functions")
    (folder / "operands.h").write_text("\n".join(lines))
    return folder


def run(core: str, library: str, headers: Path) -> dict[str, list[int]]:
    """What functions.c prints, by C name."""
    inputs = ["-fno-builtin", f"-I{headers}", str(BENCH_FIRMWARE / "c/functions.c")]
    firmware = gcc.link(core, f"functions-{library}", *inputs, *library_options(core, library))
    rows = map(str.split, firmware.boot(count=True))
    lines = {name: list(map(int, rest)) for name, *rest in rows}
    files = providers(firmware.link_map)
    strays = [name for name in lines if ("libnkfloat" in files[name]) == (library == THEIRS)]
    require(not strays, f"{firmware.link_map}: these are not {library}'s: {strays}")
    return lines


def link_only(core: str, library: str, names: Sequence[str]) -> Firmware:
    part = place(core, f"functions-{library}-part")
    options = ["-nostartfiles", f"-T{PART_SCRIPT}", f"-Wl,--gc-sections,--entry={names[0]}"]
    options += ["-Wl,--no-warn-rwx-segments", *(f"-u{name}" for name in names)]
    gcc.run(core, *options, *library_options(core, library), "-o", part.elf)
    return part


def stack(part: Firmware, name: str, painted: int, must_reach_limbs: bool) -> int:
    """The frames' sum, which the painted stack must bear out."""
    program, entry = frames.functions(part), frames.entry_point(part)
    bound = frames.depth(frames.deepest_path(program, entry))
    require(0 < painted <= bound, f"{part.core}: {name} wrote {painted} bytes of {bound} in frames")
    if must_reach_limbs:
        in_words = frames.depth(frames.deepest_path(program, entry, avoided="try_in_limbs"))
        require(painted > in_words, f"{part.core}: no case of {name} goes as deep as the limbs")
    return bound


def measure(core: str, library: str, headers: Path) -> Figures:
    figures: Figures = {}
    printed = run(core, library, headers)
    for format in FORMATS:
        for subject, functions in ({name: [name] for name in RANGES} | GROUPS).items():
            names = [function + format.suffix for function in functions]
            part = link_only(core, library, names)
            row: Row = {"bytes": Image.read(part.elf).flash_bytes}
            if subject in RANGES:
                total, tail, longest, painted = printed[names[0]]
                row |= {"mean": round(total / ORDINARY_CALLS, 1), "tail": tail, "worst": longest}
                if library != THEIRS:
                    must_reach_limbs = library == ROUNDED and names[0] in MUST_REACH_LIMBS
                    row["stack"] = stack(part, names[0], painted, must_reach_limbs)
            figures[Key(core, format.name, subject, library)] = row
    return figures


def measure_all(vectors: list[Path]) -> Figures:
    in_parallel(lambda job: build(*job), product(SOFT_CORES, BUILDS))
    headers = write_operands(all_operands(vectors))
    parts = in_parallel(lambda job: measure(*job, headers), product(SOFT_CORES, [*BUILDS, THEIRS]))
    return {key: row for part in parts for key, row in part.items()}
