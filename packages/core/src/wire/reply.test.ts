import { expect, test } from 'vitest';
import { notFoundReply } from './reply.js';

test('even a 404 may not be cached', () => {
  expect(notFoundReply()).toEqual({ status: 404, headers: { 'cache-control': 'no-store' } });
});
