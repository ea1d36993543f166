"""Writes Markdown: tables, padded so that a terminal shows them too, and blocks of a page."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from build.rig.commands import require


def table(heading: Sequence[str], rows: Sequence[Sequence[str]], labels: int = 1) -> str:
    """The first `labels` columns are text, and the others are numbers."""
    widths = [max(len(row[i]) for row in [heading, *rows]) for i in range(len(heading))]
    rule = ["-" * (width - 1) + ("-" if i < labels else ":") for i, width in enumerate(widths)]

    def line(row: Sequence[str]) -> str:
        cells = [*map(str.ljust, row[:labels], widths)]
        cells += map(str.rjust, row[labels:], widths[labels:])
        return f"| {' | '.join(cells)} |"

    return "\n".join(map(line, [heading, rule, *rows]))


def with_blocks(path: Path, blocks: Mapping[str, str]) -> str:
    """The page's text, with each block between the comments that bear its name."""
    page = path.read_text(encoding="utf-8")
    for name, block in blocks.items():
        opening, closing = f"<!-- {name} -->", f"<!-- /{name} -->"
        page, found = re.subn(
            f"{opening}.*{closing}", f"{opening}\n\n{block}\n\n{closing}", page, flags=re.DOTALL
        )
        require(found, f"{path} lacks the markers {opening} and {closing}")
    return page
