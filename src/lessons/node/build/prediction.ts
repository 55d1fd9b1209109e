import { dirname } from 'node:path';
import type { Prediction } from '../../shared/lesson.ts';
import { allOrFaults, faultIn, indent } from './errors.ts';
import { highlight } from './highlight.ts';
import { renderInline, type Page } from './markdown.ts';
import type { FrontMatter } from './schema.ts';

/** A choice gives an uncaught error by name and message alone, since nobody predicts a stack. */
function withBriefError(printed: string): string {
  return printed.replace(
    /^(.*\n|)Uncaught (?:\(in promise\) )?(.*?)(?:\n {4}at .*)?$/s,
    '$1Uncaught $2',
  );
}

export async function buildPrediction(
  { ask, choices }: FrontMatter['prediction'],
  page: Page,
): Promise<Prediction> {
  const [file, second] = page.examples.files.filter((name) => /^predict\.(?:py|ts)$/.test(name));
  if (!file || second) {
    throw faultIn(
      dirname(page.path),
      'A lesson needs either predict.ts or predict.py, and not both.',
    );
  }
  const { text, language, raised, output: printed } = await page.examples.run(file);
  const output = raised && language === 'typescript' ? withBriefError(printed) : printed;
  const marked = choices.find((choice) => choice.correct)?.output ?? '';
  if (marked !== output) {
    throw faultIn(
      page.path,
      `The prediction's correct choice says:\n${indent(marked)}\nbut ${file} really prints:\n${indent(output)}\n` +
        `Change the code, or give the correct choice this: output: ${JSON.stringify(output)}`,
    );
  }
  return {
    askHtml: await renderInline(ask, page, 'prediction.ask'),
    language,
    code: { text, html: await highlight(text, language) },
    choices: await allOrFaults(
      choices.map(async ({ output, reason, correct }, index) => ({
        output,
        reasonHtml: await renderInline(reason, page, `prediction.choices[${index}].reason`),
        correct,
      })),
    ),
  };
}
