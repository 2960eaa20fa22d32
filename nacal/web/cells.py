"""Run a lesson's cells, and show what a notebook would. It is the only action that runs code."""

import ast
import io
import tokenize
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from typing import Any

import sympy

from nacal.language import any_number_of_digits, idioma, tr
from nacal.render.output import Drawn, displayed, output_to
from nacal.render.page import Page
from nacal.render.pieces import Formula
from nacal.settings import estilo
from nacal.web.pages import Reply, written_with_work

#: The book's cells may use these, and a browser has none of them.
ABSENT = ("matplotlib", "mpl_toolkits", "numpy", "nbformat", "IPython")
#: An endless loop that prints would otherwise fill the memory, and then the page.
MOST_OUTPUTS, MOST_CHARACTERS = 200, 50_000
_FILE = "<cell>"
_LAYOUT = (tokenize.NEWLINE, tokenize.NL, tokenize.COMMENT, tokenize.ENDMARKER, tokenize.DEDENT)


def page_showing(x: object) -> Page | None:
    """The page for something that a notebook shows as maths."""
    if isinstance(x, (Drawn, Page, sympy.Add)):
        return displayed(x)
    as_latex = getattr(type(x), "_repr_latex_", None)
    tex = as_latex and as_latex(x)
    return Page().show(Formula(tex.strip("$"))) if tex else None


class Screen(io.StringIO):
    """What a cell prints and displays, in order. One that is not `lit` keeps nothing."""

    def __init__(self, lit: bool) -> None:
        super().__init__()
        self.outputs: list[Reply] = []
        self.room = MOST_CHARACTERS if lit else 0

    @contextmanager
    def switched_on(self) -> Iterator[None]:
        """Take all that a block prints, displays or warns of."""
        with (
            redirect_stdout(self),
            redirect_stderr(self),
            output_to(self.show),
            warnings.catch_warnings(),
        ):
            warnings.showwarning = lambda message, *_: print(message)
            yield

    def write(self, text: str) -> int:
        """Print."""
        if text and self._has_room():
            if not self.outputs or "text" not in self.outputs[-1]:
                self.outputs.append({"text": ""})
            self.outputs[-1]["text"] += text[: self.room] + "…" * (len(text) >= self.room)
            self.room -= len(text)
        return len(text)

    def show(self, x: object) -> None:
        """Display: as maths if `x` has a way to be, and else as its `repr`."""
        if not self._has_room():
            return
        if page := page_showing(x):
            self.outputs.append({"page": written_with_work(page)})
        else:
            with any_number_of_digits():
                self.write(f"{x!r}\n")

    def _has_room(self) -> bool:
        return self.room > 0 and len(self.outputs) < MOST_OUTPUTS


class Session:
    """The names that some cells have left, and the settings."""

    def __init__(self) -> None:
        self.names: dict[str, Any] = {"__name__": "__main__"}
        self.sources: list[str | None] = []
        self.opened_in = self.language = idioma()
        self.style = str(estilo())

    def leads_to(self, above: list[str]) -> bool:
        """Whether running the rest of these cells is the same as running them all afresh."""
        return self.opened_in == idioma() and self.sources == above[: len(self.sources)]

    def run(self, source: str, screen: Screen) -> None:
        """Run a cell. If that raises, the session leads nowhere."""
        self.sources.append(None)
        idioma(self.language)
        estilo(self.style)
        with screen.switched_on():
            module = ast.parse(source, _FILE)
            last = module.body[-1] if module.body else None
            is_shown = isinstance(last, ast.Expr) and not _ends_in_semicolon(source)
            module.body = module.body[:-1] if is_shown else module.body
            exec(compile(module, _FILE, "exec"), self.names)
            if is_shown and isinstance(last, ast.Expr):
                value = eval(compile(ast.Expression(last.value), _FILE, "eval"), self.names)
                if value is not None:
                    screen.show(value)
        self.sources[-1], self.language, self.style = source, idioma(), str(estilo())


_session = Session()


def run_cells(sources: list[str]) -> Reply:
    r"""The outputs of the last cell, once those above it have run, or of the first that fails.

    Cells change matrices in place, so to run one again is to start from the top.

    Examples
    --------
    >>> from nacal.web.cells import run_cells
    >>> run_cells(['n = 6', 'print(n)\nn * 7'])
    {'index': 1, 'outputs': [{'text': '6\n42\n'}]}
    """
    global _session
    if not _session.leads_to(sources[:-1]):
        _session = Session()
    for index in range(len(_session.sources), len(sources)):
        screen = Screen(lit=index == len(sources) - 1)
        try:
            _session.run(sources[index], screen)
        except (Exception, SystemExit) as error:
            library = (getattr(error, "name", None) or "").partition(".")[0]
            if not isinstance(error, ModuleNotFoundError) or library not in ABSENT:
                return {"index": index, "outputs": [*screen.outputs, {"fault": _told(error)}]}
            if index == len(sources) - 1:
                return {"index": index, "outputs": screen.outputs, "lacks": library}
    return {"index": len(sources) - 1, "outputs": screen.outputs}


def _ends_in_semicolon(source: str) -> bool:
    tokens = tokenize.generate_tokens(io.StringIO(source).readline)
    return [token.string for token in tokens if token.type not in _LAYOUT][-1] == ";"


def _told(error: BaseException) -> str:
    """An exception, with the line of the cell that raised it."""
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == _FILE]
    message = str(error)
    if isinstance(error, SyntaxError):
        lines, message = lines or [error.lineno or 1], error.msg
    fault = f"{type(error).__name__}: {message}".removesuffix(": ")
    return tr("Line {line}. {fault}", line=lines[0], fault=fault) if lines else fault
