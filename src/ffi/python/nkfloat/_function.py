"""A function of the command, opened by its name."""

import math
import operator
import sys
import weakref
from collections.abc import Iterable, Iterator, Sequence
from ctypes import c_char_p, c_int32, create_string_buffer, string_at
from typing import SupportsIndex

from . import _integers, _library
from ._library import WIDEST


class Function:
    """A function and its options, as in "n17k7_div -rmin". Threads may share it.

    Operands and results are bit patterns. A negative operand stands for its two's complement.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self._handle = handle = _library.open_function(_library.c_text(name))
        # At exit, a daemon thread may still be computing.
        weakref.finalize(self, _library.close_function, handle).atexit = False
        indices = range(_library.operand_count(handle))
        self.operand_widths: tuple[int, ...] = tuple(
            _library.operand_width(handle, index) for index in indices
        )
        self.result_width: int = _library.result_width(handle)

    def __repr__(self) -> str:
        return f"nkfloat.function({self.name!r})"

    def __reduce__(self) -> tuple[type["Function"], tuple[str]]:
        """A copy, here or in another process, opens the function anew."""
        return Function, (self.name,)

    def __call__(self, *operands: SupportsIndex) -> tuple[int, int]:
        """The result and the flags of one case."""
        self._require_operands(len(operands))
        packed = []
        for index, operand in enumerate(operands):
            try:
                packed.append(_integers.pack(operand, self.operand_widths[index]))
            except (TypeError, ValueError) as error:
                raise _integers.placed(error, self._place(index)) from None
        result = create_string_buffer(WIDEST)
        flags = _library.call(self._handle, b"".join(packed), len(packed), result, WIDEST)
        return int.from_bytes(result.raw, sys.byteorder), flags

    def map(self, *operands: Iterable[SupportsIndex]) -> tuple[Sequence[int], Sequence[int]]:
        """The results and the flags of many cases, given a buffer or a list for each operand.

        Both are flat, in row-major order. Each is an `array.array` of the narrowest unsigned type
        that holds it, except that results of over 64 bits are a list.
        """
        self._require_operands(len(operands))
        arrays = [
            _integers.gather(values, self.operand_widths[index], self._place(index))
            for index, values in enumerate(operands)
        ]
        count = self._count_cases([each.shape for each in arrays])
        starts = (c_char_p * len(arrays))(*(each.start() for each in arrays))
        sizes = (c_int32 * len(arrays))(*(each.size for each in arrays))
        size = _integers.size_for(self.result_width)
        results, flags = _integers.zeros(size, count), _integers.zeros(1, count)
        outputs = results.buffer_info()[0], size, flags.buffer_info()[0]
        _library.map_arrays(self._handle, count, starts, sizes, len(arrays), *outputs)
        return _integers.written(results, size), flags

    def hard_cases(self, count: int, seed: int = 1) -> Iterator[tuple[int, ...]]:
        """The operands of each line that `nkfloat gen -n COUNT -seed SEED` writes."""
        for name, number in ("count", count), ("seed", seed):
            if not 0 <= operator.index(number) < 1 << 64:
                raise ValueError(f"the {name} must be from 0 to 2**64 - 1, not {number}")
        return self._draw(count, operator.index(seed))

    def _draw(self, count: int, seed: int) -> Iterator[tuple[int, ...]]:
        case = _library.open_case(self._handle, seed)
        try:
            start, length = _library.case_operands(case), WIDEST * len(self.operand_widths)
            for _ in range(count):
                _library.draw_case(case)
                yield tuple(_integers.unpack(string_at(start, length)))
        finally:
            _library.close_case(case)

    def _require_operands(self, given: int) -> None:
        if given != (wanted := len(self.operand_widths)):
            plural = "" if wanted == 1 else "s"
            raise TypeError(f"{self._bare_name()} takes {wanted} operand{plural}, found {given}")

    def _count_cases(self, shapes: list[tuple[int, ...]]) -> int:
        """The shapes must agree, except that a flat array goes with any of as many values."""
        fullest = max(shapes, key=len)
        count = math.prod(fullest)
        for index, shape in enumerate(shapes):
            if shape not in (fullest, (count,)):
                own, other = (" × ".join(map(str, each or [1])) for each in (shape, fullest))
                cause = f"has {own} values, but operand {shapes.index(fullest) + 1} has {other}"
                raise ValueError(f"{self._place(index)} {cause}")
        return count

    def _place(self, index: int) -> str:
        return f"operand {index + 1} of {self._bare_name()}"

    def _bare_name(self) -> str:
        """Without the options. Of all the words, only a function's name has an underscore."""
        return next(word for word in self.name.split() if "_" in word and word[0] != "-")
