import { expect, test } from 'vitest';
import { CALLBACK, client, MINUTE } from '../../test/fixtures.js';
import { definePolicy, emailScopes } from '../index.js';
import {
  amendClient,
  endTrial,
  hasLapsed,
  proposeClient,
  readRegistration,
  refusedReply,
  registeredReply,
  startTrial,
} from '../internal.js';

const readBody = (body) =>
  readRegistration(
    definePolicy({ consentUrl: '/consent', scopes: emailScopes }),
    { grantTypes: ['refresh_token'] },
    body,
  );
const read = (fields = {}) => readBody(JSON.stringify({ redirect_uris: [CALLBACK], ...fields }));
const shown = (fields, secret?) => {
  const registration = read(fields).value;
  return JSON.parse(registeredReply(proposeClient(registration, 'id'), registration, secret, 1999).body);
};

const DEFAULTS = {
  client_id: 'id',
  client_id_issued_at: 1,
  redirect_uris: [CALLBACK],
  grant_types: ['authorization_code', 'refresh_token'],
  response_types: ['code'],
  scope: 'emails:send full_access',
  token_endpoint_auth_method: 'client_secret_basic',
};

test.each([
  {},
  { scope: '', logo_uri: 1, verified: true, client_id: 'mine', scopes_allowed: ['admin'] },
  {
    client_name: null,
    grant_types: null,
    response_types: null,
    scope: null,
    token_endpoint_auth_method: null,
  },
])('%j gets the defaults', (fields) => expect(shown(fields)).toEqual(DEFAULTS));

test('a secret is shown, and does not expire', () => {
  expect(shown({}, 's')).toEqual({ ...DEFAULTS, client_secret: 's', client_secret_expires_at: 0 });
});

test('unknown grants, response types and scopes are dropped', () => {
  const fields = {
    grant_types: ['implicit', 'authorization_code', 'authorization_code'],
    response_types: ['token', 'code'],
    scope: 'openid full_access',
    token_endpoint_auth_method: 'none',
  };
  expect(shown(fields)).toEqual({
    ...DEFAULTS,
    grant_types: ['authorization_code'],
    scope: 'full_access',
    token_endpoint_auth_method: 'none',
  });
});

test.each([
  { client_name: '📧'.repeat(200) },
  { redirect_uris: Array(10).fill(CALLBACK.padEnd(2048, 'x')) },
  { redirect_uris: ['http://localhost:1/cb', 'http://[::1]', 'com.example.app:/cb', 'HTTPS://app.example'] },
])('the limits admit row %#', (fields) => expect(shown(fields)).toMatchObject(fields));

test.each([
  ...[undefined, CALLBACK, [], [1], Array(11).fill(CALLBACK)].map((uris) => [
    uris,
    'redirect_uris must be a list of 1 to 10 strings.',
  ]),
  [
    [CALLBACK, 'http://app.example'],
    'redirect_uris[1] must use https, unless its host is 127.0.0.1, localhost or [::1].',
  ],
  [['https://bank.example@evil.example'], 'redirect_uris[0] must have no user name or password.'],
  [['JavaScript:alert(1)'], 'redirect_uris[0] must use http, https or a private-use scheme.'],
  [[CALLBACK.padEnd(2049, 'x')], 'redirect_uris[0] must have at most 2048 characters.'],
])('invalid_redirect_uri, row %#', (redirect_uris, error_description) => {
  expect(read({ redirect_uris }).error).toEqual({ error: 'invalid_redirect_uri', error_description });
});

test.each([
  ['client_name', 'x'.repeat(201), 'be a string of at most 200 characters'],
  ['client_name', ['x'], 'be a string of at most 200 characters'],
  ['grant_types', 'authorization_code', 'be a list of strings'],
  ['grant_types', ['password'], 'include one of: authorization_code, refresh_token'],
  ['response_types', ['token'], 'include one of: code'],
  ['scope', ['emails:send'], 'be a string of names with spaces between them'],
  ['scope', 'openid', 'include one of: emails:send, full_access'],
  [
    'token_endpoint_auth_method',
    'private_key_jwt',
    'be one of: none, client_secret_basic, client_secret_post',
  ],
])('invalid_client_metadata names %s (%#)', (field, value, rule) => {
  expect(read({ [field]: value }).error).toEqual({
    error: 'invalid_client_metadata',
    error_description: `${field} must ${rule}.`,
  });
});

test.each(['', 'null', '[]', '{'])('the body %j is no registration', (body) => {
  expect(readBody(body).error).toEqual({
    error: 'invalid_client_metadata',
    error_description: 'The body must be a well-formed JSON object.',
  });
});

test('a record is unverified until an amendment says true, and keeps its credentials', () => {
  const proposed = proposeClient(read({ verified: true }).value, 'id', 'hash');
  expect(proposed).toMatchObject({ verified: false, client_secret_hash: 'hash' });
  expect(
    amendClient(proposed, { client_id: 'x', client_secret_hash: undefined, verified: undefined }),
  ).toEqual(proposed);
  expect(amendClient(proposed, { verified: true, client_name: 'N' })).toEqual({
    ...proposed,
    verified: true,
    client_name: 'N',
  });
});

test('a record lapses after a day, unless its trial is ended', () => {
  const DAY = 24 * 60 * MINUTE;
  const onTrial = startTrial(client, 0);
  expect([hasLapsed(onTrial, DAY - 1), hasLapsed(onTrial, DAY), hasLapsed(client, 9999 * DAY)]).toEqual([
    false,
    true,
    false,
  ]);
  expect([endTrial(onTrial), endTrial(client)]).toStrictEqual([client, undefined]);
});

test.each([
  ['invalid_redirect_uri', 400, 'invalid_redirect_uri', undefined],
  ['invalid_token', 401, 'invalid_token', 'Bearer error="invalid_token"'],
  ['toString', 403, 'access_denied', undefined],
])('the refusal %s is a %i', (error, status, code, challenge) => {
  const reply = refusedReply({ error });
  expect([reply.status, reply.headers['www-authenticate']]).toEqual([status, challenge]);
  expect(JSON.parse(reply.body)).toEqual({ error: code, error_description: 'The registration was refused.' });
});
