import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { visit } from 'unist-util-visit';
import { checkerStamp } from '../../../typecheck/node/stamp.ts';
import { BUILD_DIR, cached, digest } from '../build/cache.ts';
import { readText } from '../build/files.ts';
import type { LessonFolder } from '../build/folders.ts';
import { splitLesson } from '../build/front-matter.ts';
import { parseMarkdown } from '../build/markdown.ts';
import { listShowable, readSource } from '../build/sources.ts';
import type { Use } from './scan.ts';

export interface LessonUse extends Use {
  /** From the lesson's folder. */
  file: string;
  /** Whether the prose or the prediction shows this line. */
  shown: boolean;
}

interface Figure {
  file?: string;
  region?: string | null;
}

const SCANNER_FILES = [
  '../constructs/scan.ts',
  '../constructs/syntax.ts',
  '../constructs/built-ins.ts',
];

let scannerStamp: string | undefined;

function cachedScan(text: string): Promise<Use[]> {
  scannerStamp ??= digest([
    checkerStamp(),
    ...SCANNER_FILES.map((file) => readFileSync(join(BUILD_DIR, file), 'utf8')),
  ]);
  // TypeScript is slow to load, and a warm build does not need it.
  return cached(['constructs', scannerStamp, text], async () =>
    (await import('./scan.ts')).scan(text),
  );
}

function figuresIn(markdown: string): Figure[] {
  const figures: Figure[] = [];
  visit(parseMarkdown(markdown), 'leafDirective', ({ name, attributes }) => {
    if (name !== 'code') return;
    figures.push({ file: attributes?.file?.replace(/^\.\//, ''), region: attributes?.region });
  });
  return figures;
}

/** What the TypeScript that a learner can see uses. It runs nothing, so the lesson need not build. */
export async function readUses(folder: LessonFolder): Promise<LessonUse[]> {
  const path = join(folder.path, 'lesson.md');
  const { front, body } = splitLesson(path, readText(path, 'front matter and prose'));
  const onPage: Figure[] = [{ file: 'predict.ts' }, ...figuresIn(body)];
  const anywhere = [...onPage, ...front.hints.flatMap(figuresIn)];
  const files = listShowable(folder.path)
    .filter((file) => file.endsWith('.ts'))
    .filter((file) => !file.startsWith('mistakes/') || anywhere.some((each) => each.file === file));

  const uses: LessonUse[] = [];
  for (const file of files) {
    const { text, regions, lineNumbers } = readSource(folder.path, file);
    const trimmedLines = (code = ''): string[] => code.split('\n').map((line) => line.trim());
    const lines = trimmedLines(text);
    const shownLines = onPage
      .filter((figure) => figure.file === file)
      .flatMap(({ region }) => (region ? trimmedLines(regions.get(region)) : lines));
    for (const { name, line } of await cachedScan(text)) {
      const shown = shownLines.includes(lines[line - 1] ?? '');
      uses.push({ name, file, line: lineNumbers[line - 1] ?? line, shown });
    }
  }
  return uses;
}
