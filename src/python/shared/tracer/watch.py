"""The two ways into the tracer: hooks in the rewritten code, and the interpreter's own events."""

import sys
from collections.abc import Callable
from sys import monitoring
from types import CodeType, FrameType
from typing import Any

# Python reserves no meaning for this id.
TOOL = 4

get_frame: Callable[[int], FrameType] = vars(sys)["_getframe"]


class _State:
    # False once nothing more can be recorded.
    on = False
    # The garbage collector can run the program's finalisers in the middle of the tracer's work.
    busy = False


_state = _State()


def start(events: int) -> None:
    monitoring.set_events(TOOL, events)
    _state.on = True


def stop() -> None:
    monitoring.set_events(TOOL, 0)
    _state.on = False


def also_watch(code: CodeType | None, event: int) -> None:
    if code is not None:
        monitoring.set_local_events(TOOL, code, monitoring.get_local_events(TOOL, code) | event)


# The values are the program's, and each hook knows for itself what it is given: hence `Any`.
def hook[Site](observe: Callable[[Site, FrameType, Any], None]) -> Callable[..., object]:
    """Makes a method that the rewritten code calls with a value, and that hands the value back.

    If it is given something extra, `observe` gets the two as a pair.
    """

    def passing(site: Site, value: object = None, extra: object = _state) -> object:
        if _state.on and not _state.busy:
            _state.busy = True
            try:
                observe(site, get_frame(1), value if extra is _state else (value, extra))
            except RecursionError:
                pass  # The call stack is nearly full, so this goes unrecorded.
            finally:
                _state.busy = False
        return value

    return passing


def listen(event: int, observe: Callable[..., None]) -> None:
    """Calls `observe` with the frame of each event, and what follows its code and offset."""

    def callback(_code: CodeType, _offset: int, *details: object) -> None:
        if _state.on and not _state.busy:
            _state.busy = True
            try:
                observe(get_frame(1), *details)
            except RecursionError:
                pass  # As in a hook.
            finally:
                _state.busy = False

    monitoring.register_callback(TOOL, event, callback)
