"""Follows a firmware through QEMU's execution trace, and prices the stretches that it marks."""

import re
import tempfile
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from benches.scripts.routines.cycles import TIMINGS, Instruction, instructions
from build.rig.commands import output_of
from build.rig.firmware import TIME_LIMIT_SECONDS, Firmware

MACHINES = {
    "m0": "qemu-system-arm -M microbit -global nrf51-soc.flash-size=0x200000",
    "m3": "qemu-system-arm -M mps2-an385",
    "m4f": "qemu-system-arm -M mps2-an386",
    "rv32": "qemu-system-riscv32 -M virt -bios none",
}
MARK = "trace_mark"


class Cost(NamedTuple):
    instructions: int
    cycles: int


class Block(NamedTuple):
    """Instructions that QEMU runs in one go. Only the last can branch."""

    start: int
    end: int
    instructions: int
    # Its cycles when it goes on at `end`, and when it goes on elsewhere.
    straight: int
    taken: int
    is_mark: bool


def blocks(log: Iterable[str], code: Mapping[int, Instruction], refill: int) -> Iterator[Block]:
    """In the order of their execution.

    The log lists a block's addresses once, just before its first `Trace` line. That line is the
    same for each execution, and ends with the function's name.
    """
    known: dict[str, Block] = {}
    listed: list[int] = []
    for line in log:
        if line.startswith("0x"):
            listed.append(int(line.partition(":")[0], 16))
        elif line.startswith("Trace"):
            if listed:
                last, cycles = code[listed[-1]], sum(code[address].cycles for address in listed)
                extent = (listed[0], listed[-1] + last.size, len(listed))
                straight, taken = cycles - last.saved_if_skipped, cycles + refill
                known[line] = Block(*extent, straight, taken, MARK in line)
                listed = []
            yield known[line]


def stretches(executed: Iterable[Block]) -> Iterator[Cost]:
    """The cost between the first mark and the second, the third and the fourth, and so on."""
    inside, count, cycles = False, 0, 0
    for block, following in pairwise(executed):
        if block.is_mark:
            inside, count, cycles = not inside, 0, 0
        elif inside:
            count += block.instructions
            cycles += block.straight if following.start == block.end else block.taken
            if following.is_mark:
                yield Cost(count, cycles)


def address_ranges(firmware: Firmware, functions: Collection[str]) -> str:
    symbols = output_of("nm", "--print-size", firmware.elf)
    rows = re.findall(r"^(\w+) (\w+) \w (\S+)$", symbols, re.MULTILINE)
    # A Thumb function's symbol is odd.
    return ",".join(
        f"{int(start, 16) & ~1:#x}+0x{size}" for start, size, name in rows if name in functions
    )


def run(
    firmware: Firmware, arguments: Sequence[str], functions: Collection[str]
) -> tuple[list[str], list[Cost]]:
    """The lines that the firmware prints, and what each stretch spends in these functions."""
    with tempfile.TemporaryDirectory() as scratch:
        log, console = Path(scratch) / "trace.log", Path(scratch) / "console.txt"
        command = ["timeout", str(TIME_LIMIT_SECONDS), *MACHINES[firmware.core].split()]
        command += ["-display", "none", "-monitor", "none", "-serial", "none"]
        command += ["-chardev", f"file,id=console,path={console}", "-semihosting-config"]
        command += [f"enable=on,chardev=console,arg=firmware {' '.join(arguments)}"]
        command += ["-d", "in_asm,exec,nochain", "-D", str(log)]
        command += ["-dfilter", address_ranges(firmware, {MARK, *functions})]
        output_of(*command, "-kernel", firmware.elf)
        with log.open() as lines:
            executed = blocks(lines, instructions(firmware), TIMINGS[firmware.core].refill)
            return console.read_text().splitlines(), list(stretches(executed))
