"""Names objects, without keeping them alive. The user's names come first."""

from collections.abc import Callable
from itertools import count
from sys import monitoring
from types import FrameType, FunctionType, ModuleType
from weakref import ref

from .journal import journal
from .peek import code_of, inherited, is_a, is_built_in, plain_text
from .preview import class_name, is_scalar, module_name, preview, shorten
from .watch import also_watch

# A name gives way only to one of a higher rank.
KIND, USER, TOP_LEVEL, OWN = range(4)


class Identity:
    def __init__(self, owner: Callable[[], object] | None) -> None:
        self.id = next(_ids)
        self.name = ""
        self.base = ""
        self.rank = -1
        # Addresses are reused. This tells whether the object at one is still the same.
        self.owner = owner


_ids = count(1)
_identities: dict[object, Identity] = {}
_uses: dict[str, int] = {}
_taken_bare: set[str] = set()
_first_holders: dict[int, str] = {}


def identify(value: object, hint: str | None = None, scope: FrameType | None = None) -> Identity:
    """`hint` is what the code in `scope` calls the value."""
    if is_scalar(value):
        return _identify_scalar(preview(value))
    identity = _known(value)
    if identity and identity.rank >= TOP_LEVEL:
        return identity
    base, rank = _best_name(value, hint, scope)
    identity = identity or _register(value, base)
    _adopt(identity, base, rank)
    return identity


def note_holder(variables: dict[str, object], name: str) -> None:
    """A top-level variable was just assigned."""
    value = variables.get(name)
    if is_scalar(value):
        return
    if variables.get(_first_holders.get(id(value), "")) is not value:
        _first_holders[id(value)] = name
    if identity := _known(value):
        _adopt(identity, name, TOP_LEVEL)


def note_initialiser(frame: FrameType) -> None:
    """An object with no weak reference is known to be new when its `__init__` starts."""
    instance, caller = _first_argument(frame), frame.f_back
    identity = _known(instance)
    if identity and not identity.owner and not (caller and _is_making(caller, instance)):
        del _identities[id(instance), id(type(instance))]


def _is_making(frame: FrameType, instance: object) -> bool:
    return frame.f_code.co_name == "__new__" or _first_argument(frame) is instance


def _first_argument(frame: FrameType) -> object:
    code = frame.f_code
    return frame.f_locals.get(code.co_varnames[0]) if code.co_argcount else None


def _identify_scalar(text: str) -> Identity:
    if text not in _identities:
        _identities[text] = Identity(None)
        _identities[text].name = text
    return _identities[text]


def _known(value: object) -> Identity | None:
    identity = _identities.get((id(value), id(type(value)))) or _identities.get(id(value))
    return identity if identity and (not identity.owner or identity.owner() is value) else None


def _register(value: object, base: str) -> Identity:
    cls = type(value)
    try:
        identity = _identities[id(value)] = Identity(ref(value))
    except TypeError:
        if is_built_in(cls):
            # Nothing says when a list or a dict dies, so under another name it counts as another.
            key = (id(value), id(cls), base)
            return _identities.get(key) or _identities.setdefault(key, Identity(None))
        also_watch(code_of(inherited(cls, "__init__")), monitoring.events.PY_START)
        identity = _identities[id(value), id(cls)] = Identity(None)
    return identity


def _best_name(value: object, hint: str | None, scope: FrameType | None) -> tuple[str, int]:
    if is_a(value, type):
        return class_name(value), OWN
    if is_a(value, ModuleType):
        return module_name(value), OWN
    if type(value) is FunctionType and value.__code__.co_name != "<lambda>":
        return plain_text(value.__name__) or "function", OWN
    if scope and (holder := _holder(value, scope.f_globals)):
        return holder, TOP_LEVEL
    return (hint, USER) if hint else (class_name(type(value)), KIND)


def _holder(value: object, variables: dict[str, object]) -> str | None:
    first = _first_holders.get(id(value))
    if first and variables.get(first) is value:
        return first
    return next((plain_text(name) for name, held in variables.items() if held is value), None)


def _adopt(identity: Identity, base: str, rank: int) -> None:
    if rank <= identity.rank:
        return
    had_name, was_given = identity.rank >= KIND, identity.rank >= USER
    identity.rank = rank
    if base == identity.base and was_given:
        return
    identity.base = base
    identity.name = _numbered(shorten(base), given=rank >= USER)
    if had_name:
        journal.post({"type": "renamed", "id": identity.id, "name": identity.name})


def _numbered(base: str, given: bool) -> str:
    """A name that the user gave needs no number the first time."""
    if given and base not in _taken_bare:
        _taken_bare.add(base)
        return base
    # The bare name stands for number 1, except beside the instances that are named after a class.
    series = base if given else f"{base} #"
    _uses[series] = _uses.get(series, int(given)) + 1
    return f"{base} #{_uses[series]}"
