import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gatherDeclarations } from '../../packages/node/types.ts';
import type { Snippet } from '../../snippet/snippet.ts';
import type { Declarations, FindDeclarations } from '../shared/declarations.ts';
import { collectLibs, GLOBALS_FILE, type Libs } from '../shared/libs.ts';
import { withDeclarations } from '../shared/missing-declarations.ts';
import { createProject, type OpenSnippet, type Project } from '../shared/project.ts';
import { createTypeService } from '../shared/service.ts';
import type { TypeService } from '../shared/types.ts';

export function readLibs(): Libs {
  const { resolve } = createRequire(import.meta.url);
  const read = (path: string): string => readFileSync(resolve(path), 'utf8');
  return collectLibs((name) => read(`typescript/lib/${name}`), read(`../shared/${GLOBALS_FILE}`));
}

const gathered = new Map<string, Declarations>();
const find: FindDeclarations = (name) => gathered.get(name);

async function gather(name: string): Promise<void> {
  gathered.set(name, await gatherDeclarations(name));
}

/** The editor's type service, in this process: for tests and the build. */
export function createNodeTypeService(): TypeService {
  const service = createTypeService(readLibs(), find);
  const methods = Object.entries(service).map(([name, method]) => [
    name,
    (...args: unknown[]): Promise<unknown> => withDeclarations(() => method(...args), gather),
  ]);
  return Object.fromEntries(methods) as TypeService;
}

let open: OpenSnippet | undefined;

/** For code that reads TypeScript's own trees and symbols. They hold only until `read` returns. */
export function readProject<T>(snippet: Snippet, read: (project: Project) => T): Promise<T> {
  return withDeclarations(() => read((open ??= createProject(readLibs(), find))(snippet)), gather);
}
