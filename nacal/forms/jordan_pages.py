"""The worked solutions of the diagonal and Jordan forms: eigenvalues, kernels and chains."""

from collections.abc import Iterator
from functools import partial
from itertools import count

import sympy

from nacal.course.ruffini import spelled
from nacal.forms.eigenvalues import eigenvalues_page, shifted_name
from nacal.forms.endomorphism import Endomorphism
from nacal.forms.family import Family, Root, families_of, roots_of
from nacal.forms.kernel_pages import kernel_work, product_work
from nacal.forms.writing import conclude
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, equation, listed, raised, side_by_side, span_of, vector_name
from nacal.render.pieces import Fence, Formula, Piece, Row
from nacal.settings import is_classic

_N = maths("N")


def diagonal_page(A: Endomorphism, P: Matrix, D: Matrix) -> Page:
    """The work of `diagonaliza`."""
    page = _each_eigenvalue(A)
    page.say(
        tr(
            "Each eigenspace has the dimension of its multiplicity, so the matrix is "
            "diagonalisable. Take the eigenvectors as columns, in the order of their eigenvalues:"
        )
    )
    return conclude(page, A, P, D, "D")


def jordan_page(A: Endomorphism, P: Matrix, J: Matrix, lower: bool) -> Page:
    """The work of `forma_jordan`."""
    page = _each_eigenvalue(A)
    if J.es_diagonal():
        page.say(tr("Every block has size 1. Take the eigenvectors as columns:"))
    elif lower:
        page.say(tr("Take the chains as columns, each with its eigenvector last:"))
    else:
        page.say(tr("Take the chains as columns, each with its eigenvector first:"))
    return conclude(page, A, P, J, "J")


def defect_page(A: Endomorphism, roots: list[Root], root: Root) -> Page:
    """The work that shows the eigenspace of `root` to be too small."""
    page, symbol = eigenvalues_page(A, roots), eigenvalue_symbol(A)
    _eigenspace(page, introduced(page, root, symbol), symbol)
    return page.say(
        tr(
            "The eigenspace has dimension {dim}, less than the multiplicity {times}, so the "
            "matrix is not diagonalisable."
        ),
        dim=len(root.family.kernels[0][1]),
        times=root.family.times,
    )


def unreal_page(A: Endomorphism, roots: list[Root], missing: list[sympy.Expr]) -> Page:
    """The work that shows some eigenvalues not to be real."""
    sentence = tr("A real diagonal form needs real eigenvalues, and {values} are not.")
    return eigenvalues_page(A, roots).say(sentence, values=listed(missing))


def eigenvalue_symbol(A: Endomorphism) -> sympy.Symbol:
    """λ, or a letter like it."""
    names = (name for name in ("lambda", "mu", "nu") if is_classic() or name != A.x.name)
    return A.fresh_symbol(*names)


def introduced(page: Page, root: Root, symbol: sympy.Symbol) -> Root:
    """Say which eigenvalue comes next, and give it as it is to be written."""
    family = root.family
    if family.degree <= 2:
        page.say(tr("For {eigenvalue}:"), eigenvalue=equation(symbol, root.value))
        return root
    page.say(
        tr(
            "The roots of {polynomial} are treated all at once: call any of them {root}, "
            "and use {relation} to lower its powers."
        ),
        polynomial=spelled(family.prime, family.A.x),
        root=symbol,
        relation=equation(spelled(family.prime, symbol), 0),
    )
    return Root(symbol, family, symbol)


def _each_eigenvalue(A: Endomorphism) -> Page:
    roots = roots_of(A)
    page, numbers, symbol = eigenvalues_page(A, roots), count(1), eigenvalue_symbol(A)
    for family, (first, *others) in families_of(roots):
        shown = introduced(page, first, symbol)
        if len(family.kernels) > 1:
            _kernels(page, shown, symbol)
            _chains(page, shown, numbers)
        else:
            _eigenspace(page, shown, symbol)
            if is_classic():
                _multiplicities(page, family)
        if family.degree > 2:
            values = listed(root.value for root in (first, *others))
            page.say(tr("Put each of {values} in place of {root}."), values=values, root=symbol)
        elif others:
            page.say(
                tr("For {eigenvalue} the work is the same, with the other square root:"),
                eigenvalue=equation(symbol, others[0].value),
            )
            if is_classic() and len(family.kernels) == 1:
                _eigenspace(page, others[0], symbol)
            else:
                page.show(listed(others[0].matrix(chain).sis() for chain in family.chains))
    return page


def _eigenspace(page: Page, root: Root, symbol: sympy.Symbol) -> None:
    """The first kernel. A textbook needs no letter for a matrix that it takes no power of."""
    if is_classic():
        name = shifted_name(symbol if root.point == symbol else root.value)
        _kernel(page, root, 1, [name], Fence("(", [name], ")"))
    else:
        _kernel(page, root, 1, [_N, shifted_name(symbol)], _N)


def _multiplicities(page: Page, family: Family) -> None:
    page.say(
        tr("Algebraic multiplicity {times}, geometric multiplicity {dim}."),
        times=family.times,
        dim=len(family.kernels[0][1]),
    )


def _kernel(page: Page, root: Root, k: int, names: list[Piece], name: Piece) -> None:
    """The k-th power of N and its kernel, which carry the product and the elimination."""
    kernels = root.family.kernels
    power, basis = kernels[k - 1]
    span = span_of(root.matrix(basis).sis())
    page.show(
        side_by_side(equation(*names, root.matrix(power)), equation(_kernel_name(name), span))
    )
    if k > 1:
        page.because(partial(product_work, root, kernels[k - 2][0]))
    page.because(partial(kernel_work, root, power, basis))


def _kernels(page: Page, root: Root, symbol: sympy.Symbol) -> None:
    kernels = root.family.kernels
    for k in range(1, len(kernels) + 1):
        name = raised(_N, k)
        _kernel(page, root, k, [name, shifted_name(symbol)] if k == 1 else [name], name)
    page.say(
        tr(
            "The dimensions are {dimensions}, and the last is the multiplicity. The growth at "
            "each power counts the blocks of at least that size. Block sizes: {sizes}."
        ),
        dimensions=listed(len(basis) for _, basis in kernels),
        sizes=listed(map(len, root.family.chains)),
    )


def _chains(page: Page, root: Root, numbers: Iterator[int]) -> None:
    for position, chain in enumerate(root.family.chains):
        names = [vector_name("v", next(numbers)) for _ in chain]
        kernel, below = (_kernel_name(raised(_N, k)) for k in (len(chain), len(chain) - 1))
        if len(chain) == 1:
            page.say(tr("For a block of size 1, take an eigenvector independent of those above:"))
        elif position == 0:
            page.say(
                tr(
                    "For a block of size {size}, take a vector of {kernel} that is not in {below}, "
                    "and multiply it by {N} until it is an eigenvector:"
                ),
                size=len(chain),
                kernel=kernel,
                below=below,
                N=_N,
            )
        else:
            page.say(
                tr(
                    "For a block of size {size}, take a vector of {kernel} whose chain ends in an "
                    "eigenvector independent of those above:"
                ),
                size=len(chain),
                kernel=kernel,
            )
        images = [[Row(_N, THIN, name)] for name in names[1:]] + [[]]
        links = zip(names, images, root.matrix(chain), strict=True)
        page.show(side_by_side(*[equation(name, *image, v) for name, image, v in links][::-1]))
        for v in chain[:0:-1]:
            page.because(partial(product_work, root, [v]))


def _kernel_name(name: Piece) -> Piece:
    return Row(Formula(r"\ker ", "ker "), name)
