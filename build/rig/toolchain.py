"""The cores and the build profiles, and the Rust that builds for them."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from build.rig.commands import ROOT, once, output_of, scratch_folder

CARGO_FOR = ROOT / "build/cargo-for"
BUILD_LIBRARY = ROOT / "src/ffi/staticlib/build"
UNSTABLE = {"RUSTC_BOOTSTRAP": "1"}
CORES = {"m0": "Cortex-M0", "m3": "Cortex-M3", "m4f": "Cortex-M4F", "rv32": "RV32IMAC"}
# These have a single-precision FPU. Only the first is benchmarked.
FPU_CORES = {"m4f": "Cortex-M4F", "rv32f": "RV32IMAFC"}
SOFT_CORES = {core: name for core, name in CORES.items() if core not in FPU_CORES}
PROFILES = {
    "release": "opt-level 3, LTO",
    "no-lto": "opt-level 3, no LTO",
    "size": "opt-level s, LTO",
}


@cache
def compiler_version(core: str) -> str:
    return output_of(CARGO_FOR, core, "compiler").split()[1]


@cache
def linker() -> Path:
    sysroot = Path(output_of("rustc", "--print", "sysroot"))
    return next(sysroot.glob("lib/rustlib/*/bin/rust-lld"))


def executable(
    core: str, command: str, *arguments: str, cwd: Path = ROOT, env: Mapping[str, str] | None = None
) -> Path:
    """Runs a cargo command that builds one program, and gives its path."""
    options = ["--quiet", "--message-format=json-render-diagnostics"]
    messages = output_of(CARGO_FOR, core, command, *options, *arguments, cwd=cwd, env=env)
    paths = (json.loads(message).get("executable") for message in messages.splitlines())
    return Path(next(filter(None, paths)))


@once
def static_library(core: str, features: str, for_size: bool = False, option: str = "") -> Path:
    target = output_of(CARGO_FOR, core, "target")
    size = {"CARGO_PROFILE_RELEASE_OPT_LEVEL": "s", "NKFLOAT_BUILD_DIR": str(ROOT / "target/small")}
    arguments = [features, target, *option.split()]
    return Path(output_of(BUILD_LIBRARY, *arguments, env=size if for_size else None))


def custom_target(name: str, original: str, rustc: str = "rustc") -> Path:
    """Saves the spec of one of Rust's targets under another name."""
    path = scratch_folder(f"custom-targets/{original}") / f"{name}.json"
    query = ["-Zunstable-options", "--print=target-spec-json", f"--target={original}"]
    path.write_text(output_of(rustc, *query, env=UNSTABLE))
    return path
