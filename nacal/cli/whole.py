"""The ``problema`` command."""

from pathlib import Path
from typing import BinaryIO

from nacal.cli import console
from nacal.cli.arguments import Request, UsageError
from nacal.cli.problems import given_by, written
from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.readers import files
from nacal.teaching.exercises.files import replacing


def solve_problem(request: Request) -> str:
    """The solution of a whole problem, or the news that it was saved."""
    from nacal.problems import pages, problema
    from nacal.teaching.exercises.own import for_paper
    from nacal.teaching.exercises.to_latex import one_solution

    options = request.options
    if not request.inputs:
        raise UsageError(
            tr("Give the problem: a file, its text in quotes, or - for standard input.")
        )
    path = Path(options["salida"]).expanduser() if "salida" in options else None
    if path and path.suffix.lower() != ".tex":
        message = tr("The name of the file must end in .tex, and {name} does not.")
        raise UsageError(message.format(name=quoted(path.name)))
    given = list(map(given_by, request.inputs))
    if path and path.exists() and any(isinstance(x, Path) and x.samefile(path) for x in given):
        raise UsageError(
            tr("{name} holds the problem, so it is not replaced.", name=quoted(path.name))
        )
    text, seed = "\n".join(map(text_in, given)), options.get("semilla")
    with console.immediate_interrupt(), console.sign_of_life():
        solved = problema(text, semilla=None if seed is None else int(seed))
        with_steps = "sin-pasos" not in options
        is_full = path and with_steps and solved.respuestas
        page = for_paper(solved) if is_full else pages.solution_page(solved.parts, with_steps)
        if seed is None and any(part.statement.kind == "draw" for part in solved.parts):
            advice = tr("To draw the same numbers, use --semilla {seed}.", seed=solved.semilla)
            warn_once("seed", advice)
        if not path:
            return written(page, request)
        document = one_solution(page.unfolded() if "detalle" in options else page)
    with replacing(path) as file:
        file.write(document)
    return tr("Saved {path}.", path=console.typed(str(path)))


def text_in(given: str | Path | BinaryIO) -> str:
    """The text of an input."""
    return given if isinstance(given, str) else files.decoded(files.bytes_of(given))
