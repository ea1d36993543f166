"""Calls every function of softfloat.h under each specialization, from C and from C++.

`nkfloat verify` judges the results, except where SoftFloat's rule is no CPU's. Those cases are
listed here. Needs gcc, g++ and CMake.
"""

import re
import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from build.rig import cmake
from build.rig.commands import (
    ROOT,
    argument_parser,
    messages_of,
    output_of,
    require,
    scratch_folder,
)
from build.rig.elf import global_symbols
from build.rig.toolchain import BUILD_LIBRARY, executable, static_library

SOURCES = ROOT / "softfloat-tests/c-api"
HEADER = (ROOT / "include/softfloat/softfloat.h").read_text()
CASES = 216
# The command's options for each one's rules: for the 80-bit format, and for the others.
SPECIALIZATIONS = {
    "riscv": ("-cpu riscv", "-cpu riscv"),
    "8086": ("-cpu x87", "-cpu x87"),
    "8086-sse": ("-cpu x87", "-cpu x86"),
    "arm-vfpv2": ("-cpu arm", "-cpu arm"),
    "arm-vfpv2-defaultnan": ("-cpu arm -defaultnan", "-cpu arm -defaultnan"),
}
ROUNDINGS = {0: "near_even", 1: "minMag", 2: "min", 3: "max", 4: "near_maxMag", 6: "odd"}
UNCHANGED = 2
# Cases that the command cannot judge, with the result under each specialization in the order above,
# and the flags.
KNOWN = [
    # A fused operation's NaN is that of the product, and then of the sum.
    ("f32_mulAdd 0 7F800000 7FC00001", "7FC00000 7FC00001 FFC00000 7FC00000 7FC00000", 0x10),
    ("f32_mulAdd 7F800002 0 7FC00001", "7FC00000 7FC00002 7FC00002 7FC00002 7FC00000", 0x10),
    ("f32_mulAdd 7FC00001 0 7F800002", "7FC00000 7FC00001 7FC00001 7FC00002 7FC00000", 0x10),
    ("f32_mulAdd 7FC00001 0 7FC00002", "7FC00000 7FC00002 7FC00001 7FC00001 7FC00000", 0),
    ("f16_mulAdd 7BFF 7BFF FE01", "7E00 FE01 FE01 FE01 7E00", 0),
    # 8086-SSE moves a bfloat16 NaN's payload by one place.
    ("bf16_to_f32 FF82", "7FC00000 FFC20000 FFC10000 FFC20000 7FC00000", 0x10),
    ("f32_to_bf16 7FC28000", "7FC0 7FC2 7FC5 7FC2 7FC0", 0),
    # An unnormal 1/2, a pseudo-denormal and a pseudo-infinity.
    ("extF80_to_f32 3FFF4000000000000000", "3F000000 " * 5, 0),
    ("extF80M_eq 00008000000000000000 00018000000000000000", "1 " * 5, 0),
    ("extF80_to_f32 FFFF0000000000000000", "FF800000 " * 5, 0),
]
# A signalling NaN, a quiet one and an infinity, for `isSignalingNaN`.
NANS = {
    "f16": "FC01 7E01 7C00",
    "bf16": "FF81 7FC1 7F80",
    "f32": "FF800001 7FC00001 7F800000",
    "f64": "FFF0000000000001 7FF8000000000001 7FF0000000000000",
    "extF80": "FFFF8000000000000001 7FFFC000000000000001 7FFF8000000000000000",
    "f128": f"FFFF{1:028} 7FFF8{1:027} 7FFF{0:028}",
}


