"""What vectors and matrices share."""

from typing import TYPE_CHECKING, Any, Never, Self

from nacal.language import quoted, tr
from nacal.notation.arithmetic import modulus_of
from nacal.notation.guesses import answer_to
from nacal.notation.system import Sistema
from nacal.scalars import operations


class OfScalars(Sistema):
    """A system whose scalars are all in one field."""

    @property
    def modulo(self) -> int | None:
        """The prime p if it lives in GF(p), and otherwise `None`.

        Examples
        --------
        >>> (3 * Vector([1, 2], modulo=5)).modulo
        5
        """
        return self._modulus

    @modulo.setter
    def modulo(self, p: Never) -> None:
        kind = self._kind().__name__
        call = f"{kind}({'A' if kind == 'Matrix' else 'v'}, modulo={quoted(p)})"
        raise AttributeError(tr("The modulus cannot be assigned: write {call}.", call=call))

    if not TYPE_CHECKING:  # or a type checker would accept any name

        def __getattr__(self, name: str) -> object:
            if message := answer_to(name, is_matrix=self._kind().__name__ == "Matrix"):
                raise AttributeError(message)
            return object.__getattribute__(self, name)  # Python's own error

    def _inner_modulus(self) -> int | None:
        return self._modulus

    def _in_one_field(self, modulus: int | None = None) -> Self:
        kind: Any = self._kind()
        return self if modulus in (None, self._modulus) else kind(self, modulo=modulus)

    def _modulus_repr(self) -> str:
        return "" if self._modulus is None else f", modulo={self._modulus}"

    def _equals(self, other: Self) -> bool:
        """Whether the scalars are equal, modulo p if either is."""
        if self._modulus is None and other._modulus is None:
            return operations.are_equal(self._scalars(), other._scalars())
        try:
            return operations.are_equal(self._scalars(), other._scalars(), modulus_of(self, other))
        except ValueError:  # they share no field
            return False
