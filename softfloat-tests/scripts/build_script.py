"""Checks what the build script makes of a target, for more targets than are installed.

It gets the variables that Cargo would give it, from the compiler's own account of the target.
"""

import json
import re
from collections import defaultdict
from functools import cache
from pathlib import Path

from build.rig.commands import argument_parser, messages_of, output_of, require, scratch_folder
from build.rig.toolchain import UNSTABLE, custom_target

HOST = output_of("rustc", "--print", "host-tuple")
SUPPLIED, BINARY64, SILENT = "all routines", "binary64 alone", "silent"
DOUBLE = "double-precision FPU"

# A target, the compiler's flags, and the outcome: one of those three, or words of the warning.
BUILT_IN = [
    ("thumbv7em-none-eabi", "", SUPPLIED),
    ("thumbv8m.base-none-eabi", "-Ctarget-cpu=cortex-m23", SUPPLIED),
    ("thumbv7em-none-eabi", "-Ctarget-cpu=cortex-m4 -Ctarget-feature=-fpregs", SUPPLIED),
    ("armv7a-none-eabi", "", SUPPLIED),
    ("armebv7r-none-eabi", "", SUPPLIED),
    ("thumbv7m-nuttx-eabi", "", SUPPLIED),
    ("riscv32i-unknown-none-elf", "-Ctarget-feature=+forced-atomics", SUPPLIED),
    ("riscv32e-unknown-none-elf", "", SUPPLIED),
    ("riscv32imc-esp-espidf", "", SUPPLIED),
    ("thumbv7em-none-eabi", "-C target-cpu=cortex-m4", BINARY64),
    ("thumbv7em-none-eabi", "--codegen=target-feature=+dsp,+vfp4d16sp", BINARY64),
    ("thumbv7em-none-eabihf", "", BINARY64),
    ("thumbv7em-none-eabihf", "-Ctarget-feature=-fpregs", BINARY64),
    ("thumbv7em-none-eabihf", "-Ctarget-cpu=cortex-m7 -Ctarget-feature=-fp64", BINARY64),
    ("thumbv8m.main-none-eabihf", "-Ctarget-cpu=cortex-m33", BINARY64),
    ("thumbv7em-nuttx-eabihf", "", BINARY64),
    ("riscv32imafc-unknown-none-elf", "", BINARY64),
    ("riscv32imafc-esp-espidf", "", BINARY64),
    ("riscv32imac-unknown-none-elf", "-Ctarget-feature=+zfinx", BINARY64),
    ("thumbv7em-none-eabihf", "-Ctarget-cpu=cortex-m7", DOUBLE),
    ("thumbv7em-none-eabihf", "-Ctarget-feature=+fp64", DOUBLE),
    ("thumbv7em-none-eabi", "-Ctarget-feature=+fp-armv8d16", DOUBLE),
    ("thumbv8m.main-none-eabihf", "-Ctarget-cpu=cortex-m55", DOUBLE),
    ("armv7r-none-eabihf", "", DOUBLE),
    ("armv7a-none-eabihf", "", DOUBLE),
    ("riscv32imafc-unknown-none-elf", "-Ctarget-feature=+d", DOUBLE),
    ("armv5te-unknown-linux-gnueabi", "", "runs on linux"),
    ("aarch64-unknown-none", "", "neither"),
    (HOST, "", SILENT),
]
# A custom target's name, the target that it copies, the fields that it drops, and the outcome.
CUSTOM = [
    ("thumbv7em-none-board", "thumbv7em-none-eabihf", [], BINARY64),
    ("thumbv7em-none-board", "thumbv7em-none-eabihf", ["abi"], "names no float ABI"),
    ("thumbv7em-none-board", "armv7r-none-eabihf", [], DOUBLE),
    ("riscv32imac-none-board", "riscv32imafc-unknown-none-elf", [], BINARY64),
    ("board-hf", "thumbv7m-none-eabi", [], SUPPLIED),
    ("riscv32-fridge", "riscv32imac-unknown-none-elf", [], SUPPLIED),
]
# From the architectures' manuals.
ABILITIES = {
    "thumbv4t-none-eabi": "",
    "thumbv6-none-eabi": "",
    "thumbv6m-none-eabi": "",
    "thumbv8m.base-none-eabi": "divider",
    "armv4t-none-eabi": "long_multiply",
    "armv6-none-eabi": "long_multiply leading_zeros",
    "thumbv7a-none-eabi": "long_multiply leading_zeros",
    "thumbv7m-none-eabi": "long_multiply divider leading_zeros",
    "thumbv7em-none-eabihf": "long_multiply umaal divider leading_zeros",
    "thumbv7r-none-eabi": "long_multiply divider leading_zeros",
    "armebv7r-none-eabi": "long_multiply divider leading_zeros",
    "riscv32i-unknown-none-elf": "",
    "riscv32imc-esp-espidf": "long_multiply divider",
}


