"""Send what is shown to a notebook as maths, or to a terminal as aligned text."""

import shutil
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TextIO

from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.render.page import Page
from nacal.render.pieces import Formula, Piece, piece
from nacal.render.tables import abridged
from nacal.scalars.exact import is_integer

_PLAIN = {"¿": "", "¡": "", "«": '"', "»": '"'}
_PLAIN |= {"−": "-", "√": "sqrt", "·": "*", "×": "x", "≈": "~"}
_sink: ContextVar[Callable[[Page], object] | None] = ContextVar("output", default=None)


class Drawn:
    """An object that has a mathematical look."""

    def _piece(self) -> Piece:
        raise NotImplementedError

    def latex(self) -> str:
        r"""Its LaTeX.

        Examples
        --------
        >>> print(Vector([1, 2]).latex())
        \left(\begin{array}{c}1\\2\end{array}\right)
        """
        return self._piece().latex()

    def _latex(self, printer: object) -> str:  # for sympy.latex
        return self.latex()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._displayed().latex()}$"

    def _displayed(self) -> Page:
        """What is shown of it, which may add notes to its formula."""
        return Page().show(abridged(self._piece()))


class _Math(Drawn):
    """What `Math` gives where there is no IPython."""

    def __init__(self, data: str = "") -> None:
        self.data = data

    def _piece(self) -> Piece:
        return Formula(self.data.strip("$"))


def latex(x: object) -> str:
    r"""The LaTeX of a system, a transformation, a space, a number or a string (as text).

    Examples
    --------
    >>> print(latex(Matrix([[1, 0.5]])))
    \left[\begin{array}{cc}1&\frac{1}{2}\end{array}\right]
    >>> print(latex('50%'))
    \text{50}\%
    """
    return piece(x).latex()


def pinta(x: object) -> None:
    """Display `x`: as maths in a notebook, and as aligned text anywhere else.

    Examples
    --------
    >>> pinta(Matrix([[1, 0.5], [-20, 3]]))
    [   1  1/2 ]
    [ -20    3 ]
    """
    page = displayed(x)
    if sink := _typesetter():
        sink(page)
    elif in_notebook():
        from IPython.display import display as send

        bundle = {"text/latex": rf"$\displaystyle {page.latex()}$", "text/plain": page.plain()}
        send(bundle, raw=True)
    else:
        write(page.plain(shutil.get_terminal_size().columns))


def show_work(page: Page, rep: object) -> None:
    """Display some work if `rep` is true, and from ``rep=2`` on, all the work inside it too."""
    if rep:
        pinta(page.unfolded() if is_integer(rep) and rep > 1 else page)  # type: ignore[operator]


@contextmanager
def output_to(sink: Callable[[Page], object]) -> Iterator[None]:
    """Send each page that a block displays to `sink`, which typesets it. IPython is not needed."""
    token = _sink.set(sink)
    try:
        yield
    finally:
        _sink.reset(token)


def is_redirected() -> bool:
    """Whether `output_to` is in force, as it is in the book and its live cells."""
    return _sink.get() is not None


def html(tex: str) -> str:
    """A centred HTML paragraph that holds the formula `tex`, escaped.

    Examples
    --------
    >>> html('a<b')
    '<p style="text-align:center;">$a&lt;b$</p>'
    """
    from html import escape

    if not isinstance(tex, str):
        raise WrongKind(tr("A string of LaTeX is needed, not {value}.", value=quoted(tex)))
    return f'<p style="text-align:center;">${escape(tex)}$</p>'


def display(*objetos: object, **opciones: Any) -> None:
    """IPython's ``display`` in a notebook, and `pinta` anywhere else.

    Examples
    --------
    >>> display(Vector([1, 2], 'fila'))
    (1, 2,)
    """
    if in_notebook() and not _typesetter():
        from IPython.display import display as send

        send(*objetos, **opciones)
        return
    for x in objetos:
        if type(x).__module__.startswith("IPython") and isinstance(getattr(x, "data", None), str):
            write(vars(x)["data"])
        else:
            pinta(x)


def Math(*args: Any, **opciones: Any) -> Any:
    """IPython's ``Math``: a string of LaTeX that a notebook shows as a formula.

    Examples
    --------
    >>> Math('x^2').data
    'x^2'
    """
    if _typesetter():
        return _Math(*args, **opciones)
    from IPython.display import Math as IPythonMath

    return IPythonMath(*args, **opciones)


def in_notebook() -> bool:
    """Whether the output goes to a front end that typesets LaTeX."""
    if _typesetter():
        return True
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    return shell is not None and "text/latex" in shell.display_formatter.active_types


def write(text: str, stream: TextIO | None = None) -> None:
    """Print, with the nearest characters that the console has: ``solución`` may be ``solucion``."""
    encoding = getattr(stream or sys.stdout, "encoding", None) or "utf-8"
    lacking = (c for c in set(text) if not c.encode(encoding, "ignore").decode(encoding))
    print(text.translate({ord(c): _nearest(c) for c in lacking}), file=stream)


def displayed(x: object) -> Page:
    """The page that `pinta` shows for `x`."""
    return x._displayed() if isinstance(x, Drawn) else Page().show(abridged(piece(x)))


def _typesetter() -> Callable[[Page], object] | None:
    """What takes the pages, if it is neither IPython nor a terminal."""
    if sink := _sink.get():
        return sink
    marimo = sys.modules.get("marimo")
    if marimo and marimo.running_in_notebook():
        return lambda page: marimo.output.append(marimo.md(f"$$\n{page.latex()}\n$$"))
    return None


def _nearest(character: str) -> str:
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _PLAIN.get(character, bare or "?")
