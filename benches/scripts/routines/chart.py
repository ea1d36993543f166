"""Draws the arithmetic's typical counts as an SVG bar chart, with a panel for each core."""

from benches.scripts.routines.figures import Figures, Key, select
from build.rig.toolchain import SOFT_CORES

LABELS, PANEL, NUMBER_ROOM, TOP, ROW, BAR = 104, 262, 52, 92, 52, 10
INK, LEGEND_STEP = "#1f2328", 150
# Each of ours comes just before the library that it replaces, in a darker shade of its colour.
LIBRARIES = {
    "nkfloat": ("nkfloat in Rust", "#0b6bcb"),
    "builtins": ("compiler-builtins", "#a9c7e8"),
    "libnkfloat": ("nkfloat in C", "#b8500a"),
    "libgcc": ("libgcc, with newlib or picolibc", "#ecc3a2"),
}


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" fill="{INK}" {style}>{words}</text>'


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return (
        f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.1f}" height="{height:.0f}" fill="{colour}"/>'
    )


def panel(figures: Figures, routines: list[str], core: str, left: int) -> list[str]:
    rows = [
        [figures[Key("release", core, routine, library)]["typical"] for library in LIBRARIES]
        for routine in routines
    ]
    scale = (PANEL - NUMBER_ROOM) / max(map(max, rows))
    shapes = [text(left, TOP - 12, SOFT_CORES[core], 'font-weight="bold"')]
    for row, counts in enumerate(rows):
        for bar, (count, (_, colour)) in enumerate(zip(counts, LIBRARIES.values(), strict=True)):
            y = TOP + row * ROW + bar * (BAR + 1)
            shapes.append(box(left, y, count * scale, BAR, colour))
            shapes.append(
                text(left + count * scale + 4, y + BAR - 1, f"{count:,.0f}", 'font-size="10"')
            )
    return shapes


def draw(figures: Figures) -> str:
    routines = [key.routine for key in select(figures, "release", "m0", "arithmetic", language="C")]
    width, height = LABELS + PANEL * len(SOFT_CORES), TOP + ROW * len(routines) + 8
    title = (
        "Instructions per call on typical operands (fewer is better; each core has its own scale)"
    )
    shapes = [
        box(0, 0, width, height, "#ffffff"),
        text(12, 26, title, 'font-size="15" font-weight="bold"'),
    ]
    for place, (name, colour) in enumerate(LIBRARIES.values()):
        x = 12 + place * LEGEND_STEP
        shapes += [box(x, 40, BAR, BAR, colour), text(x + BAR + 6, 50, name)]
    for row, routine in enumerate(routines):
        shapes.append(text(LABELS - 8, TOP + row * ROW + 2 * BAR + 6, routine, 'text-anchor="end"'))
    for column, core in enumerate(SOFT_CORES):
        shapes += panel(figures, routines, core, LABELS + column * PANEL)
    opening = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12" role="img">'
    )
    return "\n".join([opening, f"<title>{title}</title>", *shapes, "</svg>\n"])
