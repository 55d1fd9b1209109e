import { Frame } from '../sandbox/frame.ts';
import { Sandbox } from '../sandbox/sandbox.ts';
import workerScript from './sandbox/main.ts?script';

export const typescriptSandbox = new Sandbox(() => new Frame(workerScript));
