"""What each instruction of a firmware costs in cycles, from memory with no wait states.

The Arm figures follow the timing tables of Cortex-M0+ with the one-cycle multiplier, of
Cortex-M3 and of Cortex-M4, with a middle value where a table gives a range. RV32 is a short
in-order pipeline.
"""

import re
from typing import NamedTuple

from build.rig import gcc
from build.rig.commands import output_of
from build.rig.firmware import Firmware


class Timing(NamedTuple):
    # What a jump, a call, a return or a taken branch adds to its own cost.
    refill: int
    # By the start of the mnemonic; the first match counts. The other instructions take one cycle.
    slow: dict[str, int]


TIMINGS = {
    "m0": Timing(1, {"ldr|str|bl$": 2}),
    "m3": Timing(
        2, {"[su]div": 7, "[su]mlal": 5, "[su]mull": 4, "ldrd|strd": 3, "ldr|mla|mls|tbb|tbh": 2}
    ),
    "m4f": Timing(2, {"[su]div": 7, "ldrd|strd|vldr|vstr": 3, "ldr|tbb|tbh|vmov": 2}),
    "rv32": Timing(1, {"div|rem": 18, "lb|lh|lw": 2}),
}


class Instruction(NamedTuple):
    size: int
    cycles: int
    # A conditional return through the stack takes one cycle when its condition fails.
    saved_if_skipped: int


def price(core: str, code: str, mnemonic: str, operands: str) -> Instruction:
    size, slow = len(bytes.fromhex(code)), TIMINGS[core].slow
    if register_list := re.search("{(.*)}", operands):
        registers = register_list[1].split(", ")
        return Instruction(size, 1 + len(registers), len(registers) if "pc" in registers else 0)
    return Instruction(size, next((slow[key] for key in slow if re.match(key, mnemonic)), 1), 0)


def instructions(firmware: Firmware) -> dict[int, Instruction]:
    """By address."""
    listing = output_of(gcc.binutil(firmware.core, "objdump"), "--disassemble", firmware.elf)
    lines = re.findall(r"^ *(\w+):\t([\w ]+)\t(\S+)(.*)", listing, re.MULTILINE)
    return {int(address, 16): price(firmware.core, *rest) for address, *rest in lines}
