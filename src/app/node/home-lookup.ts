import { faultIn } from '../../lessons/node/build/errors.ts';
import { lookupFigure } from '../../lessons/node/build/lookup-figure.ts';
import { readSource } from '../../lessons/node/build/sources.ts';
import {
  addressWithCode,
  traceToStep,
  type LinkedStep,
} from '../../lessons/node/build/trace-link.ts';

/** The home page's own `greet.world`, drawn in both languages. */
export async function drawHomeLookup(snippetsDir: string): Promise<string> {
  const trace = async (file: string): Promise<LinkedStep> => {
    const source = readSource(snippetsDir, file);
    const step = await traceToStep(source, 'read.world', (problem) =>
      faultIn(source.path, problem),
    );
    return { ...step, href: `play/${addressWithCode(step)}` };
  };
  return lookupFigure([await trace('home.py'), await trace('home.ts')]);
}
