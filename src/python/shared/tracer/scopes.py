"""Finds which names are cells and globals. The compiler has decided, so this reads its code."""

import ast
import dis
from inspect import CO_OPTIMIZED
from types import CodeType
from typing import NamedTuple

from .bindings import Declaration, FunctionSite, VariableSite
from .places import Source, Span, contains, span_of

_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom)


class _Instruction(NamedTuple):
    operation: str
    argument: object
    span: Span


def _instructions(code: CodeType) -> list[_Instruction]:
    found: list[_Instruction] = []
    for each in dis.get_instructions(code):
        at = each.positions
        if at and at.lineno and at.end_lineno and at.col_offset is not None:
            span = (at.lineno, at.col_offset, at.end_lineno, at.end_col_offset or 0)
            found.append(_Instruction(each.opname, each.argval, span))
    return found


class Scopes:
    """`reads` and `functions` are keyed by the span of a name, and of a `def` or `lambda`."""

    def __init__(self, source: Source, tree: ast.Module, code: CodeType) -> None:
        self.reads: dict[Span, VariableSite] = {}
        self.functions: dict[Span, FunctionSite] = {}
        self._source = source
        self._definitions: set[Span] = set()
        self._parameters: dict[Span, list[ast.arg]] = {}
        for node in ast.walk(tree):
            if isinstance(node, _DEFINITIONS):
                self._definitions.add(span_of(node))
            if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda):
                args = node.args
                every = (*args.posonlyargs, *args.args, args.vararg, *args.kwonlyargs, args.kwarg)
                self._parameters[span_of(node)] = [each for each in every if each]
        self._code: dict[int, list[_Instruction]] = {}
        self._globals: dict[object, Declaration] = {}
        self._declare_globals(code, ("STORE_NAME", "STORE_GLOBAL"))
        self._scan(code, (0, 0, 0, 0), {}, None)

    def _declare_globals(self, code: CodeType, stores: tuple[str, ...]) -> None:
        instructions = self._code[id(code)] = _instructions(code)
        for operation, name, span in instructions:
            if operation in stores and isinstance(name, str) and name not in self._globals:
                where = self._source.first_line(span)
                self._globals[name] = Declaration(name, where, span in self._definitions)
        for _, inner, _ in instructions:
            if isinstance(inner, CodeType):
                self._declare_globals(inner, ("STORE_GLOBAL",))

    def _scan(
        self, code: CodeType, span: Span, outer: dict[str, Declaration], user: FunctionSite | None
    ) -> None:
        """`user` is the function around this code. A generator expression counts as part of it."""
        free = {name: outer[name] for name in code.co_freevars if name in outer}
        is_function = code.co_name == "<lambda>" or code.co_name.isidentifier()
        if not code.co_flags & CO_OPTIMIZED or code.co_name == "__annotate__":
            user = None
        elif is_function and span in self._parameters:
            user = self.functions[span] = FunctionSite(free)
        instructions = self._code[id(code)]
        cells = self._declare_cells(code, span)
        for operation, argument, at in instructions:
            if isinstance(argument, CodeType):
                self._scan(argument, at, free | _visible(cells, at), user)
            elif user and operation.endswith("_GLOBAL") and argument in self._globals:
                declaration = self._globals[argument]
                user.globals.add(declaration)
                if operation == "LOAD_GLOBAL":
                    self.reads[at] = VariableSite(
                        declaration, self._source.range(at), is_cell=False
                    )
            elif user and operation == "LOAD_DEREF" and isinstance(argument, str):
                declaration = (free | _visible(cells, at)).get(argument)
                if declaration and declaration is user.cells.get(argument):
                    self.reads[at] = VariableSite(declaration, self._source.range(at), is_cell=True)

    def _declare_cells(
        self, code: CodeType, span: Span
    ) -> dict[tuple[str, Span | None], Declaration]:
        """By name and by comprehension, since those share their function's code."""
        cells: dict[tuple[str, Span | None], Declaration] = {}
        for parameter in self._parameters.get(span, ()):
            if parameter.arg in code.co_cellvars:
                where = self._source.range(span_of(parameter))
                cells[parameter.arg, None] = Declaration(parameter.arg, where)
        instructions = self._code[id(code)]
        made = [each for each in instructions if each.operation == "MAKE_CELL"]
        for operation, name, at in instructions:
            if operation == "STORE_DEREF" and isinstance(name, str) and name in code.co_cellvars:
                around = (each.span for each in made if each.argument == name)
                key = (name, max((each for each in around if contains(each, at)), default=None))
                cells.setdefault(key, Declaration(name, self._source.first_line(at)))
        for name in code.co_cellvars:
            # Only an inner function binds it, through `nonlocal`.
            if span[0] and not name.startswith("__class") and (name, None) not in cells:
                cells[name, None] = Declaration(name, self._source.first_line(span))
        return cells


def _visible(cells: dict[tuple[str, Span | None], Declaration], at: Span) -> dict[str, Declaration]:
    outermost_first = sorted(cells, key=lambda key: key[1] or (0, 0, 0, 0))
    return {
        name: cells[name, scope]
        for name, scope in outermost_first
        if not scope or contains(scope, at)
    }
