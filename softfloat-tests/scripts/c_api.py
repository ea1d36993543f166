"""Checks the `c-api` feature on the host, from C and from C++. Needs gcc and g++."""

import re
from pathlib import Path

from build.rig.commands import ROOT, argument_parser, output_of, require, scratch_folder
from build.rig.elf import global_symbols
from build.rig.toolchain import static_library


def check_exports(library: Path) -> None:
    """The header is read as a search reads it, with no preprocessor."""
    header = (ROOT / "include/nkfloat.h").read_text()
    declared = set(re.findall(r"^\w.*\b(nkfloat_\w+)\(", header, re.M))
    difference = declared ^ global_symbols(library).keys()
    require(declared and not difference, f"not both declared and exported: {difference}")
    print(f"{len(declared)} functions are declared and exported")


def check_results(library: Path) -> None:
    source, program = "softfloat-tests/c-api/check.c", scratch_folder("c-api") / "check"
    options = ["-pedantic", "-Wall", "-Wextra", "-Werror", "-frounding-math", "-Iinclude"]
    for compiler in (["cc", "-std=c99"], ["c++", "-std=c++11", "-xc++"]):
        output_of(*compiler, *options, source, "-xnone", library, "-lm", "-o", program)
        print(f"{compiler[1]}: {output_of(program)}")


def check_what_is_linked(library: Path) -> None:
    """A function brings none of another's code."""

    def symbols_behind(function: str) -> str:
        program = scratch_folder("c-api") / "one_function"
        options = ["-nostartfiles", f"-Wl,--gc-sections,--entry={function}"]
        output_of("cc", *options, library, "-o", program)
        return output_of("nm", "--demangle", program)

    for prefix in ("nkfloat_f32", "nkfloat_f128", "nkfloat"):
        mul, exp, sin = (symbols_behind(f"{prefix}_{name}") for name in ("mul", "exp", "sin"))
        require("kernel::math" in exp and "kernel::math" not in mul, f"{prefix}_mul links too much")
        for part in ("far_angle", ">::sin"):
            require(part in sin, f"{prefix}_sin has no symbol with {part}")
            require(part not in exp, f"{prefix}_exp links a sine's {part}")


def check_manual(library: Path) -> None:
    """Its example prints what the comments say."""
    example = (ROOT / "docs/c-api.md").read_text().split("```c\n")[1].split("```")[0]
    program = scratch_folder("c-api") / "example"
    source = program.with_suffix(".c")
    source.write_text(example)
    output_of("cc", "-Iinclude", source, library, "-Wl,--gc-sections", "-o", program)
    printed = output_of(program).splitlines()
    require(printed == re.findall(r"/\* (.*) \*/", example), f"the C example printed {printed}")


def main() -> None:
    argument_parser(__doc__).parse_args()
    library = static_library("host", "c-api")
    check_exports(library)
    check_results(library)
    check_what_is_linked(library)
    check_manual(library)


if __name__ == "__main__":
    main()
