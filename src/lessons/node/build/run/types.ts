export interface Run {
  /** Without a final line end. It ends with the error, if there was one. */
  output: string;
  /** The name of the uncaught error. */
  raised?: string;
}

export interface PythonRun extends Run {
  version: string;
  /** Of a traced run: its `TraceMessage`s in order, not yet validated. */
  messages?: unknown[];
}

export interface PythonRequest {
  source: string;
  traced: boolean;
}

/** The Python worker says `ready` once, then `ran` for each request that it is sent. */
export type PythonMessage = { type: 'ready' } | { type: 'ran'; run: PythonRun; reusable: boolean };

export interface PythonWorkerData {
  pyodidePath: string;
  driver: string;
}

/** The program gave no result. The message continues a sentence that starts with "It". */
export class RunFailure extends Error {}

/** Any worker's last message, when it has no result to give. */
export interface GaveUp {
  gaveUp: string;
}
