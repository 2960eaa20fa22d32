"""Every equality between numbers or matrices in the steps is true, when it is read as laid out."""

import math
import re
from functools import reduce
from itertools import combinations

import pytest
import sympy

from nacal import estilo
from nacal.operations import Problem, operations
from nacal.readers.arrays import Arrays
from nacal.readers.parser import parse
from nacal.render.page import Page

#: Their closed forms are too wide, so their entries get names.
WIDE = [
    ("calcula", {"input": "A^n v", "datos": "A = 1 1; 1 0; v = 1 0"}),
    ("calcula", {"input": "A^n B + B^n", "datos": "A = 1 1; 1 0; B = 2 1; 1 1"}),
    ("despeja", {"input": "BX = A^n", "datos": "A = 1 1; 1 0; B = 2 1; 1 1"}),
]
EXAMPLES = [(name, row.example) for name, row in operations().items()] + WIDE

NAMED_ENTRY = re.compile(r"([a-z]'*_\{[\d,]+\}) = ")
TOKEN = re.compile(
    r"\\text\{[^{}]*\}|\\(?:begin|end)\{\w+\}|\\left|\\right(?![a-z])|\\[a-zA-Z]+|\\.|."
)
OPENS, CLOSES = (r"\begin", r"\left", "{"), (r"\end", r"\right", "}")
BREAKS = (r"\text", r"\quad", r"\qquad", r"\Rightarrow", r"\xrightarrow", r"\mapsto", r"\neq")
BREAKS += (r"\approx", r"\equiv", ",", ";", ":", "<", ">", r"\geq", r"\leq")
NAMES = re.compile(r"\\(math(bf|cal|bb)|boldsymbol|operatorname|overrightarrow)|\\left\\\{|^ *f ")
#: A sentence that quotes an equation in order to deny it.
DENIED = re.compile("is false|no solution")


def statements(line):
    """What a reader sees in one line of a page: its rows, and then those that name entries."""
    page = Page()
    page.lines.append(line)
    found = [""]
    for row in page.latex_rows():
        row = re.sub(r"^(\\qquad )+", "", row)
        if "where" in found[0] and NAMED_ENTRY.match(row):
            found.append("")
        found[-1] += " " + row
    return found


def chains(statement):
    """The sides of each run of equalities, cut at words and signs that no bracket holds."""
    sides, depth = [""], 0
    for token in [*TOKEN.findall(statement), r"\quad"]:
        if not depth and (token.startswith(r"\text") or token in BREAKS):
            yield from [sides] * (len(sides) > 1)
            sides = [""]
        elif not depth and token == "=":
            sides.append("")
        else:
            sides[-1] += token
            depth += token.startswith(OPENS) - token.startswith(CLOSES)


def value_of(tree, scalars):
    """By SymPy. The grammar gives the tree, and reads the entries."""
    parts = (value_of(part, scalars) for part in tree.parts)
    match tree.kind, tree.text:
        case "brackets", _ if len(tree.parts) == 1:
            return next(parts)
        case "sum", _:
            terms = [-x if sign == "-" else x for sign, x in zip(tree.signs, parts, strict=True)]
            return sum(terms[1:], terms[0])
        case "product", _:
            return reduce(times, zip(tree.signs, parts, strict=True), 1)
        case "fraction", _:
            return next(parts) / next(parts)
        case "power", _ if tree.parts[1].bare.is_name("T"):
            return next(parts).T
        case "power", _:
            return next(parts) ** next(parts)
        case "bars", _:
            x = next(parts)
            return abs(x) if not x.is_Matrix else x.det() if x.is_square else x.norm()
    return scalars.value(tree)


def times(x, factor):
    sign, y = factor
    if sign == "/":
        return x / y
    are_tuples = all(getattr(z, "rows", 0) == 1 and z.cols > 1 for z in (x, y))
    are_columns = sign == "·" and all(getattr(z, "cols", 0) == 1 for z in (x, y))
    return x * y if not (are_tuples or are_columns) else x.cross(y) if sign == "×" else x.dot(y)


def read(side):
    """Its value, or `None` if it names a matrix, a vector or a function."""
    if NAMES.search(side):
        return None
    try:
        return sympy.sympify(value_of(parse(side), Arrays(is_complex=True)))
    except ValueError as error:
        return "sizes" if isinstance(error, sympy.ShapeError) else None


def are_equal(x, y):
    """`None` for a condition on letters, which is no claim about numbers."""
    shapes = [
        sorted(z.shape) if min(getattr(z, "shape", [0])) == 1 else getattr(z, "shape", ())
        for z in (x, y)
    ]
    if x.is_Matrix and y.is_Matrix and shapes[0] != shapes[1]:
        return False
    if x.free_symbols != y.free_symbols:
        return None
    point = {s: 3 + 2 * k for k, s in enumerate(sorted(x.free_symbols, key=str))}
    left, right = ([complex(e.subs(point)) for e in (z if z.is_Matrix else [z])] for z in (x, y))
    return len(left) == len(right) and all(
        math.isclose(0, abs(p - q), abs_tol=1e-9 * (1 + abs(p)))
        for p, q in zip(left, right, strict=True)
    )


def verdicts(found):
    """Each equality among the statements of a line, and whether it is true."""
    names = {}
    for statement in found[1:]:
        name, definition = next(chains(statement))[:2]
        names[name.strip()] = f"({definition})"
    for statement in (x for x in found if not DENIED.search(x)):
        for name, definition in names.items():
            statement = statement.replace(name, definition)
        for sides in chains(statement):
            values = [x for x in map(read, sides) if x is not None]
            if any(isinstance(x, str) for x in values):
                yield sides, False
                continue
            for x, y in combinations(values, 2):
                if (verdict := are_equal(x, y)) is not None:
                    yield sides, verdict


def lines_of(name, fields):
    page = Problem(operations()[name], fields).solve().page().unfolded()
    return list(map(statements, page.lines))


@pytest.fixture(params=["nacal", "clasico"])
def style(request):
    with estilo(request.param):
        yield


@pytest.mark.parametrize(("name", "fields"), EXAMPLES)
def test_every_equality_is_true(name, fields, style):
    found = [verdict for line in lines_of(name, fields) for verdict in verdicts(line)]
    assert [sides for sides, is_true in found if not is_true] == []
    assert found or (name, fields) not in WIDE


@pytest.mark.parametrize(
    ("statement", "is_true"),
    [
        (r"2 \cdot 3 + \left(-1\right) \cdot 4 = 2", True),
        (r"\text{So } 2 \cdot 3 = 5 \text{.}", False),
        (r"\left|\begin{array}{cc}1&2\\3&4\end{array}\right| = -2", True),
        (
            r"\begin{bmatrix}1&2\\3&4\end{bmatrix}^{-1} = \begin{bmatrix}1&2\\3&4\end{bmatrix}",
            False,
        ),
        (r"\left(1,\ 2\right) \cdot \left(3,\ 4\right) = 11", True),
        (r"a^{2} - 1 = \left(a - 1\right) \left(a + 2\right)", False),
    ],
)
def test_the_reader_tells_true_from_false(statement, is_true):
    assert [verdict for _, verdict in verdicts([statement])] == [is_true]
