"""Looks into objects without running any of the program's code.

Even `cls.__name__`, `isinstance(x, int)` and `type(x) in (a, b)` can reach a hook, a `__class__`
property or a metaclass's `__eq__`. So this goes through the descriptors of the built-in types.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from types import CodeType, FunctionType, GetSetDescriptorType, MemberDescriptorType, MethodType
from typing import TypeIs, cast

ABSENT = object()
IMMUTABLE_TYPE_FLAG = 1 << 8
MAX_CHECKED_KEYS = 1000

name_of: Callable[[type], str] = vars(type)["__name__"].__get__
namespace_of: Callable[[type], Mapping[object, object]] = vars(type)["__dict__"].__get__
_mro_of: Callable[[type], tuple[type, ...] | None] = vars(type)["__mro__"].__get__
_flags_of: Callable[[type], int] = vars(type)["__flags__"].__get__
_dict_offset_of: Callable[[type], int] = vars(type)["__dictoffset__"].__get__

# Unbound, these pass over whatever a subclass of `dict` overrides.
dict_get = cast("Callable[[object, str, object], object]", vars(dict)["get"])
dict_items = cast("Callable[[object], Collection[tuple[object, object]]]", vars(dict)["items"])
_dict_keys = cast("Callable[[object], Iterable[object]]", vars(dict)["keys"])


def is_a[T](value: object, built_in: type[T]) -> TypeIs[T]:
    return issubclass(type(value), built_in)


def is_built_in(cls: type) -> bool:
    return bool(_flags_of(cls) & IMMUTABLE_TYPE_FLAG)


def is_sealed(cls: type) -> bool:
    """Whether its instances have only the attributes that Python gave them."""
    return is_built_in(cls) and not _dict_offset_of(cls) and cls is not super


def mro_of(cls: type) -> tuple[type, ...]:
    # A class has none yet while its metaclass's `mro` runs.
    return _mro_of(cls) or (cls,)


def inherited(cls: type, key: str) -> object:
    for each in mro_of(cls):
        if (value := namespace_of(each).get(key, ABSENT)) is not ABSENT:
            return value
    return ABSENT


def has_get(value: object) -> bool:
    return inherited(type(value), "__get__") is not ABSENT


def is_data_descriptor(value: object) -> bool:
    cls = type(value)
    return inherited(cls, "__set__") is not ABSENT or inherited(cls, "__delete__") is not ABSENT


def instance_dict(instance: object) -> object | None:
    """The dictionary that attribute lookup uses, which may be of a subclass of `dict`."""
    entries = _real_dict(instance)
    if entries is None or len(dict_items(entries)) > MAX_CHECKED_KEYS:
        return entries
    if set(map(id, map(type, _dict_keys(entries)))) <= {id(str)}:
        return entries
    # Searching among keys of other types could call their `__eq__`.
    pairs = ((plain_text(key), value) for key, value in dict_items(entries))
    return {key: value for key, value in pairs if key is not None}


def _real_dict(instance: object) -> object | None:
    if not _dict_offset_of(type(instance)):
        return None
    for cls in mro_of(type(instance)):
        entry = namespace_of(cls).get("__dict__")
        is_native = type(entry) is GetSetDescriptorType or type(entry) is MemberDescriptorType
        if is_native:
            native = cast("GetSetDescriptorType", entry)
            if native.__objclass__ is cls and native.__name__ == "__dict__":
                found: object = native.__get__(instance)
                return found if issubclass(type(found), dict) else None
    return _masked_dict(instance)


def _masked_dict(instance: object) -> object:
    """A class that defines `__dict__` itself leaves only the C API to reach the real one."""
    import ctypes  # Slow to load, and seldom needed.

    signature = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.py_object, ctypes.c_void_p)
    get_dict = signature(("PyObject_GenericGetDict", ctypes.pythonapi))
    return get_dict(ctypes.py_object(instance), None)


def slot_value(slot: MemberDescriptorType, instance: object) -> object:
    try:
        return slot.__get__(instance)
    except AttributeError, TypeError:
        return ABSENT


def code_of(function: object) -> CodeType | None:
    """The Python code that calling this starts with, where that is plain to see."""
    if (
        type(function) is MethodType
        or type(function) is staticmethod
        or type(function) is classmethod
    ):
        function = cast("MethodType", function).__func__
    elif type(function) is not FunctionType:
        function = inherited(type(function), "__call__")
    return function.__code__ if type(function) is FunctionType else None


def plain_text(value: object) -> str | None:
    """A string as an exact `str`, so that a subclass's methods stay out of it."""
    return str.__str__(value) if is_a(value, str) else None
