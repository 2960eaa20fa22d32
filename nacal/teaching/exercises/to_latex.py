"""A sheet as a document that pdflatex compiles with the basic packages alone."""

from collections.abc import Callable, Sequence

from nacal.language import idioma, tr
from nacal.render.page import Page
from nacal.teaching.exercises.exercise import Exercise
from nacal.teaching.exercises.latex_text import escaped

#: The width of the text, in digits.
_WIDTH = 88

_PREAMBLE = r"""\documentclass[11pt,a4paper]{article}
\usepackage[utf8]{inputenc}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb,graphicx}
\setlength{\parindent}{0pt}
\raggedbottom
% The heading of a version: its title, and a line under it.
\newcommand{\version}[2]{\clearpage\setcounter{page}{1}
  {\centering\Large\bfseries #1\par}\medskip{\centering #2\par}\medskip}
\newcommand{\exercise}[1]{\par\bigskip\textbf{#1}\par\nopagebreak}
% One row of mathematics, shrunk if it does not fit between the margins.
\newsavebox{\rowbox}
\newcommand{\row}[1]{\sbox{\rowbox}{$\displaystyle #1$}\smallskip
  \ifdim\wd\rowbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\rowbox}}\else\usebox{\rowbox}\fi
  \par}
\setlength{\lineskip}{6pt}"""
_SPANISH = r"\IfFileExists{spanish.ldf}{\usepackage[spanish,es-minimal]{babel}}{}"


def document(
    versions: Sequence[Sequence[Exercise]], title: str, solutions: bool, advance: Callable[[], None]
) -> str:
    """Each version on a page of its own, and after them all the solutions of each."""
    heading = escaped(title)
    questions, worked = [], []
    for v, version in enumerate(versions, 1):
        label = [tr("Version {number}", number=v)] * (len(versions) > 1)
        questions.append(_heading(heading, label))
        worked.append(_heading(heading, [*label, tr("Solutions")]))
        for number, exercise in enumerate(version, 1):
            name = rf"\exercise{{{tr('Exercise {number}', number=number)}}}"
            *words, data = _rows(exercise._statement())
            statement = "\n".join([*words, rf"{{\centering{data}}}"])
            questions += [name, statement]
            if solutions:
                steps = (row for row in _rows(exercise._solution()) if row != data)
                worked += [name, statement + r"\nopagebreak", *steps]
            advance()
    preamble = [_PREAMBLE, _SPANISH] if idioma() == "es" else [_PREAMBLE]
    body = questions + worked if solutions else questions
    return "\n".join([*preamble, r"\begin{document}", *body, r"\end{document}", ""])


def _heading(title: str, labels: list[str]) -> str:
    return f"\n\\version{{{title}}}{{{' -- '.join(labels)}}}"


def _rows(page: Page) -> list[str]:
    """The rows of a page. Words stay on one sheet of paper with the row that follows them."""
    rows = page.latex_rows(_WIDTH)
    return [
        rf"\row{{{row}}}" + r"\nopagebreak" * (k < len(rows) and row.startswith(r"\text{"))
        for k, row in enumerate(rows, 1)
    ]
