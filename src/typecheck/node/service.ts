import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { collectLibs, GLOBALS_FILE, type Libs } from '../shared/libs.ts';
import { createTypeService } from '../shared/service.ts';
import type { TypeService } from '../shared/types.ts';

export function readLibs(): Libs {
  const { resolve } = createRequire(import.meta.url);
  const read = (path: string): string => readFileSync(resolve(path), 'utf8');
  return collectLibs((name) => read(`typescript/lib/${name}`), read(`../shared/${GLOBALS_FILE}`));
}

/** The editor's type service, in this process: for tests and the build. */
export function createNodeTypeService(): TypeService {
  return createTypeService(readLibs());
}
