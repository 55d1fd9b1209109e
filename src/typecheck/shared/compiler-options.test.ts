import { describe, expect, it } from 'vitest';
import { HOST_GLOBALS } from '../../sandbox/shared/globals.ts';
import { EXTRA_FLAGS, STRICT_FLAGS } from '../../snippet/snippet.ts';
import { at, codes, service, snippet } from '../fixtures/asking.ts';

/** For each flag, a line that it alone refuses, and the error. */
const REFUSED = {
  noImplicitAny: ['export function a(x) { return x; }', 7006],
  strictNullChecks: ['export const b: string = null;', 2322],
  strictFunctionTypes: ['export const c: (x: 1 | 2) => void = (_: 1) => {};', 2322],
  strictBindCallApply: ['parseInt.call(undefined, 1);', 2345],
  strictPropertyInitialization: ['export class D { x: number; }', 2564],
  strictBuiltinIteratorReturn: ['export const e: number = [1].values().next().value;', 2322],
  noImplicitThis: ['export function f() { return this; }', 2683],
  useUnknownInCatchVariables: ['try {} catch (error) { error.x; }', 18046],
  noUncheckedIndexedAccess: ['export const g: number = [1].concat()[0];', 2322],
  exactOptionalPropertyTypes: ['export const h: { x?: 1 } = { x: undefined };', 2375],
  noImplicitReturns: ['export function i(x: 0 | 1) { if (x) return 1; }', 7030],
  noImplicitOverride: ['export class J extends Error { name = "J"; }', 4114],
  noPropertyAccessFromIndexSignature: ['({} as Record<string, 1>).x;', 4111],
  noFallthroughCasesInSwitch: ['switch (+"1") { case 1: Math; case 2: }', 7029],
  noUnusedLocals: ['const k = 1;', 6133],
  noUnusedParameters: ['export function l(x: 1) {}', 6133],
};

describe('options', { timeout: 60_000 }, () => {
  it.each(STRICT_FLAGS)('%s can be switched off', async (flag) => {
    const [text, code] = REFUSED[flag];
    expect(await codes(text)).toEqual([code]);
    expect(await codes(text, { [flag]: false })).toEqual([]);
  });

  it.each(EXTRA_FLAGS.filter((flag) => flag !== 'checkJs'))(
    '%s can be switched on',
    async (flag) => {
      const [text, code] = REFUSED[flag];
      expect(await codes(text, { [flag]: true })).toEqual([code]);
      expect(await codes(text, { strict: undefined })).toEqual([]);
    },
  );

  it('lets a flag that is named override `strict`', async () => {
    const text = REFUSED.noImplicitAny[0] + REFUSED.strictNullChecks[0];
    expect(await codes(text, { strict: false })).toEqual([]);
    expect(await codes(text, { strict: false, noImplicitAny: true })).toEqual([7006]);
  });

  it('checks the types of JavaScript only when asked', async () => {
    const javascript = true;
    const text = '/** @param {number} n */\nfunction twice(n) { return n * 2; }\ntwice("a");';
    expect(await codes(text, { javascript })).toEqual([]);
    expect(await codes(text, { javascript, checkJs: true })).toEqual([2345]);
    expect(await codes(`// @ts-check\n${text}`, { javascript })).toEqual([2345]);
    expect(await service.hover(snippet(text, { javascript }), text.indexOf('twice'))).toMatchObject(
      {
        signature: 'function twice(n: number): number',
      },
    );
    expect(await codes('let a: number = ;', { javascript })).toEqual([8010, 1109]);
    expect(await codes('let a; let a;', { javascript, checkJs: false })).toEqual([2451, 2451]);
  });

  it('lets a script add to a global type, and have a `process` of its own', async () => {
    const text = "interface String { shout(): string } 'a'.shout(); const process = 1;";
    expect(await codes(text, { script: true })).toEqual([]);
    expect(await codes(text)).toEqual([2339]);
    expect(await codes(`${text} export {};`, { script: true })).toEqual([2339]);
  });

  it("knows the DOM's types beside the sandbox's globals, and only while asked", async () => {
    const text = `[...document.querySelectorAll('a')][0].addEventListener('click', (event) => event.clientX);
      const request: Request = new Request(new URL('a'), { signal: new AbortController().signal });
      const event: Event = new MouseEvent('click'), target: EventTarget = window;
      ${HOST_GLOBALS.join(';')}`;
    expect(await codes(text, { dom: true })).toEqual([]);
    expect(await service.completions(...at('|'))).not.toContainEqual(
      expect.objectContaining({ name: 'document' }),
    );
    expect(await codes('/// <reference lib="dom" />\nlet a: Event = new MouseEvent("a");')).toEqual(
      [],
    );
  });
});
