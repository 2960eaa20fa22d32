"""The ``hoja`` command."""

from typing import Any

from nacal.cli import console
from nacal.cli.arguments import Request, UsageError
from nacal.cli.problems import given_by
from nacal.cli.whole import text_in
from nacal.language import tr
from nacal.operations.kinds import whole
from nacal.render.page import Page
from nacal.teaching.exercises.sheet import Sheet, hoja


def make_sheet(request: Request) -> str:
    """Save a sheet and say so, or give its text if no file is named."""
    if not request.inputs:
        raise UsageError(tr("Name the types of exercise, as in: nacal hoja inversa sistema."))
    options = request.options
    sheet = hoja(
        [exercise for words in request.inputs for exercise in _exercises(words)],
        int(options.get("variantes", 1)),
        int(options["semilla"]) if "semilla" in options else None,
        options.get("titulo", ""),
        orden=int(options.get("orden", 3)),
    )
    solutions = "sin-soluciones" not in options
    if "salida" not in options:
        return _as_text(sheet, solutions)
    path = sheet.guarda(options["salida"], soluciones=solutions)
    return tr(
        "Saved {path}. To make the same sheet again, use --semilla {seed}.",
        path=console.typed(str(path)),
        seed=sheet.semilla,
    )


def _exercises(words: str) -> list[Any]:
    """The types that an argument names, or the problem in its file, its lines or standard input."""
    from nacal.teaching.exercises.kinds import TYPES

    if words not in TYPES and (not isinstance(given := given_by(words), str) or "\n" in given):
        from nacal.problems import problema

        return [problema(text_in(given), semilla=0)]
    return list(map(_exercise, words.replace(",", " ").split()))


def _exercise(word: str) -> str | tuple[str, int]:
    kind, colon, order = word.partition(":")
    return (kind, whole(order, kind + colon, UsageError)) if colon else kind


def _as_text(sheet: Sheet, solutions: bool) -> str:
    """Every statement, and then every solution."""
    statements = [Page().show(sheet.titulo)] if sheet.titulo else []
    worked = [Page().show(tr("Solutions"))]
    for v, version in enumerate(sheet.variantes, 1):
        for n, exercise in enumerate(version, 1):
            name = tr("Exercise {number}", number=n)
            if len(sheet.variantes) > 1:
                name = tr("Version {version}, exercise {number}", version=v, number=n)
            statements.append(Page().show(name).show(exercise))
            if solutions:
                worked.append(Page().show(name).show(exercise.solucion))
    pages = statements + worked if solutions else statements
    return "\n\n".join(page.plain(console.width()) for page in pages)
