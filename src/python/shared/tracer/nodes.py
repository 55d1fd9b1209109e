"""Builds the syntax that reaches the tracer, and adds no name to any of the program's scopes.

An object of the tracer's goes into the tree as a placeholder string. Once the tree is compiled, it
takes that string's place among the code's constants.
"""

import ast
from collections.abc import Callable
from types import CodeType

from .places import Located


def at[Node: Located](node: Node, place: Located) -> Node:
    """Tracebacks then point at the program's own expression."""
    return ast.copy_location(node, place)


def member(value: ast.expr, name: str, place: Located) -> ast.Attribute:
    node = at(ast.Attribute(value, name), place)
    # Python would move a call to the last line of a method's name that spans several.
    node.end_lineno, node.end_col_offset = node.lineno, node.col_offset
    return node


def call(function: ast.expr, arguments: list[ast.expr], place: Located) -> ast.Call:
    return at(ast.Call(function, arguments), place)


class Constants:
    def __init__(self, source: str) -> None:
        # A program cannot spell its own hash, so none of its strings is taken for a placeholder.
        self._prefix = f"\0tracer {hash(source)} "
        self._objects: dict[str, object] = {}

    def refer(self, value: object, place: Located) -> ast.expr:
        placeholder = f"{self._prefix}{id(value)}"
        self._objects[placeholder] = value
        return at(ast.Constant(placeholder), place)

    def hook(self, site: object, name: str, place: Located, *arguments: ast.expr) -> ast.Call:
        return call(member(self.refer(site, place), name, place), list(arguments), place)

    def fill(self, code: CodeType, visit: Callable[[CodeType], None]) -> CodeType:
        """Swaps the objects in, and shows `visit` each finished piece of code."""

        def filled(constant: object) -> object:
            if isinstance(constant, CodeType):
                return self.fill(constant, visit)
            return self._objects.get(constant, constant) if isinstance(constant, str) else constant

        code = code.replace(co_consts=tuple(map(filled, code.co_consts)))
        visit(code)
        return code
