"""What a trace records. These mirror `src/trace/shared/step.ts`, which explains each field."""

from typing import Literal, NotRequired, TypedDict

type Access = Literal["read", "write", "delete"]
type Operation = Access | Literal["in", "call", "variable"]
type Role = Literal["instance", "class", "metaclass"]
type Loss = Literal["outranked", "hidden", "raised", "bypassed", "skipped"]


class Position(TypedDict):
    line: int
    column: int


class Range(TypedDict):
    start: Position
    end: Position


class Member(TypedDict):
    key: str
    kind: Literal["value", "accessor"]
    preview: str


class ObjectView(TypedDict):
    id: int
    name: str
    members: list[Member]
    more: int
    role: Role


class Resolution(TypedDict):
    how: Literal["value", "descriptor", "created", "missing", "hook"]
    at: NotRequired[int]
    type: NotRequired[str]
    data: NotRequired[bool]
    hides: NotRequired[int]
    hook: NotRequired[str]
    forwarded: NotRequired[bool]
    found: NotRequired[Resolution]


class PassedOver(TypedDict):
    at: int
    why: Loss
    type: NotRequired[str]


class Binding(TypedDict):
    id: int
    instance: int
    keyword: Literal["cell", "global"]
    declaredAt: Range
    closures: int


class Step(TypedDict):
    language: Literal["python"]
    operation: Operation
    range: Range
    key: str
    chain: list[ObjectView]
    routine: bool
    parent: NotRequired[int]
    via: NotRequired[str]
    receiver: NotRequired[str]
    result: NotRequired[str]
    threw: NotRequired[str]
    resolution: NotRequired[Resolution]
    passedOver: NotRequired[list[PassedOver]]
    binding: NotRequired[Binding]
