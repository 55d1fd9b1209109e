import { serve } from '../../loading/worker/serve.ts';
import type { Declarations } from '../shared/declarations.ts';
import { collectLibs } from '../shared/libs.ts';
import globals from '../shared/sandbox-globals.d.ts?raw';
import { createTypeService } from '../shared/service.ts';
import type { TypeWorker } from '../shared/types.ts';

const FOLDER = '../../../node_modules/typescript/lib/';

const files = import.meta.glob<string>(
  ['../../../node_modules/typescript/lib/lib.{es,decorators}*.d.ts', '!**/*.full.d.ts'],
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);

function read(name: string): string {
  const text = files[FOLDER + name];
  if (text === undefined) throw new Error(`${name} is missing from the build.`);
  return text;
}

const supplied = new Map<string, Declarations>();

serve({
  ...createTypeService(collectLibs(read, globals), (name) => supplied.get(name)),
  supply: (name, declarations) => void supplied.set(name, declarations),
} satisfies TypeWorker);
