import { expect, test } from 'vitest';
import { requireLimit } from './require-option.js';

test.each([0, -1, 1.5, Infinity, '10'])('%j is no limit', (limit) => {
  expect(() => requireLimit('max', limit)).toThrow('Grantline: max must be a whole number above 0');
});

test('1 is a limit', () => expect(() => requireLimit('max', 1)).not.toThrow());
