import { expect, test } from 'vitest';
import { definePolicy, emailScopes } from '../index.js';

const define = (changes) => definePolicy({ consentUrl: '/consent', scopes: emailScopes, ...changes });
const each = (field, values, message) => values.map((value) => [{ [field]: value }, message]);

test.each([
  ...each(
    'consentUrl',
    [
      undefined,
      ['/a'],
      '',
      'consent/a',
      '//evil.example',
      '/\\evil.example',
      '/a?b',
      '/a#b',
      '/é',
      'app://a',
      'https://',
    ],
    'consentUrl must be an absolute http(s) URL or an absolute path, in ASCII, with no query or fragment',
  ),
  ...each(
    'issuer',
    [
      null,
      ['https://a.example'],
      '',
      '/a',
      'http://a.example',
      'https://a.example?b',
      'https://a.example/#',
      'https://me@a.example',
    ],
    'issuer must be an https URL (or http on loopback) with no credentials, query or fragment',
  ),
  ...each('scopes', [undefined, {}, ['a']], 'scopes must be an object with at least one scope'),
  ...['a b', '', 'a"', '\\a'].map((name) => [
    { scopes: { [name]: {} } },
    `scopes[${JSON.stringify(name)}] must have a name of visible ASCII without quotes or backslashes`,
  ]),
  [{ scopes: { a: 'Read' } }, 'scopes["a"] must be an object'],
  [{ scopes: { a: { description: 1 } } }, 'scopes["a"].description must be a string'],
  ...each(
    'scopes',
    [{ a: { implies: 'a' } }, { a: { implies: ['a', 'toString'] } }],
    'scopes["a"].implies must be a list of scopes in this policy',
  ),
  [{ scopes: { a: { routes: 'GET /a' } } }, `scopes["a"].routes must be '*' or a list of routes`],
  [{ unsupportedResponseType: 'yes' }, 'unsupportedResponseType must be a boolean'],
  ...each(
    'ignoredScopes',
    ['openid', ['openid', 'full_access']],
    'ignoredScopes must be a list of names that are not in scopes',
  ),
])('refuses %j', (changes, message) => {
  expect(() => define(changes)).toThrow(new TypeError(`Grantline: ${message}`));
});

test('refuses a call without options', () => {
  expect(() => definePolicy()).toThrow('Grantline: options must be an object');
});

test.each(['https://a.example', 'https://a.example/tenant/', 'http://127.0.0.1:3000'])(
  'keeps the issuer %s as written',
  (issuer) => {
    expect(define({ issuer }).issuer).toBe(issuer);
  },
);
