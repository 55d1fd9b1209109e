import { initialize, transform } from 'esbuild-wasm';
import wasmURL from 'esbuild-wasm/esbuild.wasm?url';
import { compile, type CompileResult } from '../shared/compile.ts';
import type { SnippetOptions } from '../../snippet/snippet.ts';

export interface CompileRequest {
  text: string;
  options: SnippetOptions;
}

export type CompileReply = { result: CompileResult } | { failure: string };

// This is a worker already; a second one would add two hops to every keystroke.
const ready = initialize({ wasmURL, worker: false });

onmessage = async ({ data }: MessageEvent<CompileRequest>): Promise<void> => {
  let reply: CompileReply;
  try {
    await ready;
    reply = { result: await compile(transform, data.text, data.options) };
  } catch (error) {
    reply = { failure: error instanceof Error ? error.message : String(error) };
  }
  postMessage(reply);
};
