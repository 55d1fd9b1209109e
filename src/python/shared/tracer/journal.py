"""Sends steps to the page as they happen, since the next statement may never return."""

import json.encoder
from collections.abc import Callable, Iterable

from .model import Range, Step

# Past the allowance, a place in the code still records this many routine steps.
ROUTINE_PER_PLACE = 3
# Watching costs time even when nothing is kept, so a long computation ends the recording.
MAX_UNRECORDED = 200_000

# Unlike `json.dumps`, the encoder written in C depends on nothing that a program can patch.
_encode: Callable[[object, int], Iterable[str]] = vars(json.encoder)["c_make_encoder"](
    None, None, json.encoder.encode_basestring_ascii, None, ":", ",", False, False, False
)


class Journal:
    def __init__(self) -> None:
        self.recording = False
        self._steps = 0
        self._routine_steps = 0
        self._routine_at: dict[int, int] = {}
        self._unrecorded = 0

    def open(self, send: Callable[[str], object], max_steps: int, routine_allowance: int) -> None:
        self._send = send
        self._max_steps = max_steps
        self._routine_allowance = routine_allowance
        self.recording = True

    def post(self, message: dict[str, object]) -> None:
        self._send("".join(_encode(message, 0)))

    def truncate(self) -> None:
        self.post({"type": "truncated"})
        self.recording = False

    def wants(self, place: Range, routine: bool) -> bool:
        """Whether a step that is beginning is worth describing."""
        if not routine:
            return True
        here = self._routine_at[id(place)] = self._routine_at.get(id(place), 0) + 1
        self._routine_steps += 1
        if self._routine_steps <= self._routine_allowance or here <= ROUTINE_PER_PLACE:
            return True
        self.leave_out()
        return False

    def leave_out(self) -> None:
        if not self._unrecorded:
            self.post({"type": "thinned"})
        self._unrecorded += 1
        if self._unrecorded == MAX_UNRECORDED:
            self.truncate()

    def write(self, index: int | None, step: Step, finished: bool) -> int | None:
        """Sends a step, as a new one if it has no index. Gives its index, if there was room."""
        is_new = index is None
        if is_new and self.recording and self._steps == self._max_steps:
            self.truncate()
        if is_new and not self.recording:
            return None
        index = self._steps if is_new else index
        self.post({"type": "step", "index": index, "step": step, "finished": finished})
        self._steps += is_new
        return index


journal = Journal()
