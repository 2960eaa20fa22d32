"""Linear maps on polynomials and matrices, from their formulas.

Each formula is worked out on a general member of the domain, such as a + bx + cx². The derivatives
in its letters are then a basis and its images.
"""

import re
from collections.abc import Mapping
from typing import Any

import sympy

from nacal.course import FuncionLineal, SubEspacio
from nacal.course.members import length_of
from nacal.course.polynomials import Polynomials
from nacal.course.space_pages import of_image
from nacal.course.subspace import arising
from nacal.errors import NoExiste
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.readers.arrays import Arrays
from nacal.readers.letters import Lexicon
from nacal.readers.parser import parse
from nacal.readers.source import Source
from nacal.readers.tree import Tree

HIGHEST_DEGREE, HIGHEST_ORDER = 20, 5

_SPACE = r"(?:[PM]|[RℝC])[\w^{}()\[\]× ]{0,16}?"
_HEAD = re.compile(rf"\s*\w+ *: *({_SPACE}) *(?:-+>|→|⟶|\\to) *({_SPACE}) *[,;\n]")
_TAIL = re.compile(rf",? (?:en|sobre|on|in) ({_SPACE}) *(?=$|[,;\n])")
_DATA = re.compile(r"(?:[,;\n] *| (?=con|with|w?here|donde))(?:[a-z]{3,6} )?(?=[A-Za-z]\d* *=)")
_DEGREE = re.compile(r"P\D{0,3}(\d+).*|[RC]\D{0,3}(\d+)\D?\[[xt]\]")
_SIZE = re.compile(r"M\D{0,3}(\d)(?:\D{0,3}(\d))?\D*|[RC]\D{0,3}(\d)[x×](\d)\D?")


def formula_map(text: str, given: Mapping[str, Any] = {}) -> FuncionLineal | None:
    """The map that a text defines, unless it is no map or one from tuples to tuples.

    `given` holds the matrices and the numbers that its formula may name, besides those it states.

    Examples
    --------
    >>> formula_map("f(p) = p' on P2").matriz()
    Matrix([Vector([0, 0, 0]), Vector([1, 0, 0]), Vector([0, 2, 0])])
    >>> formula_map('f(X) = AX - XA; A = 1 1; 0 1').nucleo.dim
    2
    """
    from nacal.formulas.data import definitions

    text, domain, codomain = _without_spaces(Source(text).text)
    head, _, body = text.partition("=")
    if not (inside := re.fullmatch(r"\s*[A-Za-z]\w? ?([(\[].*)", head, re.DOTALL)):
        return None
    body, *data = _DATA.split(body, maxsplit=1)
    given = {**given, **(definitions(data[0]) if data else {})}
    argument = parse(inside[1]).bare
    x = sympy.Symbol("x")
    if argument.kind == "name" and argument.text[0].isupper():
        return _linear(*_on_matrices(argument.text, body, domain, given), x, domain, codomain)
    formula = parse(body, Lexicon(argument.names()))
    typed = {"x", "t"} & (argument.names() | formula.names())
    if (typed == {"t"} and argument.kind != "table") or (not typed and domain.endswith("[t]")):
        x = sympy.Symbol("t")
    pair = _on_letters(argument, formula, x, domain, given)
    return pair and _linear(*pair, x, domain, codomain)


def _without_spaces(text: str) -> tuple[str, str, str]:
    """The definition, and the domain and the codomain that it names."""
    if head := _HEAD.match(text):
        return text[head.end() :], head[1], head[2]
    if tail := _TAIL.search(text):
        return text[: tail.start()] + text[tail.end() :], tail[1], ""
    return text, "", ""


def _on_matrices(name: str, body: str, domain: str, given: Mapping[str, Any]) -> tuple[Any, Any]:
    """f(X) = AX - XA. Its size is that of the domain, or of the square matrices that it names."""
    from nacal.formulas import calcula

    named = [A for letter, A in given.items() if isinstance(A, Matrix) and letter in body]
    sizes = {_size(domain)} if domain else {(A.m, A.n) for A in named}
    size = sizes.pop() if len(sizes) == 1 else None
    if size is None or not (domain or size[0] == size[1]):
        raise ValueError(tr("Say the size of the matrices, as in f(X) = X + X^t on M2x2."))
    if max(size) > HIGHEST_ORDER:
        raise _past_limit()

    def image(X: Matrix) -> Any:
        return calcula(body, **{**given, name: X})

    m, n = size
    probe = Matrix([[(i + 2) ** j + (i == j) for j in range(n)] for i in range(m)])
    if image(2 * probe) != 2 * image(probe):  # a power of the general matrix could take hours
        raise _not_linear()
    X = Matrix([[sympy.Symbol(f"x{i}{j}") for j in range(n)] for i in range(m)])
    return X, image(X)


def _on_letters(
    argument: Tree, body: Tree, x: sympy.Symbol, domain: str, given: Mapping[str, Any]
) -> tuple[Any, Any] | None:
    """f(a + bx) = ..., f(a b; c d) = ..., or f(p) = p' on the polynomials of some degree."""
    reader = _Operators()
    reader.constants |= {k: v for k, v in given.items() if isinstance(v, sympy.Expr)}
    first = argument.parts[0] if _is_called(argument, 0) else argument
    is_named = first.is_name("p", "q") or (first.kind == "name" and _degree(domain) is not None)
    if is_named and (first is argument or argument.parts[1].bare.is_name(x.name)):
        if (degree := _degree(domain)) is None:
            raise ValueError(tr("Say the degree of the polynomials, as in f(p) = p' on P3."))
        reader.name, reader.x = first.text, x
        reader.general = sympy.Add(*(sympy.Dummy() * x**k for k in range(degree + 1)))
        return reader.general, _member(reader.value(body))
    is_plain = argument.kind == "name" or argument.is_tuple
    has_table = any(node.kind == "table" and ";" in node.text for node in body.walk())
    if is_plain and not has_table and x.name not in body.names() - argument.names():
        return None
    for letter in argument.names():
        reader.constants.pop(letter, None)
    return _member(reader.value(argument)), _member(reader.value(body))


