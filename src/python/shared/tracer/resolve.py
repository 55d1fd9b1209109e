"""Works out how Python will resolve a lookup, by reading dictionaries alone."""

from _thread import _local  # pyright: ignore[reportPrivateUsage]
from types import (
    CodeType,
    FrameType,
    GenericAlias,
    GetSetDescriptorType,
    MemberDescriptorType,
    ModuleType,
    WrapperDescriptorType,
)
from typing import cast
from weakref import CallableProxyType, ProxyType

from .chain import links_of
from .model import Access, Loss, ObjectView, PassedOver, Resolution
from .peek import ABSENT, code_of, has_get, is_a, is_data_descriptor, slot_value

MAX_LINKS = 100

HOOKS: dict[Access, str] = {
    "read": "__getattribute__",
    "write": "__setattr__",
    "delete": "__delattr__",
}
# These look attributes up by rules of their own, written in C.
_OPAQUE: tuple[type, ...] = (ProxyType, CallableProxyType, GenericAlias, _local)
_INERT_DESCRIPTORS = frozenset(("function", "staticmethod", "classmethod", "slot"))


class Outcome:
    """How a lookup ends. It holds none of the program's objects, so it can be kept for later."""

    def __init__(self, resolution: Resolution | None, passed: list[PassedOver]) -> None:
        self.resolution: Resolution | None = resolution
        self.passed = passed
        # The link whose `__getattr__` would answer an `AttributeError`.
        self.fallback: int | None = None
        self.fallback_code: CodeType | None = None
        self.hook_code: CodeType | None = None

    def runs_code(self) -> bool:
        if not self.resolution:
            return True
        how = self.resolution["how"]
        is_inert = self.resolution.get("type") in _INERT_DESCRIPTORS
        return how == "hook" or (how == "descriptor" and not is_inert)

    def fall_through(self) -> bool:
        """What was to answer has raised `AttributeError`. True if `__getattr__` now takes over."""
        failed, at = self.resolution, self.fallback
        if at is None or not failed:
            return False
        if "at" in failed and (kind := failed.get("hook") or failed.get("type")):
            self.passed.append({"at": failed["at"], "why": "raised", "type": kind})
        self.resolution = {"how": "hook", "at": at, "hook": "__getattr__", "forwarded": False}
        self.fallback = None
        return True


