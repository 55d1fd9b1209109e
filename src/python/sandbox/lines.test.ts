import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ansiSpans } from '../../output/shared/ansi.ts';
import { Transcript } from '../../run/shared/transcript.ts';
import { createSink } from '../../sandbox/sandbox/sink.ts';
import { styleAfter } from './ansi-state.ts';
import { EAGER_PIECES, LineWriter } from './lines.ts';

function connect() {
  const transcript = new Transcript({});
  const events = [];
  const sink = createSink((event) => (events.push(event), transcript.accept(event)));
  const writer = new LineWriter(sink, 'log');
  const print = (text) => writer.write(new TextEncoder().encode(text));
  const lines = () => transcript.entries.map(({ text }) => text);
  return { transcript, events, writer, print, lines };
}

test('lines are the same wherever the bytes are split', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '🐍', '\n', '\ufeff'), minLength: 1 });
  const property = fc.property(text, fc.integer({ min: 1, max: 5 }), (printed, size) => {
    const { writer, lines } = connect();
    const bytes = new TextEncoder().encode(printed);
    for (let at = 0; at < bytes.length; at += size) writer.write(bytes.slice(at, at + size));
    expect(lines()).toEqual(printed.replace(/\n$/, '').split('\n'));
  });
  fc.assert(property, { seed: 1 });
});

test('a line is drawn as it would be if the text were one entry', () => {
  const settings = ['0', '1', '3', '22', '31', '92', '39', '44', '49', '38;5;200', '48;2;0;1;2'];
  const codes = fc.array(fc.constantFrom(...settings.map((setting) => `\x1b[${setting}m`)));
  const property = fc.property(codes, (chosen) => {
    const { print, lines } = connect();
    print(`${chosen.join('')}a\nb\nc`);
    expect(lines().map((line) => stripVTControlCharacters(line))).toEqual(['a', 'b', 'c']);
    expect(ansiSpans(lines()[2])).toEqual(ansiSpans(`${chosen.join('')}c`));
  });
  fc.assert(property, { seed: 1 });
  expect(styleAfter('\x1b[1m\x1b[;31m')).toBe('\x1b[31m');
});

test('a long line is cut, and one without end is a flood', () => {
  const { print, lines, transcript } = connect();
  print('x'.repeat(30_000));
  print(`${'x'.repeat(30_000)}\n`);
  expect(lines()).toEqual([`${'x'.repeat(50_000)}… 10000 more characters`]);
  for (let count = 0; count < 1000; count++) print('x'.repeat(1000));
  expect(transcript.state).toBe('stopped');
});

test('very many small writes go in batches, and none is lost', () => {
  const { print, writer, lines, events } = connect();
  for (let count = 0; count < 2 * EAGER_PIECES; count++) print('x');
  writer.close();
  expect(lines()).toEqual(['x'.repeat(2 * EAGER_PIECES)]);
  expect(events.length).toBeLessThan(EAGER_PIECES + 1000);
});
