"""Checks on what the library makes a linker pull in. Each must first catch a decoy."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from build.rig.elf import Image
from build.rig.firmware import Firmware
from build.rig.relink import Objects

# Every panic ends in the handler, whose symbol holds this.
PANIC = re.compile("rust_begin_unwind|panic")
# libgcc's names, Arm's run-time ABI names, and the modules of compiler-builtins behind them.
FLOAT_ROUTINE = re.compile(
    r"^__[a-z]+[hsdt]f([hsdt][fi])?\d?$|^__aeabi_(c?[fdh]|u?[il]2[fd])|^__gnu_[fdh]2"
    r"|compiler_builtins\d+(float|math)|^(fmod|sqrt|fma)f?$"
)
LARGEST_CALL_SITE = 32  # bytes: a frame, a constant and a call


def reachable(pattern: re.Pattern[str], image: Image) -> list[str]:
    return sorted(symbol for symbol, _ in image.functions if pattern.search(symbol))


def purity(firmware: Firmware, prefix: str) -> Iterator[str]:
    """Ways to a panic or to a native float routine, from the functions whose symbols start so."""
    symbols = [symbol for symbol, _ in Image.read(firmware.elf).functions]
    roots = [symbol for symbol in symbols if symbol.startswith(prefix)]
    if not roots:
        yield f"no function's symbol starts with {prefix}"
        return
    objects = Objects(firmware)
    library = objects.link_only(roots)
    for pattern, decoy in ((PANIC, "decoy_panic"), (FLOAT_ROUTINE, "decoy_native_float")):
        if not reachable(pattern, objects.link_only([*roots, decoy])):
            yield f"the audit did not notice {decoy}"
        if reachable(pattern, library):
            for root in roots:
                if found := reachable(pattern, objects.link_only([root])):
                    yield f"{root} reaches {', '.join(found)}"


def sharing(firmware: Firmware) -> Iterator[str]:
    """Code that the multiplications of `hundred` need together, and that one alone does not."""
    sites = [f"site_{number:02}" for number in range(100)]
    objects = Objects(firmware)
    one = Counter(objects.link_only(sites[:1]).functions)

    def surplus(roots: Sequence[str]) -> list[str]:
        functions = Counter(objects.link_only(roots).functions)
        extra = [(symbol, size) for symbol, size in functions - one if symbol not in roots]
        large = [
            (symbol, size)
            for symbol, size in functions
            if symbol in sites and size > LARGEST_CALL_SITE
        ]
        return [f"{symbol} ({size} bytes)" for symbol, size in extra + large]

    if not surplus([*sites, "decoy_site"]):
        yield "the audit did not notice decoy_site"
    if found := surplus(sites):
        yield f"a hundred multiplications cost more than calls: {', '.join(found[:5])}"
