"""The one record of the work behind a result: its steps, its explanation and its assumptions."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, ParamSpec, TypeVar

import sympy

from nacal.engine.record import Record
from nacal.errors import NoExiste
from nacal.language.notices import called_by_user, warn_once
from nacal.notation.history import History, attribute
from nacal.notation.transformation import T
from nacal.render import chains
from nacal.render.output import Drawn, show_work
from nacal.render.page import Page
from nacal.render.unless import Recheck, exceptions
from nacal.scalars.assumptions import Assumptions, Source, assume, gathering, so_far
from nacal.stored import take_first_work

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")
Result = TypeVar("Result", bound="Worked")

_END_OF_A_CLAUSE = re.compile(r"[:.](?= |$)")


class Work(NamedTuple):
    """Each part is worked out when it is first read.

    Attributes
    ----------
    history
        The elementary transformations.
    explain
        Gives the worked solution, less its assumptions. It must pickle: give a `functools.partial`
        of a module's function. Without it, the work is the chain of steps.
    aside
        As `explain`, for a result whose `tex` is its value: only `explica` shows it.
    """

    history: History | None = None
    explain: Callable[[], Page] | None = None
    assumed: Assumptions = Assumptions()
    aside: Callable[[], Page] | None = None

    def page(self) -> Page:
        """The worked solution, less its assumptions, to be set inside another."""
        if self.explain:
            return self.explain()
        return chains.steps_page(self.history.record, self.history.draw) if self.history else Page()


class Worked(Drawn):
    """Something that may have been worked out. Its steps and assumptions are views of a `Work`."""

    _behind = Work()

    @attribute
    def pasos(self) -> list[list[T]]:
        """``[rows, columns]``: a `T` for each arrow. The last row step applied comes first.

        Examples
        --------
        >>> ElimGJ(Matrix([[2, 4]])).pasos
        [[], [T([(-2, 1, 2)]), T([(1/2, 1)])]]
        """
        arrows = history.record.arrows if (history := self._behind.history) else ()
        return [
            [T._of(arrow.rows) for arrow in reversed(arrows) if arrow.rows is not None],
            [T._for_columns(arrow.columns) for arrow in arrows if arrow.columns is not None],
        ]

    @attribute
    def TrF(self) -> T:
        """All the row steps as one `T`.

        Examples
        --------
        >>> A = Matrix([[1, 2], [3, 4]])
        >>> R = ElimGF(A)
        >>> R.TrF & Matrix(A) == R
        True
        """
        return T(self.pasos[0])

    @attribute
    def TrC(self) -> T:
        """All the column steps as one `T`.

        Examples
        --------
        >>> ElimGJ(Matrix([[2, 4]])).TrC
        T([(-2, 1, 2), (1/2, 1)])
        """
        return T(self.pasos[1])

    @attribute
    def supuestos(self) -> list[sympy.Expr]:
        """The irreducible factors, in the parameters, that were taken as non-zero to reach it.

        Examples
        --------
        >>> Elim(Matrix([[a, 1], [1, a]])).supuestos
        [a, a - 1, a + 1]
        """
        return list(self._behind.assumed)

    @attribute
    def tex(self) -> str:
        r"""The LaTeX of the work: a whole chain of steps in one line, or an explanation.

        Examples
        --------
        >>> ElimGJ(Matrix([[2, 4]])).tex.count(r'\xrightarrow')
        2
        """
        history, explain, *_ = self._behind
        if history and not explain:
            return chains.whole_chain(history.record, history.draw).latex()
        return self._work().latex()

    def __setstate__(self, state: dict[str, Any]) -> None:
        if parts := take_first_work(state):
            history, explain, assumed = parts
            if assumed is None:
                assumed = history.assumptions if history else ()
            state["_behind"] = Work(history, explain, Assumptions(assumed))
        vars(self).update(state)

    def _work(self) -> Page:
        """The work as it is displayed."""
        work = self._behind
        if not (work.explain or work.history):
            return chains.with_assumptions(Page().show(self), list(work.assumed))
        modulus = (
            work.history.record.start.modulus if work.history else getattr(self, "modulo", None)
        )
        page = chains.with_modulus(work.page(), modulus)
        return chains.with_assumptions(page, list(work.assumed))

    def _displayed(self) -> Page:
        return chains.with_assumptions(super()._displayed(), self.supuestos)


def gathers(function: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
    """Gather what `function` divides by or relies on, for `worked` and for its caller."""

    @wraps(function)
    def gathering_function(*args: Arguments.args, **options: Arguments.kwargs) -> Value:
        gathered = Assumptions()
        try:
            with gathering(gathered):
                result = function(*args, **options)
            made = args[0] if function.__name__ == "__init__" else result
            if isinstance(made, Worked) and made._behind is not Worked._behind:
                gathered = made._behind.assumed
            return result
        finally:
            assume(gathered)

    return gathering_function


def inherits_assumptions(operator: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
    """Let what a user computes from some results assume what they do. Our own code `gathers`."""

    @wraps(operator)
    def inheriting(*operands: Arguments.args, **options: Arguments.kwargs) -> Value:
        result = operator(*operands, **options)
        works = [x._behind for x in operands if isinstance(x, Worked) and "_behind" in vars(x)]
        if works and called_by_user():
            assumed = Assumptions(*(work.assumed for work in works))
            if isinstance(result, Worked):
                own = result._behind
                result._behind = own._replace(assumed=Assumptions(assumed, own.assumed))
            elif factors := list(assumed):
                warn_once("assumptions", chains.assuming(factors))
        return result

    return inheriting


def worked(
    result: Result,
    explain: Callable[[], Page] | None = None,
    rep: object = 0,
    *,
    steps: History | None = None,
    assumed: Source | None = None,
    aside: Callable[[], Page] | None = None,
) -> Result:
    """`result` with its `Work`, which a true `rep` displays.

    It assumes all that the function which `gathers` has met so far, or, if its work is only steps,
    their pivots. Give `assumed` only with a proof that it is enough.
    """
    if assumed is None:
        assumed = steps.assumptions if steps and not explain else so_far()
    result._behind = Work(steps, explain, Assumptions(assumed), aside)
    return reported(result, rep)


def reported(result: Result, rep: object) -> Result:
    """`result`, after displaying its work if `rep` is true."""
    if rep:
        show_work(result._work(), rep)
    return result


def refusal(
    message: str,
    explain: Callable[[], Page] | None = None,
    rep: object = 0,
    *,
    assumed: Source | None = None,
    kind: type[ValueError] = NoExiste,
    recheck: Recheck | None = None,
    always: bool = False,
) -> ValueError:
    """The error for a mathematical "no", which is a result too: it has work and assumptions.

    The message of a plain `NoExiste` gains a clause such as "unless a is 1".

    Parameters
    ----------
    kind
        `ValueError`, for bad input or a limit that also has work and assumptions.
    recheck
        Given a parameter and a value, tells whether the "no" really fails there.
    always
        The "no" holds for every value, so it gains no clause: only its details assume anything.
    """
    factors = list(so_far() if assumed is None else Assumptions(assumed))
    if rep and explain:
        show_work(chains.with_assumptions(explain(), factors), rep)
    if kind is NoExiste and not always and (special := exceptions(factors, recheck)):
        clause = " ".join(special.clause().text().lines)
        message = _END_OF_A_CLAUSE.sub(lambda end: f", {clause}{end[0]}", message, count=1)
    error = kind(f"{message} {chains.assuming(factors)}" if factors else message)
    vars(error).update(supuestos=factors, work=explain)
    return error


def work_of(result: Worked) -> Work:
    """The record of a result."""
    return result._behind


def explanation_of(result: Worked) -> Page:
    """As `page_of`, but empty if there is no work to show."""
    work = result._behind
    if work.aside:
        return chains.with_assumptions(work.aside(), result.supuestos)
    writes_its_own = type(result)._work is not Worked._work
    return result._work() if writes_its_own or work.history or work.explain else Page()


def page_of(result: Worked) -> Page:
    """The worked solution of a result, with its assumptions."""
    return result._work()


def record_of(result: Worked) -> Record:
    """The steps of a result that has them."""
    assert result._behind.history is not None
    return result._behind.history.record
