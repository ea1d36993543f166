"""Builds firmware in Rust, and boots firmware in either language."""

import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from build.rig.commands import ROOT, output_of, require, scratch_folder
from build.rig.toolchain import compiler_version, executable

EXAMPLE = ROOT / "no_std-example"
TEST_FIRMWARE = ROOT / "softfloat-tests/firmware"
TIME_LIMIT_SECONDS = 600


@dataclass(frozen=True)
class Firmware:
    """A program, linked for one core."""

    core: str
    elf: Path

    def __str__(self) -> str:
        return f"{self.core}/{self.elf.stem}"

    @property
    def link_map(self) -> Path:
        return self.elf.with_suffix(".map")

    @property
    def link_archive(self) -> Path:
        """Where Rust's linker saves its inputs and its command line."""
        return self.elf.with_suffix(".tar")

    def boot(self, *arguments: str, count: bool = False) -> list[str]:
        """The lines that the firmware prints."""
        options = ["--timeout", str(TIME_LIMIT_SECONDS)] + ["--count"] * count
        return output_of(EXAMPLE / "run", *options, self.core, self.elf, *arguments).splitlines()

    def require_prints(self, expected: list[str]) -> None:
        printed = self.boot()
        require(printed == expected, f"{self} prints {printed}, not {expected}")


def place(core: str, *name: str) -> Firmware:
    """Where a firmware goes. Its file's name joins those parts of `name` that are not empty."""
    # Each core has a target folder, so that Cargo's lock lets their builds run side by side.
    stem = "-".join(filter(None, name))
    return Firmware(core, scratch_folder(f"firmware/{core}") / f"{stem}.elf")


def build_rust(
    package: Path,
    binary: str,
    core: str,
    profile: str = "release",
    *,
    feature: str = "",
    env: Mapping[str, str] | None = None,
) -> Firmware:
    # Cargo keeps each compiler's build, and does not link it again, so each needs its own map.
    firmware = place(core, binary, profile, compiler_version(core), feature)
    arguments = [f"--manifest-path={package}/Cargo.toml", f"--target-dir={firmware.elf.parent}"]
    arguments += [f"--bin={binary}", f"--profile={profile}", f"--features={feature}"]
    if core != "host":
        records = [f"-Map={firmware.link_map}", f"--reproduce={firmware.link_archive}"]
        arguments += ["--", *(f"-Clink-arg={record}" for record in records)]
    # The folder's .cargo/config.toml has the profiles.
    built = executable(core, "rustc", *arguments, cwd=TEST_FIRMWARE, env=env)
    # Cargo gives the builds with and without a feature one path.
    shutil.copy(built, firmware.elf)
    return firmware
