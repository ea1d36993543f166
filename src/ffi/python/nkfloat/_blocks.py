"""Numbers as MX or NVFP4 blocks, and back."""

from array import array
from collections.abc import Iterable, Sequence
from typing import SupportsIndex

from . import _integers, _library
from ._numbers import as_double_bits


def quantize(
    block: str, values: Iterable[float], *, round_scale_up: bool = False
) -> tuple[Sequence[int], Sequence[int]]:
    """The bits of each block's scale, and those of each value's element.

    Options may follow the block's name. With `round_scale_up`, no element saturates.
    """
    name, doubles = _library.c_text(block), as_double_bits(values)
    count, length = len(doubles), _library.block_length(name)
    scales, elements = _integers.zeros(1, count // length), _integers.zeros(1, count)
    if count % length:
        raise ValueError(f"{count} values do not fill blocks of {length}")
    if count:
        _library.quantize(name, round_scale_up, count, *map(_start, (doubles, scales, elements)))
    return scales, elements


def dequantize(
    block: str, scales: Iterable[SupportsIndex], elements: Iterable[SupportsIndex]
) -> Sequence[float]:
    """The exact value of each element, times its block's scale."""
    name = _library.c_text(block)
    length = _library.block_length(name)
    scale_bytes, element_bytes = (
        _as_bytes(scales, "the scales"),
        _as_bytes(elements, "the elements"),
    )
    count = len(element_bytes)
    if count != length * len(scale_bytes):
        found = f"{len(scale_bytes)} scales and {count} elements"
        raise ValueError(f"each scale needs {length} elements, found {found}")
    values = array("d", [0]) * count
    if count:
        _library.dequantize(name, count, scale_bytes, element_bytes, values.buffer_info()[0])
    return values


def _as_bytes(values: Iterable[SupportsIndex], place: str) -> bytes:
    each = _integers.gather_each(getattr(values, "flat", values), 8, place)
    return bytes(_integers.unpack(bytes(each.data)))


def _start(room: "array[int]") -> int:
    return room.buffer_info()[0]
