"""The list of elementary functions, for the C programs that call or define each of them."""

import ctypes
import re
from collections.abc import Iterable

from build.rig.commands import ROOT, require


def read_operand_counts() -> dict[str, int]:
    """The header's first generated block has a prototype for each row of src/elementary.rs."""
    header = (ROOT / "include/nkfloat.h").read_text()
    block = header.split("/* BEGIN GENERATED */")[1].split("/* END GENERATED */")[0]
    prototypes = re.findall(r"nkfloat_(\w+)\(([^)]*)\)", block)
    require(prototypes, "include/nkfloat.h declares no elementary function")
    return {name: 2 if "nkfloat_u128 b," in parameters else 1 for name, parameters in prototypes}


# By each function's name in C.
OPERAND_COUNTS = read_operand_counts()


def functions_in_glibc() -> list[str]:
    """Those for which the host has a binary128 function, and so can give an expected result."""
    libm = ctypes.CDLL("libm.so.6")
    return [name for name in OPERAND_COUNTS if hasattr(libm, f"{name}f128")]


def list_option(names: Iterable[str]) -> str:
    """The C compiler's option that defines the macro `FUNCTIONS(UNARY, BINARY)` for these names."""
    calls = (f"{'BINARY' if OPERAND_COUNTS[name] == 2 else 'UNARY'}({name})" for name in names)
    return f"-DFUNCTIONS(UNARY,BINARY)={' '.join(calls)}"
