"""The powers and exponentials of a formula that move with a letter, and their limits."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import sympy

from nacal.forms.modes import Motion
from nacal.formulas.tree import Node, factors
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix

#: The value of each node.
Values: TypeAlias = Mapping[Node, Any]


def timed(exponent: Node, values: Values) -> tuple[Node, sympy.Expr]:
    """The matrix and the scalar whose product is the exponent of e, as A and t are in e^(tA)."""
    if exponent.op == "*" and not exponent.args[0].is_matrix:
        return exponent.args[-1], values[exponent.args[0]]
    if exponent.op == "-":
        matrix, time = timed(exponent.args[0], values)
        return matrix, -time
    return exponent, sympy.S.One


def motion_of(node: Node, values: Values) -> tuple[Node, Motion] | None:
    """The matrix and the motion of a power or an exponential."""
    if node.op == "exp":
        matrix, time = timed(node.args[0], values)
    elif node.op == "^" and node.is_matrix:
        matrix, time = node.args[0], values[node.args[1]]
    else:
        return None
    return matrix, Motion(values[matrix], time, node.op == "exp")


def moving_in(node: Node, values: Values) -> tuple[Motion, Matrix, Matrix]:
    """The one factor of a ``lim`` that moves, and the products to its left and to its right."""
    inside, *stated = node.args
    parts = factors(inside)
    found = {
        k: m[1]
        for k, x in enumerate(parts)
        if (m := motion_of(x, values)) and not m[1].time.is_number
    }
    if len(found) == 1:
        [(k, motion)] = found.items()
        speed, letter = motion.time.as_coeff_Mul()
        A, left, right = motion.A, I(motion.A.n), I(motion.A.n)
        for factor in reversed(parts[:k]):
            left = values[factor] * left
        for factor in parts[k + 1 :]:
            right = right * values[factor]
        is_named = letter.is_Symbol and all(values[x] == letter for x in stated)
        if is_named and letter not in inner.parameters(A, left, right):
            A = speed * A if motion.is_continuous else A**speed
            return Motion(A, letter, motion.is_continuous), left, right
    raise ValueError(
        tr("A limit is taken of one power A^n or exponential e^(tA), times constant factors.")
    )
