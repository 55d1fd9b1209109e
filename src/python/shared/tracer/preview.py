"""One-line previews. They look like `repr`, but call it only on built-in values."""

from collections.abc import Callable, Iterable, Iterator
from enum import Enum
from itertools import islice
from types import (
    BuiltinFunctionType,
    FunctionType,
    MemberDescriptorType,
    MethodDescriptorType,
    MethodType,
    MethodWrapperType,
    ModuleType,
    WrapperDescriptorType,
)
from typing import cast

from .peek import (
    ABSENT,
    dict_get,
    dict_items,
    instance_dict,
    is_a,
    is_built_in,
    mro_of,
    name_of,
    namespace_of,
    plain_text,
    slot_value,
)

MAX_LENGTH = 80
MAX_ERROR_LENGTH = 300
MAX_TEXT = 60
MAX_ITEMS = 5
MAX_INT_BITS = 256

_SCALARS = (bool, int, float, complex, str, bytes, type(None), type(...), type(NotImplemented))
_SCALAR_IDS = frozenset(map(id, _SCALARS))
_NATIVE_FUNCTION_IDS = frozenset(
    map(id, (BuiltinFunctionType, MethodDescriptorType, MethodWrapperType, WrapperDescriptorType))
)
_BRACKETS: tuple[tuple[type, str], ...] = (
    (list, "[]"),
    (tuple, "()"),
    (dict, "{}"),
    (set, "{}"),
    (frozenset, "{}"),
)
_args_of: Callable[[object], tuple[object, ...]] = vars(BaseException)["args"].__get__


def shorten(text: str, length: int = MAX_LENGTH) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def is_scalar(value: object) -> bool:
    return id(type(value)) in _SCALAR_IDS


def class_name(cls: type) -> str:
    return str.__str__(name_of(cls))


def module_name(module: object) -> str:
    return plain_text(dict_get(instance_dict(module), "__name__", None)) or "module"


def preview(value: object, depth: int = 1) -> str:
    return shorten(_describe(value, depth))


def preview_error(error: BaseException) -> str:
    args = _args_of(error)
    message = plain_text(args[0]) if len(args) == 1 and not is_a(error, KeyError) else None
    if message is None:
        message = _listed(_describe(each, 0) for each in args)
    name = class_name(type(error))
    return shorten(f"{name}: {message}" if message else name, MAX_ERROR_LENGTH)


def _describe(value: object, depth: int) -> str:
    cls = type(value)
    if is_scalar(value):
        return _scalar(value, cls)
    if (text := _definition(value)) is not None:
        return text
    name = class_name(cls)
    if is_a(value, Enum) and (member := plain_text(dict_get(instance_dict(value), "_name_", None))):
        return f"{name}.{member}"
    if is_a(value, BaseException):
        return f"{name}({_listed(_describe(each, 0) for each in _args_of(value))})"
    for base in (int, float, str, bytes):
        if issubclass(cls, base):
            return f"{name}({_scalar(value, base)})"
    for base, brackets in _BRACKETS:
        if issubclass(cls, base):
            return _collection(value, base, brackets, depth)
    fields = (f"{key}={_describe(each, depth - 1)}" for key, each in _fields(value))
    inside = _listed(fields) if depth else ""
    return f"{name}({inside})" if inside else f"<{name} object>"


def _scalar(value: object, base: type) -> str:
    methods = vars(base)
    if base is int and (bits := methods["bit_length"](value)) > MAX_INT_BITS:
        return f"<int of {bits} bits>"
    if base is str or base is bytes:
        text = repr(methods["__getitem__"](value, slice(MAX_TEXT)))
        return f"{text[:-1]}…{text[-1]}" if methods["__len__"](value) > MAX_TEXT else text
    return methods["__repr__"](value)


def _definition(value: object) -> str | None:
    """Classes, modules and functions, which go by their own names."""
    if is_a(value, type):
        return f"<class '{class_name(value)}'>"
    if is_a(value, ModuleType):
        return f"<module '{module_name(value)}'>"
    if type(value) is FunctionType:
        return f"<function {plain_text(value.__name__)}>"
    if type(value) is MethodType and type(value.__func__) is FunctionType:
        return f"<bound method {plain_text(value.__func__.__name__)}>"
    if id(type(value)) in _NATIVE_FUNCTION_IDS:
        return f"<built-in function {cast('BuiltinFunctionType', value).__name__}>"
    return None


def _collection(value: object, base: type, brackets: str, depth: int) -> str:
    size: int = vars(base)["__len__"](value)
    if not depth:
        inside = "…" if size else ""
    elif base is dict:
        pairs = dict_items(value)
        inside = _listed(f"{_describe(key, 0)}: {_describe(each, 0)}" for key, each in pairs)
    else:
        inside = _listed(_describe(each, 0) for each in vars(base)["__iter__"](value))
        inside += "," if base is tuple and size == 1 else ""
    text = brackets[0] + inside + brackets[1]
    if type(value) is base and base is not frozenset and (size or base is not set):
        return text
    return f"{class_name(type(value))}({text if size else ''})"


def _fields(instance: object) -> Iterator[tuple[str, object]]:
    for cls in mro_of(type(instance)):
        if is_built_in(cls) or "__slots__" not in namespace_of(cls):
            continue
        for slot in namespace_of(cls).values():
            if type(slot) is not MemberDescriptorType:
                continue
            if (value := slot_value(slot, instance)) is not ABSENT:
                yield slot.__name__, value
    if (entries := instance_dict(instance)) is not None:
        for key, value in dict_items(entries):
            yield plain_text(key) or _describe(key, 0), value


def _listed(texts: Iterable[str]) -> str:
    first = list(islice(texts, MAX_ITEMS + 1))
    return ", ".join([*first[:MAX_ITEMS], "…"] if len(first) > MAX_ITEMS else first)
