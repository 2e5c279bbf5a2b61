import { expect, test } from 'vitest';
import { matchRedirectUri } from './match-redirect-uri.js';

const outcome = (requested, ...registered) =>
  matchRedirectUri(requested, registered).match(
    (uri) => uri,
    (fault) => fault.error_description,
  );
const UNREGISTERED = 'redirect_uri is not registered for this client.';

test.each([
  'https://app.example',
  'https://app.example?a=b',
  'HTTPS://App.example:65535/a@b\\c',
  'https://me:pw@my_app.example/',
  'https://[2001:db8::a]/cb',
  'x:',
  'web+app-1.0:cb',
  'httpsx:cb',
  'database:cb',
  'my-data:cb',
  'app:http://a',
  'app:data:',
])('%s is usable', (uri) => expect(outcome(uri, uri)).toBe(uri));

const SCHEMES = ['javascript', 'data', 'file', 'blob', 'about', 'vbscript', 'ftp', 'ws', 'wss', 'intent'];

test.each(
  Object.entries({
    'have no fragment, spaces, control or non-ASCII characters': ['#', ' ', '\t', '\n', '\x7f', 'é'].flatMap(
      (bad) => [`https://app.example/${bad}`, `${bad}app:/cb`],
    ),
    'be an absolute URI': ['/cb', '//app.example/cb', 'app.example/cb', '/a:b', '1app:/cb'],
    'use http, https or a private-use scheme': SCHEMES.flatMap((scheme) => [
      `${scheme}://a`,
      `${scheme.toUpperCase()}:a`,
    ]),
    'have a well-formed host and port': [
      'https:cb',
      'http:/cb',
      'https:///cb',
      'https:https://app.example',
      'https://app.example\\@evil.example/',
      'https://a@b@c/',
      'https://%61pp.example/',
      'https://app.example:65536/',
      'https://app.example:x/',
      'https://[zz]/',
    ],
  }).flatMap(([rule, uris]) => uris.map((uri) => [uri, rule])),
)('%j is unusable even if registered', (uri, rule) => {
  expect(outcome(uri, uri)).toBe(`redirect_uri must ${rule}.`);
});

test.each([
  ['http://127.0.0.1:65535/cb', 'http://127.0.0.1/cb', true],
  ['http://localhost:1?a', 'http://localhost:2?a', true],
  ['http://me@localhost:1/', 'http://me@localhost/', true],
  ['http://me@localhost:1/', 'http://you@localhost/', false],
  ['http://localhost:1@app.example/', 'http://localhost@app.example/', false],
  ['http://app.example:1/@localhost/', 'http://app.example/@localhost/', false],
  ['http://LOCALHOST:1/', 'http://LOCALHOST/', false],
  ['http://localhost/cb', 'http://localhost:65536/cb', false],
  ['http://localhost/cb', 'http://localhost/cb\n', false],
])('asking for %s with %j registered: %s', (requested, registered, matches) => {
  expect(matchRedirectUri(requested, [registered]).isOk()).toBe(matches);
});

test.each([
  ['https://a.example/cb/', 'https://a.example/cb', 'a trailing slash'],
  ['https://a.example/cb?x', 'https://a.example/cb/?x', 'a trailing slash'],
  ['http://localhost:1', 'http://localhost/', 'a trailing slash'],
  ['https://a.example/cb?x/', 'https://a.example/cb?x', 'a trailing slash'],
  ['http://a.example/cb', 'https://a.example/cb', 'http for https, or the reverse'],
  [
    'http://localhost:1/cb',
    'http://127.0.0.1/cb',
    'its loopback host: localhost, 127.0.0.1 and [::1] are distinct',
  ],
  [
    'http://127.0.0.1/cb',
    'http://[::1]:1/cb',
    'its loopback host: localhost, 127.0.0.1 and [::1] are distinct',
  ],
  ['http://LOCALHOST:1/cb', 'http://localhost/cb', 'letter case'],
])('%s is a near miss of %s', (requested, registered, difference) => {
  expect(outcome(requested, 'app:other', registered)).toBe(
    `${UNREGISTERED} It differs from a registered URI in ${difference}.`,
  );
});

test.each([
  ['https://a.example/cb', 'https://b.example/cb'],
  ['https://a.example/c/b', 'https://a.example/cb'],
  ['https://a.example/cb?x', 'https://a.example/cbx'],
  ['app:?to=https:', 'app:?to=http:'],
  ['https://a.example', '//a.example'],
  ['app://localhost', 'app:'],
])('%s is no near miss of %s', (requested, registered) =>
  expect(outcome(requested, registered)).toBe(UNREGISTERED),
);
