import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseStartOptions } from './start-options.js';

test('defaults to loopback', () => {
  expect(parseStartOptions([])).toEqual({
    port: 4173,
    host: '127.0.0.1',
    base: '/',
    help: false,
    version: false,
  });
});

test('reads every port', () => {
  const property = fc.property(fc.nat(65535), (port) => {
    expect(parseStartOptions(['--port', String(port)]).port).toBe(port);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['--prot', "'--prot'"],
  ['8080', "'8080'"],
  ['--port', 'argument missing'],
  ['--port=1.5', 'not "1.5"'],
  ['--port=65536', 'not "65536"'],
  ['--host=', '--host must not be empty'],
  ['--base=../a', 'not "../a"'],
])('explains %s', (flag, message) => {
  expect(() => parseStartOptions([flag])).toThrow(message);
});
