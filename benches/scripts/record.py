"""The data files: a comment that names the tools, a heading, and rows of tab-separated cells."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from build.rig.commands import output_of
from build.rig.toolchain import CORES, compiler_version


def compiler() -> str:
    return "Rust " + " and ".join(sorted({compiler_version(core) for core in CORES}))


def gcc() -> str:
    return f"GCC {output_of('arm-none-eabi-gcc', '-dumpversion')}"


def write(
    path: Path, other_tool: str, heading: Sequence[str], rows: Iterable[Sequence[object]]
) -> None:
    lines = ["\t".join(map(str, row)) for row in [heading, *rows]]
    path.write_text("\n".join([f"# {compiler()} and {other_tool}", *lines, ""]))


def rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text().splitlines()[2:]]


def tools(path: Path) -> str:
    """What the figures were taken with."""
    return path.read_text().splitlines()[0].removeprefix("# ")


def has_this_compiler(path: Path) -> bool:
    return tools(path).rpartition(" and ")[0] == compiler()
