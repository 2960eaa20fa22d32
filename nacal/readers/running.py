"""Which letters run along a line or a plane, and which are its parameters."""

from collections.abc import Iterable

import sympy

from nacal.language import tr

Symbols = list[sympy.Symbol]

#: The letters that run along a line or a plane, in the order in which they are taken for one.
RUNNING = ("t", "s", "lambda", "mu", "alpha", "beta", "u", "v")
SURELY_RUNNING = {"t", "s"}
_USUAL_PARAMETERS = {"a", "b", "c", "m"}


class Roles:
    """Chooses the letters that run, as many as are `wanted`, and tells of a doubtful choice."""

    def __init__(self, wanted: int | None, notices: list[str]) -> None:
        self.wanted, self.notices = wanted, notices

    def among_multipliers(self, products: Iterable[set[str]]) -> Symbols:
        """From the letters by which each vector is multiplied. In ``a t (1, 2)`` only t runs."""
        names: set[str] = set()
        crowded_out: set[str] = set()
        for letters in products:
            names |= letters
            if not letters.isdisjoint(RUNNING):
                crowded_out |= letters.difference(RUNNING)
        names -= crowded_out
        usual = [name for name in RUNNING if name in names]
        return self._as_many_as_wanted(usual + sorted(names.difference(usual)))

    def among_entries(self, entries: list[sympy.Expr], is_unsure: bool = False) -> Symbols:
        """From the coordinates of a general point, which if `is_unsure` may be no such thing."""
        letters = sorted({s.name for x in entries for s in x.free_symbols})
        usual = [name for name in RUNNING if name in letters]
        if len(letters) == (self.wanted or 1) and not usual:
            is_likely = letters[0] not in _USUAL_PARAMETERS
            is_shared = sum(bool(x.free_symbols) for x in entries) > 1
            if not (is_likely or (not is_unsure and (self.wanted or is_shared))):
                return []
            if is_unsure or not self.wanted:
                self._tell_that_it_runs(letters[0])
            return list(map(sympy.Symbol, letters))
        if self.wanted:
            others = sorted(set(letters) - set(usual), key=lambda x: (x in _USUAL_PARAMETERS, x))
            likely = usual + others if len(usual) < self.wanted < len(letters) else usual
            running = self._as_many_as_wanted(letters if len(letters) == self.wanted else likely)
        else:
            sure = [x for x in usual if x in SURELY_RUNNING]
            running = self._chosen(sure or usual[:2], usual or ([] if is_unsure else letters))
        if is_unsure and running and running[0].name not in SURELY_RUNNING:
            self._tell_that_it_runs(running[0].name)
        return running

    def tell_parameters(self, names: Iterable[str]) -> None:
        """Say that some letters neither run nor are coordinates."""
        self.notices += (tr("{name} is read as a parameter.", name=name) for name in names)

    def _tell_that_it_runs(self, name: str) -> None:
        self.notices.append(tr("{name} is read as the letter that runs.", name=name))

    def _as_many_as_wanted(self, names: list[str]) -> Symbols:
        all_run = not self.wanted or len(SURELY_RUNNING.intersection(names)) > self.wanted
        return self._chosen(names if all_run else names[: self.wanted], names)

    def _chosen(self, running: list[str], candidates: list[str]) -> Symbols:
        self.tell_parameters(name for name in candidates if name not in running)
        return list(map(sympy.Symbol, running))
