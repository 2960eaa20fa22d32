"""From the words of a command line to a request.

`argparse` would take the matrix ``-1,2;3,4`` for an option, and its messages cannot follow
``--idioma``.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches

from nacal.language import LANGUAGES, quoted, tr

#: What stands for each option's value in the help; nothing if it takes none.
OPTIONS = {
    "sin-pasos": "",
    "latex": "",
    "filas": "",
    "reducida": "",
    "modulo": "P",
    "incognitas": "'p q'",
    "salida": "F",
    "variantes": "N",
    "orden": "N",
    "semilla": "N",
    "titulo": "T",
    "sin-soluciones": "",
    "idioma": "es|en",
    "help": "",
    "version": "",
}
_SHOWING = ("sin-pasos", "latex")
_ELIMINATING = (*_SHOWING, "filas", "modulo")
#: The options of each command, besides those of all.
COMMANDS = {
    "escalona": (*_ELIMINATING, "reducida"),
    "rango": _ELIMINATING,
    "inversa": _ELIMINATING,
    "determinante": _ELIMINATING,
    "resuelve": (*_ELIMINATING, "incognitas"),
    "nulo": _ELIMINATING,
    "discute": (*_SHOWING, "incognitas"),
    "diagonaliza": (*_SHOWING, "modulo"),
    "jordan": (*_SHOWING, "modulo"),
    "hoja": ("salida", "variantes", "orden", "semilla", "titulo", "sin-soluciones"),
}
COMMON = ("idioma", "help", "version")

_OPTION = re.compile(r"--([^\W\d][\w-]+)(?:=(.*))?", re.DOTALL)
_SHORT = {"-h": "--help", "-o": "--salida"}
_SPELLINGS = {"ayuda": "help", "módulo": "modulo", "título": "titulo", "incógnitas": "incognitas"}


class UsageError(ValueError):
    """The command line itself is wrong."""


@dataclass
class Request:
    """A command, the words that follow it, and its options with their values."""

    command: str = ""
    inputs: list[str] = field(default_factory=list)
    options: dict[str, str] = field(default_factory=dict)

    def integer(self, option: str) -> int | None:
        """The value of an option that is a whole number."""
        return whole(self.options[option], f"--{option}") if option in self.options else None


def whole(text: str, name: str) -> int:
    """`text` as a whole number, which is the value of `name`."""
    if not re.fullmatch(r"-?[0-9]{1,2000}", text):
        raise UsageError(
            tr("{option} needs a whole number, not {value}.", option=name, value=quoted(text))
        )
    return int(text)


def language_of(words: list[str]) -> str | None:
    """The language that is asked for. It is found first, so that any error is told in it."""
    for word, following in zip(words, [*words[1:], ""], strict=False):
        name, equals, value = word.partition("=")
        if name == "--idioma":
            if (code := value if equals else following) not in LANGUAGES:
                raise UsageError(tr("--idioma needs es or en."))
            return code
    return "es" if {"--ayuda", "ayuda"} & set(words) else None


def parsed(words: list[str]) -> Request:
    """The request in `words`, whose options may stand anywhere."""
    request = Request()
    remaining = iter(words)
    for word in remaining:
        if word == "--":
            request.inputs += remaining
        elif found := _OPTION.fullmatch(_SHORT.get(word, word)):
            name, value = _SPELLINGS.get(found[1], found[1]), found[2]
            _check_known(f"--{name}", (f"--{option}" for option in OPTIONS))
            if OPTIONS[name] and value is None:
                value = next(remaining, None)
            _check_value(word, name, value, request)
            request.options[name] = value or ""
        else:
            request.inputs.append(word)
    if request.inputs[:1] in (["help"], ["ayuda"]) or not words:
        request.inputs, request.options["help"] = request.inputs[1:], ""
    if request.inputs:
        request.command = request.inputs.pop(0)
        _check_known(request.command, COMMANDS)
    if not {"help", "version"} & set(request.options):
        _check_options(request)
    return request


def _check_known(word: str, known: Iterable[str]) -> None:
    if word in (known := list(known)):
        return
    longer = [name for name in known if len(word) > 2 and name.startswith(word)]
    for close in longer or get_close_matches(word[:40].lower(), known, 1):
        raise UsageError(
            tr("{word} is not known. Did you mean {close}?", word=quoted(word), close=close)
        )
    raise UsageError(
        tr("{word} is not a command or an option; see nacal --help.", word=quoted(word))
    )


def _check_value(word: str, name: str, value: str | None, request: Request) -> None:
    option = word.partition("=")[0]
    if not OPTIONS[name] and value is not None:
        raise UsageError(tr("{option} takes no value.", option=option))
    if OPTIONS[name] and (value is None or (value[:2] == "--" and value[2:] in OPTIONS)):
        raise UsageError(tr("{option} needs a value.", option=option))
    if request.options.get(name, value or "") != (value or ""):
        raise UsageError(tr("{option} is given twice.", option=option))


def _check_options(request: Request) -> None:
    if not request.command:
        raise UsageError(tr("A command is needed; see nacal --help."))
    for option in request.options:
        if option not in COMMANDS[request.command] + COMMON:
            raise UsageError(
                tr(
                    "--{option} does not apply to {command}, which takes {options}.",
                    option=option,
                    command=request.command,
                    options=", ".join(f"--{name}" for name in COMMANDS[request.command]),
                )
            )