@dataclass(frozen=True)
class Prototype:
    result: str
    name: str
    parameters: str

    @property
    def function(self) -> str:
        """The command's name for it."""
        return re.sub(r"(?<=\d)M|_r_minMag", "", self.name)

    def call(self) -> str:
        """A C function that calls it on the driver's variables."""
        lines, arguments, result = [], [], self.result
        for index, parameter in enumerate(re.split(r",\s*", self.parameters)):
            *_, c_type, name = parameter.split()
            if name == "*result":
                # It is stored over the first operand, if that has its type.
                overwrites = self.parameters.startswith(f"const {c_type}")
                lines.append(f"{c_type} {'*z = &a' if overwrites else 'z[1]'};")
                arguments.append("z")
                result = c_type
            elif "loat" in c_type:
                lines.append(f"{c_type} {name.lstrip('*')} = to_{c_type}(operands[{index}]);")
                arguments.append(name.replace("*", "&"))
            else:
                arguments.append(f"({c_type}){'operands[0].low' if name == 'a' else name}")
        value = f"{self.name}({', '.join(arguments)})"
        if self.result == "void":
            value = f"({value}, *z)"
        bits = f"of_{result}({value})" if "loat" in result else f"narrow({value})"
        return f"static Bits call_{self.name}(void) {{ {' '.join(lines)} return {bits}; }}"


DECLARED = [Prototype(*parts) for parts in re.findall(r"^(\w+) (\w+)\(([^)]*)\);", HEADER, re.M)]
# The driver calls `softfloat_raiseFlags` itself.
PROTOTYPES = [each for each in DECLARED if each.name != "softfloat_raiseFlags"]


@dataclass(frozen=True)
class Case:
    name: str
    operands: str
    mode: int = 0
    tininess: int = UNCHANGED
    precision: int = 80
    exact: int = 0

    def line(self) -> str:
        numbers = [*(int(word, 16) for word in self.operands.split()), 0, 0][:3]
        halves = [half for number in numbers for half in divmod(number, 1 << 64)]
        fields = [self.mode, self.tininess, self.precision, self.exact, *halves]
        return " ".join([self.name, *(f"{field:X}" for field in fields)])


@cache
def command() -> Path:
    return executable("host", "build", "--profile=test", "--bin=nkfloat")


def filtered(lines: list[str], *program: str | Path) -> list[str]:
    done = subprocess.run(program, input="\n".join(lines), stdout=subprocess.PIPE, text=True)
    require(not done.returncode, f"{done.stdout[:2000]}\n{program[0]} failed")
    return done.stdout.splitlines()


@cache
def hard_operands(function: str) -> list[str]:
    """Those on which SoftFloat and the CPUs agree."""
    vectors = output_of(command(), "gen", f"-n={CASES}", function).splitlines()
    operands = [vector.rsplit(" ", 2)[0] for vector in vectors]
    if "mulAdd" not in function and "bf16" not in function:
        return operands
    values = " ".join(operands).split()
    classes = map(str.split, filtered(values, command(), "run", f"{function.split('_')[0]}_class"))
    nans = {value for value, bit, _ in classes if bit in ("0100", "0200")}
    return [case for case in operands if nans.isdisjoint(case.split())]


