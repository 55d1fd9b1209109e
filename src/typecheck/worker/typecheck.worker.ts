import { serve } from '../../loading/worker/serve.ts';
import { collectLibs } from '../shared/libs.ts';
import globals from '../shared/sandbox-globals.d.ts?raw';
import { createTypeService } from '../shared/service.ts';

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

serve(createTypeService(collectLibs(read, globals)));
