"""A sheet as a Jupyter notebook, with cells that check the answers and do not hold them."""

import re
from collections.abc import Callable
from html import escape

from nacal.language import idioma, tr
from nacal.render.page import PAGE_WIDTH, Page
from nacal.render.pieces import Piece
from nacal.settings import by_rows, is_classic
from nacal.teaching.exercises.exercise import Exercise, Versions
from nacal.teaching.exercises.problem import ExerciseType
from nacal.teaching.exercises.prose import runs, sentence

_KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}
# The package of the same name on PyPI has no `ejercicio`.
_START = """try:
    from nacal import ejercicio
except ImportError:
    raise ImportError({advice!r}) from None
from nacal import *

idioma("{language}"){style};"""


def notebook(versions: Versions, title: str, solutions: bool, advance: Callable[[], None]) -> str:
    """For each exercise: its statement, a cell that gives its data, and a cell for the answer."""
    import nbformat
    from nbformat.v4 import new_code_cell as code
    from nbformat.v4 import new_markdown_cell as text

    instructions = tr(
        "Run the cells in order. In each exercise, write your answer in place of the three dots "
        "and run the cell: it says whether the answer is right."
    )
    install = tr(
        "This notebook needs Python 3.11 or later and the nacal that your teacher uses. Ask for "
        'its address or its folder, and run `%pip install "git+ADDRESS"` or `%pip install FOLDER` '
        "in a cell. Do not use `pip install nacal`: that is another package, by Marcos Bujosa."
    )
    advice = tr(
        "nacal is not installed, or it is the one from PyPI, which has no exercises. Run "
        "%pip uninstall -y nacal, install the one named above, and restart the kernel."
    )
    style = '\nestilo("clasico")' if is_classic() else ""
    cells = [
        text(f"# {_as_text(title or tr('Exercises'))}\n\n{install}\n\n{instructions}"),
        code(_START.format(advice=advice, language=idioma(), style=style)),
    ]
    for v, version in enumerate(versions, 1):
        if len(versions) > 1:
            cells.append(text("## " + tr("Version {number}", number=v)))
        for number, exercise in enumerate(version, 1):
            heading = ("### " if versions[1:] else "## ") + tr("Exercise {number}", number=number)
            cells.append(text(f"{heading}\n\n{_statement(exercise)}"))
            cells += map(code, _cells(exercise, f"e{number}"))
            advance()
    for k, cell in enumerate(cells, 1):
        cell.id = f"cell-{k}"  # in place of a random one, so that a seed gives one file
    metadata = {"title": title, "kernelspec": _KERNEL, "language_info": {"name": "python"}}
    return str(nbformat.writes(nbformat.v4.new_notebook(cells=cells, metadata=metadata))) + "\n"


def _statement(exercise: Exercise) -> str:
    if isinstance(exercise.problem, ExerciseType):
        return f"$$\n{exercise.latex()}\n$$"
    return "\n\n".join(filter(None, map(_paragraph, exercise.problem.statement().lines)))


def _paragraph(line: Piece) -> str:
    if not (parts := sentence(line, PAGE_WIDTH)):
        return f"$$\n{Page().show(line).latex()}\n$$"
    written = (_as_text(x) if is_text else _inline(x) for is_text, x in runs(parts))
    # A first sign or digit could start a list or a rule.
    return re.sub(r"^[-+=0-9]", lambda first: f"&#{ord(first[0])};", "".join(written).strip())


def _inline(formula: str) -> str:
    # A formula may not end in a space, and "\\ " must keep its own.
    return f"${formula}{{}}$" if formula.endswith(" ") else f"${formula}$"


def _cells(exercise: Exercise, name: str) -> list[str]:
    problem = exercise.problem
    rows = ", filas=True" if exercise.filas or (by_rows() and not is_classic()) else ""
    made = f"{name} = ejercicio({problem.remade_by(exercise.semilla)}{rows})"
    cells = [f"{made}\n{problem.names()} = {name}.datos" if problem.names() else made]
    if template := problem.hint():
        hint = tr("in the form {template}", template=template)
        cells.append(f"respuesta = ...  # {hint}\n{name}.corrige(respuesta)")
    return cells


def _as_text(words: str) -> str:
    """Markdown that shows `words` as they are."""

    def inert(found: re.Match[str]) -> str:
        entity = f"&#{ord(found[0])};"
        # MathJax reads the finished page, but looks for a formula only within one element.
        return f"<span>{entity}</span>" if found[0] in "$\\" else entity

    return re.sub(r"[$\\`*_\[\]#~|{}]", inert, escape(words, quote=False))
