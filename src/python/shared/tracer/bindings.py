"""The hooks that follow closures' cells and globals, and count the functions that share them."""

from itertools import count
from types import CellType, FrameType, FunctionType
from weakref import ref

from .journal import journal
from .model import Range, Step
from .names import note_holder
from .observation import may_record, write_step
from .preview import preview, shorten
from .watch import hook

_ids = count(1)
_calls = count(1)
# By the id of a frame that makes cells: which call it is, since ids are reused.
_call_of: dict[int, int] = {}
_cells: dict[int, Variable] = {}


class Declaration:
    """A name in one scope. `is_definition`: a top-level `def`, `class` or `import` binds it."""

    def __init__(self, name: str, where: Range, is_definition: bool = False) -> None:
        self.name = name
        self.range = where
        self.is_definition = is_definition
        self.instances = 0
        self._global: Variable | None = None

    def as_global(self) -> Variable:
        self._global = self._global or Variable(self, None)
        return self._global


class Variable:
    """One cell or global. It holds neither the cell nor the functions, which may then die."""

    def __init__(self, declaration: Declaration, call: int | None) -> None:
        declaration.instances += 1
        self.id = next(_ids)
        self.instance = declaration.instances
        self.declaration = declaration
        self.call = call
        self.functions: dict[int, ref[FunctionType]] = {}

    def is_held(self) -> bool:
        return any(function() for function in self.functions.values())

    def sharers(self) -> int:
        return sum(function() is not None for function in self.functions.values())


def note_call_start(frame: FrameType) -> None:
    _call_of[id(frame)] = next(_calls)


def _owning_call(frame: FrameType | None, name: str) -> int | None:
    """The call whose cell this is, looking out through class bodies and generator expressions."""
    while frame and name not in frame.f_code.co_cellvars:
        frame = frame.f_back if name in frame.f_code.co_freevars else None
    return _call_of.get(id(frame)) if frame else None


def _variable_in(cell: CellType, declaration: Declaration, maker: FrameType | None) -> Variable:
    known = _cells.get(id(cell))
    call = _owning_call(maker, declaration.name)
    # A cell cannot be weakly referred to. It is the one seen at its address before if a function
    # has kept that one alive, or the call that made it is still going.
    if (
        known
        and known.declaration is declaration
        and (call in (None, known.call) or known.is_held())
    ):
        return known
    _cells[id(cell)] = Variable(declaration, call)
    return _cells[id(cell)]


class FunctionSite:
    """A `def` or `lambda`, with the cells and the globals that it uses."""

    def __init__(self, cells: dict[str, Declaration]) -> None:
        self.cells = cells
        self.globals: set[Declaration] = set()

    @hook
    def made(self, frame: FrameType, function: FunctionType) -> None:
        if not may_record():
            return
        variables = [declaration.as_global() for declaration in self.globals]
        for name, cell in zip(
            function.__code__.co_freevars, function.__closure__ or (), strict=True
        ):
            if name in self.cells:
                variables.append(_variable_in(cell, self.cells[name], frame))
        for variable in variables:
            variable.functions[id(function)] = ref(function)


class VariableSite:
    """A function's read of a name of an enclosing scope."""

    def __init__(self, declaration: Declaration, where: Range, is_cell: bool) -> None:
        self.declaration = declaration
        self.range = where
        self.is_cell = is_cell

    @hook
    def read_global(self, _frame: FrameType, value: object) -> None:
        if may_record() and journal.wants(self.range, self.declaration.is_definition):
            self._record(self.declaration.as_global(), value)

    @hook
    def read_cell(self, _frame: FrameType, read: tuple[object, FunctionType]) -> None:
        """A frame does not give up its cells, so the code passes a lambda that has this one."""
        value, holder = read
        if may_record() and holder.__closure__:
            self._record(_variable_in(holder.__closure__[0], self.declaration, None), value)

    def _record(self, variable: Variable, value: object) -> None:
        step: Step = {
            "language": "python",
            "operation": "variable",
            "range": self.range,
            "key": shorten(self.declaration.name),
            "result": preview(value),
            "chain": [],
            "binding": {
                "id": variable.id,
                "instance": variable.instance,
                "keyword": "cell" if self.is_cell else "global",
                "declaredAt": self.declaration.range,
                # The reader is a function, even where its making could not be counted.
                "closures": variable.sharers() or 1,
            },
            "routine": self.declaration.is_definition,
        }
        write_step(step, finished=True)


class NamingSite:
    """A top-level assignment, which names the objects that it stores."""

    def __init__(self, names: list[str]) -> None:
        self.names = names

    @hook
    def assigned(self, frame: FrameType, _nothing: None) -> None:
        if may_record():
            for name in self.names:
                note_holder(frame.f_globals, name)
