"""From a request to a problem of the table, whose inputs may be files, and on to its output."""

import os
import re
import sys
from pathlib import Path
from typing import BinaryIO

from nacal.cli import console
from nacal.cli.arguments import Request, UsageError, inputs_in_order, positional
from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.operations import Problem, operations
from nacal.readers.reading import looks_like_a_file
from nacal.readers.source import Source
from nacal.render.decimals import rounded
from nacal.render.page import Page
from nacal.settings import is_classic

#: An input of these kinds may be given as several words.
_LISTS = ("named matrices", "vectors", "space")


def problem_in(request: Request) -> Problem:
    """The words after the command are its inputs, in order."""
    operation = operations()[request.command]
    inputs, words = positional(operation), request.inputs
    if inputs[-1].kind in _LISTS and len(words) > len(inputs):
        last = len(inputs) - 1
        words = [*words[:last], "\n".join(words[last:])]
    if not sum(not given.optional for given in inputs) <= len(words) <= len(inputs):
        if len(inputs) > 1:
            raise UsageError(inputs_in_order(given.label for given in inputs))
        raise UsageError(
            tr(
                'One input is needed: text in quotes, such as "2 1; 1 3", a file, or - for '
                "standard input."
            )
        )
    sources = {
        given.name: Source(given_by(word)) for given, word in zip(inputs, words, strict=False)
    }
    return Problem(operation, {**request.options, **sources}, in_terminal=True)


def solution_of(problem: Problem, request: Request) -> str:
    """The steps and the answer. Steps that lead to a "no" may be printed before it is raised."""
    with_steps = "sin-pasos" not in request.options
    try:
        solution = problem.solve(steps=with_steps)
    except ValueError as error:
        # In the default style a failure writes nothing to standard output, as scripts expect.
        is_wanted = is_classic() or "detalle" in request.options
        if with_steps and is_wanted and (work := problem.work_behind(error)):
            console.write(written(work, request))
        raise
    page = solution.page()
    if "decimales" in request.options:
        answer = rounded(solution.answer_page(), int(request.options["decimales"]))
        page = page.say(tr("In decimals:")).show(answer) if solution.work else answer
    return written(page, request)


def written(page: Page, request: Request) -> str:
    """A page as text or as a formula, with the detail that is asked for."""
    page = page.unfolded() if "detalle" in request.options else page
    return page.latex() if "latex" in request.options else page.plain(console.width())


def given_by(word: str) -> str | Path | BinaryIO:
    """The text, the file or the stream that a word stands for."""
    if word == "-":
        if sys.stdin is None:
            return ""
        return sys.stdin.buffer if hasattr(sys.stdin, "buffer") else sys.stdin.read()
    if (os.path.exists(word) and not _is_formula(word)) or looks_like_a_file(word):
        if not looks_like_a_file(word) and not any(sign in word for sign in "/\\"):
            warn_once(word, tr("{name} is read as the file of that name.", name=quoted(word)))
        return Path(word).expanduser()
    if word[:1] == word[-1:] == "'":  # the Windows command prompt keeps single quotes
        word = word[1:-1]
    return console.typed(word)


def _is_formula(word: str) -> bool:
    """Whether it is a number or a small letter, which no file of that name can stand in for."""
    return bool(re.fullmatch(r"-?[0-9]+|[a-z]", word))
