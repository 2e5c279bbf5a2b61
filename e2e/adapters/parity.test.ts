import { toResponse } from '@grantline/adapter-fetch';
import { createNodeHandler, sendDecision } from '@grantline/adapter-node-http';
import { decide, definePolicy, emailScopes } from '@grantline/core';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { mostly, RUNS, scenario, targetOf } from '../../packages/core/test/arbitraries.js';
import {
  authorizeTarget,
  cases,
  CONSENT_URL,
  expectAnswer,
  UUID,
} from '../../packages/core/test/fixtures.js';
import { adapters, serverWith } from '../support/adapters.js';
import { listen, send, toAnswer } from '../support/http.js';

const TRANSPORT_HEADERS = ['date', 'connection', 'keep-alive', 'content-length'];

function comparable({ status, headers, body }) {
  const ours = Object.entries(headers).filter(([name]) => !TRANSPORT_HEADERS.includes(name));
  return {
    status,
    body,
    headers: Object.fromEntries(ours.map(([name, value]) => [name, value.replace(UUID, ':id')])),
  };
}

test('both handlers give the same status, headers and body', async () => {
  let record;
  const server = serverWith({ findClient: () => record });
  const calls = await Promise.all(Object.values(adapters).map((mount) => mount(server)));
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      scenario,
      mostly(fc.constant('GET'), fc.constantFrom('HEAD', 'POST')),
      async ({ client, pairs }, method) => {
        record = client;
        const [first, second] = await Promise.all(calls.map((call) => call(targetOf(pairs), { method })));
        expect(comparable(first)).toEqual(comparable(second));
        outcomes.add(first.headers.location?.startsWith(CONSENT_URL) ? 'consent' : first.status);
      },
    ),
    { ...RUNS, numRuns: 400 },
  );
  expect(outcomes).toEqual(new Set(['consent', 302, 400, 405]));
});

test('sendDecision and toResponse put the case table on the wire, beside headers that middleware adds', async () => {
  const policy = definePolicy({ consentUrl: CONSENT_URL, scopes: emailScopes });
  let decision;
  const { origin, close } = await listen(
    () => (_, res) => sendDecision(res.setHeader('x-trace', '1'), decision),
  );
  onTestFinished(close);
  for (const row of cases) {
    decision = decide(policy, { url: `/?${row.query}`, client: row.client, requestId: crypto.randomUUID() });
    const response = toResponse(decision);
    response.headers.set('x-trace', '1');
    const sent = await send(origin, '/');
    expectAnswer(sent, row.expect);
    expect(comparable(await toAnswer(response))).toEqual(comparable(sent));
  }
});

test('the node handler passes other paths to next, and reads an absolute-form target', async () => {
  const handler = createNodeHandler(serverWith());
  const { origin, close } = await listen(() => (req, res) => handler(req, res, () => res.end('the host')));
  onTestFinished(close);
  expect((await send(origin, '/other')).body).toBe('the host');
  expectAnswer(await send(origin, origin + authorizeTarget()), { kind: 'consent_redirect' });
});

test('the node handler stays quiet when something else has answered first', async () => {
  const handler = createNodeHandler(serverWith());
  const { origin, close } = await listen(() => (req, res) => {
    handler(req, res);
    res.writeHead(503).end();
  });
  onTestFinished(close);
  expect((await send(origin, authorizeTarget())).status).toBe(503);
});