class Lookup:
    """With `hooks` false it is Python's default lookup, as `object.__getattribute__` does it."""

    def __init__(self, access: Access, receiver: object, key: str, hooks: bool = True) -> None:
        self.access: Access = access
        self.key = key
        parent = _as_super(receiver) if access == "read" else None
        self.through_super = parent is not None
        self.receiver = parent[0] if parent else receiver
        self._links, self._types_from = links_of(self.receiver)
        self._holders = [at for at, link in enumerate(self._links) if link.get(key) is not ABSENT]
        if parent:
            self.outcome = self._read_after(*parent[1:])
        elif issubclass(type(receiver), _OPAQUE):
            self.outcome = Outcome(None, [])
        else:
            self.outcome = self._read() if access == "read" else self._change()
            if hooks:
                self._apply_hooks()

    def is_routine(self) -> bool:
        resolution = self.outcome.resolution
        if self.access != "read" or not resolution or resolution["how"] == "hook":
            return False
        if "at" not in resolution:
            return False
        link = self._links[resolution["at"]]
        # Each class has a descriptor of its own for `__dict__`, but Python made it.
        return link.is_built_in() or type(link.get(self.key)) is GetSetDescriptorType

    def views(self, hint: str | None, scope: FrameType) -> list[ObjectView]:
        resolution = self.outcome.resolution
        keys = [self.key]
        if resolution and "hook" in resolution and resolution["hook"] != self.key:
            keys.append(resolution["hook"])
        if self.outcome.fallback is not None and "__getattr__" not in keys:
            keys.append("__getattr__")
        return [
            link.view(keys[:1] if link.is_built_in() and at else keys, hint, scope)
            for at, link in enumerate(self._links[: min(self._shown(), MAX_LINKS)])
        ]

    def _shown(self) -> int:
        """How many links matter: a metaclass does only if it takes part."""
        links, resolution = self._links, self.outcome.resolution
        if links[-1].role != "metaclass":
            return len(links)
        at = resolution.get("at", 0) if resolution else 0
        if at == len(links) - 1:
            return len(links)
        is_missing = resolution is not None and resolution["how"] == "missing"
        custom = [i for i in range(self._types_from, len(links)) if not links[i].is_built_in()]
        may_fall = self.outcome.fallback is not None and self.outcome.runs_code()
        takes_part = at >= self._types_from or may_fall
        if takes_part or any(is_missing or i in self._holders for i in custom):
            return len(links) - 1  # `object` already ends the class's own MRO.
        return self._types_from

    def _on_type(self, key: str) -> int | None:
        links = self._links
        found = (
            at for at in range(self._types_from, len(links)) if links[at].get(key) is not ABSENT
        )
        return next(found, None)

    def _lost(self, at: int, why: Loss) -> PassedOver:
        kind = self._links[at].descriptor_type(self.key)
        return {"at": at, "why": why, "type": kind} if kind else {"at": at, "why": why}

    def _won_by(self, winner: int, before: Loss = "outranked") -> Outcome:
        link = self._links[winner]
        value, kind = link.get(self.key), link.descriptor_type(self.key)
        runs = has_get(value) if self.access == "read" else winner >= self._types_from
        resolution: Resolution = {"how": "value", "at": winner}
        if kind and runs:
            data = is_data_descriptor(value)
            resolution = {"how": "descriptor", "at": winner, "type": kind, "data": data}
        losers = (at for at in self._holders if at != winner)
        return Outcome(
            resolution, [self._lost(at, before if at < winner else "hidden") for at in losers]
        )

    def _read(self) -> Outcome:
        if not self._holders:
            return Outcome({"how": "missing"}, [])
        at = self._on_type(self.key)
        if at is not None and at != self._holders[0]:
            value = self._links[at].get(self.key)
            if is_data_descriptor(value) and has_get(value):
                return self._won_by(at)
        return self._won_by(self._holders[0])

    def _read_after(self, cls: type, start_type: type) -> Outcome:
        links = self._links
        is_own = id(start_type) == id(self.receiver)
        searched = range(self._types_from) if is_own else range(self._types_from, len(links))
        after = next((at for at in searched if links[at].owner is cls), None)
        if after is None or self.key == "__class__":
            return Outcome(None, [])
        self._holders = [at for at in self._holders if at < searched.stop]
        winner = next((at for at in self._holders if at > after), None)
        if winner is None:
            return Outcome({"how": "missing"}, [self._lost(at, "skipped") for at in self._holders])
        return self._won_by(winner, before="skipped")

    def _change(self) -> Outcome:
        own, at = self._links[0], self._on_type(self.key)
        is_class = own.role == "class"
        if is_class and own.is_built_in():
            return Outcome({"how": "missing"}, [])
        if at is not None and is_data_descriptor(self._links[at].get(self.key)):
            return self._won_by(at)
        if 0 in self._holders:
            return self._won_by(0)
        if self.access == "delete" or (own.entries is None and not is_class):
            return Outcome({"how": "missing"}, [])
        if self._holders:
            return Outcome({"how": "created", "hides": self._holders[0]}, [])
        return Outcome({"how": "created"}, [])

    def _apply_hooks(self) -> None:
        name = HOOKS[self.access]
        at = self._on_type(name)
        if at is not None and not _is_default(hook := self._links[at].get(name), name):
            bypassed = [self._lost(holder, "bypassed") for holder in self._holders]
            self.outcome = Outcome(
                {"how": "hook", "at": at, "hook": name, "forwarded": False}, bypassed
            )
            self.outcome.hook_code = code_of(hook)
        if self.access != "read":
            return
        is_module = is_a(self.receiver, ModuleType)
        has_own = is_module and self._links[0].get("__getattr__") is not ABSENT
        at = self.outcome.fallback = 0 if has_own else self._on_type("__getattr__")
        if at is not None:
            self.outcome.fallback_code = code_of(self._links[at].get("__getattr__"))
            if self._is_sure_to_fail():
                self.outcome.fall_through()

    def _is_sure_to_fail(self) -> bool:
        """An empty slot and a property with no getter raise without running any Python code."""
        resolution = self.outcome.resolution
        if not resolution or resolution["how"] == "missing":
            return True
        at = resolution.get("at", 0)
        if resolution["how"] != "descriptor" or at < self._types_from:
            return False
        descriptor = self._links[at].get(self.key)
        if type(descriptor) is MemberDescriptorType:
            return slot_value(descriptor, self.receiver) is ABSENT
        return type(descriptor) is property and descriptor.fget is None


def _is_default(hook: object, name: str) -> bool:
    # `__setattr__ = dict.__setitem__` is built in too, but is no default.
    return type(hook) is WrapperDescriptorType and hook.__name__ == name


def _as_super(value: object) -> tuple[object, type, type] | None:
    """A bound `super`'s object, the class to start after, and the class whose MRO it follows."""
    if type(value) is not super:
        return None
    receiver, cls, start_type = (
        vars(super)[name].__get__(value) for name in ("__self__", "__thisclass__", "__self_class__")
    )
    return None if start_type is None else (receiver, cast("type", cls), cast("type", start_type))
