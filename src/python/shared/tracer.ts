/** Loads the tracer into an interpreter. Only esbuild's bundles can import this, for the text imports. */
import type { PyodideAPI } from 'pyodide';
import { MAX_STEPS, ROUTINE_ALLOWANCE } from '../../trace/shared/step.ts';
import type { Instrument } from './interpreter.ts';
import access from './tracer/access.py' with { type: 'text' };
import bindings from './tracer/bindings.py' with { type: 'text' };
import calls from './tracer/calls.py' with { type: 'text' };
import chain from './tracer/chain.py' with { type: 'text' };
import expressions from './tracer/expressions.py' with { type: 'text' };
import journal from './tracer/journal.py' with { type: 'text' };
import model from './tracer/model.py' with { type: 'text' };
import names from './tracer/names.py' with { type: 'text' };
import nodes from './tracer/nodes.py' with { type: 'text' };
import observation from './tracer/observation.py' with { type: 'text' };
import peek from './tracer/peek.py' with { type: 'text' };
import places from './tracer/places.py' with { type: 'text' };
import preview from './tracer/preview.py' with { type: 'text' };
import program from './tracer/program.py' with { type: 'text' };
import resolve from './tracer/resolve.py' with { type: 'text' };
import scopes from './tracer/scopes.py' with { type: 'text' };
import statements from './tracer/statements.py' with { type: 'text' };
import temporaries from './tracer/temporaries.py' with { type: 'text' };
import watch from './tracer/watch.py' with { type: 'text' };

/** Each imports only those before it. */
const MODULES = {
  model,
  peek,
  preview,
  journal,
  watch,
  names,
  chain,
  resolve,
  observation,
  access,
  calls,
  bindings,
  places,
  scopes,
  nodes,
  temporaries,
  expressions,
  statements,
  program,
};

/** The modules get their own built-ins and leave `sys.modules` again, out of a program's reach. */
const LOADER = `
def load(sources, send):
    import builtins, json, sys, types
    package = sys.modules["_tracer"] = types.ModuleType("_tracer")
    for name, source in json.loads(sources).items():
        module = sys.modules[f"_tracer.{name}"] = types.ModuleType(f"_tracer.{name}")
        vars(module).update(__package__="_tracer", __builtins__=dict(vars(builtins)))
        exec(compile(source, f"<tracer {name}>", "exec"), vars(module))
        setattr(package, name, module)
    for name in [name for name in sys.modules if name.partition(".")[0] == "_tracer"]:
        del sys.modules[name]
    return package.program.tracing_compiler(send, ${MAX_STEPS}, ${ROUTINE_ALLOWANCE})
load`;

type Load = (sources: string, send: (json: string) => void) => Instrument;

/** The result serves one run. `send` gets each `TraceMessage`, not yet validated. */
export function loadTracer(python: PyodideAPI, send: (message: unknown) => void): Instrument {
  const load = python.runPython(LOADER, { globals: python.toPy({}) }) as Load;
  return load(JSON.stringify(MODULES), (json) => send(JSON.parse(json)));
}
