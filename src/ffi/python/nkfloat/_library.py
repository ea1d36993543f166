"""The functions of nkfloat_by_name.h that the module calls. One that fails raises ValueError."""

from ctypes import CDLL, c_char_p, c_int32, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

# The bytes of the widest integers that the library takes, which hold any value.
WIDEST = 16

_path = next(Path(__file__).parent.glob("libnkfloat_by_name.*"), None)
if _path is None:
    raise ImportError("nkfloat's library is not built; run 'pip install src/ffi/python'")
_library = CDLL(str(_path))
_library.nkfloat_error.restype = c_char_p


def c_text(name: str) -> bytes:
    if "\0" in name:
        raise ValueError(f"the name {name!r} has a null character")
    return name.encode()


def _checked(returned: Any, *_: object) -> Any:
    if returned is None or returned == -1:
        raise ValueError(_library.nkfloat_error().decode())
    return returned


def _declare(name: str, result: type | None, *parameters: type) -> Any:
    function = _library[f"nkfloat_{name}"]
    function.restype, function.argtypes = result, parameters
    if result:
        function.errcheck = _checked
    return function


_int, _pointer = c_int32, c_void_p
open_function = _declare("open", _pointer, c_char_p)
close_function = _declare("close", None, _pointer)
operand_count = _declare("operand_count", _int, _pointer)
operand_width = _declare("operand_width", _int, _pointer, _int)
result_width = _declare("result_width", _int, _pointer)
call = _declare("call", _int, _pointer, _pointer, _int, _pointer, _int)
map_arrays = _declare(
    "map", _int, _pointer, c_size_t, _pointer, _pointer, _int, _pointer, _int, _pointer
)
open_case = _declare("case_open", _pointer, _pointer, c_uint64)
close_case = _declare("case_close", None, _pointer)
draw_case = _declare("case_draw", _int, _pointer)
case_operands = _declare("case_operands", _pointer, _pointer)
block_length = _declare("block_length", _int, c_char_p)
quantize = _declare("quantize", _int, c_char_p, _int, c_size_t, _pointer, _pointer, _pointer)
dequantize = _declare("dequantize", _int, c_char_p, c_size_t, _pointer, _pointer, _pointer)
