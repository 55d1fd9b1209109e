import { typescriptSandbox } from '../typescript/typescript-sandbox.ts';

typescriptSandbox.warm();
