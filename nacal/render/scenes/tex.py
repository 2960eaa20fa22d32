"""A scene as LaTeX's own ``picture``, with PDF's operators for its ink: it needs no package."""

from collections.abc import Callable

from nacal.render.scenes.plots import colour_of
from nacal.render.scenes.points import Point, arc, units
from nacal.render.scenes.scene import Mark, Scene
from nacal.render.scenes.window import screen

#: In PostScript points.
_SIDE = 210
_STROKES = {"solid": "1.1 w", "dashed": "0.7 w [3 2] 0 d", "faint": "0.3 w"}

#: For the preamble. Each engine has its own way to pass operators on.
INK = r"""\ifdefined\pdfliteral\let\ink\pdfliteral
\else\ifdefined\pdfextension\def\ink{\pdfextension literal}
\else\def\ink#1{\special{pdf:content #1}}\fi\fi"""


def picture(scene: Scene, escaped: Callable[[str], str]) -> str:
    """The still, beside its sentence and its legend. `escaped` writes any text in LaTeX."""

    def words(text: str) -> str:
        return "$'$".join(map(escaped, text.split("′")))

    place, marks = _placing(scene), scene.still(scene.backdrop())
    shapes = [(mark, list(map(place, mark.points))) for mark in marks]
    # There is no transparency, so all the shading goes under all the lines.
    ink = [
        f"{_colour(mark, 0.12)} rg {_path(points)} f" for mark, points in shapes if mark.is_shaded()
    ]
    ink += (f"q {_outline(*shape)} Q" for shape in shapes)
    rows = [rf"\put(0,0){{\ink{{q 0 0 {_SIDE} {_SIDE} re W n 1 j", *ink, "Q}}"]
    for mark in marks:
        x, y = place(mark.anchor())
        if mark.label and min(x, y) >= 0 and max(x, y) <= _SIDE + 1:
            size = r"\tiny" if mark.kind == "label" else r"\small"
            side = -1 if mark.kind == "label" or (mark.kind == "line" and x > 0.8 * _SIDE) else 1
            box = rf"\makebox(0,0)[{'tr' if side < 0 else 'bl'}]{{{size} {words(mark.label)}}}"
            rows.append(rf"\put({x + 2 * side:.1f},{y + 2 * side:.1f}){{{box}}}")
    notes = [": ".join(filter(None, (mark.label, mark.note))) for mark in marks if mark.note]
    said = r"\par ".join(words(text) for text in (scene.sentence, scene.caption(), *notes) if text)
    return "\n".join(
        [
            rf"\par\medskip\parbox{{{_SIDE + 30}bp}}{{\setlength{{\unitlength}}{{1bp}}%",
            rf"\begin{{picture}}({_SIDE},{_SIDE + 10})",
            *rows,
            r"\end{picture}}\hfill",
            rf"\parbox{{0.45\linewidth}}{{\small\raggedright {said}}}\par",
        ]
    )


def _placing(scene: Scene) -> Callable[[Point], Point]:
    """From the scene's coordinates to the paper's. What is far outside is brought nearer."""
    axes = screen(*scene.view())[:2] if scene.n == 3 else units(2)
    scales = list(zip(axes, scene.window.seen(), strict=True))
    return lambda P: Point(
        _SIDE / 2 * (1 + max(-99, min(99, (P - scene.window.centre) @ u / r))) for u, r in scales
    )


def _outline(mark: Mark, points: list[Point]) -> str:
    is_grid = mark.stroke == "faint" and mark.kind == "line"
    colour = _colour(mark, 0.2 if is_grid else 0.6 if mark.stroke == "faint" else 1)
    pen = f"{colour} RG {colour} rg {_STROKES[mark.stroke]}"
    if mark.kind in ("point", "label"):
        radius = 0.7 if mark.stroke == "faint" else 2.2
        return f"{pen} {_path(arc(points[0], Point([radius, 0]), Point([0, radius]))[::4])} f"
    if mark.kind in ("polygon", "plane"):
        return f"{pen} 0.5 w {_path(points)} s"
    if mark.kind != "arrow" or abs(points[1] - points[0]) < 1:
        return f"{pen} {_path(points)} S"
    tip, u = points[1], (points[1] - points[0]).unit()
    neck, wing = tip - u * 6, Point([-u[1], u[0]]) * 2.2
    return f"{pen} {_path([points[0], neck])} S {_path([tip, neck + wing, neck - wing])} f"


def _path(points: list[Point]) -> str:
    return "\n".join(f"{x:.1f} {y:.1f} {'l' if k else 'm'}" for k, (x, y) in enumerate(points))


def _colour(mark: Mark, strength: float) -> str:
    channels = bytes.fromhex(colour_of(mark)[1:])
    return " ".join(f"{1 - strength * (1 - c / 255):.2f}" for c in channels)
