"""Places in the source. Python counts UTF-8 bytes from 0, and the editor UTF-16 units from 1."""

import ast
import re

from .model import Position, Range

# The first line and offset, then the last.
type Span = tuple[int, int, int, int]
type Located = ast.expr | ast.stmt | ast.arg


def span_of(node: Located) -> Span:
    return (node.lineno, node.col_offset, node.end_lineno or 0, node.end_col_offset or 0)


def contains(outer: Span, inner: Span) -> bool:
    return outer[:2] <= inner[:2] and inner[2:] <= outer[2:]


class Source:
    def __init__(self, text: str) -> None:
        self._lines = [line.encode() for line in re.split(r"\r\n|\r|\n", text)]

    def range(self, span: Span) -> Range:
        return {"start": self._position(*span[:2]), "end": self._position(*span[2:])}

    def first_line(self, span: Span) -> Range:
        line, offset, end_line, _ = span
        whole_line = (line, offset, line, len(self._lines[line - 1]))
        return self.range(span if end_line == line else whole_line)

    def _position(self, line: int, offset: int) -> Position:
        before = self._lines[line - 1][:offset].decode(errors="ignore")
        return {"line": line, "column": len(before) + sum(c > "\uffff" for c in before) + 1}
