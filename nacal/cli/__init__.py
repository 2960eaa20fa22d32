"""The ``nacal`` command: worked solutions and exercise sheets with no Python to write."""

import sys
from collections.abc import Callable, Sequence

import nacal
from nacal.cli import console, manual
from nacal.cli.arguments import Request, UsageError, language_of, parsed
from nacal.cli.figures import make_figure
from nacal.cli.problems import problem_in, solution_of
from nacal.cli.sheets import make_sheet
from nacal.cli.whole import solve_problem
from nacal.language import idioma, tr
from nacal.language.notices import noted
from nacal.operations import operations
from nacal.operations.problem import cause
from nacal.settings import estilo, working_by_rows

__all__ = ["main"]

BAD_INPUT, BAD_USAGE, INTERRUPTED, CLOSED_PIPE = 1, 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and give its exit status. A failure is told on standard error.

    Examples
    --------
    >>> main(['determinante', '-1 2; 3 4', '--sin-pasos'])
    -10
    0
    """
    words = list(sys.argv[1:] if argv is None else argv)
    language = idioma()
    notices: list[str] = []
    explain: Callable[[Exception], str] = cause
    try:
        idioma(language_of(words))
        request = parsed(words)
        options, by_rows = request.options, _leaves_rows_to_the_library(request)
        with estilo(options.get("estilo")), working_by_rows(by_rows), noted(notices):
            if "version" in options:
                output = f"nacal {nacal.__version__}"
            elif "help" in options:
                output = manual.help_text(request.command)
            elif request.command == "hoja":
                output = make_sheet(request)
            elif request.command == "problema":
                output = solve_problem(request)
            elif request.command == "dibuja":
                output = make_figure(request)
            else:
                problem = problem_in(request)
                problem.notices, explain = notices, problem.cause
                with console.immediate_interrupt(), console.sign_of_life():
                    output = solution_of(problem, request)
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
        said, indent, quoted = explain(error).partition("\n    ")
        console.tell(
            " ".join([said, *(f"[{notice}]" for notice in notices[-2:])]) + indent + quoted
        )
        return BAD_USAGE if isinstance(error, UsageError) else BAD_INPUT
    finally:
        idioma(language)


def _leaves_rows_to_the_library(request: Request) -> bool:
    """Whether --filas was given to a command that has no method by rows of its own."""
    row = operations().get(request.command)
    return "filas" in request.options and not (row and any(o.name == "filas" for o in row.options))
