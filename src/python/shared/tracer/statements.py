"""Rewrites statements. A write or deletion gets a statement of its own, with a hook after it.

    a.x, b = pair    becomes    t1, t2 = pair
                                site.on(a).x = site.offer(t1)
                                site.end()
                                b = t2

Annotations, type parameters and match patterns stay as written, since Python reads their syntax.
"""

import ast
from collections.abc import Iterator, Sequence

from .bindings import NamingSite
from .expressions import ExpressionRewriter
from .nodes import at
from .places import Located, span_of
from .temporaries import Temporaries

# An assignment of a value to a target or, with no target, a hook to call.
type Action = tuple[ast.expr | None, ast.expr]


def _leaves(target: ast.expr) -> Iterator[ast.expr]:
    if isinstance(target, ast.Tuple | ast.List):
        for each in target.elts:
            yield from _leaves(each)
    elif isinstance(target, ast.Starred):
        yield from _leaves(target.value)
    else:
        yield target


def _has_attribute(*targets: ast.expr | None) -> bool:
    return any(
        isinstance(leaf, ast.Attribute) for each in targets if each for leaf in _leaves(each)
    )


def _statements(actions: list[Action], place: Located) -> list[ast.stmt]:
    return [
        at(ast.Assign([target], value) if target else ast.Expr(value), place)
        for target, value in actions
    ]


def _static_attributes(targets: Sequence[ast.expr], place: Located) -> list[ast.stmt]:
    """A class's `__static_attributes__` lists each `self.k = …` in it, even one that never runs."""
    stores: list[ast.expr] = [
        at(ast.Attribute(at(ast.Name("self"), leaf), leaf.attr, ast.Store()), leaf)
        for target in targets
        for leaf in _leaves(target)
        if isinstance(leaf, ast.Attribute)
        if isinstance(leaf.value, ast.Name) and leaf.value.id == "self"
    ]
    never = at(ast.Constant(False), place)
    return [at(ast.If(never, [at(ast.Assign(stores, never), place)]), place)] if stores else []


