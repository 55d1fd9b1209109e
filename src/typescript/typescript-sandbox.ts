import { Sandbox } from '../sandbox/sandbox.ts';
import workerScript from './sandbox/main.ts?script';

export const typescriptSandbox = new Sandbox(workerScript);
