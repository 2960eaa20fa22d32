"""Systems with parameters, case by case."""

__all__: list[str] = []
