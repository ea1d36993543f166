"""Builds C firmware through CMake, from the packaged crate, and boots it."""

import re
import tempfile
from pathlib import Path

from build.rig import cmake
from build.rig.clang import CLANG
from build.rig.commands import (
    ROOT,
    argument_parser,
    in_parallel,
    messages_of,
    output_of,
    require,
    unpack,
)
from build.rig.elf import providers
from build.rig.firmware import Firmware
from build.rig.routines import ROOT_OF_TWO, expected_operators, require_our_routines

ARM, RISCV = "arm-none-eabi-gcc", "riscv64-unknown-elf-gcc"

# Each build takes long, so the cores share the run-time features out.
FEATURES = {"m0": "runtime", "m3": "runtime-math-lean", "rv32": "runtime-math"}

# A compiler with its options, and the probe's answer or the words of its refusal.
DOUBLE = "the core has a double-precision FPU"
PROBED = {
    f"{ARM} -mcpu=cortex-m0plus": "thumbv6m-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-m3": "thumbv7m-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-m4": "thumbv7em-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-m4 -mfloat-abi=softfp": "thumbv7em-none-eabi,+softfp,,]",
    f"{ARM} -mcpu=cortex-m4 -mfloat-abi=hard": "thumbv7em-none-eabihf,,,]",
    f"{ARM} -mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv5-sp-d16": "thumbv7em-none-eabihf,,,]",
    f"{ARM} -mcpu=cortex-m7 -mfloat-abi=hard": f"thumbv7em-none-eabihf,,,{DOUBLE}]",
    f"{ARM} -mcpu=cortex-m7 -mfloat-abi=softfp": f"thumbv7em-none-eabi,+softfp,,{DOUBLE}]",
    f"{ARM} -mcpu=cortex-m23": "thumbv8m.base-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-m33": "thumbv8m.main-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-m33 -mfloat-abi=hard": "thumbv8m.main-none-eabihf,,,]",
    f"{ARM} -mcpu=cortex-r4": "armv7r-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-r4 -mbig-endian": "armebv7r-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-r5+nofp.dp -mfloat-abi=hard": "armv7r-none-eabihf,,,Rust's",
    f"{ARM} -mcpu=cortex-a7": "armv7a-none-eabi,,,]",
    f"{ARM} -mcpu=arm926ej-s": "armv5te-none-eabi,,,]",
    f"{ARM} -mcpu=arm7tdmi": "armv4t-none-eabi,,,]",
    f"{ARM} -mcpu=cortex-m3 -mbig-endian": "only for Cortex-R",
    f"{RISCV} -march=rv32ic -mabi=ilp32": "riscv32i-unknown-none-elf,,,]",
    f"{RISCV} -march=rv32ima -mabi=ilp32": "riscv32im-unknown-none-elf,,,]",
    f"{RISCV} -march=rv32imc_zicsr -mabi=ilp32": "riscv32imc-unknown-none-elf,,,]",
    f"{RISCV} -march=rv32emac -mabi=ilp32e": "riscv32emc-unknown-none-elf,,,]",
    f"{RISCV} -march=rv32imac_zbb -mabi=ilp32": "riscv32imac-unknown-none-elf,,+zbb,]",
    f"{RISCV} -march=rv32imafc -mabi=ilp32": "riscv32imac-unknown-none-elf,+softfp,,]",
    f"{RISCV} -march=rv32imafc -mabi=ilp32f": "riscv32imafc-unknown-none-elf,,,]",
    f"{RISCV} -march=rv32gc -mabi=ilp32d": f",,,{DOUBLE}]",
    f"{RISCV} -march=rv64imac -mabi=lp64": "needs a 32-bit core",
    f"{CLANG} --target=riscv32 -march=rv32ima_zba_zbb_zca": "riscv32imac-unknown-none-elf,,+zbb,]",
}


def check_probe() -> None:
    for compiler, expected in PROBED.items():
        command = [*compiler.split(), "-S", "-o-", "src/ffi/cmake/probe.c"]
        said = messages_of(*command, fails="," not in expected)
        # The assembly has a long string in pieces.
        said = said.replace('"\n\t.ascii\t"', "")
        require(expected in said, f"{compiler}: expected {expected} in {said}")


