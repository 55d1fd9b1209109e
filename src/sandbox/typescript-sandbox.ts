import { Sandbox } from './sandbox.ts';
import workerScript from './worker/main.ts?script';

export const typescriptSandbox = new Sandbox(workerScript);
