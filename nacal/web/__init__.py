"""What the calculator and the live lessons ask of the package: JSON in, and JSON out.

A request names an action, a language and a style, and holds the whole problem. So the page can end
a Python that takes too long, start another and lose nothing. docs/calculator/src/engine/calls.ts
has the shape of each request and reply.
"""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module

from nacal.language import idioma
from nacal.operations.problem import cause
from nacal.settings import estilo
from nacal.web.inputs import advised
from nacal.web.pages import Reply

#: The actions of each module, which is imported when one of them is first asked for.
_ACTIONS = {
    "problems": ("echo", "answers", "part_steps", "part_figure"),
    "working": ("check_working",),
    "continuing": ("as_problem",),
    "solving": ("preview", "open_file", "solve", "steps", "figure"),
    "eliminating": ("position", "check", "hint"),
    "exercises": ("exercise", "mark", "solution", "sheet", "sheet_file"),
    "cells": ("run_cells",),
}


def reply(request: str) -> str:
    """The reply to a request. Any failure is a reply too, with its message in ``error``.

    Examples
    --------
    >>> import json
    >>> from nacal.web import reply
    >>> problem = {'action': 'solve', 'op': 'determinante', 'fields': {'input': '2 1; 1 3'}}
    >>> json.loads(reply(json.dumps(problem)))['answer']['tex']
    '5'
    """
    arguments = json.loads(request)
    with using(arguments.pop("lang", "en"), arguments.pop("style", "nacal")):
        try:
            found = _action(arguments.pop("action"))(**arguments)
        except Exception as error:
            found = {"error": cause(error)}
        if "error" in found:
            found["error"] = advised(found["error"], "op" in arguments)
        if "notices" in found:
            found["notices"] = [advised(notice, "op" in arguments) for notice in found["notices"]]
        return json.dumps(found)


@contextmanager
def using(lang: str, style: str) -> Iterator[None]:
    """A language and a style, for one block."""
    before = idioma()
    idioma(lang)
    try:
        with estilo(style):
            yield
    finally:
        idioma(before)


def _action(name: str) -> Callable[..., Reply]:
    [module] = (module for module, actions in _ACTIONS.items() if name in actions)
    action: Callable[..., Reply] = getattr(import_module(f"nacal.web.{module}"), name)
    return action
