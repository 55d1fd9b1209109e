"""Runs a program as `python main.py` would, inside Pyodide, for the build and the browser."""

import builtins
import contextlib
import io
import linecache
import random
import sys
import traceback
import types
from collections.abc import Callable

FILE_NAME = "main.py"
NO_INPUT = "input() has no keyboard to read here. Put the text in a variable instead."
NO_PACKAGE = "Only Python's standard library is here, and packages cannot be installed."

type Instrument = Callable[[str, types.CodeType], types.CodeType]


def run_main(source: str, instrument: Instrument | None = None) -> str | None:
    """Return None, or the name of the exception that ended the program, a newline and a report.

    A trace passes `instrument`, which takes the source and its code, and gives the code to run.
    """
    # The interpreter is a copy of a saved one, and would repeat its random numbers.
    random.seed()
    sys.stdout, sys.stderr = unbuffered(1), unbuffered(2)
    sys.argv = [FILE_NAME]
    builtins.input = input
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = FILE_NAME
    # Tracebacks and `inspect` read the source from here.
    linecache.cache[FILE_NAME] = (len(source), None, source.splitlines(True), FILE_NAME)
    try:
        with leaving_tidy():
            code = compile(source, FILE_NAME, "exec", dont_inherit=True)
            exec(instrument(source, code) if instrument else code, vars(main))
    except SystemExit as stop:
        if stop.code in (None, 0):
            return None
        is_status = isinstance(stop.code, int)
        return f"SystemExit\n{f'Exited with status {stop.code:d}.' if is_status else stop.code}"
    except BaseException as error:
        report = traceback.TracebackException.from_exception(error)
        address_to_learner(report)
        return f"{type(error).__name__}\n{''.join(report.format()).rstrip()}"
    return None


class leaving_tidy:
    """Undoes what a program could do to spoil its own report, and flushes streams it replaced."""

    def __enter__(self) -> None:
        self.builtins = dict(vars(builtins))
        self.recursion_limit = sys.getrecursionlimit()

    def __exit__(self, *_: object) -> None:
        builtins.__dict__.update(self.builtins)
        sys.setrecursionlimit(self.recursion_limit)
        for stream in (sys.stdout, sys.stderr):
            with contextlib.suppress(Exception):
                stream.flush()


def input(prompt: object = "", /) -> str:
    """Read a line from `sys.stdin`, which is empty unless the program has replaced it."""
    sys.stdout.write(str(prompt))
    line = sys.stdin.readline()
    if not line:
        raise EOFError(NO_INPUT)
    return line.removesuffix("\n")


def unbuffered(descriptor: int) -> io.TextIOWrapper:
    """Buffers would put stdout and stderr out of order."""
    raw = io.FileIO(descriptor, "w", closefd=False)
    return io.TextIOWrapper(raw, "utf-8", "backslashreplace", write_through=True)


def address_to_learner(report: traceback.TracebackException) -> None:
    pending = [report]
    while pending:
        report = pending.pop()
        report.stack[:] = [frame for frame in report.stack if frame.filename == FILE_NAME]
        if report.exc_type_str == "ModuleNotFoundError":
            # This replaces Pyodide's advice to install the package.
            report.__notes__ = [NO_PACKAGE]
        linked = (report.__cause__, report.__context__, *(report.exceptions or ()))
        pending += [each for each in linked if each is not None]
