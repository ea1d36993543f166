"""Uses the library of nkfloat_by_name.h from Python, C and SystemVerilog, as docs/test-benches.md
says to. Needs gcc, g++, verilator, and a package index for NumPy.

All three use the packaged crate, and share one build of its library.
"""

import os
import re
import resource
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from build.rig.commands import ROOT, argument_parser, messages_of, output_of, require, unpack
from build.rig.elf import global_symbols
from build.rig.toolchain import executable

CHECKS = ROOT / "softfloat-tests/by-name"
NUMPY = "numpy==2.2.6"
TIME_LIMIT = ("timeout", "300")
# Each replaces a piece of the example's multiplier.
FAULTS = {
    "ties round away from zero": ("half && (sticky || wide[N])", "half"),
    "tininess is detected before rounding": (" && !(&wide[2*N-1:N-1])", ""),
}
# What check.sv must say under each plusarg.
MISUSES = {
    "name": "unknown function 'f32_ad'; did you mean 'f32_add'?",
    "width": "operand 1 of e5m2_lt: 0x3C00 is too wide for 8 bits",
    "count": "f128_mulAdd takes 3 operands, found 2",
    "closed": "is null",
}


def example(language: str, containing: str = "") -> str:
    manual = (ROOT / "docs/test-benches.md").read_text(encoding="utf-8")
    blocks: list[str] = re.findall(rf"^```{language}\n(.*?)^```", manual, re.M | re.S)
    (block,) = (block for block in blocks if containing in block)
    return block


def shell(script: str, crate: Path, fails: bool = False) -> str:
    return messages_of(*TIME_LIMIT, "sh", "-ec", script, cwd=crate, fails=fails)


def packaged_crate(scratch: Path) -> Path:
    options = ["--quiet", "--locked", "--allow-dirty", "--no-verify", "--package=nkfloat"]
    output_of("cargo", "package", *options, "--target-dir", scratch)
    (archive,) = scratch.glob("package/*.crate")
    unpack(archive, scratch)
    return scratch / archive.stem


def check_python(crate: Path, environment: Path, command: Path) -> None:
    output_of(sys.executable, "-m", "venv", environment)
    python = environment / "bin/python"
    install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    # With no index, the backend and the module can have no dependency.
    messages_of(python, *install, "--no-index", "src/ffi/python", cwd=crate)
    output_of(python, "-c", "import nkfloat")
    output_of(python, *install, NUMPY)
    print(messages_of(python, CHECKS / "check_module.py", env={"NKFLOAT": str(command)}).strip())
    session = environment / "manual.txt"
    session.write_text(example("pycon"), encoding="utf-8")
    output_of(python, "-m", "doctest", session)


def check_c(crate: Path, static: Path) -> None:
    shared, program = static.with_suffix(".so"), crate / "check"
    header = (crate / "include/nkfloat_by_name.h").read_text()
    declared = set(re.findall(r"^\w.*\b(nkfloat_\w+)\(", header, re.M))
    exported = {name for name in global_symbols(shared) if name.startswith("nkfloat_")}
    require(declared and declared == exported, f"declared or exported only: {declared ^ exported}")

    options = ["-pedantic", "-Wall", "-Wextra", "-Werror", "-frounding-math", "-pthread"]
    options += ["-D_POSIX_C_SOURCE=200809L", f"-I{crate}/include", f"-o{program}"]
    for compiler, library in (["cc", "-std=c99"], shared), (["c++", "-std=c++11", "-xc++"], static):
        output_of(*compiler, *options, CHECKS / "check.c", "-xnone", library, "-lm")
        # Anything more would have come from the library, which must print nothing.
        said = messages_of(*TIME_LIMIT, program)
        require(said == "0 checks failed\n", f"check.c printed: {said}")
        print(f"{compiler[1]}: {library.name} passes")

    (crate / "example.c").write_text(example("c"))
    printed = shell(example("sh", "example.c"), crate).splitlines()
    require(printed == re.findall(r"/\* (.*) \*/", example("c")), f"the example printed {printed}")


def check_bench(crate: Path) -> None:
    commands = example("sh", "verilator")
    require("100000 cases of n7k5_mul -cpu riscv passed" in shell(commands, crate), "no case ran")
    multiplier = crate / "src/ffi/systemverilog/example/multiplier.sv"
    sound = multiplier.read_text()
    for fault, (right, wrong) in FAULTS.items():
        require(sound.count(right) == 1, f"the multiplier has no single '{right}'")
        multiplier.write_text(sound.replace(right, wrong))
        said = shell(commands, crate, fails=True)
        caught = re.findall(r"n7k5_mul .*: expected .*", said)
        require(caught, f"{said}\nthe bench did not say that {fault}")
        print(f"the bench catches that {fault}: {caught[0]}")


def check_package(crate: Path, library: Path, command: Path) -> None:
    def verilate(source: Path) -> Path:
        # Under the bench's name, the simulator's own code is not compiled again.
        options = ["--binary", "--assert", "--prefix", "Vbench", "src/ffi/systemverilog/nkfloat.sv"]
        messages_of(*TIME_LIMIT, "verilator", *options, source, library, cwd=crate)
        return crate / "obj_dir/Vbench"

    simulation = verilate(CHECKS / "check.sv")
    drawn = re.findall("drew (.*)", output_of(*TIME_LIMIT, simulation))
    lines = output_of(command, "gen", "-n", "20", "-seed", str(2**63 + 7), "f128_mulAdd")
    written = [line.lower().rsplit(" ", 2)[0] for line in lines.splitlines()]
    require(drawn == written, f"the package drew {drawn}, but gen writes {written}")
    for misuse, message in MISUSES.items():
        said = messages_of(*TIME_LIMIT, simulation, f"+{misuse}", fails=True)
        require(message in said, f"+{misuse} gave: {said}")

    source = crate / "example.sv"
    source.write_text(example("systemverilog"))
    printed = output_of(*TIME_LIMIT, verilate(source)).splitlines()[:-1]
    expected = re.findall(r"\$display.*// (.*)", example("systemverilog"))
    require(printed == expected, f"the example printed {printed}")
    print("the SystemVerilog package passes")


def main() -> None:
    argument_parser(__doc__).parse_args()
    os.environ.pop("NKFLOAT_BUILD_DIR", None)
    # Verilator's $fatal aborts.
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    command = executable("host", "build", "--profile=test", "--package=nkfloat", "--bin=nkfloat")
    with TemporaryDirectory() as scratch:
        crate = packaged_crate(Path(scratch))
        check_python(crate, Path(scratch, "environment"), command)
        library = Path(output_of(crate / "src/ffi/staticlib/build", "by-name"))
        check_c(crate, library)
        check_bench(crate)
        check_package(crate, library, command)


if __name__ == "__main__":
    main()
