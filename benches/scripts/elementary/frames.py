"""Bounds the stack of a linked function by its frames, on paths that no operand need take."""

import re
import struct
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from build.rig import gcc
from build.rig.commands import output_of, require
from build.rig.firmware import Firmware

PUSH = re.compile(r"\t(?:push\S*\t|stmdb\tsp!, ){(.*)}")
RESERVE = re.compile(r"\tsub\S*\tsp, (?:sp, )?#(\d+)|\[sp, #-(\d+)\]!|\taddi?\tsp,sp,-(\d+)")
RESERVE_BY_REGISTER = re.compile(r"\t(?:add|sub)\S*\tsp, ?(?:sp, ?)?[a-z]+\d")
# A branch that names a function's start. Only the first three come back.
BRANCH = re.compile(r"\t(?:(bl|jal|jalr)|c?b\S*|j|jr)\t.*\b([0-9a-f]+) <[^+>]*>$", re.M)
CALL_THROUGH_POINTER = re.compile(r"\t(?:blx|jalr)\t[^<\n]*$", re.M)
# By parts of mangled names, a caller that has one kind of pointer: `settle` only asks for a `side`.
# A caller under any other name may reach every method.
ONLY_TARGET = {"6settle": "4side"}


class Function(NamedTuple):
    symbol: str
    frame: int
    calls: set[int]
    tail_calls: set[int]
    calls_through_pointer: bool
    is_pointed_to: bool


def addresses_in_constants(firmware: Firmware) -> set[int]:
    """Every aligned word of the constants, where the tables of methods lie."""
    constants = firmware.elf.with_suffix(".constants")
    objcopy = gcc.binutil(firmware.core, "objcopy")
    output_of(objcopy, "--output-target=binary", "--only-section=.rodata", firmware.elf, constants)
    data = constants.read_bytes()
    # A Thumb function's address is odd.
    return {word & ~1 for (word,) in struct.iter_unpack("<I", data[: len(data) & ~3])}


def entry_point(firmware: Firmware) -> int:
    return int(struct.unpack_from("<I", firmware.elf.read_bytes(), 24)[0]) & ~1


def functions(firmware: Firmware) -> dict[int, Function]:
    """By address."""
    objdump = gcc.binutil(firmware.core, "objdump")
    listing = output_of(objdump, "--disassemble", "--no-show-raw-insn", firmware.elf)
    bodies = re.findall(r"^(\w+) <(.*)>:\n((?:.+\n)+)", listing + "\n", re.M)
    pointed_to = addresses_in_constants(firmware)
    found = {}
    for start, symbol, body in bodies:
        require(not RESERVE_BY_REGISTER.search(body), f"{firmware}: {symbol} has a huge frame")
        frame = sum(4 * len(registers.split(",")) for registers in PUSH.findall(body))
        frame += sum(int("".join(groups)) for groups in RESERVE.findall(body))
        branches = [(bool(call), int(target, 16)) for call, target in BRANCH.findall(body)]
        calls = {target for returns, target in branches if returns}
        jumps = {target for returns, target in branches if not returns} - {int(start, 16)}
        pointers = bool(CALL_THROUGH_POINTER.search(body)), int(start, 16) in pointed_to
        found[int(start, 16)] = Function(symbol, frame, calls, jumps, *pointers)
    return found


def deepest_path(program: Mapping[int, Function], entry: int, avoided: str = "") -> list[Function]:
    """The chain of calls whose frames add up to the most, through no symbol that holds `avoided`.

    A call through a pointer may reach any function to which a constant points, and any that the
    linker kept though nothing calls it by name. Nothing recurses.
    """
    named = {callee for each in program.values() for callee in each.calls | each.tail_calls}
    methods = {at for at, each in program.items() if each.is_pointed_to or at not in named} - {
        entry
    }

    def targets(caller: Function) -> set[int]:
        if not caller.calls_through_pointer:
            return set()
        for name, target in ONLY_TARGET.items():
            if name in caller.symbol:
                # The compiler merges equal functions, so a short one may go by any name.
                return {
                    at for at in methods if target in program[at].symbol or not program[at].calls
                }
        return methods

    @cache
    def path_from(address: int, entered: frozenset[int]) -> list[Function]:
        function = program[address]
        if avoided and avoided in function.symbol:
            return []
        entered |= {address} & methods
        callees = function.calls | (targets(function) - entered)
        below = [path_from(callee, entered) for callee in callees]
        instead = [path_from(callee, entered) for callee in function.tail_calls]
        return max([[function, *max(below, key=depth, default=[])], *instead], key=depth)

    return path_from(entry, frozenset())


def depth(path: list[Function]) -> int:
    return sum(function.frame for function in path)
