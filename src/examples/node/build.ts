import type { Source } from '../../lessons/node/build/sources.ts';
import { wholeText, type ExampleFiles } from '../shared/example-files.ts';
import { nameTypes } from './name-types.ts';

export async function buildExampleFiles(sources: Source[]): Promise<ExampleFiles> {
  const files: ExampleFiles = {};
  // One at a time: the type service starts over whenever it is asked about another text.
  for (const { file, language, text } of sources) {
    const types = language === 'typescript' ? await nameTypes(text) : undefined;
    files[file] = { text: wholeText(text), ...types };
  }
  return files;
}
