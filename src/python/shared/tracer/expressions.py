"""Rewrites expressions. Hooks go around the operands and hand them back.

box.size    becomes    site.end(site.on(box).size)
"""

import ast

from .access import AccessSite
from .calls import CallSite
from .model import Access
from .nodes import Constants, at, member
from .places import Source, span_of
from .resolve import HOOKS
from .scopes import Scopes

MAX_HINT = 24
_REFLECTIVE = frozenset(("getattr", "hasattr", "setattr", "delattr"))
# From this many arguments on, Python no longer compiles a method call as one.
_MANY_ARGUMENTS = 30


def _hint(node: ast.expr) -> str | None:
    """A variable, or a short path from one. Every method calls its receiver `self` or `cls`."""
    root = node
    while isinstance(root, ast.Attribute | ast.Subscript):
        if isinstance(root, ast.Subscript) and not isinstance(root.slice, ast.Constant):
            return None
        root = root.value
    if not isinstance(root, ast.Name) or (root is node and root.id in ("self", "cls")):
        return None
    text = ast.unparse(node)
    return text if len(text) <= MAX_HINT or root is node else None


class ExpressionRewriter(ast.NodeTransformer):
    def __init__(
        self, source: Source, tree: ast.Module, scopes: Scopes, constants: Constants
    ) -> None:
        self.source = source
        self.scopes = scopes
        self.constants = constants
        self.hook = constants.hook
        self.class_name = ""
        self._imported = {
            (alias.asname or alias.name).partition(".")[0]
            for node in tree.body
            if isinstance(node, ast.Import | ast.ImportFrom)
            for alias in node.names
        }
        # Any call might be to an alias of `getattr`, but only in a program that names it.
        words = {
            word
            for node in ast.walk(tree)
            if isinstance(node, ast.Name | ast.Attribute | ast.alias | ast.Constant)
            for _, word in ast.iter_fields(node)
            if isinstance(word, str)
        }
        self._reflective_counts = {2, 3} if words & _REFLECTIVE else set[int]()
        if not words.isdisjoint(HOOKS.values()):
            self._reflective_counts = {1, 2, 3}

    def expression(self, node: ast.expr) -> ast.expr:
        return self.visit(node)

    def key_of(self, node: ast.Attribute) -> str:
        """The name that is really looked up: inside a class, Python mangles a private one."""
        owner = self.class_name.lstrip("_")
        is_private = node.attr.startswith("__") and not node.attr.endswith("__")
        return f"_{owner}{node.attr}" if owner and is_private else node.attr

    def site_of(self, access: Access, node: ast.Attribute) -> AccessSite:
        where = self.source.range(span_of(node))
        return AccessSite(access, self.key_of(node), where, _hint(node.value))

    def watched(
        self, site: object, node: ast.Attribute, receiver: ast.expr, context: ast.expr_context
    ) -> ast.Attribute:
        return at(ast.Attribute(self.hook(site, "on", node, receiver), node.attr, context), node)

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        if not isinstance(node.ctx, ast.Load):
            node.value = self.expression(node.value)
            return node
        site = self.site_of("read", node)
        read = self.watched(site, node, self.expression(node.value), ast.Load())
        return self.hook(site, "end", node, read)

    def visit_Name(self, node: ast.Name) -> ast.expr:
        site = self.scopes.reads.get(span_of(node))
        if not site or not isinstance(node.ctx, ast.Load):
            return node
        if not site.is_cell:
            return self.hook(site, "read_global", node, node)
        holder = at(ast.Lambda(ast.arguments(), at(ast.Name(node.id), node)), node)
        return self.hook(site, "read_cell", node, node, holder)

    def visit_Lambda(self, node: ast.Lambda) -> ast.expr:
        self.generic_visit(node)
        site = self.scopes.functions.get(span_of(node))
        return (
            self.hook(site, "made", node, node) if site and (site.cells or site.globals) else node
        )

    def made_decorator(self, node: ast.FunctionDef | ast.AsyncFunctionDef) -> list[ast.expr]:
        site = self.scopes.functions.get(span_of(node))
        if not site or not (site.cells or site.globals):
            return []
        return [member(self.constants.refer(site, node), "made", node)]

    def visit_Call(self, node: ast.Call) -> ast.expr:
        method = node.func if isinstance(node.func, ast.Attribute) else None
        may_reflect = self._may_reflect(node)
        if not method and not may_reflect:
            self.generic_visit(node)
            return node
        site = CallSite(
            self.key_of(method) if method else "",
            self.source.range(span_of(node)),
            _hint(method.value) if method else None,
            _hint(node.args[0]) if node.args else None,
        )
        site.sees_arguments = may_reflect
        if method:
            self._place_as_method_call(node, method)
            function = self.watched(site, method, self.expression(method.value), ast.Load())
        else:
            function = self.expression(node.func)
        node.args = [self.expression(each) for each in node.args]
        node.keywords = [self.visit(each) for each in node.keywords]
        values = (*node.args, *(each.value for each in node.keywords))
        if may_reflect or not all(isinstance(each, ast.Name | ast.Constant) for each in values):
            node.func = self.hook(site, "callee", node, function)
            self._watch_arguments(site, node)
        else:
            node.func = self.hook(site, "call_at_once", node, function)
        return self.hook(site, "end", node, node)

    def _may_reflect(self, node: ast.Call) -> bool:
        if node.keywords or not self._reflective_counts:
            return False
        is_spread = any(isinstance(each, ast.Starred) for each in node.args)
        return is_spread or len(node.args) in self._reflective_counts

    def _watch_arguments(self, site: CallSite, node: ast.Call) -> None:
        def wrap(index: int, plain: str, starred: str) -> None:
            argument = node.args[index]
            if isinstance(argument, ast.Starred):
                argument.value = self.hook(site, starred, argument.value, argument.value)
            else:
                node.args[index] = self.hook(site, plain, argument, argument)

        for index in range(len(node.args) if site.sees_arguments else 0):
            wrap(index, "argument", "spread")
        # Keywords are evaluated last, wherever they stand.
        if node.keywords:
            last = node.keywords[-1]
            last.value = self.hook(site, "call", last.value, last.value)
        else:
            wrap(-1, "call", "call")

    def _place_as_method_call(self, node: ast.Call, method: ast.Attribute) -> None:
        """Python reports a method call at its name's line, but no longer sees this as one."""
        line, end = method.end_lineno or 0, method.end_col_offset or 0
        is_spread = any(isinstance(each, ast.Starred) for each in node.args)
        is_spread |= any(each.arg is None for each in node.keywords)
        is_imported = isinstance(method.value, ast.Name) and method.value.id in self._imported
        count = len(node.args) + len(node.keywords) + bool(node.keywords)
        if line != node.lineno and not is_spread and not is_imported and count < _MANY_ARGUMENTS:
            node.lineno, node.col_offset = line, max(0, end - len(method.attr))