def unpack_crate(scratch: Path) -> Path:
    options = ["--quiet", "--locked", "--allow-dirty", "--no-verify", "--package=nkfloat"]
    output_of("cargo", "package", *options, f"--target-dir={scratch}")
    unpack(next(scratch.glob("package/*.crate")), scratch / "third party")
    return next(scratch.glob("third party/*"))


def configure(crate: Path, build: Path, core: str, *more: str, runtime: str = "runtime") -> str:
    """`more` adds to the core's options. Only the usual arguments of `runtime` may succeed."""
    chosen = {"NKFLOAT_CMAKE": f"{crate}/src/ffi/cmake/nkfloat.cmake", "RUNTIME_ARGUMENTS": runtime}
    fails = runtime not in FEATURES.values()
    return cmake.configure(build, cmake.settings(core, *more) | chosen, fails=fails)


def check_firmware(crate: Path, build: Path, core: str) -> None:
    configure(crate, build, core, runtime=FEATURES[core])
    said = messages_of("cmake", "--build", build, "--parallel", "2")
    require("warning" not in said.lower() and "lead to its routines" in said, f"{core}: {said}")
    operators, c_api = Firmware(core, build / "every_operator"), Firmware(core, build / "c_api")
    require_our_routines(operators)
    sine = providers(operators.link_map)["sinf"]
    require(("libnkfloat" in sine) == ("math" in FEATURES[core]), f"{core}: sinf is in {sine}")
    operators.require_prints(expected_operators(core))
    c_api.require_prints([ROOT_OF_TWO])
    again = messages_of("cmake", "--build", build)
    require("Linking" not in again, f"{core}: a second build did work: {again}")
    print(f"{core}: CMake builds {FEATURES[core]} and c-api from the packaged crate", flush=True)


def check_change_of_core(crate: Path, build: Path) -> None:
    """In a folder that holds Cortex-M0's library, no other core may be given that one."""
    firmware = Firmware("m4f", build / "every_operator")
    for abi in ("hard", "softfp"):
        configure(crate, build, "m0", "-mcpu=cortex-m4", f"-mfloat-abi={abi}")
        cmake.run("--build", build, "--target", "every_operator")
        firmware.require_prints(expected_operators("m4f"))
        require_our_routines(firmware)
        require("libnkfloat" not in providers(firmware.link_map)["fmodf"], f"{abi}: our fmodf")

    configure(crate, build, "m0", "-mcpu=cortex-m7", "-mfloat-abi=hard")
    said = cmake.run("--build", build, "--target", "every_operator")
    is_linked = "nkfloat.o" in firmware.link_map.read_text()
    require(f"replaces nothing: {DOUBLE}" in said and not is_linked, f"on Cortex-M7: {said}")


def check_bad_arguments(crate: Path, build: Path) -> None:
    said = configure(crate, build, "m0", runtime="runtime;capi")
    require("expected runtime, c-api or both" in said, f"a misspelled feature gives {said}")


def check_manual_on_host(crate: Path, project: Path) -> None:
    """The lines in docs/c-api.md, for a C++ project that also asks for `runtime` on its board."""
    manual = (ROOT / "docs/c-api.md").read_text()
    lines, example = (manual.split(f"```{kind}\n")[1].split("```")[0] for kind in ("cmake", "c"))
    project.mkdir()
    (project / "main.cpp").write_text(example)
    (project / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.19)\nproject(example CXX)\n"
        "add_executable(example main.cpp)\n"
        + re.sub(r"path/to/nkfloat(\S*)\)", rf'"{crate}\1")', lines).replace(
            "c-api", "c-api runtime"
        )
    )
    messages_of("cmake", "-S", project, "-B", project / "build")
    messages_of("cmake", "--build", project / "build")
    printed = output_of(project / "build/example").splitlines()
    require(printed == re.findall(r"/\* (.*) \*/", example), f"the C example printed {printed}")


def main() -> None:
    argument_parser(__doc__).parse_args()
    check_probe()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        crate = unpack_crate(scratch)
        in_parallel(lambda core: check_firmware(crate, scratch / f"for {core}", core), FEATURES)
        check_change_of_core(crate, scratch / "for m0")
        check_bad_arguments(crate, scratch / "bad")
        check_manual_on_host(crate, scratch / "host")
    print("CMake follows the compiler's options, on a board and on the host")


if __name__ == "__main__":
    main()
