"""Reads what a linked program or a library holds."""

from __future__ import annotations

import re
import struct
from dataclasses import dataclass
from pathlib import Path

from build.rig.commands import output_of


@dataclass(frozen=True)
class Image:
    """What a linked ELF file holds."""

    flash_bytes: int
    functions: list[tuple[str, int]]  # the symbol and the size of each

    @staticmethod
    def read(path: Path) -> Image:
        allocated, executable, symbol_table, no_bits = 2, 4, 2, 8
        data = path.read_bytes()
        table, count = struct.unpack_from("<I12xH", data, 32)
        sections = [struct.unpack_from("<4x2I4x3I", data, table + 40 * i) for i in range(count)]
        flash_bytes, functions = 0, []
        for kind, flags, offset, size, link in sections:
            if flags & allocated and kind != no_bits:
                flash_bytes += size
            if kind == symbol_table:
                names = sections[link][2]
                for name, length, home in struct.iter_unpack(
                    "<I4xI2xH", data[offset : offset + size]
                ):
                    if length and home < count and sections[home][1] & executable:
                        symbol = data[names + name : data.index(0, names + name)]
                        functions.append((symbol.decode(), length))
        return Image(flash_bytes, functions)


def global_symbols(file: Path) -> dict[str, str]:
    """Each name that the file defines for others, with its section and address."""
    table = output_of("readelf", "--syms", "--wide", file)
    rows = re.findall(r"^ *\d+: (\w+) +\w+ \w+ +(?:GLOBAL|WEAK) +\w+ +(\d+) (\S+)$", table, re.M)
    # The C library gives each routine a second name, which is not for programs.
    return {name: f"{part}:{address}" for address, part, name in rows if ".nkfloat" not in name}


def providers(link_map: Path) -> dict[str, str]:
    """Each symbol in a link map, with the input file that it came from. Reads GNU ld and LLD."""
    found, file = {}, ""
    layout = link_map.read_text().split("Linker script and memory map")[-1]
    for line in layout.splitlines():
        if section := re.search(r"(\S+\.o\)?)(:\(.*\))?$", line):
            file = section[1]
        elif symbol := re.fullmatch(r" *(?:(?:0x)?[0-9a-f]+ +)+(\w+)", line):
            found[symbol[1]] = file
    return found


def code_bytes(elf: Path) -> int:
    """Code and constants, without the initial values of variables."""
    return int(output_of("size", elf).splitlines()[1].split()[0])
