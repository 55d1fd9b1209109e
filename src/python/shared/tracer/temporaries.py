"""Variables for rewritten statements, kept outside the frame and so out of `locals()`."""

import ast
from collections import defaultdict

from .nodes import Constants, at, call, member
from .places import Located
from .watch import get_frame


class _Store:
    """Only functions written in C are used on it, so it works even when the call stack is full."""

    def __init__(self) -> None:
        self.by_frame: defaultdict[int, dict[int, object]] = defaultdict(dict)
        self.id = id
        self.frame = get_frame


class Temporaries:
    """Those of one statement or comprehension clause."""

    def __init__(self, constants: Constants, place: Located) -> None:
        self._constants = constants
        self._place = place
        self._store = _Store()
        self.count = 0

    def new(self) -> int:
        self.count += 1
        return self.count

    def target(self, number: int) -> ast.Subscript:
        return at(ast.Subscript(self._own(), self._constant(number), ast.Store()), self._place)

    def load(self, number: int) -> ast.expr:
        return at(ast.Subscript(self._own(), self._constant(number)), self._place)

    def take(self, number: int) -> ast.expr:
        """The last use, which lets go of the value."""
        return call(member(self._own(), "pop", self._place), [self._constant(number)], self._place)

    def release(self) -> ast.expr:
        pop = member(self._field("by_frame"), "pop", self._place)
        return call(pop, [self._frame_id(), self._constant(None)], self._place)

    def released_after(self, body: list[ast.stmt]) -> list[ast.stmt]:
        if not self.count:
            return body
        cleanup = at(ast.Expr(self.release()), self._place)
        return [at(ast.Try(body, finalbody=[cleanup]), self._place)]

    def _constant(self, value: int | None) -> ast.expr:
        return at(ast.Constant(value), self._place)

    def _field(self, name: str) -> ast.expr:
        return member(self._constants.refer(self._store, self._place), name, self._place)

    def _frame_id(self) -> ast.expr:
        return call(self._field("id"), [call(self._field("frame"), [], self._place)], self._place)

    def _own(self) -> ast.expr:
        return at(ast.Subscript(self._field("by_frame"), self._frame_id()), self._place)
