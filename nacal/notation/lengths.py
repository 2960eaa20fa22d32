"""What is assumed by dividing by the lengths of some vectors."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import sympy

from nacal.notation.work import Result, explanation_of, worked
from nacal.render.output import show_work
from nacal.render.page import Page
from nacal.scalars.exact import from_sympy, symbols_in
from nacal.scalars.fields import assumed_by_dividing
from nacal.scalars.signs import may_vanish


def divided_by_lengths(
    result: Result, vectors: Iterable[Any], explain: Callable[[], Page], rep: object
) -> Result:
    """Give `result` its work, shown if `rep`, and the assumption that no vector becomes zero."""
    varying = [v.copy() for v in vectors if symbols_in(v._scalars())]
    worked(result, assumed=partial(_doubtful_factors, varying), aside=explain)
    if rep:
        show_work(explanation_of(result), rep)
    return result


def _doubtful_factors(vectors: list[Any]) -> list[sympy.Expr]:
    squares = [from_sympy(v._conjugate() * v) for v in vectors if v.no_es_nulo()]
    return list(filter(may_vanish, assumed_by_dividing(squares)))
