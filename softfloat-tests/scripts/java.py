"""Compares `nkfloat java` with javac and a JVM, and optionally with a table of known results.

Needs a JDK, 17 or later. Exits with 1 if any result differs.
"""

import subprocess
import sys
from pathlib import Path

from build.rig.commands import ROOT, argument_parser
from build.rig.toolchain import executable

from .jvm.generator import generate

EDGE_PROGRAMS = ROOT / "softfloat-tests" / "command" / "java"
ORACLE = Path(__file__).resolve().parent / "jvm/Oracle.java"
JVM = ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", str(ORACLE)]
REJECTED = "error"
DIFFERENCES_SHOWN = 10
TIME_LIMIT_SECONDS = 900


def evaluate(command: list[str], programs: list[str]) -> list[str]:
    """The line that `command` prints for each program, without the cause of a rejection."""
    process = subprocess.run(
        command,
        input="".join(program + "\n" for program in programs),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        timeout=TIME_LIMIT_SECONDS,
    )
    lines = process.stdout.splitlines()
    if len(lines) != len(programs):
        sys.exit(f"{command[0]} answered {len(lines)} of {len(programs)} programs")
    return [REJECTED if line.startswith(REJECTED) else line for line in lines]


def agree(title: str, programs: list[str], expected: list[str], found: list[str]) -> bool:
    wrong = [case for case in zip(programs, expected, found, strict=True) if case[1] != case[2]]
    for program, wanted, got in wrong[:DIFFERENCES_SHOWN]:
        print(f"{program}\n  expected {wanted}\n  found    {got}")
    rejected = expected.count(REJECTED)
    print(f"{title}: {len(programs)} programs ({rejected} to be rejected), {len(wrong)} wrong")
    return bool(programs) and not wrong


def columns(path: Path) -> list[list[str]]:
    """The columns of a tab-separated file, without its comments and blank lines."""
    try:
        lines = path.read_text(encoding="utf-8").splitlines()
    except OSError as error:
        sys.exit(f"cannot read {path}: {error.strerror}")
    rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    return [list(column) for column in zip(*rows, strict=True)]


def check_table(nkfloat: list[str], path: Path) -> list[bool]:
    programs, strict, extended = columns(path)
    return [
        agree(f"{path.name}, {mode}", programs, expected, evaluate(nkfloat + options, programs))
        for mode, options, expected in [
            ("strict", [], strict),
            ("extended", ["--extended"], extended),
        ]
    ]


def check_jvm(nkfloat: list[str], seed: int, count: int) -> list[bool]:
    accepted, results = columns(EDGE_PROGRAMS / "accepted.tsv")
    [rejected] = columns(EDGE_PROGRAMS / "rejected.txt")
    edges, generated = accepted + rejected, generate(seed, count)
    on_jvm = evaluate(JVM, edges + generated)
    edges_on_jvm, generated_on_jvm = on_jvm[: len(edges)], on_jvm[len(edges) :]
    recorded = results + [REJECTED] * len(rejected)
    return [
        agree("edge programs, as recorded for the tests", edges, edges_on_jvm, recorded),
        agree("edge programs", edges, edges_on_jvm, evaluate(nkfloat, edges)),
        agree(f"seed {seed}", generated, generated_on_jvm, evaluate(nkfloat, generated)),
    ]


def main() -> int:
    parser = argument_parser(__doc__)
    parser.add_argument(
        "table", nargs="?", type=Path, help="lines of: program, tab, strict, tab, extended"
    )
    parser.add_argument("--seed", type=int, default=1, help="of the generated programs")
    parser.add_argument("--count", type=int, default=8000, help="of the generated programs")
    arguments = parser.parse_args()

    # The tests' build, for its overflow checks.
    nkfloat = [str(executable("host", "build", "--profile=test", "--bin=nkfloat")), "java"]
    verdicts = check_table(nkfloat, arguments.table) if arguments.table else []
    verdicts += check_jvm(nkfloat, arguments.seed, arguments.count)
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
