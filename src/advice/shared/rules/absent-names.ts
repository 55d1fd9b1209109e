import globals from 'globals';
import { HOST_GLOBALS, LANGUAGE_GLOBALS } from '../../../sandbox/shared/globals.ts';
import { offsetAt } from '../../../snippet/position.ts';
import { missingName } from '../fault.ts';
import { scan } from '../scan.ts';
import type { Fault, Mend, Rule } from '../types.ts';

const PRESENT = new Set<string>([...HOST_GLOBALS, ...LANGUAGE_GLOBALS]);

/** What to say after "…, which runs in a sandbox with", for the names that readers try most. */
const COMMON = new Map(
  Object.entries({
    prompt: 'no dialogs and no keyboard. Put the answer in a variable instead',
    confirm: 'no dialogs. Put `true` or `false` in a variable instead',
    alert: 'no dialogs. Use `console.log` to show a value',
    document: 'no page. Use `console.log` to show a value',
    window: 'no page. The global object is `globalThis`',
    navigator: 'no access to the browser or the device',
    'fetch XMLHttpRequest WebSocket EventSource':
      'no network. Put the data in a variable, or in `Promise.resolve(data)` to await it',
    'localStorage sessionStorage indexedDB': 'no storage. A `Map` keeps values for one run',
    'requestAnimationFrame requestIdleCallback': 'no page to draw. Use `setTimeout` instead',
    require:
      "no CommonJS. Write `import { inspect } from 'node:util'` to use a package, or to use one file from another",
    'module exports':
      'no Node APIs. A snippet is an ES module, so write `export` before a declaration',
    global: 'no Node APIs. The standard name of the global object is `globalThis`',
    Buffer:
      'no Node APIs. Use `Uint8Array` for bytes, `TextEncoder` for UTF-8 and `btoa` for Base64',
    '__dirname __filename': 'no Node APIs and no files',
    '$ jQuery': 'no page and no jQuery',
    'Bun Deno NodeJS': 'none of the APIs of Node, Bun or Deno',
    'SharedArrayBuffer WebAssembly': 'no shared memory and no WebAssembly',
  }).flatMap(([names, lack]) => names.split(' ').map((name) => [name, lack] as const)),
);

/** Ordinary words that are nevertheless well known as the browser's. */
const WELL_KNOWN_WORDS = new Set(['location', 'history', 'screen', 'caches']);

/** Says that the sandbox lacks a name, unless a reader is more likely to have meant their own. */
export function describeAbsent(name: string): string | undefined {
  const lack = COMMON.get(name);
  if (lack)
    return `\`${name}\` is not available to a snippet, which runs in a sandbox with ${lack}.`;
  const home = homeOf(name);
  // `name`, `length`, `event` and `status` are the browser's too, but few people mean those.
  const ordinary = /^(?!on)[a-z]+$/.test(name) && !WELL_KNOWN_WORDS.has(name);
  if (!home || ordinary) return undefined;
  const sandbox = 'snippets run in a sandbox with no page, network, storage or Node APIs';
  return /^[A-Za-z][a-z]+$/.test(name)
    ? `Nothing here defines \`${name}\`. If you meant the one in ${home}, ${sandbox}.`
    : `\`${name}\` belongs to ${home}, and ${sandbox}.`;
}

function homeOf(name: string): string | undefined {
  if (PRESENT.has(name)) return undefined;
  const browser = Object.hasOwn(globals.browser, name) || Object.hasOwn(globals.worker, name);
  if (Object.hasOwn(globals.node, name)) return browser ? 'browsers and Node' : 'Node';
  return browser ? 'browsers' : undefined;
}

export const absentNames: Rule = (fault) => {
  const name = missingName(fault);
  const text = name && describeAbsent(name);
  if (!text || isReadersOwn(name, fault)) return undefined;
  return { text, mend: name === 'global' ? mendGlobal(fault) : undefined };
};

/** The reader declares the name in another scope, or the checker has found a near miss of theirs. */
function isReadersOwn(name: string, fault: Fault): boolean {
  const suggested = /Did you mean (?:the \w+ member )?'(.+?)'/.exec(fault.message)?.[1];
  if (suggested && !PRESENT.has(suggested) && !COMMON.has(name)) return true;
  const declarations = /\b(?:const|let|var|function|class|enum|interface|type)\s+([\w$]+)/g;
  return [...scan(fault).code.matchAll(declarations)].some((match) => match[1] === name);
}

function mendGlobal({ text, position }: Fault): Mend | undefined {
  const start = position ? offsetAt(text, position) : text.length;
  // Only before a member is the new name certain to mean the same: `{ global }` is a key too.
  if (!/^global\s*(?:[.[]|as\b)/.test(text.slice(start))) return undefined;
  return { label: 'Use globalThis', edits: [{ start, end: start + 6, text: 'globalThis' }] };
}
