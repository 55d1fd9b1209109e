import { Frame } from '../sandbox/frame.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import workerScript from './sandbox/main.ts?script';

/** A fast typist's next key comes before the last one's worker has been replaced. */
const SPARES = 2;

export const typescriptSandbox = new Sandbox(() => new Frame(workerScript), SPARES);
