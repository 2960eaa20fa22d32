"""Systems with parameters, case by case."""

from nacal.teaching.parameters.discussion import discute

__all__ = ["discute"]
