"""The hooks around `o.k`, `o.k = v` and `del o.k`. The interpreter does the operation itself."""

from types import FrameType

from .model import Access, Range
from .observation import Place, may_record, observe, running
from .preview import preview
from .resolve import Lookup
from .watch import hook


class AccessSite(Place):
    def __init__(self, access: Access, key: str, where: Range, hint: str | None) -> None:
        super().__init__(where, hint)
        self.access: Access = access
        self.key = key
        # By frame: a write's value is known before its receiver, whose expression may yield.
        self._offered: dict[int, str] = {}

    @hook
    def offer(self, frame: FrameType, value: object) -> None:
        if may_record():
            self._offered[id(frame)] = preview(value)

    @hook
    def on(self, frame: FrameType, receiver: object) -> None:
        if not may_record() or self.skips(receiver):
            return
        if seen := observe(self, frame, self.access, Lookup(self.access, receiver, self.key)):
            if (offered := self._offered.pop(id(frame), None)) is not None:
                seen.step["result"] = offered
            seen.begin()

    @hook
    def end(self, frame: FrameType, value: object) -> None:
        seen = running.get(id(frame))
        if seen and seen.place is self:
            seen.finish(preview(value) if self.access == "read" else None)
