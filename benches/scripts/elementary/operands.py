"""The operands on which the elementary functions are measured."""

import math
import random
import struct
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

from build.rig.commands import ROOT, in_parallel, once, output_of, require, scratch_folder

ORDINARY_CALLS = 500
Pair = tuple[float, float]
Bits = tuple[int, int]


class Format(NamedTuple):
    name: str
    suffix: str  # of C's names
    code: str  # for `struct`
    precision: int
    max_exponent: int

    def bits(self, value: float) -> int:
        return int.from_bytes(struct.pack(f"<{self.code}", value), "little")

    def rounded(self, value: float) -> float:
        return float(struct.unpack(self.code, struct.pack(self.code, value))[0])


FORMATS = (Format("f32", "f", "f", 24, 127), Format("f64", "", "d", 53, 1023))


def read_ranges() -> dict[str, list[Pair]]:
    ranges = {}
    for line in (ROOT / "benches/workload/elementary.tsv").read_text().splitlines():
        name, *cells = line.split("\t")
        ends = list(map(float, cells))
        ranges[name] = list(zip(ends[::2], ends[1::2], strict=True))
    return ranges


# Each function, with the range of each of its ordinary operands.
RANGES = read_ranges()


def ordinary(function: str) -> list[Pair]:
    generator, ranges = random.Random(function), RANGES[function]
    return [
        (generator.uniform(*ranges[0]), generator.uniform(*ranges[-1]))
        for _ in range(ORDINARY_CALLS)
    ]


@once
def tie_finder() -> Path:
    program = scratch_folder("functions") / "near_ties"
    source = Path(__file__).with_name("near_ties.c")
    output_of("cc", "-O2", "-Wall", "-Wextra", "-Werror", source, "-lm", "-ldl", "-o", program)
    return program


def near_ties(function: str, format: Format, starts: Iterable[Pair]) -> Iterator[Pair]:
    lines = "".join(f"{format.rounded(a).hex()} {format.rounded(b).hex()}\n" for a, b in starts)
    command = [str(tie_finder()), function, str(format.precision), str(len(RANGES[function]))]
    found = subprocess.run(command, input=lines, stdout=subprocess.PIPE, text=True, check=True)
    for a, b in map(str.split, found.stdout.splitlines()):
        yield float.fromhex(a), float.fromhex(b)


def hard(function: str, format: Format) -> list[Pair]:
    """Near ties among ordinary, small and huge operands, and the ends of the format's range."""
    usual, precision, top = ordinary(function), format.precision, format.max_exponent
    exponents = [*range(-precision - 1, 0, 2), *range(4, top, top // 8), top]
    spread = [(math.ldexp(1.3, n), b) for n, (_, b) in zip(exponents, usual, strict=False)]
    epsilon = math.ldexp(1, 1 - precision)
    ends = [math.ldexp(epsilon, 1 - top), math.ldexp(2 - epsilon, top), 1 + epsilon, 1 - epsilon]
    ends += [math.pi / 2, math.pi, 9, 1.5]
    seconds = ends if len(RANGES[function]) == 2 else [0]
    return [*near_ties(function, format, usual[:16] + spread), *product(ends, seconds)]


def from_vectors(path: Path) -> Iterator[tuple[str, Bits]]:
    """Each C name in a vector file, with each of its operands."""
    require(path.is_file(), f"{path} is not a file")
    known = {f"{format.name}_{name}": (name, format) for format in FORMATS for name in RANGES}
    subject = None
    for words in map(str.split, path.read_text().splitlines()):
        if words[:1] == ["@"]:
            subject = known.get(words[1])
        elif subject and words and not words[0].startswith("#"):
            function, format = subject
            last = words[len(RANGES[function]) - 1]
            yield function + format.suffix, (int(words[0], 16), int(last, 16))


def all_operands(vectors: Sequence[Path]) -> dict[str, list[Bits]]:
    """By C name: the ordinary operands, and then the hard ones."""

    def generated(function: str, format: Format) -> tuple[str, list[Bits]]:
        pairs = ordinary(function) + hard(function, format)
        return function + format.suffix, [(format.bits(a), format.bits(b)) for a, b in pairs]

    operands = dict(in_parallel(lambda job: generated(*job), product(RANGES, FORMATS)))
    for name, pair in dict.fromkeys(case for path in vectors for case in from_vectors(path)):
        operands[name].append(pair)
    return operands
