#!/usr/bin/env python3
"""Derives src/kernel/math/table/derived.rs: the curves' polynomials and the long constants.

    build/tables.py            writes the file
    build/tables.py --check    fails if the file differs

A curve is cut into equal pieces. On each, its Chebyshev series is cut short at the first degree
that meets the tolerance, and rounded. Every Chebyshev polynomial stays within [-1, 1], so the sum
of the magnitudes of what was cut or rounded off bounds the error on the whole piece. The constant
term is then lowered, to make the polynomial a lower bound.
"""

import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal, getcontext
from itertools import count
from math import ceil, floor, isqrt
from pathlib import Path

getcontext().prec = 70
OUTPUT = Path(__file__).resolve().parent.parent / "src/kernel/math/table/derived.rs"
# Every curve's Chebyshev terms shrink by 4 bits or more, so later ones are far below a last place.
NODES = 28
# In last places: how far a polynomial may stray, and how much the short steps may lose.
TOLERANCE, TAIL_TOLERANCE = Decimal("0.75"), Decimal("0.75")
# What a short step loses, in its own last places: its product, and the distance's low half.
TAIL_STEP_LOSS = 3
# In digits of 32 bits: enough for table/mod.rs and number/reduce.rs, whatever a limb's size.
CONSTANT_DIGITS, POINT_DIGITS, ANGLE_DIGITS = 24, 20, 542
# As in table/mod.rs: the points are an eighth apart.
POINTS_PER_UNIT = 8
# As in reduce.rs: the widest operands, and how many bits their reduction may cancel.
PRECISION, LARGEST_ANGLE_EXPONENT, CANCELLED_BITS = 113, 1 << 14, 160
ONE, HALF = Decimal(1), Decimal("0.5")


