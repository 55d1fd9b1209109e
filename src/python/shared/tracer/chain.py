"""The objects that a lookup searches, and how the diagram shows them."""

from collections.abc import Iterable
from itertools import islice
from types import (
    ClassMethodDescriptorType,
    FrameType,
    FunctionType,
    MemberDescriptorType,
    MethodDescriptorType,
    ModuleType,
    WrapperDescriptorType,
)

from .model import Member, ObjectView, Role
from .names import identify
from .peek import (
    ABSENT,
    dict_get,
    dict_items,
    has_get,
    instance_dict,
    is_a,
    is_built_in,
    is_data_descriptor,
    mro_of,
    namespace_of,
)
from .preview import class_name, preview, shorten

MAX_MEMBERS = 6

_DESCRIPTOR_NAMES = {
    id(FunctionType): "function",
    id(MethodDescriptorType): "function",
    id(WrapperDescriptorType): "function",
    id(ClassMethodDescriptorType): "classmethod",
    id(MemberDescriptorType): "slot",
}
# Python puts these in a class by itself. They are shown only when they are looked up.
_BOOKKEEPING = frozenset(
    {
        "__module__",
        "__firstlineno__",
        "__static_attributes__",
        "__doc__",
        "__dict__",
        "__weakref__",
        "__annotate_func__",
        "__annotations_cache__",
        "__classdictcell__",
        "__orig_bases__",
        "__parameters__",
        "__type_params__",
        "__abstractmethods__",
    }
)


def descriptor_type(value: object) -> str | None:
    if name := _DESCRIPTOR_NAMES.get(id(type(value))):
        return name
    return shorten(class_name(type(value))) if has_get(value) or is_data_descriptor(value) else None


class Link:
    """One object of a chain. It holds the object, so it must not outlive the hook that made it."""

    __slots__ = ("entries", "owner", "role")

    def __init__(self, owner: object, role: Role) -> None:
        self.owner = owner
        self.role: Role = role
        self.entries = None if is_a(owner, type) else instance_dict(owner)

    def get(self, key: str) -> object:
        if is_a(self.owner, type):
            return namespace_of(self.owner).get(key, ABSENT)
        return ABSENT if self.entries is None else dict_get(self.entries, key, ABSENT)

    def is_built_in(self) -> bool:
        return is_built_in(self.owner) if is_a(self.owner, type) else is_a(self.owner, ModuleType)

    def descriptor_type(self, key: str) -> str | None:
        """What an instance holds is never treated as a descriptor."""
        return None if self.role == "instance" else descriptor_type(self.get(key))

    def view(self, keys: Iterable[str], hint: str | None, scope: FrameType) -> ObjectView:
        """Shows a few members, and each of `keys` that the object has."""
        identity = identify(self.owner, hint, scope)
        shown, total = self._some_keys()
        shown += [key for key in keys if key not in shown]
        members = [self._member(key) for key in shown if self.get(key) is not ABSENT]
        return {
            "id": identity.id,
            "name": identity.name,
            "members": members,
            "more": max(0, total - len(members)),
            "role": self.role,
        }

    def _some_keys(self) -> tuple[list[str], int]:
        limit = 0 if self.is_built_in() else MAX_MEMBERS
        if is_a(self.owner, type):
            namespace = namespace_of(self.owner)
            total = len(namespace) - sum(key in namespace for key in _BOOKKEEPING)
            keys = (key for key in namespace if type(key) is str and key not in _BOOKKEEPING)
            return list(islice(keys, limit)), total
        items = dict_items({} if self.entries is None else self.entries)
        keys = (key for key, _ in items if type(key) is str)
        return list(islice(keys, limit)), len(items)

    def _member(self, key: str) -> Member:
        if kind := self.descriptor_type(key):
            return {"key": shorten(key), "kind": "accessor", "preview": kind}
        return {"key": shorten(key), "kind": "value", "preview": preview(self.get(key), 0)}


def links_of(receiver: object) -> tuple[list[Link], int]:
    """The receiver's own links and then its type's, with the index at which its type's begin."""
    if is_a(receiver, type):
        own, role = [Link(cls, "class") for cls in mro_of(receiver)], "metaclass"
    else:
        own, role = [Link(receiver, "instance")], "class"
    return own + [Link(cls, role) for cls in mro_of(type(receiver))], len(own)
