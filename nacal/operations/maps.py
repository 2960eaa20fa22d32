"""Linear maps, and the spaces of a matrix."""

from collections.abc import Iterator
from functools import partial

from nacal.course import FuncionLineal, SubEspacio, subespacios
from nacal.course.ambient import basis_of
from nacal.course.members import Shape, standard_basis
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.operations import cases
from nacal.operations.fields import Input, options
from nacal.operations.kinds import symbol_named
from nacal.operations.operation import Operation, Solution, in_parts, of_subspace, solved
from nacal.render.page import Page
from nacal.render.phrases import listed
from nacal.render.results import named

Map = Matrix | FuncionLineal


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    formula = Input(tr("A matrix, or a formula such as f(x, y) = (x + y, 2x)"), "map")
    row = partial(
        Operation,
        group=tr("Spaces and bases"),
        inputs=[formula],
        options=options("modulo"),
        example={"input": "f(x, y, z) = (x + y, y - z, x + z)"},
        lesson="lessons/10-basis-and-dimension",
    )
    row_of_matrix = partial(
        row,
        inputs=[Input(tr("Matrix"))],
        example={"input": "1 2 3; 2 4 7"},
        lesson="lessons/11-four-subspaces",
    )
    yield row(
        "funcion_lineal",
        "linear_map",
        tr("Linear map"),
        tr("The matrix, the kernel and the image of a linear map, from a formula or its values."),
        _linear_map,
        inputs=[
            Input(tr("A basis, or a formula such as f(x, y) = (x + y, 2x)"), "vectors or map"),
            Input(tr("Its images"), "vectors", "imagenes", optional=True),
        ],
        options=options("modulo", "variable"),
        example={"input": "(1, 1); (1, -1)", "imagenes": "(2, 0, 1); (4, 0, 2)"},
        known_as="aplicación lineal, transformación lineal, endomorfismo, núcleo e imagen, "
        "clasifica, clasificar, linear transformation, linear function, kernel and image, "
        "kernel and range, classify",
    )
    yield row(
        "matriz_asociada",
        "matrix_of_map",
        tr("Matrix of a map"),
        tr("The matrix of a linear map in any bases."),
        _matrix_of,
        inputs=[
            formula,
            Input(tr("A basis of the domain"), "vectors", "base", optional=True),
            Input(tr("A basis of the codomain, if it is another"), "vectors", "a", optional=True),
        ],
        options=options("modulo", "variable"),
        example={"input": "f(x, y) = (x + y, 2x)", "base": "(1, 1); (1, -1)"},
        known_as="matriz, matriz de la aplicación, matriz de la aplicación lineal, "
        "matriz canónica, matrix, standard matrix, associated matrix, matrix of the map, "
        "matrix representation",
    )
    yield row(
        "nucleo",
        "ker",
        tr("Kernel"),
        tr("The kernel of a linear map."),
        _kernel,
        cases=lambda f: cases.of_null_space(f) if isinstance(f, Matrix) else None,
        is_listed=False,
        known_as="base del núcleo, Nuc, N, kernel, basis of the kernel",
    )
    yield row(
        "imagen",
        "image",
        tr("Image, or column space"),
        tr("The image of a linear map, or the column space of a matrix."),
        _image,
        is_listed=False,
        known_as="base de la imagen, recorrido, espacio columna, espacio de columnas, Im, Img, "
        "Col, range, column space, basis of the image, basis of the column space",
    )
    yield row_of_matrix(
        "espacio_fila",
        "row_space",
        tr("Row space"),
        tr("The span of the rows of a matrix."),
        lambda A: _span(~A, tr("The row space is spanned by the rows of {A}"), A),
        is_listed=False,
        known_as="espacio de filas, espacio de las filas, Fil, Row, basis of the row space",
    )
    yield row_of_matrix(
        "subespacios",
        "subspaces",
        tr("Four subspaces"),
        tr("Bases of the column, row, null and left null spaces of a matrix."),
        lambda A: solved(subespacios(A)),
        known_as="cuatro subespacios, subespacios fundamentales, "
        "cuatro subespacios fundamentales, four subspaces, fundamental subspaces, "
        "four fundamental subspaces",
    )


