"""Checks the installed Python module. Expected values come from the host's FPU, through NumPy and
`struct`, and from the formats' definitions. NKFLOAT is the path of the command."""

import copy
import ctypes
import doctest
import importlib.metadata
import math
import os
import pickle
import re
import struct
import subprocess
import unittest
from array import array
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from typing import Any

import nkfloat
import numpy
from nkfloat import Flags, decode, dequantize, encode, function, quantize

F128_ONE = 0x3FFF << 112


def command(*arguments: str) -> str:
    return subprocess.check_output([os.environ["NKFLOAT"], *arguments], text=True)


class Checks(unittest.TestCase):
    def refuses(self, kind: type[Exception], message: str) -> Any:
        return self.assertRaisesRegex(kind, re.escape(message))

    def test_the_package_has_the_commands_version_and_its_types(self) -> None:
        self.assertEqual(importlib.metadata.version("nkfloat"), command("--version").split()[1])
        self.assertTrue(Path(nkfloat.__file__).with_name("py.typed").exists())
        self.assertEqual(doctest.testmod(nkfloat), (0, 3))

    def test_a_dot_product_takes_all_its_operands(self) -> None:
        dot = function("mxe2m1fn_dot32_f32")
        self.assertEqual(dot.operand_widths, (8, *[4] * 32, 8, *[4] * 32, 32))
        operands = [0x80, *[3] * 32, 0x7D, *[0xF] * 32, encode("f32", 1)]
        self.assertEqual(dot(*operands), (encode("f32", 32 * 3 * -1.5 + 1), 0))
        longest = function("f16_dot1024_f32 -rmin")
        cases = list(longest.hard_cases(5))
        lines = command("gen", "-n", "5", "-rmin", "f16_dot1024_f32").splitlines()
        rows = zip(cases, *longest.map(*zip(*cases, strict=True)), strict=True)
        self.assertEqual(
            [[*case, bits, flags] for case, bits, flags in rows],
            [[int(word, 16) for word in line.split()] for line in lines],
        )

    def test_blocks_are_quantized_and_read_back(self) -> None:
        values = numpy.array([[7, 0.8, -2.4, *[0] * 29], [0.25] * 32])
        scales, elements = quantize("mxe2m1fn", values)
        self.assertEqual((*scales, *elements[:3], elements[32]), (127, 123, 7, 2, 0xC, 6))
        self.assertEqual(quantize("mxe2m1fn", values.astype(numpy.float32)), (scales, elements))
        read = dequantize("mxe2m1fn", numpy.array(scales), elements)
        self.assertEqual(list(read), [6, 1, -2, *[0] * 29, *[0.25] * 32])
        rounded_up = quantize("mxe2m1fn -rminMag", values[0].tolist(), round_scale_up=True)
        self.assertEqual(list(dequantize("mxe2m1fn", *rounded_up))[:3], [6, 0, -2])
        self.assertEqual(dequantize("mxint8", [128], numpy.full(32, -128, numpy.int8))[31], -4)
        self.assertEqual(list(dequantize("nvfp4", *quantize("nvfp4", [-9] * 16))), [-9] * 16)
        self.assertEqual(list(dequantize("nvfp4", *quantize("nvfp4", []))), [])

    def test_a_call_gives_bits_and_flags(self) -> None:
        for name, operands, expected in [
            ("e4m3fn_add -rmin", (0x38, 0x38), (0x40, 0)),
            ("f32_div -rminMag", (0x3F800000, 0x40400000), (0x3EAAAAAA, Flags.INEXACT)),
            ("f16_div", (0x3C00, 0), (0x7C00, Flags.DIVIDE_BY_ZERO)),
            ("f16_mul", (0x7800, 0x4000), (0x7C00, Flags.OVERFLOW | Flags.INEXACT)),
            ("f16_mul", (1, 1), (0, Flags.UNDERFLOW | Flags.INEXACT)),
            ("f16_sqrt -cpu riscv", (0xBC00,), (0x7E00, Flags.INVALID)),
            ("f16_add -denormal", (1, 1), (2, Flags.DENORMAL_OPERAND)),
            ("i32_to_f16 -awayflag", (2051,), (0x6802, Flags.ROUNDED_AWAY | Flags.INEXACT)),
            ("f16_to_i32 -exact", (0xBE00,), (0xFFFFFFFE, Flags.INEXACT)),
            ("f128_scaleB", (F128_ONE + 1, numpy.int8(-1)), ((0x3FFE << 112) + 1, 0)),
            ("f128_mulAdd", (F128_ONE, F128_ONE, F128_ONE), (0x4000 << 112, 0)),
            ("f32_to_extF80", (0x3F800000,), (0x3FFF8000000000000000, 0)),
        ]:
            with self.subTest(name):
                self.assertEqual(function(name)(*operands), expected)
                bits, flags = function(name).map(*([each] for each in operands))
                self.assertEqual((*bits, *flags), expected)

    def test_a_function_describes_itself_and_can_be_copied(self) -> None:
        original = function("n17k7_scaleB -rmin")
        copies = [copy.copy(original), pickle.loads(pickle.dumps(original))]
        del original
        for each in copies:
            self.assertEqual((each.operand_widths, each.result_width), ((24, 32), 24))
            self.assertEqual(repr(each), "nkfloat.function('n17k7_scaleB -rmin')")
            self.assertEqual(each(1, -1), (0, Flags.UNDERFLOW | Flags.INEXACT))

    def test_threads_map_as_the_host_computes(self) -> None:
        subtract = function("f32_sub")

        def differences(seed: int) -> int:
            a, b = numpy.array(list(subtract.hard_cases(20_000, seed)), numpy.uint32).T
            ours = numpy.asarray(subtract.map(a, b)[0])
            with numpy.errstate(all="ignore"):
                host = a.view(numpy.float32) - b.view(numpy.float32)
            are_nans = numpy.isnan(host) & numpy.isnan(ours.view(numpy.float32))
            return int(numpy.sum((ours != host.view(numpy.uint32)) & ~are_nans))

        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(differences, range(8))), [0] * 8)

    def test_map_takes_any_buffer_of_integers(self) -> None:
        convert = function("i32_to_f64")
        grid = numpy.arange(-6, 6).reshape(3, 4)
        unaligned = numpy.frombuffer(bytearray(range(13)), numpy.int32, offset=1)
        buffers: list[Any] = [
            *(abs(grid).astype(f"{order}u{size}") for order in "<>" for size in "1248"),
            *(grid.astype(f"{order}i{size}") for order in "<>" for size in "1248"),
            *(array(code, [1, 127]) for code in "bBhHiIlLqQ"),
            *(grid.T, grid[::-1, ::2], grid.astype(">i2").T, grid[:0], grid > 0, unaligned),
            *(grid.astype(object).T, numpy.broadcast_to(numpy.int16(-3), (2, 2)), numpy.int8(-3)),
            *(memoryview(b"\x01\x02\xff")[::2], bytearray(b"\xff"), (ctypes.c_int16 * 2)(-1, 2)),
            *(array("I"), [], [-(2**31), 2**31 - 1], range(3), (True, 2)),
        ]
        for values in buffers:
            with self.subTest(values):
                expected = numpy.array(values).astype(numpy.float64).view(numpy.uint64).ravel()
                bits, flags = convert.map(values)
                self.assertEqual(bits, array("Q", expected))
                self.assertEqual(flags, array("B", [0] * len(expected)))
        self.assertEqual(function("e5m2_negate").map(b"\x3c\xbc")[0], array("B", b"\xbc\x3c"))
        self.assertEqual(convert.map(each for each in [0])[0], array("Q", [0]))

    def test_map_pairs_values_in_row_major_order_and_lets_go_of_them(self) -> None:
        grid = numpy.array([[1, 2, 3], [4, 5, 6]], numpy.uint16)
        flat = array("B", [1, 4, 2, 5, 3, 7])
        equal, _ = function("f16_eq").map(grid.T, flat)
        self.assertEqual(list(equal), [1, 1, 1, 1, 1, 0])
        flat.append(0)

    def test_wide_results_are_a_list(self) -> None:
        bits, _ = function("f128_negate").map(numpy.array([F128_ONE, 1], object))
        self.assertEqual(bits, [F128_ONE + 2**127, 1 + 2**127])

    def test_hard_cases_are_those_of_gen(self) -> None:
        for name in ["n17k7_div", "f128_mulAdd", "f32_to_e4m3fn", "extF80_scaleB", "i64_to_f16"]:
            for options, seed in ([], {}), (["-seed", str(2**64 - 1)], {"seed": 2**64 - 1}):
                lines = command("gen", "-n", "300", *options, name).splitlines()
                written = [tuple(int(word, 16) for word in line.split()) for line in lines]
                opened = function(name)
                drawn = [(*case, *opened(*case)) for case in opened.hard_cases(300, **seed)]
                self.assertEqual(drawn, written)

    def test_numbers_become_bits_and_back(self) -> None:
        numbers = [0.1, -0.0, 1e-7, 65519.0, -math.inf, 3]
        halves = struct.pack("6e", *numbers)
        bits, rounded = array("H", halves), array("d", struct.unpack("6e", halves))
        self.assertEqual([encode("f16", number) for number in numbers], list(bits))
        grid = numpy.array(numbers).reshape(2, 3)
        for many in numbers, array("d", numbers), grid, grid.astype(">f8"), grid.astype("f4"):
            self.assertEqual(encode("f16", many), bits)
        self.assertEqual(list(encode("f16", grid.T)), [bits[at] for at in (0, 3, 1, 4, 2, 5)])
        self.assertEqual(len(encode("f16", array("d"))), 0)
        self.assertEqual(decode("f16", bits), rounded)
        self.assertEqual([decode("f16", each) for each in bits], list(rounded))
        self.assertTrue(math.isnan(decode("e4m3fn", encode("e4m3fn", math.nan))))
        self.assertEqual(encode("e4m3fn -saturate", 1000), 0x7E)
        self.assertEqual(encode("f128", [1 + 2**-52]), [F128_ONE + 2**60])
        self.assertEqual(decode("f128", F128_ONE + 1), 1)
        self.assertEqual(decode("f128 -rmax", F128_ONE + 1), 1 + 2**-52)

    def test_a_number_is_never_rounded_twice(self) -> None:
        numbers: list[Any] = [2**53 + 1, 10**400, numpy.int64(2**53 + 1), Fraction(1, 3)]
        for number in numbers:
            with self.subTest(number), self.refuses(ValueError, "is not exactly a float"):
                encode("f128", number)
        with self.refuses(ValueError, "at index 1: 9007199254740993 is not"):
            encode("f32", [0, 2**53 + 1])

    def test_errors_name_the_cause_and_the_place(self) -> None:
        add: Any = function("-rmin e4m3fn_add")
        grid, second = numpy.zeros((2, 3), int), "operand 2 of e4m3fn_add"
        failures: list[tuple[Any, tuple[Any, ...], type[Exception], str]] = [
            (function, ("f32_ad",), ValueError, "unknown function 'f32_ad'; did you mean"),
            (function, ("f32_add -rminn",), ValueError, "unknown option '-rminn'"),
            (function, ("f32_add\0x",), ValueError, "null character"),
            (function, ("f32_to_text",), ValueError, "reads or writes text"),
            (add, (1,), TypeError, "e4m3fn_add takes 2 operands, found 1"),
            (add, (1, 0x100), ValueError, f"{second}: 0x100 is too wide for 8 bits"),
            (add, (1, -0x81), ValueError, f"{second}: -0x81 is too wide for 8 bits"),
            (add, (1, 1.0), TypeError, f"{second}: 'float' object"),
            (function("f128_abs"), (2**128,), ValueError, "too wide for 128 bits"),
            (add.map, ([1], [1], [1]), TypeError, "takes 2 operands, found 3"),
            (add.map, ([1], 1), TypeError, f"{second}: expected a buffer or a list, found int"),
            (add.map, (b"ab", b"abc"), ValueError, f"{second} has 3 values, but operand 1 has 2"),
            (add.map, (grid, grid.T), ValueError, "has 3 × 2 values, but operand 1 has 2 × 3"),
            (add.map, (b"ab", [0, 256]), ValueError, f"{second}, at index 1: 0x100 is too wide"),
            (add.map, (b"ab", array("H", [0, 256])), ValueError, f"{second}, at index 1: 0x100"),
            (add.map, (b"a", [0.5]), TypeError, f"{second}, at index 0: 'float' object"),
            (add.map, (b"a", array("f", [0])), TypeError, f"{second}: expected integers"),
            (add.hard_cases, (-1,), ValueError, "the count must be from 0"),
            (add.hard_cases, (1, 2**64), ValueError, "the seed must be from 0"),
            (quantize, ("mxfp4", [0] * 32), ValueError, "'mxfp4'; expected one of mxe4m3fn"),
            (quantize, ("nvfp4", [0] * 17), ValueError, "17 values do not fill blocks of 16"),
            (dequantize, ("nvfp4", [0], [0] * 32), ValueError, "found 1 scales and 32 elements"),
            (dequantize, ("nvfp4", [0], [16] * 16), ValueError, "index 0: 0x10 is too wide"),
            (encode, ("e4m3fm", 1), ValueError, "did you mean 'f64_to_e4m3fn'?"),
            (encode, ("f16", "0.1"), TypeError, "expected a number, found str"),
            (decode, ("f16", 0x10000), ValueError, "0x10000 is too wide for 16 bits"),
        ]
        for call, arguments, kind, message in failures:
            with self.subTest(message), self.refuses(kind, message):
                call(*arguments)


if __name__ == "__main__":
    unittest.main()
