"""Runs a program as `python main.py` would, inside Pyodide."""

import io
import linecache
import sys
import traceback
import types

FILE_NAME = "main.py"


def run_main(source):
    """Return the name of the exception that ended the program, or None."""
    sys.stdout, sys.stderr = unbuffered(1), unbuffered(2)
    sys.argv = [FILE_NAME]
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = FILE_NAME
    # Tracebacks and `inspect` read the source from here.
    linecache.cache[FILE_NAME] = (len(source), None, source.splitlines(True), FILE_NAME)
    try:
        exec(compile(source, FILE_NAME, "exec", dont_inherit=True), vars(main))
    except SystemExit as stop:
        if stop.code in (None, 0):
            return None
        if not isinstance(stop.code, int):
            print(stop.code, file=sys.stderr)
        return "SystemExit"
    except BaseException as error:
        report = traceback.TracebackException.from_exception(error)
        keep_own_frames(report)
        report.print(file=sys.stderr)
        return type(error).__name__
    return None


def unbuffered(descriptor):
    """Buffers would put stdout and stderr out of order."""
    raw = io.FileIO(descriptor, "w", closefd=False)
    return io.TextIOWrapper(raw, "utf-8", "backslashreplace", write_through=True)


def keep_own_frames(report):
    report.stack[:] = [frame for frame in report.stack if frame.filename == FILE_NAME]
    for linked in (report.__cause__, report.__context__, *(report.exceptions or ())):
        if linked is not None:
            keep_own_frames(linked)
