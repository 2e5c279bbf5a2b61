import { expect, test } from 'vitest';
import { client } from '../../test/fixtures.js';
import { parseClient } from '../index.js';

test('keeps the fields it knows and drops the rest', () => {
  const full = { ...client, verified: false, client_secret_hash: 'aB09'.repeat(16) };
  expect(parseClient({ ...full, owner: 7 })._unsafeUnwrap()).toEqual(full);
});

test('accepts null in optional fields, as a database row has it', () => {
  expect(parseClient({ ...client, client_name: null, verified: null, client_secret_hash: null }).isOk()).toBe(
    true,
  );
});

test.each([
  ['client_id', '', 'a non-empty string'],
  ['client_id', 7, 'a non-empty string'],
  ['redirect_uris', 'https://app.example', 'a list of strings'],
  ['redirect_uris', new Array(1), 'a list of strings'],
  ['grant_types', undefined, 'a list of strings'],
  ['scopes_allowed', ['a', 1], 'a list of strings'],
  ['client_name', 1, 'a string'],
  ['verified', 0, 'a boolean'],
  ['client_secret_hash', '', 'a SHA-256 hash in hex'],
  ['client_secret_hash', 'a'.repeat(65), 'a SHA-256 hash in hex'],
  ['client_secret_hash', ['a'.repeat(64)], 'a SHA-256 hash in hex'],
])('names %s when it is %j', (field, value, expectation) => {
  expect(parseClient({ ...client, [field]: value }).error).toEqual({
    field,
    message: `${field} must be ${expectation}`,
  });
});

test.each([null, 'app', [[client]]])('refuses %j as a whole', (record) => {
  expect(parseClient(record).error).toEqual({ field: 'client', message: 'client must be an object' });
});

test('does not throw when a getter does', () => {
  const record = {
    get client_id() {
      throw new Error('not loaded');
    },
  };
  expect(parseClient(record).error).toEqual({ field: 'client', message: 'client must be readable' });
});
