import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../src/tooling/processes.js';
import { listLessons } from '../../src/lessons/node/build/course.ts';

const lessons = listLessons(join(projectRoot, 'lessons')).filter(
  // The figures are for the questions, without chapter 0.
  ({ chapterId }) => chapterId !== 'typescript',
);

export const lessonIds = lessons.map(({ id }) => id);
export const firstLesson = {
  id: lessons[0].id,
  starter: readFileSync(join(lessons[0].path, 'starter.ts'), 'utf8'),
};

/** Keys go into the last line's string, so the program is valid, and differs, after each. */
export const AFTER_CARET = ">');";
export const LAST_LINE = `console.log('typed <${AFTER_CARET}`;

/** It parses and runs. Both the name that is underlined and the error's message hold `word`. */
export const TYPE_ERROR = { word: 'mistyped', code: " const mistyped: 0 = 'mistyped';" };

const section = (n: number) => `interface Item${n} {
  name: string;
  price: number;
  tags: readonly string[];
}

class Basket${n}<T extends Item${n}> {
  #items: T[] = [];

  add(...items: T[]): this {
    this.#items.push(...items);
    return this;
  }

  get total(): number {
    return this.#items.reduce((sum, { price }) => sum + price, 0);
  }

  tagged(tag: string): string[] {
    return this.#items.filter((item) => item.tags.includes(tag)).map((item) => item.name);
  }
}

function withDefault${n}<T extends object>(target: T, fallback: number): T {
  return new Proxy(target, {
    get(object, key, receiver) {
      return key in object ? Reflect.get(object, key, receiver) : fallback;
    },
  });
}

const prices${n} = withDefault${n}<Record<string, number>>({ tea: 3, jam: ${n + 4} }, 1);
const basket${n} = new Basket${n}<Item${n}>();
for (const name of ['tea', 'jam', 'bread']) {
  basket${n}.add({ name, price: prices${n}[name] ?? 0, tags: name === 'tea' ? [] : ['food'] });
}
console.log(\`basket ${n} costs \${basket${n}.total}\`);
console.log('food:', basket${n}.tagged('food'));
console.log({ tea: prices${n}.tea, rice: prices${n}.rice });
`;

/** A program of exactly this many lines, which must be a multiple of 40. */
export function program(lines: number): string {
  const text = Array.from({ length: lines / 40 }, (_, n) => section(n)).join('\n') + LAST_LINE;
  if (text.split('\n').length !== lines) throw new Error(`The program is not ${lines} lines long.`);
  return text;
}
