"""What a matrix is, and the model that fits some points."""

from collections.abc import Iterator

from nacal.language import tr
from nacal.operations.fields import Input, options
from nacal.operations.operation import Operation, calling


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    yield Operation(
        "describe",
        "describe",
        tr("What kind of matrix"),
        tr("What a matrix is and does: symmetric, orthogonal, a projection, a rotation..."),
        calling("metric.describe"),
        group=tr("Matrices"),
        inputs=[Input(tr("Matrix"))],
        options=options(),
        example={"input": "1/10 3/10; 3/10 9/10"},
        lesson="lessons/18-orthogonal-factorisations",
        known_as="describir, tipo de matriz, propiedades, es simétrica, es antisimétrica, "
        "es ortogonal, es idempotente, es nilpotente, es involutiva, kind of matrix, properties, "
        "is symmetric, is skew-symmetric, is orthogonal, is idempotent, is nilpotent",
    )
    model = Input(tr("Model (a + b x by default)"), "text", "modelo", optional=True)
    yield Operation(
        "ajusta",
        "fit",
        tr("Fit a model"),
        tr("The line, or other model, that is nearest to some points."),
        lambda points, model: calling("metric.ajusta")(points, model or "a + b x"),
        group=tr("Orthogonality"),
        inputs=[Input(tr("Points"), "vectors"), model],
        options=options(),
        example={"input": "(0, 6), (1, 0), (2, 0)", "modelo": "a + b x"},
        lesson="lessons/18-orthogonal-factorisations",
        known_as="ajustar, recta de regresión, recta de mínimos cuadrados, recta de ajuste, "
        "regresión lineal, regression line, line of best fit, best line, linear regression, "
        "curve fitting",
    )
