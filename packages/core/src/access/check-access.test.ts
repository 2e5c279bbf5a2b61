import { describe, expect, test } from 'vitest';
import { checkAccess, definePolicy, emailScopes } from '../index.js';

const policyOf = (scopes) => definePolicy({ consentUrl: '/consent', scopes });

function check(call, scopes, definitions = emailScopes) {
  const [method, path] = call.split(/ (.*)/s);
  return checkAccess(policyOf(definitions), { method, path, scopes });
}

test.each([
  'POST /emails',
  'POST /email',
  'POST /emails/sending',
  'POST /email/sending',
  'POST /broadcasts/b_1/send',
  'POST /broadcasts/a%20b.c@d/send',
  'POST /broadcasts/.../send',
  'POST /emails?to=/../?',
])('%s needs emails:send, which full_access implies', (call) => {
  expect(check(call, ['other', 'emails:send']).isOk()).toBe(true);
  expect(check(call, ['full_access']).isOk()).toBe(true);
  expect(check(call, ['constructor']).error.scope).toBe('emails:send');
});

test.each([
  'GET /emails',
  'post /emails',
  'GET /domains',
  'POST /',
  'POST /emails/batch',
  'POST /emails/',
  'POST //emails',
  'POST xemails',
  'POST /Emails',
  'POST /%65mails',
  'POST /./emails',
  'POST /broadcasts/a/b/send',
  ...[
    '',
    '.',
    '..',
    '%2e%2E',
    '.%2e',
    'a%2Fb',
    'a%2fb',
    'a%5Cb',
    'a\\b',
    'a%252F',
    'a%3F',
    'a%23',
    'a%3b',
    'a%00',
    'a%0A',
    'a;b',
    'a#',
    'a%',
    'a%4',
    'a b',
  ].map((id) => `POST /broadcasts/${id}/send`),
])('%s needs full_access', (call) => {
  expect(check(call, ['full_access']).isOk()).toBe(true);
  expect(check(call, ['emails:send']).error).toStrictEqual({
    status: 403,
    error: 'insufficient_scope',
    scope: 'full_access',
    wwwAuthenticate: 'Bearer error="insufficient_scope", scope="full_access"',
  });
});

test("without a '*' scope, an unlisted route is refused to everyone", () => {
  const scopes = { read: { routes: ['GET /'] }, other: {} };
  expect(check('GET /', ['read'], scopes).isOk()).toBe(true);
  expect(check('GET /a', ['read', 'other'], scopes).error).toStrictEqual({
    status: 403,
    error: 'insufficient_scope',
    wwwAuthenticate: 'Bearer error="insufficient_scope"',
  });
});

test('implies is transitive, one-way, and may have cycles', () => {
  const scopes = {
    a: { implies: ['b'], routes: ['*'] },
    b: { implies: ['c'] },
    c: { implies: ['b'], routes: ['GET /c'] },
  };
  expect(check('GET /c', ['a'], scopes).isOk()).toBe(true);
  expect(check('GET /a', ['c'], scopes).error.scope).toBe('a');
});

describe('definePolicy', () => {
  const withRoutes = (a, b) => () => policyOf({ a: { routes: a }, b: { routes: b } });

  test.each([
    '/a',
    'get /a',
    'x GET /a',
    'GET a',
    'GET /a/',
    'GET /a?b',
    'GET /a\n',
    'GET /a/*',
    'GET /a/..',
    'GET /a/:',
    'GET /a/b:c',
  ])('refuses the route %j', (route) => {
    expect(withRoutes([route], [])).toThrow(
      `scopes["a"].routes must look like 'POST /emails/:id', which '${route}' does not`,
    );
  });

  test.each([
    ['GET /users/:id', 'GET /users/export'],
    ['GET /users/export', 'GET /users/:id'],
    ['GET /:a/b', 'GET /a/:b'],
    ['GET /users', 'GET /Users'],
  ])('refuses %s beside %s, unless one scope has both', (a, b) => {
    expect(withRoutes([a], [b])).toThrow(`scopes["b"].routes must not overlap those of 'a', as '${b}' does`);
    expect(withRoutes([a, b], [])).not.toThrow();
  });

  test('accepts routes that differ in method, length or a segment', () => {
    expect(withRoutes(['GET /a/:id'], ['POST /a/b', 'GET /a', 'GET /a/b/c', 'GET /b/c'])).not.toThrow();
  });

  test("requires one '*' scope at most, and that it implies every scope with routes", () => {
    expect(withRoutes('*', '*')).toThrow("scopes must give the routes '*' to one scope only");
    expect(withRoutes('*', ['GET /b'])).toThrow(`scopes["a"].implies must lead to 'b', which has routes`);
    expect(withRoutes('*', [])).not.toThrow();
  });
});