class _Operators(Arrays):
    """Formulas in the `general` polynomial, called `name`: p, p', p(1), p'(x + 1)."""

    name, general, x = "", sympy.S.Zero, sympy.Symbol("x")

    def _value(self, tree: Tree) -> Any:
        match tree:
            case Tree("name", text=self.name):
                return self.general
            case Tree("mark", text="'", parts=[base]) if self.name:
                return self.scalar(base).diff(self.x)
            case Tree("call", text="at", parts=[function, point]):
                if self.name in point.names() or "power" in (point.kind, function.kind):
                    raise _not_linear()
                if point.kind == "mark":
                    raise point.span.error(tr("Write a derivative as p'(x)."))
                return self.scalar(function).subs(self.x, self.scalar(point))
        return super()._value(tree)

    def _product(self, tree: Tree) -> Any:
        for k, part in enumerate(tree.parts):
            if _unmarked(part).is_name(self.name) and _is_called(tree, k):
                call = Tree(
                    "call", part.span.to(tree.parts[k + 1].span), "at", tree.parts[k : k + 2]
                )
                parts = (*tree.parts[:k], call, *tree.parts[k + 2 :])
                signs = tree.signs[: k + 1] + tree.signs[k + 2 :]
                return self._product(tree._replace(parts=parts, signs=signs))
        return super()._product(tree)


def _unmarked(tree: Tree) -> Tree:
    return _unmarked(tree.parts[0]) if tree.kind in ("mark", "power") else tree


def _is_called(tree: Tree, k: int) -> bool:
    """Whether a bracket follows factor `k` of a product, with no sign."""
    is_joined = tree.kind == "product" and tree.signs[k + 1 : k + 2] in (("",), (" ",))
    return is_joined and _unmarked(tree.parts[k + 1]).kind == "brackets"


def _member(value: Any) -> Any:
    if not isinstance(value, sympy.MatrixBase):
        return value
    return Vector(list(value)) if min(value.shape) == 1 else Matrix(value.tolist())


def _linear(general: Any, image: Any, x: sympy.Symbol, domain: str, codomain: str) -> FuncionLineal:
    """The map that sends a general member, which is linear in its letters, to `image`."""
    variable = {x} if _is_polynomial(general) else set()
    letters = sorted(_entries(general).free_symbols - variable, key=sympy.default_sort_key)
    if not letters or len(letters) > HIGHEST_ORDER**2:
        raise _past_limit() if letters else _not_linear()
    points, images = _parts(general, letters), _parts(image, letters)
    has_x = bool(variable) or (_is_polynomial(image) and x not in letters)
    f = FuncionLineal(points, images, variable=x if has_x else None)
    if has_x and _is_polynomial(image) and (size := _dimension(codomain)):
        # Left to itself, a map goes into polynomials of at least the degree of its domain.
        f.imagen = arising(SubEspacio(images, Rn=Polynomials(size, x)), of_image, f.dominio)
    for stated, Rn in ((domain, f.dominio.Rn), (codomain, f.imagen.Rn)):
        if _dimension(stated) not in (None, length_of(Rn)):
            raise ValueError(tr("The formula does not fit the space {space}.", space=stated))
    return f


def _parts(member: Any, letters: list[sympy.Symbol]) -> list[Any]:
    """What multiplies each letter."""
    entries = _entries(member)
    parts = [entries.diff(letter) for letter in letters]
    rest = entries.subs(dict.fromkeys(letters, 0))
    if any(part.has(*letters) for part in parts) or not rest.expand().is_zero_matrix:
        raise _not_linear()
    if isinstance(member, sympy.Expr):
        return [part[0] for part in parts]
    return [Matrix(p.tolist()) if isinstance(member, Matrix) else Vector(list(p)) for p in parts]


def _entries(member: Any) -> sympy.Matrix:
    rows = ~member if isinstance(member, Matrix) else [member]
    return sympy.Matrix([[r] if isinstance(r, sympy.Expr) else list(r) for r in rows])


def _is_polynomial(member: Any) -> bool:
    return isinstance(member, sympy.Expr)


def _degree(space: str) -> int | None:
    """The n of P_n or R_n[x]."""
    if not (found := _DEGREE.fullmatch(space)):
        return None
    if (degree := int(found[1] or found[2])) > HIGHEST_DEGREE:
        raise _past_limit()
    return degree


def _size(space: str) -> tuple[int, int] | None:
    """The size of the matrices in M_2, M_2x3 or R^(2x3)."""
    found = _SIZE.fullmatch(space)
    sides = [int(side) for side in found.groups() if side] if found else []
    return (sides[0], sides[-1]) if sides and all(sides) else None


def _dimension(space: str) -> int | None:
    if (degree := _degree(space)) is not None:
        return degree + 1
    if size := _size(space):
        return length_of(size)
    return int(re.sub(r"\D", "", space) or 1) if space else None


def _not_linear() -> NoExiste:
    return NoExiste(tr("The map is not linear."))


def _past_limit() -> ValueError:
    message = tr("The domain is past the limit of degree {degree} or order {order}.")
    return ValueError(message.format(degree=HIGHEST_DEGREE, order=HIGHEST_ORDER))
