"""A sheet as a document that pdflatex compiles with the basic packages alone."""

import re
from collections.abc import Callable

from nacal.language import idioma, tr
from nacal.render.lettering import pieces_in
from nacal.render.page import Branch, Page
from nacal.render.pieces import Piece, piece
from nacal.render.scenes.scene import Scene
from nacal.render.scenes.tex import INK, picture
from nacal.teaching.exercises.exercise import Exercise, Versions, solution_of
from nacal.teaching.exercises.latex_text import escaped
from nacal.teaching.exercises.problem import ExerciseType, Task
from nacal.teaching.exercises.prose import runs, sentence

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
% Where a student signs. Leave its definition empty to do without it.
\newcommand{\student}[1]{\bigskip #1 \hrulefill\par}
\newcommand{\exercise}[1]{\par\bigskip\textbf{#1}\par\nopagebreak}
\newcommand{\say}[1]{\smallskip{\raggedright #1\par}}
% One row of mathematics, shrunk if it does not fit between the margins.
\newsavebox{\rowbox}
\newcommand{\row}[1]{\sbox{\rowbox}{$\displaystyle #1$}\smallskip
  \ifdim\wd\rowbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\rowbox}}\else\usebox{\rowbox}\fi
  \par}
\setlength{\lineskip}{6pt}"""
_SPANISH = r"\IfFileExists{spanish.ldf}{\usepackage[spanish,es-minimal]{babel}}{}"


def document(versions: Versions, title: str, solutions: bool, advance: Callable[[], None]) -> str:
    """Each version on a page of its own, and after them all the solutions of each."""
    heading = escaped(title)
    questions, worked = [], []
    for v, version in enumerate(versions, 1):
        label = [tr("Version {number}", number=v)] if len(versions) > 1 else []
        questions += [_heading(heading, label), rf"\student{{{tr('Name:')}}}"]
        worked.append(_heading(heading, [*label, tr("Solutions")]))
        for number, exercise in enumerate(version, 1):
            name = rf"\exercise{{{tr('Exercise {number}', number=number)}}}"
            statement = _statement(exercise.problem)
            questions += [name, statement]
            if solutions:
                worked += [name, *_solution(exercise, statement)]
            advance()
    return _whole(questions + worked if solutions else questions)


def one_solution(page: Page) -> str:
    """A document that holds one worked solution."""
    return _whole(_rows(page))


def _whole(body: list[str]) -> str:
    preamble = [_PREAMBLE, _SPANISH] if idioma() == "es" else [_PREAMBLE]
    if any(r"\begin{picture}" in row for row in body):
        preamble.append(INK)
    return "\n".join([*preamble, r"\begin{document}", *body, r"\end{document}", ""])


def _statement(problem: Task) -> str:
    """The question and its data, centred, all on one sheet of paper."""
    if not isinstance(problem, ExerciseType):
        return "\\nopagebreak\n".join(_rows(problem.statement()))
    question, *data = _rows(problem.statement())
    if piece(problem.question()).width() > _WIDTH:
        question = rf"{{\interlinepenalty=10000 {question}}}\nopagebreak"
    return question + "\n" + "\\nopagebreak\n".join(rf"{{\centering{row}}}" for row in data)


def _solution(exercise: Exercise, statement: str) -> list[str]:
    """The statement again, and then the steps. A teacher's problem repeats each part by itself."""
    rows = _rows(solution_of(exercise, on_paper=True))
    if not isinstance(problem := exercise.problem, ExerciseType):
        return rows
    said = [row for x in problem.spellings() for row in _rows(Page().show(x))]
    return [statement + r"\nopagebreak", *(row for row in rows if row not in said)]


def _heading(title: str, labels: list[str]) -> str:
    return f"\n\\version{{{title}}}{{{' -- '.join(labels)}}}"


def _rows(page: Page) -> list[str]:
    """The paragraphs and rows of a page. Words stay on one sheet of paper with what follows."""
    rows: list[str] = []
    for k, line in enumerate(page.lines, 1):
        if figures := [x for x in pieces_in(line) if isinstance(x, Scene)]:
            rows += (picture(scene, _with_its_spaces) for scene in figures)
        elif not line.width():  # between two parts
            rows.append(r"\par\bigskip")
        elif parts := sentence(line, _WIDTH):
            indent = r"\leftskip=2em " if isinstance(line, Branch) and line.depth else ""
            rows.append(rf"\say{{{indent}{_paragraph(parts)}}}")
            if k < len(page.lines):
                rows[-1] += r"\nopagebreak"
        else:
            rows += (rf"\row{{{_in_the_fonts(row)}}}" for row in _alone(line).latex_rows(_WIDTH))
            if k > 1 and not page.lines[k - 2].width():  # it heads a part
                rows[-1] += r"\nopagebreak"
    return rows


def _alone(line: Piece) -> Page:
    """A page of that line, which keeps its indentation."""
    page = Page()
    page.lines.append(line)
    return page


def _paragraph(parts: list[Piece]) -> str:
    return "".join(
        _with_its_spaces(x) if is_text else f"${_in_the_fonts(x)}$" for is_text, x in runs(parts)
    )


def _with_its_spaces(text: str) -> str:
    return re.sub(r"\S+", lambda word: escaped(word[0]), text)


def _in_the_fonts(formula: str) -> str:
    """A user's words within a formula may hold signs that pdflatex does not know."""
    return re.sub(r"[^\x00-\x7f]", lambda sign: escaped(sign[0]), formula)
