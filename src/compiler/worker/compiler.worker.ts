import { initialize, transform } from 'esbuild-wasm';
import wasmURL from 'esbuild-wasm/esbuild.wasm?url';
import { serve } from '../../loading/worker/serve.ts';
import { compile, type CompilerApi } from '../shared/compile.ts';

const api: CompilerApi = { compile: ({ text, options }) => compile(transform, text, options) };

// This is a worker already; a second one would add two hops to every keystroke.
initialize({ wasmURL, worker: false }).then(() => serve(api), reportError);
