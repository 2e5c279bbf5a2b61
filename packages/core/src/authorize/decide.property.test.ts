import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formLike, RUNS, scenario, targetOf } from '../../test/arbitraries.js';
import {
  authorizeTarget,
  bytesOf,
  client as validClient,
  CONSENT_URL,
  destination,
} from '../../test/fixtures.js';
import { decide, definePolicy, emailScopes, persistFailed } from '../index.js';

const policy = () =>
  definePolicy({ consentUrl: CONSENT_URL, scopes: emailScopes, issuer: 'https://auth.example' });
const run = (url, client) => decide(policy(), { url, client, requestId: 'id' });
const HEADER_SAFE = /^[\x21-\x7e]+$/;

/** Checks a property of decisions, and that the generator reached every outcome often enough to mean something. */
function forAllDecisions(check, extra = fc.constant(undefined)) {
  const seen = {};
  fc.assert(
    fc.property(scenario, extra, (input, more) => {
      const decision = run(targetOf(input.pairs), input.client);
      const outcome = `${decision.kind} ${decision.error ?? decision.body?.error ?? ''}`.trim();
      seen[outcome] = (seen[outcome] ?? 0) + 1;
      check(decision, input, more);
    }),
    RUNS,
  );
  for (const outcome of [
    'consent_redirect',
    'bad_request invalid_request',
    'bad_request invalid_client',
    'error_redirect invalid_request',
    'error_redirect unauthorized_client',
    'error_redirect invalid_scope',
  ]) {
    expect(seen[outcome], outcome).toBeGreaterThanOrEqual(5);
  }
}

test('decide returns for any string and any record, and the same input gives the same decision', () => {
  const url = fc.oneof(
    fc.string({ unit: 'binary' }),
    formLike,
    formLike.map((tail) => `${authorizeTarget({ state: undefined })}&state=${tail}`),
  );
  const record = fc.oneof(
    fc.anything({ withSparseArray: true, withNullPrototype: true, withBigInt: true }),
    fc
      .tuple(fc.constantFrom(...Object.keys(validClient)), fc.anything())
      .map(([key, value]) => ({ ...validClient, [key]: value })),
    fc.constant(validClient),
  );
  fc.assert(
    fc.property(url, record, (url, record) => {
      const decision = run(url, record);
      expect(run(url, record)).toStrictEqual(decision);
      if (decision.kind !== 'bad_request') expect(decision.location).toMatch(HEADER_SAFE);
    }),
    RUNS,
  );
});

test('a decision survives JSON, and its location is legal in a header', () => {
  forAllDecisions((decision) => {
    expect(JSON.parse(JSON.stringify(decision))).toStrictEqual(decision);
    if (decision.kind !== 'bad_request') expect(decision.location).toMatch(HEADER_SAFE);
  });
});

test('a browser reads every error redirect as going to a registered URI', () => {
  forAllDecisions((decision, { client }) => {
    if (decision.kind === 'bad_request') return;
    const { location } = decision.request ? persistFailed(policy(), decision.request) : decision;
    const reached = destination(location, 'https://auth.example/oauth/authorize');
    expect(client.redirect_uris.map((uri) => destination(uri))).toContain(reached);
    expect(reached).not.toMatch(/^javascript:/);
  });
});

test('any state bytes come back unchanged', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1, maxLength: 1500, size: 'medium' }), (bytes) => {
      const state = Buffer.from(bytes).toString('hex').replace(/../g, '%$&');
      const { location } = run(
        `${authorizeTarget({ scope: 'nope', state: undefined })}&state=${state}`,
        validClient,
      );
      expect(bytesOf(/&state=([^&]*)/.exec(location)[1])).toEqual([...bytes]);
    }),
    RUNS,
  );
});

test('consented scopes are non-empty, distinct, supported and allowed', () => {
  forAllDecisions(({ request }, { client }) => {
    if (request === undefined) return;
    expect(request.scopes.length).toBeGreaterThan(0);
    expect(request.scopes).toEqual([...new Set(request.scopes)]);
    expect(Object.keys(emailScopes)).toEqual(expect.arrayContaining(request.scopes));
    expect(client.scopes_allowed).toEqual(expect.arrayContaining(request.scopes));
  });
});

test('parameter order, equivalent percent-encoding and unknown parameters change nothing', () => {
  const noise = fc.record({
    choices: fc.array(fc.nat(), { minLength: 31, maxLength: 31 }),
    unknown: fc.array(
      formLike.map((text) => `resource=${text.replace(/[&#]/g, '')}`),
      { maxLength: 3 },
    ),
  });
  forAllDecisions((decision, { client, pairs }, { choices, unknown }) => {
    let turn = 0;
    const choose = (count) => choices[turn++ % choices.length] % count;
    const respell = (text) =>
      Array.from(Buffer.from(text), (byte) => {
        const hex = `%${byte.toString(16).padStart(2, '0')}`;
        const character = String.fromCharCode(byte);
        const plain = /[\w:/.-]/.test(character) ? character : byte === 0x20 ? '+' : hex;
        return [hex, hex.toUpperCase(), plain][choose(3)];
      }).join('');
    const shuffled = [];
    for (const part of [...pairs.map((pair) => pair.map(respell).join('=')), ...unknown]) {
      shuffled.splice(choose(shuffled.length + 1), 0, part);
    }
    expect(run(`/oauth/authorize?${shuffled.join('&')}`, client)).toStrictEqual(decision);
  }, noise);
});
