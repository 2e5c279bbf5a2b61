import { readFileSync } from 'node:fs';
import { definePolicy, emailScopes } from '@grantline/core';
import Koa from 'koa';
import { expect, onTestFinished, test, vi } from 'vitest';
import { authorize } from '../../examples/koa/src/authorize.js';
import {
  authorizeTarget,
  cases,
  client,
  CONSENT_URL,
  expectAnswer,
  paramsOf,
} from '../../packages/core/test/fixtures.js';
import { listen, send } from '../support/http.js';
import { fromRoot } from '../support/processes.js';

async function start(host) {
  const app = new Koa().use(authorize(definePolicy({ consentUrl: CONSENT_URL, scopes: emailScopes }), host));
  app.silent = true;
  const { origin, close } = await listen(() => app.callback());
  onTestFinished(close);
  return (target, init?) => send(origin, target, init);
}

test.each(cases)('the Koa example: $name', async (row) => {
  const saveRequest = vi.fn();
  const call = await start({ findClient: () => row.client, saveRequest });
  expectAnswer(await call(`/oauth/authorize?${row.query}`), row.expect);
  expect(saveRequest.mock.lastCall?.[0].scopes).toEqual(row.expect.scopes);
});

test('the Koa example handles a failed save, other methods and other paths', async () => {
  const call = await start({
    findClient: () => client,
    saveRequest: () => Promise.reject(new Error('down')),
  });
  expect(paramsOf((await call(authorizeTarget())).headers.location).error).toBe('server_error');
  expectAnswer(await call(authorizeTarget(), { method: 'HEAD' }), { kind: 'consent_redirect' });
  expect(await call(authorizeTarget(), { method: 'POST' })).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD' },
  });
  expect((await call('/other')).status).toBe(404);
});

test('the Koa example is under 40 lines', () => {
  expect(readFileSync(fromRoot('examples/koa/src/authorize.ts'), 'utf8').split('\n').length).toBeLessThan(40);
});
