"""Links parts of a Rust firmware alone, to see what they pull in."""

import shlex
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from build.rig.commands import output_of, require, unpack
from build.rig.elf import Image
from build.rig.firmware import Firmware
from build.rig.toolchain import linker

PART_SCRIPT = Path(__file__).resolve().with_name("part.ld")


class Objects:
    """The object files and libraries that a firmware was linked from."""

    def __init__(self, firmware: Firmware) -> None:
        self.firmware = firmware
        self.folder = firmware.link_archive.with_suffix("")
        shutil.rmtree(self.folder, ignore_errors=True)
        unpack(firmware.link_archive, self.folder.parent)
        words = shlex.split((self.folder / "response.txt").read_text())
        self.files = [word for word in words if word.endswith((".o", ".rlib"))]

    def link_only(self, roots: Sequence[str]) -> Image:
        """Links them again, keeping only what these symbols can reach."""
        options = ["-flavor", "gnu", "--gc-sections", "--strip-debug", "--threads=1"]
        options += [f"--entry={roots[0]}", *(f"--undefined={root}" for root in roots)]
        with tempfile.TemporaryDirectory() as scratch:
            elf = Path(scratch) / "part.elf"
            output_of(
                linker(), *options, "-T", PART_SCRIPT, "-o", elf, *self.files, cwd=self.folder
            )
            image = Image.read(elf)
        missing = set(roots) - {symbol for symbol, _ in image.functions}
        require(not missing, f"{self.firmware} has no function {min(missing, default='')}")
        return image
