"""From the words of a command line to a request.

`argparse` would take the matrix ``-1,2;3,4`` for an option, and its messages cannot follow
``--idioma``.
"""

import re
from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches

from nacal.cli import console
from nacal.language import LANGUAGES, idioma, quoted, tr
from nacal.operations import everyday_names, operations
from nacal.operations.fields import Input, Option, all_options
from nacal.operations.kinds import whole
from nacal.operations.operation import Operation
from nacal.readers.characters import folded
from nacal.settings import STYLES

SHOWING = ("sin-pasos", "detalle", "latex", "decimales")
FOR_SHEETS = ("salida", "variantes", "orden", "semilla", "titulo", "sin-soluciones")
FOR_PROBLEMS = ("sin-pasos", "detalle", "latex", "salida", "semilla")
COMMON = ("filas", "estilo", "idioma", "help", "version")

_OPTION = re.compile(r"--([^\W\d][\w-]+)(?:=(.*))?", re.DOTALL)
_SHORT = {"-h": "--help", "-o": "--salida"}
_SPELLINGS = {"ayuda": "help", "paralelo": "paralela"}
#: These options give an input, and may be repeated.
_FIGURES = ("paralela", "perpendicular")
_MOST_WORDS_IN_A_NAME = 7
#: Scripts rely on these meanings, each a command and its flags, whatever else the name may mean.
_SETTLED = {"gauss": "resuelve filas", "kernel": "nulo", "eigenvectors": "diagonaliza"}


class UsageError(ValueError):
    """The command line itself is wrong."""


@dataclass
class Request:
    """A command, the words that follow it, and its options. A flag's value is ``1``."""

    command: str = ""
    inputs: list[str] = field(default_factory=list)
    options: dict[str, str] = field(default_factory=dict)


def known_options() -> dict[str, Option]:
    """The table's options and the command's own, by name."""
    output = tr(
        "Save in F: a solution as .tex, a sheet as .tex, .xml (Moodle) or .ipynb, a figure as .png "
        "or .pdf."
    )
    versions = tr("Make N different versions (1 by default).")
    style = tr("Write steps as most textbooks do: by rows, with labels such as R2 <- R2 - 2 R1.")
    known = [
        Option("sin-pasos", "no-steps", tr("Give the answer alone.")),
        Option("detalle", "detail", tr("Also show the work inside each step.")),
        Option(
            "decimales", "decimals", tr("Round the answer, to 4 places or to N."), "integer", "[N]"
        ),
        Option("latex", "latex", tr("Write a LaTeX formula instead of text.")),
        *all_options(),
        Option("paralela", "parallel", tr("Parallel to this line, plane or vector."), "text", "X"),
        Option("perpendicular", "perpendicular", tr("Perpendicular to this one."), "text", "X"),
        Option("salida", "output", output, "text", "F"),
        Option("variantes", "versions", versions, "integer", "N"),
        Option("orden", "order", tr("The order of the matrices (3 by default)."), "integer", "N"),
        Option("semilla", "seed", tr("The same seed draws the same numbers."), "integer", "N"),
        Option("titulo", "title", tr("The title of the sheet."), "text", "T"),
        Option("sin-soluciones", "no-solutions", tr("Leave out the solutions.")),
        Option("estilo", "style", style, "text", "clasico"),
        Option("idioma", "language", tr("The language. En español: --idioma es."), "text", "es|en"),
        Option("help", "help", tr("Show this help.")),
        Option("version", "version", tr("Show the version.")),
    ]
    return {option.name: option for option in known}


def commands() -> dict[str, tuple[str, ...]]:
    """The options of each command, besides those of all."""
    table = {
        row.name: (
            *SHOWING,
            *(given.name for given in row.inputs if given.name in _FIGURES),
            *(option.name for option in row.options if option.name not in COMMON),
        )
        for row in operations().values()
    }
    return table | {"problema": FOR_PROBLEMS, "dibuja": ("salida", "dim"), "hoja": FOR_SHEETS}


def english_names() -> dict[str, str]:
    """The English name of each command."""
    rows = {row.name: row.english for row in operations().values()}
    return rows | {"problema": "problem", "dibuja": "draw", "hoja": "sheet"}


def inputs_in_order(labels: Iterable[str]) -> str:
    """What to say of the inputs of a command that takes several."""
    return tr("The inputs are, in order and each in quotes: {names}.", names="; ".join(labels))


def language_of(words: list[str]) -> str | None:
    """The language that is asked for. It is found first, so that any error is told in it."""
    for word, following in zip(words, [*words[1:], ""], strict=False):
        name, equals, value = word.partition("=")
        if name in ("--idioma", "--language"):
            if (code := value if equals else following) not in LANGUAGES:
                raise UsageError(tr("--idioma needs es or en."))
            return code
    return "es" if {"--ayuda", "ayuda"} & set(words) else None


