"""The elementary functions' figures: how they are taken and stored."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from benches.scripts import frames, record
from benches.scripts.function_operands import FORMATS, ORDINARY_CALLS, RANGES, Bits
from benches.scripts.places import BENCH_FIRMWARE, FUNCTION_DATA
from build.rig.commands import output_of, require, scratch_folder
from build.rig.elf import Image, providers
from build.rig.firmware import Firmware, c_command, gcc, place, recipe
from build.rig.relink import SCRIPT
from build.rig.toolchain import static_library

GROUPS = {"six": ["exp", "log", "pow", "sin", "cos", "atan2"], "all": list(RANGES)}
# The second is ours at opt-level s.
OURS, SMALL, THEIRS = "nkfloat", "nkfloat-s", "libm"
COLUMNS = ("mean", "worst", "stack", "bytes")
# Of picolibc's two builds, this is the one for speed.
LIBM_OPTIONS = {"rv32": ["--picolibc-buildtype=release"]}


class Key(NamedTuple):
    core: str
    format: str
    function: str  # or a group
    library: str = OURS


Figures = dict[Key, dict[str, float]]
# By C name: the ordinary operands, and then the hard ones.
Operands = Mapping[str, Sequence[Bits]]


def build(core: str, library: str) -> Path:
    return static_library(core, "runtime-math", library == SMALL)


def library_options(core: str, library: str) -> list[str]:
    ours = [] if library == THEIRS else recipe(build(core, library))
    return [*ours, *LIBM_OPTIONS.get(core, []), "-lm"]


def write_operands(operands: Operands, library: str) -> Path:
    """Gives the header's folder. The C library gets only the ordinary operands."""
    lines, subjects = [], []
    for format in FORMATS:
        for name in (function + format.suffix for function in RANGES):
            pairs = operands[name][: ORDINARY_CALLS if library == THEIRS else None]
            values = ",".join(f"{{{a:#x},{b:#x}}}" for a, b in pairs)
            lines += [f"routine {name};", f"static const uint64_t for_{name}[][2] = {{{values}}};"]
            numbers = f"{int(format.code == 'd')}, {ORDINARY_CALLS}, {len(pairs)}"
            subjects.append(f'{{"{name}", {name}, {numbers}, for_{name}}}')
    lines.append(f"static const struct subject subjects[] = {{{', '.join(subjects)}}};\n")
    folder = scratch_folder(f"functions/{library}")
    (folder / "operands.h").write_text("\n".join(lines))
    return folder


def run(core: str, library: str, headers: Path) -> dict[str, list[int]]:
    """What functions.c prints, by C name."""
    firmware = place(core, f"functions-{library}", runtime=False)
    inputs = ["-fno-builtin", f"-I{headers}", str(BENCH_FIRMWARE / "c/functions.c")]
    output_of(*c_command(firmware, *inputs, *library_options(core, library)))
    rows = map(str.split, firmware.boot(count=True))
    lines = {name: list(map(int, rest)) for name, *rest in rows}
    files = providers(firmware.link_map)
    strays = [name for name in lines if ("libnkfloat" in files[name]) == (library == THEIRS)]
    require(not strays, f"{firmware.link_map}: these are not {library}'s: {strays}")
    return lines


def link_only(core: str, library: str, names: Sequence[str]) -> Firmware:
    part = place(core, f"functions-{library}-part", runtime=False)
    options = ["-nostartfiles", f"-T{SCRIPT}", f"-Wl,--gc-sections,--entry={names[0]}"]
    options += ["-Wl,--no-warn-rwx-segments", *(f"-u{name}" for name in names)]
    gcc(core, *options, *library_options(core, library), "-o", part.elf)
    return part


def stack(part: Firmware, name: str, painted: int) -> int:
    """The frames' sum, which the painted stack must bear out."""
    program, entry = frames.functions(part), frames.entry_point(part)
    bound = frames.depth(frames.deepest_path(program, entry))
    require(0 < painted <= bound, f"{part.core}: {name} wrote {painted} bytes of {bound} in frames")
    return bound


def measure(core: str, library: str, headers: Path) -> Figures:
    figures: Figures = {}
    printed = run(core, library, headers)
    for format in FORMATS:
        for subject, functions in ({name: [name] for name in RANGES} | GROUPS).items():
            names = [function + format.suffix for function in functions]
            part = link_only(core, library, names)
            row: dict[str, float] = {"bytes": Image.read(part.elf).flash_bytes}
            if subject in RANGES:
                total, longest, painted = printed[names[0]]
                row["mean"] = round(total / ORDINARY_CALLS, 1)
                if library != THEIRS:
                    row |= {"worst": longest, "stack": stack(part, names[0], painted)}
            figures[Key(core, format.name, subject, library)] = row
    return figures


def save(figures: Figures) -> None:
    rows = [(*key, *(row.get(column, "") for column in COLUMNS)) for key, row in figures.items()]
    record.write(FUNCTION_DATA, record.gcc(), (*Key._fields, *COLUMNS), rows)


def load() -> Figures:
    labels = len(Key._fields)
    return {
        Key(*row[:labels]): {
            column: float(cell) for column, cell in zip(COLUMNS, row[labels:], strict=True) if cell
        }
        for row in record.rows(FUNCTION_DATA)
    }
