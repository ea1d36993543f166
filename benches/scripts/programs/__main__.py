"""Counts the instructions of whole programs in QEMU, without the run-time features and with them.

With no option it prints the tables of docs/performance.md.

--record       rewrite the data files, and the tables that come from them
--check        fail if the feature changes a result, leaves one of the toolchain's routines or
               saves nothing, or if a count is past its budget
--navigation   take only the program that needs `runtime-math`

Needs the cross compilers, C libraries and QEMU that .ci/install lists.
"""

from benches.scripts import pages
from benches.scripts.programs.navigation import NAVIGATION
from benches.scripts.programs.ordinary import ORDINARY
from build.rig.commands import argument_parser, in_parallel, require_none
from build.rig.toolchain import CORES


def main() -> None:
    parser = argument_parser(__doc__, "record", "check")
    parser.add_argument("--navigation", action="store_true")
    options = parser.parse_args()

    faults = []
    for program in [NAVIGATION] if options.navigation else [ORDINARY, NAVIGATION]:
        if options.check:
            in_parallel(program.check, CORES)
        gains = program.measure()
        print(program.table(gains))
        if options.check:
            faults += program.data.overruns(gains)
        elif options.record:
            program.data.save(gains)
            pages.redraw()
    require_none(faults)


if __name__ == "__main__":
    main()