def parsed(words: list[str]) -> Request:
    """The request in `words`, whose options may stand anywhere."""
    request, known = Request(), known_options()
    spellings = {option.english: name for name, option in known.items()} | _SPELLINGS
    remaining = deque(words)
    while remaining:
        word = remaining.popleft()
        if word == "--":
            request.inputs += remaining
            break
        if found := _OPTION.fullmatch(_SHORT.get(word, word)):
            name, value = spellings.get(folded(found[1]), folded(found[1])), found[2]
            if name not in known:
                raise _unknown(f"--{found[1]}", (f"--{option}" for option in (*known, *spellings)))
            if name == "decimales" and value is None:  # its number may be left out
                value = remaining.popleft() if remaining and remaining[0].isdigit() else "4"
            if known[name].value and value is None and remaining:
                value = remaining.popleft()
            request.options[name] = _value(word, known[name], value, request.options.get(name))
        else:
            request.inputs.append(word)
    if request.inputs[:1] in (["help"], ["ayuda"]) or not words:
        request.inputs, request.options["help"] = request.inputs[1:], ""
    if request.inputs:
        request.command, *flags = _take_command(request)
        request.options |= dict.fromkeys(flags, "1")
    if not {"help", "version"} & set(request.options):
        _check_options(request)
    return request


def positional(row: Operation) -> list[Input]:
    """The inputs that follow the command in order."""
    return [given for given in row.inputs if given.name not in _FIGURES]


def _take_command(request: Request) -> list[str]:
    """The command that the first words name, and the flags that they imply. It removes them."""
    meanings, words = _meanings(), request.inputs
    for count in range(min(len(words), _MOST_WORDS_IN_A_NAME), 0, -1):
        typed = console.typed(" ".join(words[:count]))
        if found := meanings.get(_spelled(typed)):
            del words[:count]
            break
    else:
        raise _unknown(typed, meanings)
    table = operations()
    fitting = [m for m in found if not found[1:] or len(words) <= len(positional(table[m[0]]))]
    if fitting[1:]:  # "rg" is the rank of a matrix, before it is that of some vectors
        fitting = [m for m in fitting if table[m[0]].is_listed]
    if len(fitting) != 1:
        names = ", ".join(table[m[0]].english if idioma() == "en" else m[0] for m in found)
        raise UsageError(
            tr("{word} may mean several commands: {names}.", word=quoted(typed), names=names)
        )
    return fitting[0]


def _meanings() -> dict[str, list[list[str]]]:
    """The commands that each name may mean, with their flags. A command owns its two names."""
    table = operations()
    found: dict[str, list[list[str]]] = {}
    for name, rows in everyday_names().items():
        presets = ({folded(w): f for w, f in table[row].presets.items()} for row in rows)
        found[_spelled(name)] = [[r, *p.get(name, ())] for r, p in zip(rows, presets, strict=True)]
    english = english_names()
    own = {word: name for name in english for word in (name, english[name])} | _SETTLED
    return {word: [meaning.split()] for word, meaning in own.items()} | {
        word: meanings for word, meanings in found.items() if word not in own
    }


def _spelled(name: str) -> str:
    return re.sub("[- ]+", "_", folded(name))


def _unknown(word: str, known: Iterable[str]) -> UsageError:
    start, known = folded(word[:40]), list(known)
    longer = [name for name in known if len(word) > 2 and name.startswith(start)]
    for close in longer or get_close_matches(start, known, 1):
        return UsageError(
            tr("{word} is not known. Did you mean {close}?", word=quoted(word), close=close)
        )
    return UsageError(
        tr("{word} is not a command or an option; see nacal --help.", word=quoted(word))
    )


def _value(word: str, option: Option, value: str | None, earlier: str | None) -> str:
    spelled = word.partition("=")[0]
    if not option.value:
        if value is not None:
            raise UsageError(tr("{option} takes no value.", option=spelled))
        return "1"
    if value is None or (value[:2] == "--" and value[2:] in known_options()):
        raise UsageError(tr("{option} needs a value.", option=spelled))
    value = value if option.name == "salida" else console.typed(value)
    if earlier and option.name in _FIGURES:
        return f"{earlier}\n\n{value}"
    if earlier not in (None, value):
        raise UsageError(tr("{option} is given twice.", option=spelled))
    return value


def _check_options(request: Request) -> None:
    if not request.command:
        raise UsageError(tr("A command is needed; see nacal --help."))
    allowed, known = commands()[request.command], known_options()
    for option, value in request.options.items():
        if option not in allowed + COMMON:
            raise UsageError(
                tr(
                    "--{option} does not apply to {command}, which takes {options}.",
                    option=option,
                    command=request.command,
                    options=", ".join(f"--{name}" for name in allowed),
                )
            )
        if option == "estilo" and value not in (*STYLES, "clásico", "classic"):
            raise UsageError(tr("--estilo needs clasico or nacal."))
        if known[option].kind == "integer":
            whole(value, f"--{option}", UsageError)
