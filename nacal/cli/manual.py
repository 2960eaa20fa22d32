"""The text of ``--help``."""

import re
import textwrap

from nacal.cli import console
from nacal.cli.arguments import (
    COMMON,
    commands,
    english_names,
    inputs_in_order,
    known_options,
    positional,
)
from nacal.language import idioma, tr
from nacal.operations import operations
from nacal.operations.fields import Option
from nacal.operations.operation import Operation

_WIDEST = 100
_INDENT = 26
_TABLES = ("matrix", "system", "matrix or system")
#: These show what only a terminal has.
_EXAMPLES = {
    "determinante": "{} --sin-pasos",
    "diagonaliza": "{} --latex",
    "jordan": "datos.csv",
    "problema": '"A = 1 2; 3 m" "a) det A" "b) A^-1"',
    "dibuja": '"(1, 2, 3)" "x = y = z" "z = 1" -o figura.png',
    "hoja": "inversa sistema --variantes 30 -o examen.tex",
}


def help_text(command: str) -> str:
    """The help of one command, or of all if `command` is empty."""
    table = operations()
    summaries = {"problema": tr("A problem as it is set: its data, and each of its parts.")}
    summaries |= {row.name: row.summary for row in table.values()}
    summaries["hoja"] = tr("Versions of a sheet of exercises, with worked solutions.")
    summaries["dibuja"] = tr("A figure of points, lines and planes.")
    english = english_names()
    names = english if idioma() == "en" else {name: name for name in english}
    if not command:
        groups: dict[str, dict[str, str]] = {}
        for name, summary in summaries.items():
            group = table[name].group if name in table else tr("Files")
            group = tr("A whole problem") if name == "problema" else group
            groups.setdefault(f"{group}:", {})[names[name]] = _with_spanish(
                summary, name, names[name]
            )
        about = [
            tr("usage: nacal COMMAND INPUT [OPTIONS]"),
            _filled(tr("Exact linear algebra that shows its work.")),
            *(_table(heading, rows) for heading, rows in groups.items()),
            _input(),
        ]
    elif command == "hoja":
        usage = tr("usage: nacal {command} TYPE... [OPTIONS]", command=names[command])
        about = [usage, _filled(summaries[command]), _types()]
    else:
        usage = tr("usage: nacal {command} INPUT [OPTIONS]", command=names[command])
        inputs = _lines() if command == "problema" else _inputs_of(table.get(command))
        about = [usage, _filled(summaries[command]), inputs]
    if command:
        about.append(_other_names(command, english[command], table.get(command)))
    known = known_options()
    options = (*commands()[command], *COMMON[:-1]) if command else known
    examples = [command] if command else ["inversa", "resuelve", "jordan", "problema", "hoja"]
    sections = [
        *about,
        _table(tr("Options:"), dict(_described(known[name]) for name in options)),
        "\n".join([tr("Examples:"), *(f"  nacal {names[x]} {_example(x)}" for x in examples)]),
    ]
    if not command:
        sections.append(_filled(tr("nacal COMMAND --help lists the options of one command.")))
    return "\n\n".join(sections)


def _example(command: str) -> str:
    words = []
    if row := operations().get(command):
        words = [f'"{row.example[x.name]}"' for x in row.inputs if x.name in row.example]
        chosen = (option for option in row.options if option.name in row.example)
        words += (f"--{o.name} {row.example[o.name]}" if o.value else f"--{o.name}" for o in chosen)
    line = _EXAMPLES.get(command, "{}").format(" ".join(words))
    return re.sub(r"--([\w-]+)", lambda found: _flag(known_options()[found[1]]), line)


def _other_names(command: str, english: str, row: Operation | None) -> str:
    names = dict.fromkeys([command, english, *(row.words if row else ())])
    return _filled(tr("Its names: {names}.", names=", ".join(names)))


def _inputs_of(row: Operation | None) -> str:
    if not row:
        return _filled(inputs_in_order([tr("A point, a line or a plane"), "..."]))
    if len(row.inputs) == 1 and row.inputs[0].kind in _TABLES:
        return _input()
    return _filled(inputs_in_order(given.label for given in positional(row)))


def _input() -> str:
    return _filled(
        tr(
            "INPUT is text in quotes, a .txt, .csv, .tsv or .xlsx file, or - for standard input. "
            'Type a matrix by rows, as "1 -2; 1/2 a", "[[1,2],[3,4]]" or LaTeX, and a system as '
            '"2x + y = 3; x - a y = 1" or "2 1 | 3; 1 -a | 1". An entry may be like 0.5, 2a, a^2, '
            "sqrt(2) or pi."
        )
    )


def _lines() -> str:
    return _filled(
        tr(
            "INPUT is a text file, - for standard input, or each line in quotes. A line gives "
            "data (A = 1 2; 3 m, P(1, 2, 3), r: x = y = z), asks for something (rank A, d(P, r), "
            "m such that A is singular, A^-1 for m = 5) or makes a claim (is A invertible?)."
        )
    )


def _types() -> str:
    from nacal.teaching.exercises.kinds import TYPES

    return _filled(
        tr(
            "A TYPE is one of {types}. Write inversa:2 to give one exercise its own order. "
            "Without -o, the sheet is printed.",
            types=", ".join(TYPES),
        )
        + " "
        + tr("A TYPE may also be the file of a problem of your own: see nacal problema --help.")
    )


def _described(option: Option) -> tuple[str, str]:
    short, flag = {"salida": "-o, ", "help": "-h, "}.get(option.name, ""), _flag(option)
    return f"{short}{flag} {option.value}", _with_spanish(option.summary, f"--{option.name}", flag)


def _flag(option: Option) -> str:
    return f"--{option.english if idioma() == 'en' else option.name}"


def _with_spanish(summary: str, spanish: str, shown: str) -> str:
    """The book and the messages use the Spanish names, so English help gives them too."""
    return summary if shown == spanish else f"{summary} ({spanish})"


def _table(heading: str, rows: dict[str, str]) -> str:
    return "\n".join([heading, *(_filled(text, f"  {name}") for name, text in rows.items())])


def _filled(text: str, label: str = "") -> str:
    indent = _INDENT if label else 0
    if label and len(label) >= indent:
        return f"{label}\n{_filled(text, ' ')}"
    return textwrap.fill(
        text,
        max(min(console.width(), _WIDEST) - 1, 2 * _INDENT),
        initial_indent=label.ljust(indent),
        subsequent_indent=" " * indent,
        break_on_hyphens=False,
    )
