"""Inner products, orthogonal factorisations and quadrics."""

__all__: list[str] = []
