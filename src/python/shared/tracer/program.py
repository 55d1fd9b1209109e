"""Compiles a program with hooks in it, and starts listening to the interpreter."""

import ast
import sys
import warnings
from collections.abc import Callable
from sys import monitoring
from types import CodeType, FrameType

from . import bindings, calls, names, observation, watch
from .journal import journal
from .nodes import Constants
from .places import Source
from .scopes import Scopes
from .statements import Rewriter

# The rewriter takes several frames for each level of the program's syntax.
REWRITING_DEPTH = 5000


def tracing_compiler(
    send: Callable[[str], object], max_steps: int, routine_allowance: int
) -> Callable[[str, CodeType], CodeType]:
    """Gives the driver's `instrument`. `send` gets each message of the trace as JSON."""

    def instrument(text: str, plain: CodeType) -> CodeType:
        journal.open(send, max_steps, routine_allowance)
        monitoring.use_tool_id(watch.TOOL, "trace")
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(REWRITING_DEPTH)
        try:
            code = _rewrite(text, plain)
        except RecursionError, SyntaxError:
            # With hooks in it, the program nests more deeply than Python allows.
            journal.truncate()
            return plain
        finally:
            sys.setrecursionlimit(limit)
        _listen()
        return code

    return instrument


def _rewrite(text: str, plain: CodeType) -> CodeType:
    # The program's own warnings were given when `plain` was compiled.
    with warnings.catch_warnings(action="ignore"):
        tree = ast.parse(text, plain.co_filename)
        source, constants = Source(text), Constants(text)
        Rewriter(source, tree, Scopes(source, tree, plain), constants).visit(tree)
        code = compile(tree, plain.co_filename, "exec", dont_inherit=True)
    return constants.fill(code, _watch_cells)


def _watch_cells(code: CodeType) -> None:
    if code.co_cellvars:
        watch.also_watch(code, monitoring.events.PY_START)


def _note_start(frame: FrameType) -> None:
    if frame.f_code.co_cellvars:
        bindings.note_call_start(frame)
    if frame.f_code.co_name == "__init__":
        names.note_initialiser(frame)
    observation.note_start(frame)


def _listen() -> None:
    events = monitoring.events
    watch.listen(events.RAISE, calls.note_raise)
    watch.listen(events.PY_UNWIND, observation.note_unwind)
    # These two are switched on only for the code that needs them.
    watch.listen(events.PY_START, _note_start)
    watch.listen(events.CALL, observation.note_call)
    watch.start(events.RAISE | events.PY_UNWIND)
