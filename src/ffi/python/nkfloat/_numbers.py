"""Python's numbers as bit patterns and back, by way of binary64."""

import numbers
from array import array
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, SupportsIndex, overload

from . import _integers
from ._function import Function


@overload
def encode(format: str, values: float) -> int: ...
@overload
def encode(format: str, values: Iterable[float]) -> Sequence[int]: ...
def encode(format: str, values: Any) -> int | Sequence[int]:
    """The bits of a number, or of each of many, rounded once. Options may follow the format."""
    convert = _conversion("f64_to_{}", format)
    if isinstance(values, numbers.Number):
        return convert(*_as_bits([_exactly(values)]))[0]
    return convert.map(as_double_bits(values))[0]


def as_double_bits(values: Any) -> "array[int]":
    if code := _float_code(values):
        return _as_bits(array(code, memoryview(values).tobytes()))
    doubles = []
    for index, value in enumerate(getattr(values, "flat", values)):
        try:
            doubles.append(_exactly(value))
        except (TypeError, ValueError) as error:
            raise _integers.placed(error, f"at index {index}") from None
    return _as_bits(doubles)


@overload
def decode(format: str, bits: Iterable[SupportsIndex]) -> Sequence[float]: ...
@overload
def decode(format: str, bits: SupportsIndex) -> float: ...
def decode(format: str, bits: Any) -> float | Sequence[float]:
    """The `float` nearest to a bit pattern's value, or an `array.array` of one for each of many."""
    convert = _conversion("{}_to_f64", format)
    is_one = not isinstance(bits, Iterable)
    doubles = array("Q", [convert(bits)[0]] if is_one else convert.map(bits)[0])
    values = array("d", doubles.tobytes())
    return values[0] if is_one else values


@lru_cache
def _conversion(pattern: str, format: str) -> Function:
    name, *options = format.split() or [""]
    return Function(" ".join([pattern.format(name), *options]))


def _exactly(value: Any) -> float:
    """Refuses a number that would be rounded on its way to a `float`, and so twice in all."""
    if not isinstance(value, numbers.Number):
        raise TypeError(f"expected a number, found {type(value).__name__}")
    # NumPy would compare its integers with a float after rounding them.
    number: Any = int(value) if isinstance(value, numbers.Integral) else value
    try:
        double = float(number)
        if double == number or double != double:
            return double
    except OverflowError:
        pass
    raise ValueError(f"{value} is not exactly a float, so it would be rounded twice")


def _float_code(values: Any) -> str | None:
    """The type of a buffer of C's `float` or `double`."""
    try:
        code = memoryview(values).format
    except (TypeError, ValueError):
        return None
    return code if code in ("f", "d") else None


def _as_bits(doubles: Iterable[float]) -> "array[int]":
    return array("Q", array("d", doubles).tobytes())
