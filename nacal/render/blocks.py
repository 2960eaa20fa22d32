"""Rectangles of characters: the plain-text form of everything that is shown."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple


class Block(NamedTuple):
    """Lines of one length. `axis` is the one that is level with the text beside it."""

    lines: list[str]
    axis: int = 0

    @property
    def width(self) -> int:
        """The number of characters in a line."""
        return len(self.lines[0])


def block_of(lines: Sequence[str], axis: int | None = None) -> Block:
    """A block from ragged lines, level at its middle unless `axis` says otherwise."""
    width = max(map(len, lines), default=0)
    padded = [line.ljust(width) for line in lines] or [""]
    return Block(padded, (len(padded) - 1) // 2 if axis is None else axis)


def levelled(blocks: Sequence[Block]) -> list[Block]:
    """The blocks padded to one height, with their axes level."""
    above = max((b.axis for b in blocks), default=0)
    height = above + max((len(b.lines) - b.axis for b in blocks), default=1)
    padded = []
    for b in blocks:
        blank = [" " * b.width]
        column = blank * (above - b.axis) + b.lines
        padded.append(Block(column + blank * (height - len(column)), above))
    return padded


def beside(blocks: Sequence[Block]) -> Block:
    """The blocks from left to right, with their axes level."""
    level = levelled(blocks or [Block([""])])
    lines = zip(*(b.lines for b in level), strict=True)
    return Block(list(map("".join, lines)), level[0].axis)


def cut_to(block: Block, width: int) -> Iterator[Block]:
    """A block in strips no wider than `width`, cut between columns where there is a gap."""
    lines = block.lines
    while len(lines[0]) > width:
        gaps = (k for k in range(width, width // 3, -1) if _is_gap(lines, k))
        cut = next(gaps, width)
        yield Block([line[:cut] for line in lines], block.axis)
        lines = [line[cut:] for line in lines]
    yield Block(lines, block.axis)


def _is_gap(lines: list[str], k: int) -> bool:
    return all(line[k - 1 : k + 1] in ("  ", "--", "| ", "+-") for line in lines)
