"""The text of ``--help``."""

import textwrap

from nacal.cli import console
from nacal.cli.arguments import COMMANDS, COMMON, OPTIONS
from nacal.language import tr

_WIDEST = 100
_INDENT = 22
_EXAMPLES = {
    "escalona": '"1 2 3; 4 5 6" --filas --reducida',
    "rango": '"1 2; 2 4"',
    "inversa": '"2 1; 1 3"',
    "determinante": '"a 1; 1 a" --sin-pasos',
    "resuelve": '"x + y = 2; x - y = 0"',
    "nulo": '"1 2 3; 4 5 6" --modulo 7',
    "discute": '"a x + y = 1; x + a y = 1"',
    "diagonaliza": '"1 2; 3 2" --latex',
    "jordan": "datos.csv",
    "hoja": "inversa sistema --variantes 30 -o examen.tex",
}


def help_text(command: str) -> str:
    """The help of one command, or of all if `command` is empty."""
    summaries, meanings = _summaries(), _meanings()
    if not command:
        about = [
            tr("usage: nacal COMMAND INPUT [OPTIONS]"),
            _filled(tr("Exact linear algebra that shows its work.")),
            _table(tr("Commands:"), summaries),
            _input(),
        ]
    elif command == "hoja":
        about = [tr("usage: nacal hoja TYPE... [OPTIONS]"), _filled(summaries[command]), _types()]
    else:
        usage = tr("usage: nacal {command} INPUT [OPTIONS]", command=command)
        about = [usage, _filled(summaries[command]), _input()]
    options = (*COMMANDS[command], *COMMON[:-1]) if command else OPTIONS
    examples = [command] if command else ["inversa", "resuelve", "jordan", "hoja"]
    sections = [
        *about,
        _table(tr("Options:"), {_spelled(name): meanings[name] for name in options}),
        "\n".join([tr("Examples:"), *(f"  nacal {name} {_EXAMPLES[name]}" for name in examples)]),
    ]
    if not command:
        sections.append(_filled(tr("nacal COMMAND --help lists the options of one command.")))
    return "\n\n".join(sections)


def _summaries() -> dict[str, str]:
    return {
        "escalona": tr("An echelon form of a matrix."),
        "rango": tr("The rank of a matrix."),
        "inversa": tr("The inverse of a square matrix."),
        "determinante": tr("The determinant of a square matrix."),
        "resuelve": tr("The solutions of a system of linear equations."),
        "nulo": tr("A basis of the null space of a matrix."),
        "discute": tr("A system, or the rank of a matrix, for every value of its parameters."),
        "diagonaliza": tr("The diagonal form D and the eigenvectors P, with AP = PD."),
        "jordan": tr("The Jordan form J and its basis P, with AP = PJ."),
        "hoja": tr("Versions of a sheet of exercises, with worked solutions."),
    }


def _meanings() -> dict[str, str]:
    return {
        "sin-pasos": tr("Give the answer alone."),
        "latex": tr("Write a LaTeX formula instead of text."),
        "filas": tr("Eliminate by rows, not by columns."),
        "reducida": tr("Go on to the reduced echelon form."),
        "modulo": tr("Work modulo the prime P."),
        "incognitas": tr("The unknowns, in order; other letters are parameters."),
        "salida": tr("Save the sheet in F: .tex, .xml (Moodle) or .ipynb."),
        "variantes": tr("Make N different versions (1 by default)."),
        "orden": tr("The order of the matrices (3 by default)."),
        "semilla": tr("The same seed makes the same sheet."),
        "titulo": tr("The title of the sheet."),
        "sin-soluciones": tr("Leave out the solutions."),
        "idioma": tr("The language. En español: --idioma es."),
        "help": tr("Show this help."),
        "version": tr("Show the version."),
    }


def _input() -> str:
    return _filled(
        tr(
            "INPUT is text in quotes, a .txt, .csv, .tsv or .xlsx file, or - for standard input. "
            'Type a matrix by rows, as "1 -2; 1/2 a", "[[1,2],[3,4]]" or LaTeX, and a system as '
            '"2x + y = 3; x - a y = 1" or "2 1 | 3; 1 -a | 1". An entry may be like 0.5, 2a, a^2, '
            "sqrt(2) or pi."
        )
    )


def _types() -> str:
    from nacal.teaching.exercises.catalog import TYPES

    return _filled(
        tr(
            "A TYPE is one of {types}. Write inversa:2 to give one exercise its own order. "
            "Without -o, the sheet is printed.",
            types=", ".join(TYPES),
        )
    )


def _spelled(option: str) -> str:
    short = {"salida": "-o, ", "help": "-h, "}.get(option, "")
    return f"{short}--{option} {OPTIONS[option]}".replace("'", '"')


def _table(heading: str, rows: dict[str, str]) -> str:
    return "\n".join([heading, *(_filled(text, f"  {name}") for name, text in rows.items())])


def _filled(text: str, label: str = "") -> str:
    indent = _INDENT if label else 0
    return textwrap.fill(
        text,
        max(min(console.width(), _WIDEST) - 1, 2 * _INDENT),
        initial_indent=label.ljust(indent),
        subsequent_indent=" " * indent,
        break_on_hyphens=False,
    )