@cache
def build_script() -> Path:
    script = scratch_folder("build-script") / "build-script"
    output_of("rustc", "--edition=2024", "build.rs", "-o", script)
    return script


def run(target: str | Path, flags: str = "", *, unstable: bool, **overrides: str) -> str:
    """An unstable compiler shows features that a stable one hides."""
    channel = UNSTABLE if unstable else {"RUSTC_BOOTSTRAP": "-1"}
    custom = isinstance(target, Path)
    query = ["--print=cfg", f"--target={target}", *flags.split(), *["-Zunstable-options"] * custom]
    printed = messages_of("rustc", *query, env=UNSTABLE if custom else channel)
    values = defaultdict(list)
    for name, value in re.findall(r'^(\w+)="(.*)"$', printed, re.M):
        values[f"CARGO_CFG_{name.upper()}"].append(value)
    variables = {name: ",".join(each) for name, each in values.items()} | {
        "RUSTC": "rustc",
        "HOST": HOST,
        "TARGET": target.stem if isinstance(target, Path) else target,
        "CARGO_FEATURE_RUNTIME": "1",
        "CARGO_ENCODED_RUSTFLAGS": flags.replace(" ", "\x1f"),
    }
    return output_of(build_script(), env=variables | channel | overrides)


def require_outcome(case: object, said: str, expected: str) -> None:
    supplied = BINARY64 if "rustc-cfg=single_fpu" in said else SUPPLIED
    outcomes = [supplied] * ("rustc-cfg=soft_float" in said) + re.findall("warning=(.*)", said)
    outcomes = outcomes or [SILENT]
    require(len(outcomes) == 1 and expected in outcomes[0], f"{case}: {outcomes}, not {expected}")


def require_abilities(case: object, said: str, expected: str) -> None:
    found = re.findall(r"rustc-cfg=core_(\w+)", said)
    require(found == expected.split(), f"{case} gets {found}, not [{expected}]")


def check_custom_targets() -> None:
    for name, original, dropped, outcome in CUSTOM:
        path = custom_target(name, original)
        fields = json.loads(path.read_text())
        path.write_text(json.dumps({key: fields[key] for key in fields.keys() - dropped}))
        require_outcome(f"{original} as {name}", run(path, unstable=True), outcome)

    # These stand for older compilers, which took a custom target on stable, or one with no ABI.
    path = custom_target("riscv32imac-none-board", "riscv32imafc-unknown-none-elf")
    said = run(path, unstable=False, CARGO_CFG_TARGET_FEATURE="a,c,m")
    require_outcome(path, said, "does not show")
    path = custom_target("board", "thumbv7m-none-eabi")
    require_outcome(path, run(path, unstable=True, CARGO_CFG_TARGET_ABI=""), "names no float ABI")

    for original in ("thumbv6m-none-eabi", "thumbv7m-none-eabi"):
        said = run(custom_target("board", original), unstable=True)
        require_abilities(f"a copy of {original}", said, ABILITIES[original])


def main() -> None:
    argument_parser(__doc__).parse_args()
    for unstable in (False, True):
        for target, flags, outcome in BUILT_IN:
            require_outcome(f"{target} {flags}", run(target, flags, unstable=unstable), outcome)
        for target, abilities in ABILITIES.items():
            require_abilities(target, run(target, unstable=unstable), abilities)
    check_custom_targets()
    print("each target gets the routines or the reason against, and its core's word layer")


if __name__ == "__main__":
    main()
