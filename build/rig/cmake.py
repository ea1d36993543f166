"""Configures and builds the tests' CMake project, as a firmware's author would."""

from collections.abc import Mapping
from pathlib import Path

from build.rig import gcc
from build.rig.commands import messages_of


def settings(core: str, *more: str) -> dict[str, str | Path]:
    """The project's variables for a core's GCC. `more` adds to the core's options."""
    compiler, *options = gcc.COMMANDS[core].split()
    board = gcc.board_link_options(core)
    if core in gcc.NEWLIB_CORES:
        board += ["--specs=nano.specs", "-u", "_printf_float"]
    return {
        "CMAKE_SYSTEM_NAME": "Generic",
        "CMAKE_C_COMPILER": compiler,
        "CMAKE_TRY_COMPILE_TARGET_TYPE": "STATIC_LIBRARY",
        "CORE_OPTIONS": ";".join([*options, *more]),
        "BOARD_OPTIONS": ";".join(board),
        "RUNTIME_ARGUMENTS": "runtime",
    }


def run(*arguments: str | Path, fails: bool = False, env: Mapping[str, str] | None = None) -> str:
    """What CMake says, without the line breaks that it puts into a message."""
    return " ".join(messages_of("cmake", *arguments, fails=fails, env=env).split())


def configure(
    build: Path,
    variables: Mapping[str, str | Path],
    *,
    project: Path = gcc.SOURCES,
    fails: bool = False,
    env: Mapping[str, str] | None = None,
) -> str:
    definitions = [f"-D{name}={value}" for name, value in variables.items()]
    return run("-S", project, "-B", build, *definitions, fails=fails, env=env)
