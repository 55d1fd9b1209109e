"""The hooks around a method call, and around a call that may turn out to be `getattr` or its kin.

Between the lookup and the call come the arguments, which can run other steps, raise or yield.
"""

from collections.abc import Callable
from types import FrameType, MethodWrapperType, WrapperDescriptorType
from typing import cast
from weakref import ref

from .model import Access, Operation, Range
from .observation import Observation, Place, may_record, note_default, observe, running
from .peek import is_a, plain_text
from .preview import class_name, preview
from .resolve import HOOKS, Lookup
from .watch import hook

_BUILT_INS: dict[int, tuple[str, Access]] = {
    id(getattr): ("getattr", "read"),
    id(hasattr): ("hasattr", "read"),
    id(setattr): ("setattr", "write"),
    id(delattr): ("delattr", "delete"),
}
_ACCESS_OF_HOOK: dict[str, Access] = {name: access for access, name in HOOKS.items()}


class Reflection:
    """A call of a function that looks up the name that it is given."""

    def __init__(self, via: str, access: Access, is_default: bool) -> None:
        self.via = via
        self.access: Access = access
        self.is_default = is_default
        # None once some have come from an iterable that cannot be read twice.
        self.arguments: list[Callable[[], object]] | None = []
        self.is_bound = False

    def add(self, value: object) -> None:
        if self.arguments is None:
            return
        try:
            # A generator may be dropped among the arguments, and must then free them.
            self.arguments.append(ref(value))
        except TypeError:
            self.arguments.append(lambda: value)

    def observe(self, place: Place, frame: FrameType) -> Observation | None:
        arguments = [each() for each in self.arguments or ()]
        counts = (2, 3) if self.via == "getattr" else (3,) if self.access == "write" else (2,)
        if len(arguments) not in counts or (key := plain_text(arguments[1])) is None:
            return None
        lookup = Lookup(self.access, arguments[0], key, hooks=not self.is_default)
        if self.is_default:
            note_default(lookup)
        operation: Operation = "in" if self.via == "hasattr" else self.access
        seen = observe(place, frame, operation, lookup, self.via)
        if seen and self.access == "write":
            seen.step["result"] = preview(arguments[2])
        elif seen:
            seen.forgiving = operation == "in" or len(arguments) == 3
        return seen


def _reflection_of(function: object) -> Reflection | None:
    if known := _BUILT_INS.get(id(function)):
        return Reflection(*known, is_default=False)
    if type(function) is not WrapperDescriptorType and type(function) is not MethodWrapperType:
        return None
    if not (access := _ACCESS_OF_HOOK.get(function.__name__)):
        return None
    via = f"{class_name(function.__objclass__)}.{function.__name__}"
    reflection = Reflection(via, access, is_default=True)
    if type(function) is MethodWrapperType:
        reflection.is_bound = True
        reflection.add(function.__self__)
    return reflection


class _Pending:
    """A call whose arguments are being evaluated."""

    def __init__(
        self, method: Observation | None, found: str, reflection: Reflection | None
    ) -> None:
        self.method = method
        self.found = found
        self.reflection = reflection

    def end_as_read(self) -> None:
        """The method was looked up, but its call is not a step."""
        if self.method:
            self.method.step["operation"] = "read"
            self.method.finish(self.found)


# By the id of a frame. Calls nest in each other's arguments, so it may have several.
_pending: dict[int, dict[CallSite, _Pending]] = {}


def note_raise(frame: FrameType, error: BaseException) -> None:
    if seen := running.get(id(frame)):
        seen.fail(error)
    # These also end a loop or an `await` among the arguments.
    elif is_a(error, StopIteration) or is_a(error, StopAsyncIteration):
        return
    for call in _pending.pop(id(frame), {}).values():
        call.end_as_read()


class CallSite(Place):
    def __init__(self, key: str, where: Range, hint: str | None, subject_hint: str | None) -> None:
        super().__init__(where, hint)
        self.key = key
        # If this turns out to be `getattr(o, k)`, the receiver is its first argument.
        self._unbound = Place(where, subject_hint)
        self._bound = Place(where, hint)
        # Whether `argument` and `spread` are shown every argument.
        self.sees_arguments = False

    @hook
    def on(self, frame: FrameType, receiver: object) -> None:
        if not may_record() or self.skips(receiver):
            return
        if seen := observe(self, frame, "call", Lookup("read", receiver, self.key)):
            # A lookup that runs no code waits for the call, to follow its arguments' steps.
            if seen.outcome.runs_code():
                seen.begin()
            else:
                seen.enter()

    @hook
    def callee(self, frame: FrameType, function: object) -> None:
        method = self._looked_up(frame)
        reflection = _reflection_of(function) if self.sees_arguments else None
        if method or reflection:
            call = _Pending(method, preview(function), reflection)
            _pending.setdefault(id(frame), {})[self] = call
        elif _pending:
            self._take(frame)

    @hook
    def call_at_once(self, frame: FrameType, _function: object) -> None:
        """Stands for `callee` and `call`, where the arguments can make no step."""
        if method := self._looked_up(frame):
            method.begin()

    @hook
    def argument(self, frame: FrameType, value: object) -> None:
        if reflection := self._reflection(frame):
            reflection.add(value)

    @hook
    def spread(self, frame: FrameType, values: object) -> None:
        if not (reflection := self._reflection(frame)):
            return
        if type(values) is tuple or type(values) is list:
            for value in cast("list[object]", values)[:4]:
                reflection.add(value)
        else:
            reflection.arguments = None

    @hook
    def call(self, frame: FrameType, _last_argument: object) -> None:
        if not (call := self._take(frame)):
            return
        seen = None
        if (reflection := call.reflection) and may_record():
            seen = reflection.observe(self._bound if reflection.is_bound else self._unbound, frame)
        if seen:
            seen.place = self
            if call.method and call.method.index is not None:
                call.end_as_read()
        if seen := seen or call.method:
            seen.begin()

    @hook
    def end(self, frame: FrameType, value: object) -> None:
        seen = running.get(id(frame))
        if seen and seen.place is self:
            seen.finish(preview(value) if seen.subject[0] == "read" else None)

    def _looked_up(self, frame: FrameType) -> Observation | None:
        seen = running.get(id(frame))
        if not seen or seen.place is not self:
            return None
        seen.leave()
        seen.found()
        return seen

    def _reflection(self, frame: FrameType) -> Reflection | None:
        calls = _pending.get(id(frame))
        return calls[self].reflection if calls and self in calls else None

    def _take(self, frame: FrameType) -> _Pending | None:
        if not (calls := _pending.get(id(frame))):
            return None
        call = calls.pop(self, None)
        if not calls:
            del _pending[id(frame)]
        return call