def judged_cases(specialization: str, tininess: int) -> Iterator[tuple[str, Case]]:
    """Each case, after the `@` line that describes it."""
    for each in PROTOTYPES:
        if each.name.endswith("isSignalingNaN"):
            continue
        rules = SPECIALIZATIONS[specialization][not each.name.startswith("extF80")]
        rules = ["-tininessbefore", "-tininessafter", rules][tininess]
        for index, operands in enumerate(hard_operands(each.function)):
            mode, exact, precision = (
                list(ROUNDINGS)[index % 6],
                index // 6 % 2,
                [80, 32, 64][index // 12 % 3],
            )
            rounding = "minMag" if each.name.endswith("_r_minMag") else ROUNDINGS[mode]
            options = f"-r{rounding} -{'' if exact else 'not'}exact -precision{precision} {rules}"
            case = Case(each.name, operands, mode, tininess, precision, exact)
            yield f"@ {each.function} {options}", case


def known_cases(specialization: str) -> Iterator[tuple[Case, list[int]]]:
    """Each case, with its result and flags."""
    for call, results, flags in KNOWN:
        result = results.split()[list(SPECIALIZATIONS).index(specialization)]
        name, operands = call.split(" ", 1)
        yield Case(name, operands), [int(result, 16), flags]
    for each in PROTOTYPES:
        if each.name.endswith("isSignalingNaN"):
            for index, operand in enumerate(NANS[each.function.split("_")[0]].split()):
                yield Case(each.name, operand), [index == 0, 0]


def check_results(driver: Path, specialization: str) -> int:
    for case, expected in known_cases(specialization):
        [answer] = filtered([case.line()], driver)
        is_right = [int(word, 16) for word in answer.split()] == expected
        require(is_right, f"{specialization}: {case} gave {answer}")
    judged = [pair for rule in (UNCHANGED, 0, 1) for pair in judged_cases(specialization, rule)]
    answers = filtered([case.line() for _, case in judged], driver)
    vectors = []
    for (directive, case), answer in zip(judged, answers, strict=True):
        # A negative `int_fast32_t` has its sign in all of its bits.
        shown = re.sub(r"^0F{8}(?=[89A-F])", "", answer) if "_to_i32" in case.name else answer
        vectors += [directive, f"{case.operands} {shown}"]
    verdict = filtered(vectors, command(), "verify", "-errors=10")[-1]
    require(verdict == f"{len(judged)} cases, 0 wrong", verdict)
    return len(judged)


def check_specialization(specialization: str) -> None:
    library, folder = (
        static_library("host", f"softfloat-{specialization}"),
        scratch_folder("softfloat"),
    )
    variables = re.findall(r"^extern THREAD_LOCAL \w+ (\w+);", HEADER, re.M)
    difference = {*variables, *(each.name for each in DECLARED)} ^ global_symbols(library).keys()
    require(not difference, f"not both declared and exported: {difference}")

    rows = "".join(f'{{"{each.name}", call_{each.name}}},\n' for each in PROTOTYPES)
    calls = "\n".join(each.call() for each in PROTOTYPES)
    (folder / "calls.inc").write_text(
        f"{calls}\nstatic const Function functions[] = {{{rows}{{0, 0}}}};\n"
    )
    options = ["-pedantic", "-Wall", "-Wextra", "-Werror", "-Iinclude/softfloat", f"-I{folder}"]
    for compiler in (["cc", "-std=c99"], ["c++", "-std=c++11", "-xc++"]):
        source, driver = SOURCES / "softfloat_driver.c", folder / "driver"
        output_of(*compiler, *options, source, "-xnone", library, "-o", driver)
        count = check_results(driver, specialization)
        print(f"{specialization}, {compiler[1]}: {len(DECLARED)} functions, {count} cases")


def check_manual() -> None:
    """Its example prints what the comments say, and its lines for CMake serve threads too."""
    manual = (ROOT / "docs/softfloat.md").read_text()
    lines, example = (manual.split(f"```{kind}\n")[1].split("```")[0] for kind in ("cmake", "c"))
    project = scratch_folder("softfloat/cmake")
    (project / "example.c").write_text(example)
    library = static_library("host", "softfloat-riscv")
    output_of(
        "cc", "-Iinclude/softfloat", project / "example.c", library, "-o", project / "example"
    )
    printed = output_of(project / "example").splitlines()
    require(printed == re.findall(r"/\* (.*) \*/", example), f"the example printed {printed}")

    shutil.copy(SOURCES / "softfloat_threads.c", project / "main.c")
    lines = lines.replace("path/to/nkfloat", str(ROOT))
    (project / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.19)\nproject(emulator C)\n"
        "add_executable(emulator main.c)\n"
        "target_link_options(emulator PRIVATE -pthread)\n"
        + lines.replace("softfloat-riscv", "softfloat-arm-vfpv2 THREAD_LOCAL")
    )
    cmake.configure(project / "build", {}, project=project)
    cmake.run("--build", project / "build")
    output_of(project / "build/emulator")


def check_refusals() -> None:
    for arguments, cause in [
        ("softfloat-riscv,softfloat-8086", "one specialization"),
        ("softfloat-mips", "unknown features"),
        ("c-api --thread-local", "needs a feature such as"),
    ]:
        said = messages_of(BUILD_LIBRARY, *arguments.split(), fails=True)
        require(cause in said, f"build {arguments}: {said}")


def main() -> None:
    argument_parser(__doc__).parse_args()
    for specialization in SPECIALIZATIONS:
        check_specialization(specialization)
    check_manual()
    check_refusals()


if __name__ == "__main__":
    main()
