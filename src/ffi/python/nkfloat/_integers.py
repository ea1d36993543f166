"""Python's integers, buffers and lists as the library's arrays, and back."""

import operator
import sys
from array import array
from collections.abc import Iterable, Sequence
from ctypes import addressof, c_char, c_char_p
from typing import Any, NamedTuple, SupportsIndex

from ._library import WIDEST

_UNSIGNED = {array(code).itemsize: code for code in "BHIQ"}
_FOREIGN_ORDER = (">", "!") if sys.byteorder == "little" else ("<",)


class Integers(NamedTuple):
    """An array for the library: contiguous, and in the host's byte order."""

    data: bytes | memoryview
    size: int  # The bytes of one integer, negated if it is signed.
    shape: tuple[int, ...]

    def start(self) -> c_char_p:
        """The pointer is valid for as long as this array lives."""
        data = self.data
        return c_char_p(data if isinstance(data, bytes) else addressof(c_char.from_buffer(data)))


def pack(value: SupportsIndex, width: int) -> bytes:
    """One of the widest integers. A negative value stands for its two's complement."""
    value = operator.index(value)
    if not -(1 << width - 1) <= value < 1 << width:
        sign = "-" if value < 0 else ""
        raise ValueError(f"{sign}0x{abs(value):X} is too wide for {width} bits")
    return (value % (1 << width)).to_bytes(WIDEST, sys.byteorder)


def unpack(data: bytes) -> list[int]:
    starts = range(0, len(data), WIDEST)
    return [int.from_bytes(data[start : start + WIDEST], sys.byteorder) for start in starts]


def placed(error: TypeError | ValueError, place: str) -> Exception:
    """The same kind of error, with its place before its cause."""
    return (TypeError if isinstance(error, TypeError) else ValueError)(f"{place}: {error}")


def gather(values: Any, width: int, place: str) -> Integers:
    """Takes a buffer of integers in row-major order, or else an iterable of them."""
    try:
        view = memoryview(values)
    except (TypeError, ValueError):
        if not isinstance(values, Iterable):
            found = type(values).__name__
            raise TypeError(f"{place}: expected a buffer or a list, found {found}") from None
        return gather_each(values, width, place)
    code, shape = view.format.lstrip("@=<>!"), view.shape or ()
    if code == "O":
        # NumPy holds integers of over 64 bits as objects.
        return gather_each(getattr(values, "flat", values), width, place)._replace(shape=shape)
    if code not in list("bhilqnBHILQN?"):
        raise TypeError(
            f"{place}: expected integers, found a buffer of '{view.format}'; "
            "view its bits as integers, or use nkfloat.encode"
        )
    size = -view.itemsize if code.islower() else view.itemsize
    if view.format.startswith(_FOREIGN_ORDER):
        swapped = array(_UNSIGNED[view.itemsize], view.tobytes())
        swapped.byteswap()
        return Integers(swapped.tobytes(), size, shape)
    # ctypes gives the address of no other buffer, so the others are copied.
    has_address = view.c_contiguous and not view.readonly and view.nbytes > 0
    return Integers(view if has_address else view.tobytes(), size, shape)


def gather_each(values: Iterable[SupportsIndex], width: int, place: str) -> Integers:
    packed = []
    for index, value in enumerate(values):
        try:
            packed.append(pack(value, width))
        except (TypeError, ValueError) as error:
            raise placed(error, f"{place}, at index {index}") from None
    return Integers(b"".join(packed), WIDEST, (len(packed),))


def size_for(width: int) -> int:
    """The bytes of the narrowest integer that holds this many bits."""
    return min(size for size in (*_UNSIGNED, WIDEST) if 8 * size >= width)


def zeros(size: int, count: int) -> "array[int]":
    """Room for the library to write integers in."""
    if size == WIDEST:
        return array("B", [0]) * (WIDEST * count)
    return array(_UNSIGNED[size], [0]) * count


def written(room: "array[int]", size: int) -> Sequence[int]:
    """What the library wrote there. No `array` holds the widest integers, so they form a list."""
    return unpack(room.tobytes()) if size == WIDEST else room
