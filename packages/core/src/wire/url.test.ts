import { expect, test } from 'vitest';
import { parseHttpUri, splitOrigin, withoutTrailingSlash } from './url.js';

test('every port up to 65535 parses, and no other', () => {
  const ports = Array.from({ length: 100_001 }, (_, port) => port);
  const misread = ports.filter(
    (port) => parseHttpUri(`http://a:${port}/`)?.port !== (port <= 65535 ? `${port}` : undefined),
  );
  expect(misread).toEqual([]);
});

test.each([
  ['HTTPS://a:1/b?c', 'HTTPS://a:1', '/b?c'],
  ['http://a?b/c', 'http://a', '?b/c'],
  ['/b?to=https://a/c', '', '/b?to=https://a/c'],
])('%s splits into %j and %j', (url, ...parts) => expect(splitOrigin(url)).toEqual(parts));

test('only a trailing slash is cut', () => {
  expect(['/a', '/a/', 'https://a/'].map(withoutTrailingSlash)).toEqual(['/a', '/a', 'https://a']);
});
