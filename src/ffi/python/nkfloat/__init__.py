"""Bit-exact IEEE 754 arithmetic in any format, as the golden model of a test bench.

>>> add = function("e4m3fn_add -rmin")
>>> bits, flags = add(encode("e4m3fn", 1.0), encode("e4m3fn", 0.1))
>>> decode("e4m3fn", bits), Flags(flags)
(1.0, <Flags.INEXACT: 1>)
"""

from enum import IntFlag

from ._blocks import dequantize, quantize
from ._function import Function
from ._numbers import decode, encode

__all__ = ["Flags", "Function", "decode", "dequantize", "encode", "function", "quantize"]


class Flags(IntFlag):
    """The bits of a case's flags."""

    INEXACT = 0x01
    UNDERFLOW = 0x02
    OVERFLOW = 0x04
    DIVIDE_BY_ZERO = 0x08
    INVALID = 0x10
    DENORMAL_OPERAND = 0x20  # Only under -denormal.
    ROUNDED_AWAY = 0x40  # Only under -awayflag.


def function(name: str) -> Function:
    """Opens a function of the command `nkfloat` by its name and options."""
    return Function(name)