class Rewriter(ExpressionRewriter):
    _is_top_level = True

    def _block(self, body: list[ast.stmt]) -> list[ast.stmt]:
        block = ast.Module(body)
        self.generic_visit(block)
        return block.body

    def _inner_block(self, body: list[ast.stmt], class_name: str) -> list[ast.stmt]:
        outer = self.class_name, self._is_top_level
        self.class_name, self._is_top_level = class_name, False
        body = self._block(body)
        self.class_name, self._is_top_level = outer
        return body

    def visit_arg(self, node: ast.arg) -> ast.arg:
        return node

    def visit_TypeAlias(self, node: ast.TypeAlias) -> ast.stmt:
        return node

    def visit_match_case(self, node: ast.match_case) -> ast.match_case:
        node.guard = node.guard and self.expression(node.guard)
        node.body = self._block(node.body)
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef | ast.AsyncFunctionDef) -> ast.stmt:
        node.decorator_list = [
            *map(self.expression, node.decorator_list),
            *self.made_decorator(node),
        ]
        self.generic_visit(node.args)
        node.body = self._inner_block(node.body, self.class_name)
        return node

    visit_AsyncFunctionDef = visit_FunctionDef

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.stmt:
        node.decorator_list = [*map(self.expression, node.decorator_list)]
        node.bases = [*map(self.expression, node.bases)]
        node.keywords = [*map(self.visit, node.keywords)]
        node.body = self._inner_block(node.body, node.name)
        return node

    def _assign(self, target: ast.expr, value: ast.expr, temporaries: Temporaries) -> list[Action]:
        if isinstance(target, ast.Attribute):
            site = self.site_of("write", target)
            watched = self.watched(site, target, self.expression(target.value), ast.Store())
            offered = self.hook(site, "offer", target, value)
            return [(watched, offered), (None, self.hook(site, "end", target))]
        if not isinstance(target, ast.Tuple | ast.List) or not _has_attribute(target):
            return [(self.expression(target), value)]
        parts: list[ast.expr] = []
        actions: list[Action] = [(at(ast.Tuple(parts, ast.Store()), target), value)]
        for element in target.elts:
            number = temporaries.new()
            part = temporaries.target(number)
            if isinstance(element, ast.Starred):
                part, element = at(ast.Starred(part, ast.Store()), element), element.value
            parts.append(part)
            actions += self._assign(element, temporaries.take(number), temporaries)
        return actions

    def _naming(
        self, targets: Sequence[ast.expr], value: ast.expr, place: Located
    ) -> list[ast.stmt]:
        names = [
            leaf.id for each in targets for leaf in _leaves(each) if isinstance(leaf, ast.Name)
        ]
        if not (self._is_top_level and names) or isinstance(value, ast.Constant):
            return []
        return _statements([(None, self.hook(NamingSite(names), "assigned", place))], place)

    def visit_Assign(self, node: ast.Assign) -> list[ast.stmt]:
        naming = self._naming(node.targets, node.value, node)
        if not _has_attribute(*node.targets):
            self.generic_visit(node)
            return [node, *naming]
        static = _static_attributes(node.targets, node)
        temporaries = Temporaries(self.constants, node)
        value = self.expression(node.value)
        *earlier, last = node.targets
        actions: list[Action] = []
        if earlier:
            number = temporaries.new()
            actions.append((temporaries.target(number), value))
            for target in earlier:
                actions += self._assign(target, temporaries.load(number), temporaries)
            value = temporaries.take(number)
        actions += self._assign(last, value, temporaries)
        return [*temporaries.released_after(_statements(actions, node)), *static, *naming]

    def visit_AnnAssign(self, node: ast.AnnAssign) -> list[ast.stmt]:
        if node.value and isinstance(node.target, ast.Attribute):
            # Python neither evaluates nor keeps the annotation of an attribute.
            return self.visit_Assign(at(ast.Assign([node.target], node.value), node))
        naming = self._naming([node.target], node.value, node) if node.value else []
        node.target = self.visit(node.target)
        node.value = node.value and self.expression(node.value)
        return [node, *naming]

    def visit_AugAssign(self, node: ast.AugAssign) -> list[ast.stmt]:
        target = node.target
        if not isinstance(target, ast.Attribute):
            self.generic_visit(node)
            if not isinstance(target, ast.Name) or span_of(target) not in self.scopes.reads:
                return [node]
            # Reading a variable once more has no effect.
            read = self.expression(at(ast.Name(target.id), target))
            return [at(ast.Expr(read), node), node]
        temporaries = Temporaries(self.constants, node)
        receiver, value = temporaries.new(), temporaries.new()
        reading, writing = self.site_of("read", target), self.site_of("write", target)
        read = self.watched(reading, target, temporaries.load(receiver), ast.Load())
        before: list[Action] = [
            (temporaries.target(receiver), self.expression(target.value)),
            (temporaries.target(value), self.hook(reading, "end", target, read)),
        ]
        node.target, node.value = temporaries.target(value), self.expression(node.value)
        written = self.watched(writing, target, temporaries.take(receiver), ast.Store())
        after: list[Action] = [
            (written, self.hook(writing, "offer", target, temporaries.take(value))),
            (None, self.hook(writing, "end", target)),
        ]
        return temporaries.released_after(
            [*_statements(before, node), node, *_statements(after, node)]
        )

    def visit_Delete(self, node: ast.Delete) -> list[ast.stmt]:
        body: list[ast.stmt] = []
        for target in (leaf for each in node.targets for leaf in _leaves(each)):
            if isinstance(target, ast.Attribute):
                site = self.site_of("delete", target)
                watched = self.watched(site, target, self.expression(target.value), ast.Del())
                body.append(at(ast.Delete([watched]), node))
                body.append(at(ast.Expr(self.hook(site, "end", target)), node))
            else:
                body.append(at(ast.Delete([self.expression(target)]), node))
        return body or [node]

    def _received(self, target: ast.expr) -> tuple[ast.expr, list[ast.stmt]]:
        """A stand-in for the target of `for` or `with`, and statements that pass its value on."""
        if not _has_attribute(target):
            return self.expression(target), []
        static = _static_attributes([target], target)
        temporaries = Temporaries(self.constants, target)
        number = temporaries.new()
        body = _statements(self._assign(target, temporaries.take(number), temporaries), target)
        return temporaries.target(number), [*temporaries.released_after(body), *static]

    def visit_For(self, node: ast.For | ast.AsyncFor) -> ast.stmt:
        node.iter = self.expression(node.iter)
        node.target, first = self._received(node.target)
        node.body, node.orelse = first + self._block(node.body), self._block(node.orelse)
        return node

    visit_AsyncFor = visit_For

    def visit_With(self, node: ast.With | ast.AsyncWith) -> ast.stmt:
        first: list[ast.stmt] = []
        for index, item in enumerate(node.items, start=1):
            item.context_expr = self.expression(item.context_expr)
            if item.optional_vars:
                item.optional_vars, first = self._received(item.optional_vars)
            if first:
                # The later items must wait for this one's assignment.
                if later := node.items[index:]:
                    node.items, node.body = (
                        node.items[:index],
                        [at(type(node)(later, node.body), node)],
                    )
                break
        node.body = first + self._block(node.body)
        return node

    visit_AsyncWith = visit_With

    def visit_comprehension(self, node: ast.comprehension) -> list[ast.comprehension]:
        """There are no statements here, but `for target in [value]` assigns, and `if` evaluates."""
        target = node.target
        if not _has_attribute(target):
            self.generic_visit(node)
            return [node]
        temporaries = Temporaries(self.constants, target)
        number = temporaries.new()
        clauses = [
            ast.comprehension(
                temporaries.target(number), self.expression(node.iter), [], node.is_async
            )
        ]
        actions = self._assign(target, temporaries.take(number), temporaries)
        for assigned, value in [*actions, (None, temporaries.release())]:
            if assigned:
                clauses.append(ast.comprehension(assigned, at(ast.List([value]), target), [], 0))
            else:
                # A list with something in it is true, whatever that is.
                clauses[-1].ifs.append(at(ast.List([value]), target))
        clauses[-1].ifs += map(self.expression, node.ifs)
        return clauses
