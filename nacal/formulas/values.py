"""The value of a tree, and of each operation in it."""

from collections.abc import Mapping
from typing import Any

import sympy

from nacal.errors import MatrizSingular
from nacal.forms import exponencial, potencia
from nacal.forms.modes import by_modes, has_plain_modes, limit
from nacal.formulas.motions import motion_of, moving_in, timed
from nacal.formulas.tree import Node
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import M0, I, Matrix
from nacal.notation.properties import MOST_BITS_IN_A_POWER, MOST_BITS_IN_A_SYMBOLIC_POWER
from nacal.readers import limits
from nacal.scalars.exact import exact, to_sympy
from nacal.scalars.fields import field_of
from nacal.scalars.operations import normal_form, quotient, square_root


class Values(dict[Node, Any]):
    """A matrix or a scalar for each node, worked out when first asked for, and so in order."""

    def __init__(self, matrices: Mapping[str, Matrix], modulus: int | None) -> None:
        self.matrices, self.modulus = matrices, modulus

    def letters(self) -> set[str]:
        """The letters of the matrices and of their parameters."""
        return {*self.matrices, *map(str, inner.parameters(*self.matrices.values()))}

    def __missing__(self, node: Node) -> Any:
        if (modes := self._modes(node)) is not None:
            return self.setdefault(node, modes)
        value = self._matrix(node) if node.is_matrix else self._scalar(node)
        if node.op == "*" or (node.op == "^" and not _is_by_eigenvalues(node, self)):
            _check_length(node, inner.scalars(value) if node.is_matrix else [exact(value)])
        self[node] = value
        return value

    def _modes(self, node: Node) -> Matrix | None:
        """The value of a closed form times a vector, if that is what the node is."""
        moved = motion_of(node.args[0], self) if node.op == "*" else None
        if not moved or (moved[1].time.is_number and not moved[1].is_continuous):
            return None
        M, v = (self[operand] for operand in node.args)
        return Matrix([by_modes(moved[1], M, v | 1)]) if v.n == 1 else None

    def _matrix(self, node: Node) -> Matrix:
        if node.op == "name":
            return self.matrices[node.name]
        if node.size:
            return Matrix(I(node.size[0]) if node.op == "I" else M0(*node.size), self.modulus)
        if node.op == "+":
            return self._sum(node)
        if node.op == "exp":
            matrix, time = timed(node.args[0], self)
            return exponencial(self[matrix], time)
        if node.op == "lim":
            return self._limit(node)
        A, *others = (self[operand] for operand in node.args)
        value: Matrix
        match node.op:
            case "-":
                value = -A
            case "'":
                value = ~A
            case "*":
                value = A * others[0] if node.args[0].is_matrix else others[0] * A
            case "/":
                value = A / _as_scalar(others[0])
            case "^" if others[0].is_Rational and not others[0].is_Integer:
                value = potencia(A, others[0])
            case _:
                value = _power(node, A, _checked_exponent(*others) if others else -1)
        return value

    def _limit(self, node: Node) -> Matrix:
        """It needs no closed form, which is worked out only to be shown, if it is fit to read."""
        motion, left, right = moving_in(node, self)
        value = limit(motion, left, right)
        if has_plain_modes(motion):
            _ = self[node.args[0]]
        return value

    def _scalar(self, node: Node) -> sympy.Expr:
        if node.op == "number":
            return node.number
        x = exact(self._sum(node) if node.op == "+" else self._operated(node))
        # What is read off a matrix modulo p is a residue, but an exponent or a rank is not.
        if self.modulus and any(inside.op in ("det", "tr") for inside in node.walk()):
            return to_sympy(quotient(x, 1, self.modulus))
        return to_sympy(normal_form(x))

    def _operated(self, node: Node) -> Any:
        x, y = self[node.args[0]], self[node.args[-1]]
        match node.op:
            case "det":
                return x.det()
            case "tr":
                return x.traza()
            case "rg":
                return x.rg()
            case "-":
                return -x
            case "*":
                limits.check_size(limits.size_of(x * y))
                return x * y
            case "/":
                return quotient(exact(x), exact(_as_scalar(y)))
            case "inv":
                return quotient(1, exact(x))
            case "sqrt":
                limits.check_root_depth(x)
                limits.check_argument(limits.size_of(x).digits)
                return square_root(exact(x))
        if _checked_exponent(y).is_Integer:
            limits.check_size(limits.size_of_power(x, y))
            return quotient(1, exact(x**-y)) if y < 0 else x**y
        if x == 0:
            raise ValueError(tr("The value of {formula} depends on its exponent.", formula=node))
        return x**y

    def _sum(self, node: Node) -> Any:
        value = self[node.args[0]]
        for term in node.args[1:]:
            value = value - self[term.args[0]] if term.op == "-" else value + self[term]
        return value


def entries_of(value: Matrix | sympy.Expr) -> list[sympy.Expr]:
    """Those of a matrix, by rows; or a scalar alone."""
    return list((~value).vec()) if isinstance(value, Matrix) else [value]


def _power(node: Node, A: Matrix, exponent: sympy.Expr) -> Matrix:
    try:
        power: Matrix = A**exponent
    except MatrizSingular as error:
        message = tr("{name} has no inverse.", name=node.args[0])
        raise MatrizSingular(f"{message} {error}") from None
    return power


def _is_by_eigenvalues(power: Node, values: Values) -> bool:
    """Whether it is a closed form, whose size does not grow with its exponent."""
    return power.is_matrix and not values[power.args[1]].is_Integer


def _as_scalar(divisor: Any) -> sympy.Expr:
    return 1 | divisor | 1 if isinstance(divisor, Matrix) else divisor


def _checked_exponent(k: sympy.Expr) -> sympy.Expr:
    """An integer, or a letter with small integers, as in 2n + 1."""
    if k.is_Integer:
        return k
    numbers = k.atoms(sympy.Number, sympy.NumberSymbol)
    is_small = all(x.is_Integer and abs(x) <= limits.MOST_DEGREE for x in numbers)
    if not (k.free_symbols and is_small and k.is_polynomial()):
        raise ValueError(
            tr("An exponent must be an integer, or like n or n + 1, not {value}.", value=quoted(k))
        )
    return k


def _check_length(node: Node, scalars: list[Any]) -> None:
    field = field_of(scalars)
    limit = MOST_BITS_IN_A_POWER if field.suits_flint else MOST_BITS_IN_A_SYMBOLIC_POWER
    if any(field.size(field.enter(x)) > 2 * limit for x in scalars):
        raise ValueError(tr("The entries of {formula} are too long to work out.", formula=node))
