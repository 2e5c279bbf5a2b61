import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gluedFrom, RUNS } from '../../test/arbitraries.js';
import { checkAccess, definePolicy, emailScopes } from '../index.js';

const piece = gluedFrom(
  ...'a b1 . .. / \\ % %2e %2F %5c %25 %3F %23 %3b 2F %00 ; ? # : emails send é \t'.split(' '),
);

// Ways in which routers and proxies read a target before they match it.
const withoutQuery = (target) => target.split('?')[0];
const READINGS = [
  withoutQuery,
  (target) => unescape(withoutQuery(target)).split(/[?#;]/)[0],
  (target) => new URL(target, 'https://api.example').pathname,
  (target) => withoutQuery(target).replace(/;[^/]*/g, ''),
  (target) =>
    posix.normalize(
      unescape(unescape(withoutQuery(target)))
        .replaceAll('\\', '/')
        .split('\0')[0],
    ),
];

test('whatever emails:send opens, every router reads as one of its routes', () => {
  const policy = definePolicy({ consentUrl: '/consent', scopes: emailScopes });
  const path = fc.oneof(
    piece,
    piece.map((text) => `/emails${text}`),
    piece.map((text) => `/broadcasts/${text}/send`),
  );
  const seen = new Set();
  fc.assert(
    fc.property(path, (path) => {
      const opens = (scope) => checkAccess(policy, { method: 'POST', path, scopes: [scope] }).isOk();
      expect(opens('full_access')).toBe(true);
      seen.add(opens('emails:send'));
      if (!opens('emails:send')) return;
      for (const read of READINGS)
        expect(read(path)).toMatch(/^\/(emails?(\/sending)?|broadcasts\/[^/]+\/send)$/);
    }),
    RUNS,
  );
  expect(seen.size).toBe(2);
});

test('any route text is refused by name, or opens the call that it spells', () => {
  fc.assert(
    fc.property(piece, (text) => {
      let policy;
      try {
        policy = definePolicy({ consentUrl: '/consent', scopes: { a: { routes: [`GET /${text}`] } } });
      } catch (error) {
        return void expect(error.message).toContain('scopes["a"].routes must look like');
      }
      expect(checkAccess(policy, { method: 'GET', path: `/${text}`, scopes: ['a'] }).isOk()).toBe(true);
    }),
    RUNS,
  );
});
