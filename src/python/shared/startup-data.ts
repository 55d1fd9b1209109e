export type PyodideFile = 'loader' | 'runtime' | 'wasm' | 'stdlib';

/** What a Python worker is handed as it starts, since it can fetch nothing. */
export interface StartupData {
  files: Record<PyodideFile, Blob>;
  lockFile: string;
  driver: string;
  /** Made by a frame's first worker, before it runs any program, for every later one. */
  prepared?: Prepared;
}

export interface Prepared {
  module: WebAssembly.Module;
  /** The memory of an interpreter that has started and loaded the driver. */
  snapshot: Uint8Array;
}