def _linear_map(points: Sistema | Map, images: Sistema | None, variable: str = "") -> Solution:
    if isinstance(points, Map) == (images is not None):
        raise ValueError(
            tr("Give a basis and its images, or only a formula, as in f(x, y) = (x + y, 2x).")
        )
    if isinstance(points, FuncionLineal):
        f = points
        A, bases = _in_bases(f, None, None)
    else:
        x = symbol_named(variable)
        f = map_of(points) if images is None else FuncionLineal(points, images, variable=x)
        A, bases = f.matriz(), Page()
    parts = {
        tr("Its matrix in the standard bases:"): A,
        tr("Its kernel:"): f.nucleo,
        tr("Its image:"): f.imagen,
    }
    return in_parts(parts, bases.show(_verdicts(f, A)))._replace(results={"A": A}, value=f)


def map_of(A: Sistema) -> FuncionLineal:
    """The product by a matrix."""
    return FuncionLineal(Matrix(I(len(A)), inner.modulus(A)).sis(), Sistema(list(A)))


def usual_matrix(f: FuncionLineal) -> Matrix:
    """Its matrix in the standard bases, as `matriz_asociada` orders them."""
    return _in_bases(f, None, None)[0]


def _verdicts(f: FuncionLineal, A: Matrix) -> Page:
    """Whether it is one to one and onto, where neither depends on a parameter or a degree."""
    page = Page()
    if inner.parameters(A) or not isinstance(f.imagen.Rn, int):
        return page
    page.say(
        tr("It is not injective, as its kernel holds more than zero.")
        if f.nucleo.dim
        else tr("It is injective, as its kernel holds only zero.")
    )
    sentence = tr("It is surjective, as its image has the full dimension, {m}.")
    if f.imagen.dim < A.m:
        sentence = tr("It is not surjective, as the dimension of its image is less than {m}.")
    return page.say(sentence, m=A.m)


def _matrix_of(
    f: Map, first: Sistema | None = None, second: Sistema | None = None, variable: str = ""
) -> Solution:
    """One basis serves for both sides of a map from a space to itself."""
    f = map_of(f) if isinstance(f, Matrix) else f
    if second is None and f.dominio.Rn == f.imagen.Rn:
        second = first
    M, bases = _in_bases(f, first, second)
    return solved(M, Page().show(named("M", M)).show(bases), M=M)


def _in_bases(
    f: FuncionLineal, first: Sistema | None, second: Sistema | None
) -> tuple[Matrix, Page]:
    """Its matrix, and the page that names the bases."""
    first = _usual_basis(f.dominio.Rn, f) if first is None else first
    second = _usual_basis(f.imagen.Rn, f) if second is None else second
    page = Page().say(tr("The basis of the domain is {basis}"), basis=listed(first))
    page.say(tr("That of the codomain is {basis}"), basis=listed(second))
    return f.matriz(first, second), page


def _usual_basis(Rn: Shape, f: FuncionLineal) -> Sistema:
    """The standard basis, with matrices in the order of most books: by rows."""
    if isinstance(Rn, tuple):
        return Sistema(~E for E in standard_basis(Rn[::-1]))
    basis = standard_basis(Rn)
    return Matrix(basis, p).sis() if (p := basis_of(f.dominio).modulo) else basis


def _kernel(f: Map) -> Solution:
    return of_subspace(f.nucleo if isinstance(f, FuncionLineal) else SubEspacio(f))


def _image(f: Map) -> Solution:
    if isinstance(f, FuncionLineal):
        return of_subspace(f.imagen)
    return _span(f, tr("The image, or column space, is spanned by the columns of {A}"), f)


def _span(columns: Matrix, sentence: str, A: Matrix) -> Solution:
    return of_subspace(SubEspacio(columns.sis())).after(Page().say(sentence, A=A))
