import type { PyodideAPI } from 'pyodide';

type Pointer = number;

/** The part of CPython's C API that is used here, as Pyodide's module exports it. */
interface CPython {
  stringToNewUTF8(text: string): Pointer;
  _PyGILState_Ensure(): number;
  _PyGILState_Release(state: number): void;
  _PyEval_GetFrame(): Pointer;
  _PyFrame_GetBack(frame: Pointer): Pointer;
  _PyFrame_GetCode(frame: Pointer): Pointer;
  _PyFrame_GetLineNumber(frame: Pointer): number;
  _PyObject_GetAttrString(object: Pointer, name: Pointer): Pointer;
  _PyUnicode_EqualToUTF8(text: Pointer, other: Pointer): number;
  _Py_IncRef(object: Pointer): void;
  _Py_DecRef(object: Pointer): void;
}

/**
 * Gives a function that says which line of `main.py` is running. It runs no Python, so a program's
 * streams, profiler and recursion limit see nothing of it.
 */
export function programLineFinder(python: PyodideAPI): () => number | undefined {
  const c = (python as unknown as { _module: CPython })._module;
  const attribute = c.stringToNewUTF8('co_filename');
  const programFile = c.stringToNewUTF8('main.py');

  function isProgram(frame: Pointer): boolean {
    const code = c._PyFrame_GetCode(frame);
    const file = c._PyObject_GetAttrString(code, attribute);
    const same = c._PyUnicode_EqualToUTF8(file, programFile) === 1;
    c._Py_DecRef(file);
    c._Py_DecRef(code);
    return same;
  }

  return () => {
    // Python lets go of its lock while it writes to a file.
    const lock = c._PyGILState_Ensure();
    let frame = c._PyEval_GetFrame();
    c._Py_IncRef(frame);
    while (frame && !isProgram(frame)) {
      const caller = c._PyFrame_GetBack(frame);
      c._Py_DecRef(frame);
      frame = caller;
    }
    const line = frame ? c._PyFrame_GetLineNumber(frame) : 0;
    c._Py_DecRef(frame);
    c._PyGILState_Release(lock);
    return line > 0 ? line : undefined;
  };
}
