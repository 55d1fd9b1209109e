"""Steps that are under way. Each belongs to a frame, and those further in nest under it."""

from sys import monitoring
from types import FrameType, MethodWrapperType, ModuleType, WrapperDescriptorType

from . import watch
from .journal import journal
from .model import Operation, Range, Resolution, Step
from .peek import is_a, is_sealed
from .preview import preview_error, shorten
from .resolve import HOOKS, MAX_LINKS, Lookup, Outcome

_stack: list[Observation] = []
# By the id of a frame, which performs one operation at a time.
running: dict[int, Observation] = {}


class Place:
    """An expression of the program, and what it calls its receiver."""

    def __init__(self, where: Range, hint: str | None = None) -> None:
        self.range = where
        self.hint = hint
        # The id of a sealed type or a module whose lookups here are routine, and no longer kept.
        self.thinned: int | None = None

    def skips(self, receiver: object) -> bool:
        """Spares a long loop over `items.append` the cost of resolving it each time."""
        cls = type(receiver)
        if self.thinned != id(receiver if cls is ModuleType else cls):
            return False
        journal.leave_out()
        return True


def write_step(step: Step, finished: bool) -> int | None:
    """Sends a new step, nested under whichever is under way."""
    parent = next((each.index for each in reversed(_stack) if each.index is not None), None)
    if parent is not None:
        step["parent"] = parent
    return journal.write(None, step, finished)


def may_record() -> bool:
    if not journal.recording and not _stack:
        watch.stop()
    return journal.recording


def observe(
    place: Place, frame: FrameType, operation: Operation, lookup: Lookup, via: str | None = None
) -> Observation | None:
    """Describes a lookup that is about to happen, unless it is one routine step too many."""
    routine = lookup.is_routine()
    if not journal.wants(place.range, routine):
        cls = type(lookup.receiver)
        if not lookup.through_super and (cls is ModuleType or is_sealed(cls)):
            place.thinned = id(lookup.receiver if cls is ModuleType else cls)
        return None
    chain = lookup.views(place.hint, frame)
    step: Step = {
        "language": "python",
        "operation": operation,
        "range": place.range,
        "receiver": chain[0]["name"],
        "key": shorten(lookup.key),
        "chain": chain,
        "routine": routine,
    }
    if via := via or ("super()" if lookup.through_super else None):
        step["via"] = via
    return Observation(place, frame, step, lookup)


class Observation:
    """It refers to the program's objects only by id, so that they die when they would untraced."""

    def __init__(self, place: Place, frame: FrameType, step: Step, lookup: Lookup) -> None:
        self.place = place
        self.frame = id(frame)
        self.step = step
        self.outcome = lookup.outcome
        self.subject = (lookup.access, id(lookup.receiver), lookup.key)
        self.index: int | None = None
        # False once a method has been found, and only its call remains.
        self.looking = True
        # `hasattr`, and `getattr` with a default, succeed where the name is missing.
        self.forgiving = False
        if self.outcome.fallback is not None and self.outcome.runs_code():
            watch.also_watch(self.outcome.fallback_code, monitoring.events.PY_START)
        code = self.outcome.hook_code
        if code and code.co_filename != frame.f_code.co_filename:
            watch.also_watch(code, monitoring.events.CALL)

    def enter(self) -> None:
        if stale := running.get(self.frame):
            stale.leave()
        running[self.frame] = self
        _stack.append(self)

    def leave(self) -> None:
        if running.get(self.frame) is self:
            del running[self.frame]
            # It is the last, unless coroutines have switched stacks.
            if _stack[-1] is self:
                _stack.pop()
            else:
                _stack.remove(self)

    def begin(self) -> None:
        if self.index is None:
            self.send(finished=False)
        self.enter()

    def send(self, finished: bool) -> None:
        step, links = self.step, len(self.step["chain"])
        step.pop("resolution", None)
        step.pop("passedOver", None)
        if resolution := _within(self.outcome.resolution, links):
            step["resolution"] = resolution
        if passed := [each for each in self.outcome.passed if each["at"] < links]:
            step["passedOver"] = passed[:MAX_LINKS]
        if self.index is None:
            self.index = write_step(step, finished)
        else:
            journal.write(self.index, step, finished)

    def found(self) -> None:
        """The lookup has succeeded. If nothing had the name, C code answered by its own rules."""
        resolution = self.outcome.resolution
        if self.looking and not self.forgiving and resolution and resolution["how"] == "missing":
            self.outcome.resolution = None
        self.looking = False

    def finish(self, result: str | None) -> None:
        self.leave()
        self.found()
        if result is not None:
            self.step["result"] = result
        self.send(finished=True)

    def fail(self, error: BaseException) -> None:
        # Steps further in are still open only if the call stack was too full to end them.
        while is_a(error, RecursionError) and self._has_inner_steps():
            _stack[-1].fail(error)
        self.leave()
        self.step.pop("result", None)
        self.step["threw"] = preview_error(error)
        self.send(finished=True)

    def _has_inner_steps(self) -> bool:
        return running.get(self.frame) is self and _stack[-1] is not self

    def fall_through(self) -> None:
        if self.looking and self.outcome.fall_through():
            self.send(finished=False)

    def forward(self, default: Outcome | None) -> None:
        """Its hook has asked the default for the same name."""
        resolution = self.outcome.resolution
        if not resolution or resolution["how"] != "hook":
            return
        resolution["forwarded"] = True
        if default and default.resolution:
            resolution["found"] = default.resolution
        if resolution.get("hook") != "__getattr__":
            self.outcome.passed = list(default.passed) if default else []
        self.send(finished=False)


def note_default(lookup: Lookup) -> None:
    """The program is asking Python's default, perhaps on behalf of a hook."""
    subject = (lookup.access, id(lookup.receiver), lookup.key)
    for each in reversed(_stack):
        if each.looking and each.subject == subject:
            return each.forward(lookup.outcome)
    return None


def note_call(frame: FrameType, function: object, first: object) -> None:
    """A hook of the standard library, which is not rewritten, is calling something."""
    asking = running.get(id(frame.f_back))
    if not asking or not asking.looking:
        return
    access, receiver, key = asking.subject
    if type(function) is MethodWrapperType:
        first = function.__self__
    elif type(function) is not WrapperDescriptorType:
        return
    if function.__name__ == HOOKS[access] and id(first) == receiver:
        asking.forward(Lookup(access, first, key, hooks=False).outcome)


def note_start(frame: FrameType) -> None:
    """If this is `__getattr__` starting, a descriptor written in C has raised `AttributeError`."""
    asking = running.get(id(frame.f_back))
    if asking and asking.outcome.fallback_code is frame.f_code is not asking.outcome.hook_code:
        key = asking.subject[2]
        if any(type(value) is str and value == key for value in frame.f_locals.values()):
            asking.fall_through()


def note_unwind(frame: FrameType, error: BaseException) -> None:
    if is_a(error, AttributeError) and (asking := running.get(id(frame.f_back))):
        asking.fall_through()


def _within(resolution: Resolution | None, links: int) -> Resolution | None:
    """The resolution, without any part that points past the links that are shown."""
    if not resolution or resolution.get("at", 0) >= links:
        return None
    kept = resolution.copy()
    if kept.get("hides", 0) >= links:
        kept.pop("hides")
    if found := _within(kept.pop("found", None), links):
        kept["found"] = found
    return kept