def arctangent(p: int, q: int, places: int, sign: int = -1) -> int:
    """2^places × atan(p/q), or with the other sign atanh(p/q). Each term loses less than 8."""
    total, power, k = 0, (p << places) // q, 0
    while power:
        total += sign**k * (power // (2 * k + 1))
        power, k = power * p * p // (q * q), k + 1
    return total


def logarithm(p: int, q: int, places: int) -> int:
    """2^places × |ln(p/q)|."""
    return 2 * arctangent(abs(p - q), p + q, places, 1)


def pi(places: int) -> int:
    return 16 * arctangent(1, 5, places) - 4 * arctangent(1, 239, places)


PI = Decimal(pi(300)) / (1 << 300)


def series(z: Decimal, ratio: Callable[[int], Decimal]) -> Decimal:
    """1 + z·ratio(1) + z²·ratio(1)·ratio(2) + …"""
    total = term = ONE
    for k in count(1):
        term *= z * ratio(k)
        if total + term == total:
            break
        total += term
    return total


def cosine(square: Decimal) -> Decimal:
    return series(-square, lambda k: ONE / ((2 * k - 1) * 2 * k))


def sine_ratio(v: Decimal) -> Decimal:
    return PI / 4 * series(-v * PI**2 / 16, lambda k: ONE / (2 * k * (2 * k + 1)))


def log_ratio(v: Decimal) -> Decimal:
    u = v if v < HALF else (v - 1) / 2
    return (1 + u).ln() / Decimal(2).ln() / (2 * u)


@dataclass(frozen=True)
class Curve:
    """A function on [0, 1), and its number of pieces in each word."""

    name: str
    meaning: str
    at: Callable[[Decimal], Decimal]
    pieces: dict[int, int]


CURVES = [
    Curve("Exp2", "2^v / 2", lambda v: 2**v / 2, {32: 16, 64: 8}),
    Curve(
        "Growth", "(e^x − 1) / 2x, where v = 2x", lambda v: ((v / 2).exp() - 1) / v, {32: 4, 64: 2}
    ),
    Curve(
        "Decay",
        "(1 − e^−x) / x, where v = 2x",
        lambda v: (1 - (-v / 2).exp()) / (v / 2),
        {32: 4, 64: 2},
    ),
    Curve(
        "Sinh",
        "sinh(x) / 2x, where v = 4x²",
        lambda v: series(v / 4, lambda k: ONE / (2 * k * (2 * k + 1))) / 2,
        {32: 2, 64: 2},
    ),
    Curve(
        "Log",
        "log₂(1 + u) / 2u, where v = u for u in [0, 1/2), and v = 1 + 2u for u in [−1/4, 0)",
        log_ratio,
        {32: 32, 64: 16},
    ),
    Curve("Sin", "sin(w × π/4) / w, where v = w²", sine_ratio, {32: 4, 64: 4}),
    Curve("Cos", "cos(w × π/4), where v = w²", lambda v: cosine(v * PI**2 / 16), {32: 8, 64: 4}),
    Curve(
        "Tan",
        "tan(w × π/4) / w, where v = w²",
        lambda v: sine_ratio(v) / cosine(v * PI**2 / 16),
        {32: 16, 64: 8},
    ),
    # Euler's series, which converges up to v = 1.
    Curve(
        "Atan",
        "atan(t) / t, where v = t²",
        lambda v: series(v / (1 + v), lambda k: Decimal(2 * k) / (2 * k + 1)) / (1 + v),
        {32: 32, 64: 16},
    ),
    Curve(
        "Asin",
        "asin(t) / 2t, where v = 4t²",
        lambda v: series(v / 4, lambda k: Decimal(2 * k - 1) ** 2 / (2 * k * (2 * k + 1))) / 2,
        {32: 4, 64: 4},
    ),
    Curve(
        "Atanh",
        "2 (atanh s − s) / s³, where v = 256s²",
        lambda v: series(v / 256, lambda k: Decimal(2 * k + 1) / (2 * k + 3)) * 2 / 3,
        {32: 2, 64: 2},
    ),
]

POINTS = [cosine((PI * (k + HALF) / NODES) ** 2) for k in range(NODES)]


def chebyshev_series(values: Sequence[Decimal]) -> list[Decimal]:
    """The coefficients of the function that has these values at POINTS."""
    terms, current, following = [], [ONE] * NODES, POINTS
    for _ in range(NODES):
        terms.append(sum(map(Decimal.__mul__, values, current), Decimal(0)) * 2 / NODES)
        third = [2 * x * b - a for x, a, b in zip(POINTS, current, following, strict=True)]
        current, following = following, third
    return [terms[0] / 2, *terms[1:]]


def in_powers(terms: Sequence[Decimal], pieces: int) -> list[Decimal]:
    """A Chebyshev series in x as a polynomial in d = (x + 1) / (2 × pieces)."""
    total, current, following = [Decimal(0)] * len(terms), [1], [-1, 2 * pieces]
    for term in terms:
        for power, coefficient in enumerate(current):
            total[power] += term * coefficient
        neighbours = zip([0, *following], [*following, 0], [*current, 0, 0], strict=True)
        current, following = following, [4 * pieces * a - 2 * b - c for a, b, c in neighbours]
    return total


def wrapped(numbers: Sequence[int], bits: int, indent: int) -> Iterator[str]:
    per_line = (100 - indent + 1) // (bits // 4 + 4)
    for start in range(0, len(numbers), per_line):
        row = numbers[start : start + per_line]
        yield " " * indent + " ".join(f"0x{number:0{bits // 4}X}," for number in row)


def field(name: str, bits: int, rows: Sequence[Sequence[int]]) -> Iterator[str]:
    """A slice of the rows, each of which starts a line."""
    yield f"        {name}s: &["
    for row in rows:
        yield from wrapped(row, bits, 12)
    yield f"        ], {name}_length: {len(rows[0])},"


def table(curve: Curve, bits: int) -> Iterator[str]:
    pieces, unit = curve.pieces[bits], Decimal(2) ** bits
    falls = curve.at(ONE / 8) > curve.at(ONE / 4)
    offsets = [(x + 1) / (2 * pieces) for x in POINTS]
    # A falling curve is measured back from the last point of each piece.
    origins = [Decimal(i + falls) / pieces - falls / unit for i in range(pieces)]
    samples = [[curve.at(o - d if falls else o + d) * unit for d in offsets] for o in origins]
    expansions = [chebyshev_series(values) for values in samples]
    length = next(
        n for n in count(2) if all(2 * sum(map(abs, e[n:])) <= TOLERANCE for e in expansions)
    )
    polynomials = [in_powers(expansion[:length], pieces) for expansion in expansions]
    assert all(c > 0 for p in polynomials for c in p), f"{curve.name} has terms of both signs"

    # The terms from `head` on are summed in 32 bits, over the distance times the count of pieces.
    def tail_terms(polynomial: Sequence[Decimal], start: int) -> list[Decimal]:
        return [c / pieces**k for k, c in enumerate(polynomial[start:], 1)]

    head, shift, tail_loss = length, 0, Decimal(0)
    for start in range(length - 1, 0, -1) if bits > 32 else ():
        largest = max(sum(tail_terms(p, start)) for p in polynomials)
        excess = max(ceil(largest * Decimal("1.001")).bit_length() - 32, 0)
        loss = Decimal(TAIL_STEP_LOSS * (length - start) << excess) / pieces ** (start - 1)
        if loss <= TAIL_TOLERANCE:
            head, shift, tail_loss = start, excess, loss

    heads, tails, error = [], [], Decimal(0)
    for polynomial, values in zip(polynomials, samples, strict=True):
        tail = [round(c / (1 << shift)) for c in tail_terms(polynomial, head)]
        rounded = [0, *map(round, polynomial[1:head])]
        rounded += [(c << shift) * pieces**k for k, c in enumerate(tail, 1)]
        points = zip(values, offsets, strict=True)
        rests = [y - sum(c * d**k for k, c in enumerate(rounded)) for y, d in points]
        middle, *others = chebyshev_series(rests)
        radius = sum(map(abs, others))
        rounded[0] = floor(middle - radius)
        # A curve that reaches 1 must not overflow the word.
        while sum(c * (ONE / pieces - 1 / unit) ** k for k, c in enumerate(rounded)) >= unit:
            rounded[0] -= 1
        error = max(error, middle + radius - rounded[0] + tail_loss)
        heads.append(rounded[head - 1 :: -1])
        tails.append(tail[::-1])

    # The terms are positive, so a polynomial is steepest at its far end.
    slope = max(sum(k * c / pieces ** (k - 1) for k, c in enumerate(p) if k) for p in polynomials)
    yield f"    const IN_{bits}_BITS: Pieces<u{bits}> = Pieces {{"
    yield (
        f"        falls: {str(falls).lower()}, index_bits: {pieces.bit_length() - 1}, "
        f"slope: {ceil(16 * slope / unit + ONE / 1000)}, depth: {ceil(16 * error)}, "
        f"tail_shift: {shift},"
    )
    yield from field("tail", 32, tails)
    yield from field("head", bits, heads)
    yield "    };"


def digits(count: int, value: int, places: int, indent: int = 4) -> Iterator[str]:
    """`value` has so many more places than are kept that its error cannot reach those."""
    unit = 1 << (places - 32 * count)
    kept, surplus = divmod(value, unit)
    assert 1 << 24 < surplus < unit - (1 << 24) and value < 1 << places
    yield from wrapped([kept >> 32 * i & 0xFFFF_FFFF for i in reversed(range(count))], 32, indent)


def constant(name: str, value: int, places: int) -> Iterator[str]:
    exponent = value.bit_length() - places
    yield ""
    yield f"pub const {name}: Constant = Constant::new(&["
    yield from digits(CONSTANT_DIGITS, value, places + exponent)
    yield f"], {exponent});"


def at_points(name: str, meaning: str, values: Sequence[int], places: int) -> Iterator[str]:
    yield ""
    yield f"/// {meaning}, for c = 1/{POINTS_PER_UNIT}, 2/{POINTS_PER_UNIT} and so on."
    yield f"pub const {name}: [&[u32]; {len(values)}] = ["
    for value in values:
        yield "    &["
        yield from digits(POINT_DIGITS, value, places, 8)
        yield "    ],"
    yield "];"


def long_constants() -> Iterator[str]:
    places, n = 32 * CONSTANT_DIGITS + 64, POINTS_PER_UNIT
    ln_2 = logarithm(2, 1, places)
    ln_10 = 3 * ln_2 + logarithm(10, 8, places)
    yield from constant("LN_2", ln_2, places)
    yield from constant("LOG2_E", (1 << 2 * places) // ln_2, places)
    yield from constant("LOG2_10", (ln_10 << places) // ln_2, places)
    yield from constant("LOG10_2", (ln_2 << places) // ln_10, places)
    yield from constant("PI", pi(places), places)

    def half_power(point: int) -> int:
        root = 1 << (point + n * (places - 1))
        for _ in range(n.bit_length() - 1):
            root = isqrt(root)
        return root

    def log2(points: range) -> list[int]:
        return [(logarithm(n + point, n, places) << places) // ln_2 for point in points]

    angles = [arctangent(point, n, places) for point in range(1, n)] + [pi(places) // 4]
    for name, meaning, values in (
        ("POWERS", "2^c / 2", [half_power(point) for point in range(1, n)]),
        ("ANGLES", "atan c", angles),
        ("LOGARITHMS_ABOVE_ONE", "log₂(1 + c)", log2(range(1, n // 2 + 1))),
        ("LOGARITHMS_BELOW_ONE", "−log₂(1 − c)", log2(range(-1, -n // 4 - 1, -1))),
    ):
        yield from at_points(name, meaning, values, places)

    yield ""
    yield "/// log₂ c, for c = 1, 5/4, 3/2 and 7/4."
    yield "pub const LOG2_OF_QUARTERS: [[u32; 3]; 4] = ["
    yield "    [0; 3],"
    for value in log2(range(n // 4, n, n // 4)):
        yield f"    [{next(digits(3, value, places, 0)).rstrip(',')}],"
    yield "];"


def check_cancellation(two_over_pi: int, places: int) -> None:
    """No operand times 2/π is too near an integer. Of the multiples of a fraction, the nearest is
    that by the last denominator of its continued fraction that a significand can be."""
    kept = 2 * CANCELLED_BITS + PRECISION
    for power in range(-PRECISION, LARGEST_ANGLE_EXPONENT - PRECISION + 1):
        before, distance = 1 << kept, (two_over_pi >> (places - power - kept)) % (1 << kept)
        earlier, multiple = 0, 1
        while multiple < 1 << PRECISION:
            assert distance >> (kept - CANCELLED_BITS + 1), power
            digit, rest = divmod(before, distance)
            before, distance = distance, rest
            earlier, multiple = multiple, earlier + digit * multiple


def source() -> Iterator[str]:
    yield "//! Written by `build/tables.py`, which says how. Long digits are cut toward zero."
    yield ""
    yield "use super::Constant;"
    yield "use super::pieces::{Curve, Pieces};"
    for curve in CURVES:
        yield ""
        yield f"/// {curve.meaning}."
        yield f"pub struct {curve.name}Curve;"
        yield ""
        yield f"impl Curve for {curve.name}Curve {{"
        for bits in curve.pieces:
            yield from table(curve, bits)
        yield "}"
    yield from long_constants()
    places = 32 * ANGLE_DIGITS + 64
    two_over_pi = (2 << 2 * places) // pi(places)
    check_cancellation(two_over_pi, places)
    yield ""
    yield "pub const TWO_OVER_PI: &[u32] = &["
    yield from digits(ANGLE_DIGITS, two_over_pi, places)
    yield "];"


def main() -> None:
    text = "\n".join(source()) + "\n"
    match sys.argv[1:]:
        case []:
            OUTPUT.write_text(text, encoding="utf-8")
        case ["--check"]:
            if OUTPUT.read_text(encoding="utf-8") != text:
                sys.exit(f"{OUTPUT.name} is not what build/tables.py derives")
        case _:
            sys.exit("usage: build/tables.py [--check]")


if __name__ == "__main__":
    main()
