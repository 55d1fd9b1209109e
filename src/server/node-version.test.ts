import { expect, test } from 'vitest';
import { nodeVersionProblem } from './node-version.js';

test.each(['20.19.0', '22.12.0', '24.0.0'])('accepts Node %s', (version) => {
  expect(nodeVersionProblem(version)).toBeUndefined();
});

test.each(['18.20.4', '20.9.0', '21.7.3', '22.11.0'])('names Node %s as too old', (version) => {
  expect(nodeVersionProblem(version)).toContain(`this is Node ${version}`);
});
