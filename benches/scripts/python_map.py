"""Times `map` of the Python module, which must be installed, on a million values at a time.

Prints the table of docs/test-benches.md. Run it on an idle machine.
"""

import random
import timeit
from array import array
from collections.abc import Sequence

import nkfloat

from build.rig.commands import argument_parser

from .records.markdown import table

COUNT, RUNS = 1_000_000, 40
FUNCTIONS = {"f32_add": "f32", "f32_to_e5m2": "f32", "e4m3fn_mul": "e4m3fn", "n17k7_div": "n17k7"}


def nanoseconds(function: nkfloat.Function, operands: Sequence[Sequence[int]]) -> str:
    seconds = min(timeit.repeat(lambda: function.map(*operands), number=1, repeat=RUNS))
    return f"{seconds / COUNT * 1e9:.0f}"


def row(name: str, operand_format: str) -> list[str]:
    function, draw = nkfloat.function(name), random.Random(1)
    usual = [
        nkfloat.encode(operand_format, array("d", (draw.gauss(0, 1) for _ in range(COUNT))))
        for _ in function.operand_widths
    ]
    hard = [array("I", column) for column in zip(*function.hard_cases(COUNT), strict=True)]
    return [f"`{name}`", nanoseconds(function, usual), nanoseconds(function, hard)]


def main() -> None:
    argument_parser(__doc__).parse_args()
    heading = ["ns a case", "normally distributed values", "hard cases"]
    print(table(heading, [row(name, operands) for name, operands in FUNCTIONS.items()]))


if __name__ == "__main__":
    main()
