import { initialize, transform } from 'esbuild-wasm';
import wasmURL from 'esbuild-wasm/esbuild.wasm?url';
import { serve } from '../../loading/worker/serve.ts';
import { compile, type CompilerApi } from '../shared/compile.ts';

const api: CompilerApi = {
  // A throw leaves esbuild's runtime broken, so it is reported as a crash, which ends this worker.
  compile: ({ text, options }) =>
    new Promise((resolve) => compile(transform, text, options).then(resolve, reportError)),
};

// The linker's chunk imports this one, and WebKit runs a worker's first module again when imported.
if (!('compilerStarted' in self)) {
  Object.assign(self, { compilerStarted: true });
  // This is a worker already; a second one would add two hops to every keystroke.
  initialize({ wasmURL, worker: false }).then(() => serve(api), reportError);
}
