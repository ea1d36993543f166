"""Builds the module's wheel for pip (PEP 517): the Python files, and the library from Cargo."""

import base64
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
CRATE = HERE.parent.parent.parent
OLDEST_PYTHON = "3.10"


class UnsupportedOperation(Exception):  # noqa: N818, as PEP 517 names it
    """What a backend raises for a kind of package that it cannot build."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the source package is the crate; 'cargo package' makes it")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    if not (CRATE / "Cargo.toml").is_file():
        sys.exit("install this folder where it lies in nkfloat's crate, with pip 21.3 or later")
    version = manifest_field("version").replace("-", "")
    # The module reaches the library through ctypes, so one wheel serves every version of Python.
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    about = f"nkfloat-{version}.dist-info"
    metadata = {
        "Metadata-Version": "2.1",
        "Name": "nkfloat",
        "Version": version,
        "Summary": manifest_field("description"),
        "License": manifest_field("license"),
        "Requires-Python": f">={OLDEST_PYTHON}",
    }
    wheel = {"Wheel-Version": "1.0", "Generator": "nkfloat", "Root-Is-Purelib": "false", "Tag": tag}
    library = shared_library()
    sources = [*HERE.glob("nkfloat/*.py"), HERE / "nkfloat/py.typed"]
    files = {
        **{f"nkfloat/{path.name}": path.read_bytes() for path in sorted(sources)},
        f"nkfloat/libnkfloat_by_name{library.suffix}": library.read_bytes(),
        **{f"{about}/{path.name}": path.read_bytes() for path in sorted(CRATE.glob("LICENSE-*"))},
        f"{about}/METADATA": headers(metadata),
        f"{about}/WHEEL": headers(wheel),
    }
    record = [f"{name},sha256={digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{about}/RECORD"] = "".join([*record, f"{about}/RECORD,,\n"]).encode()

    path = Path(wheel_directory, f"nkfloat-{version}-{tag}.whl")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return path.name


def shared_library() -> Path:
    """Runs Cargo as `src/ffi/staticlib/build by-name` does, so that the two share one build."""
    if not shutil.which("cargo"):
        sys.exit(f"cargo is missing: install Rust {manifest_field('rust-version')} or later")
    folder = Path(os.environ.get("NKFLOAT_BUILD_DIR") or CRATE / "target").resolve()
    command = "cargo build --package nkfloat --example nkfloat_by_name --features by-name".split()
    command += ["--profile=by-name", f"--target-dir={folder}"]
    command += ["--message-format=json-render-diagnostics"]
    done = subprocess.run(command, cwd=HERE, stdout=subprocess.PIPE)
    if done.returncode:
        sys.exit("Cargo could not build nkfloat's library")
    messages = map(json.loads, done.stdout.splitlines())
    made = [Path(name) for message in messages for name in message.get("filenames", [])]
    return next(path for path in made if path.suffix in (".so", ".dylib", ".dll"))


def manifest_field(name: str) -> str:
    manifest = (CRATE / "Cargo.toml").read_text(encoding="utf-8")
    return str(re.findall(rf'^{name} = "(.*)"', manifest, re.MULTILINE)[0])


def headers(fields: dict[str, str]) -> bytes:
    return "".join(f"{name}: {value}\n" for name, value in fields.items()).encode()


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
