"""The ``nacal`` command: worked solutions and exercise sheets with no Python to write."""

import sys
from collections.abc import Sequence

import nacal
from nacal.cli import console, manual
from nacal.cli.arguments import Request, UsageError, language_of, parsed
from nacal.cli.sheets import make_sheet
from nacal.cli.solving import solve
from nacal.language import idioma, quoted, tr

__all__ = ["main"]

BAD_INPUT, BAD_USAGE, INTERRUPTED, CLOSED_PIPE = 1, 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and give its exit status. A failure is one line on standard error.

    Examples
    --------
    >>> main(['determinante', '-1 2; 3 4', '--sin-pasos'])
    -10
    0
    """
    words = list(sys.argv[1:] if argv is None else argv)
    language = idioma()
    notices: list[str] = []
    try:
        idioma(language_of(words))
        output = _output(parsed(words), notices)
        for notice in notices:
            console.tell(notice)
        notices.clear()
        console.write(output)
        return 0
    except KeyboardInterrupt:
        console.tell(tr("Interrupted."))
        return INTERRUPTED
    except BrokenPipeError:
        return CLOSED_PIPE
    except Exception as error:
        # A notice may be the cause: a skipped header leaves a matrix that is not square.
        console.tell(" ".join([_cause(error), *(f"[{notice}]" for notice in notices[-2:])]))
        return BAD_USAGE if isinstance(error, UsageError) else BAD_INPUT
    finally:
        idioma(language)


def _output(request: Request, notices: list[str]) -> str:
    if "version" in request.options:
        return f"nacal {nacal.__version__}"
    if "help" in request.options:
        return manual.help_text(request.command)
    if request.command == "hoja":
        return make_sheet(request)
    with console.immediate_interrupt():
        return solve(request, notices)


def _cause(error: Exception) -> str:
    if isinstance(error, (MemoryError, RecursionError)):
        return tr("The problem is too large for this computer.")
    if isinstance(error, (ValueError, ArithmeticError, OSError)):
        return str(error).replace("forma_jordan", "nacal jordan")
    return tr("This is a fault in nacal; please report it: {error}", error=quoted(error))
