import { initialize, transform } from 'esbuild-wasm';
import wasmURL from 'esbuild-wasm/esbuild.wasm?url';
import { serve } from '../../loading/worker/serve.ts';
import { compileWithEsbuild, type EsbuildApi } from '../shared/with-esbuild.ts';

const api: EsbuildApi = {
  // A throw leaves esbuild's runtime broken, so it is reported as a crash, which ends this worker.
  compile: ({ text, options }) =>
    new Promise((resolve) =>
      compileWithEsbuild(transform, text, options).then(resolve, reportError),
    ),
};

// The linker's chunk imports this one, and WebKit runs a worker's first module again when imported.
if (!('compilerStarted' in self)) {
  Object.assign(self, { compilerStarted: true });
  // This is a worker already; a second one would add two hops to every keystroke.
  initialize({ wasmURL, worker: false }).then(() => serve(api), reportError);
}
