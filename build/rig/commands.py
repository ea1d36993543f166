"""Runs commands, and ends the script when something fails."""

import os
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[2]
LINES_SHOWN_ON_FAILURE = 40

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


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


def scratch_folder(name: str) -> Path:
    folder = ROOT / "target" / name
    folder.mkdir(parents=True, exist_ok=True)
    return folder
