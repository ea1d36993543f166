"""Runs commands, and ends the script when something fails."""

import argparse
import os
import shlex
import subprocess
import sys
import tarfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from threading import Lock
from typing import ParamSpec, TypeVar

ROOT = Path(__file__).resolve().parents[2]
LINES_SHOWN_ON_FAILURE = 40

Arguments = ParamSpec("Arguments")
Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


def argument_parser(description: str | None, *modes: str) -> argparse.ArgumentParser:
    """Each of the `modes` becomes a flag that excludes the others."""
    module = sys.modules["__main__"].__spec__
    command = f"python3 -m {module.name.removesuffix('.__main__')}" if module else None
    layout = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(command, description=description, formatter_class=layout)
    flags = parser.add_mutually_exclusive_group() if modes else parser
    for mode in modes:
        flags.add_argument(f"--{mode}", action="store_true")
    return parser


def require(condition: object, failure: str) -> None:
    if not condition:
        sys.exit(failure)


def require_none(faults: Iterable[str]) -> None:
    listed = list(faults)
    require(not listed, "\n".join(listed))


def output_of(*command: str | Path, cwd: Path = ROOT, env: Mapping[str, str] | None = None) -> str:
    """Without the last line's end. `env` adds to the environment."""
    variables = {**os.environ, **(env or {})}
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, cwd=cwd, env=variables)
    if done.returncode:
        last_lines = "\n".join(done.stdout.splitlines()[-LINES_SHOWN_ON_FAILURE:])
        words = shlex.join(map(str, command))
        sys.exit(f"{last_lines}\nfailed with status {done.returncode}: {words}".lstrip())
    return done.stdout.removesuffix("\n")


def messages_of(
    *command: str | Path,
    fails: bool = False,
    cwd: Path = ROOT,
    env: Mapping[str, str] | None = None,
) -> str:
    """Both streams of a command that must succeed, or that must fail."""
    variables = {**os.environ, **(env or {})}
    done = subprocess.run(command, capture_output=True, text=True, cwd=cwd, env=variables)
    said, words = done.stdout + done.stderr, shlex.join(map(str, command))
    require(bool(done.returncode) == fails, f"{said}\nunexpected status {done.returncode}: {words}")
    return said


def in_parallel(work: Callable[[Job], Outcome], jobs: Iterable[Job]) -> list[Outcome]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(work, jobs))


def once(build: Callable[Arguments, Outcome]) -> Callable[Arguments, Outcome]:
    """Like `cache`, but a thread waits for a build that another has begun with its arguments."""
    cached: Callable[..., Outcome] = cache(build)
    locks: defaultdict[object, Lock] = defaultdict(Lock)

    def build_or_wait(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Outcome:
        with locks[arguments]:
            return cached(*arguments, **keywords)

    return build_or_wait


def unpack(archive: Path, folder: Path) -> None:
    with tarfile.open(archive) as opened:
        # Early releases of Python 3.10 have no filters, and later versions warn without one.
        opened.extraction_filter = getattr(tarfile, "data_filter", None)
        opened.extractall(folder)


def scratch_folder(name: str) -> Path:
    folder = ROOT / "target" / name
    folder.mkdir(parents=True, exist_ok=True)
    return folder
