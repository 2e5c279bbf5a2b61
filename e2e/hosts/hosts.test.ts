import { Agent } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  authorizeTarget,
  basic,
  CALLBACK,
  cases,
  expectAnswer,
  FORM_TYPE,
  paramsOf,
} from '../../packages/core/test/fixtures.js';
import { flowOver, redemptionOf } from '../support/flow.js';
import { send } from '../support/http.js';
import { fromRoot, launch } from '../support/processes.js';

const installed = (path) => fromRoot(`e2e/node_modules/${path}`);
const NODE = process.execPath;

const HOSTS = [
  { name: `Node ${process.versions.node}`, command: [NODE, 'node.js'] },
  { name: 'Node 22', command: [installed('node22/bin/node'), 'node.js'] },
  { name: 'Bun', command: [installed('bun/bin/bun.exe'), '--no-install', 'bun.js'] },
  { name: 'Deno', command: [installed('deno/deno'), 'run', '--no-lock', '--allow-net=127.0.0.1', 'deno.js'] },
  { name: 'workerd', command: [NODE, 'workerd.js'] },
  { name: 'Express', command: [NODE, 'express.js', 'plain'] },
  { name: 'Express after json() and urlencoded()', command: [NODE, 'express.js', 'parsers'] },
  { name: 'Express after raw() and text()', command: [NODE, 'express.js', 'raw'] },
  { name: 'an Express sub-router', command: [NODE, 'express.js', 'router'], basePath: '/api/v1/oauth' },
  { name: 'Fastify', command: [NODE, 'fastify.js'] },
  { name: 'Hono', command: [NODE, 'hono.js'] },
];

describe.each(HOSTS)('on $name', ({ command: [program, ...args], basePath = '/oauth' }) => {
  let host;
  beforeAll(async () => {
    host = await launch(program, args, {
      cwd: fromRoot('e2e/hosts/launchers'),
      env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    });
  });
  afterAll(() => host?.stop());

  const call = (target, init?) => send(host.printed, target, init);
  const postJson = (path, value, headers = {}) =>
    call(basePath + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(value),
    });
  const flow = flowOver(call, basePath);

  test('the case table holds, and middleware can add a header', async () => {
    for (const [index, row] of cases.entries()) {
      const answer = await call(
        `${basePath}/authorize?${row.query.replaceAll(row.client.client_id, `row-${index}`)}`,
      );
      expect(() => expectAnswer(answer, row.expect, `${basePath}/authorize`), row.name).not.toThrow();
      expect(answer.headers['x-middleware']).toBe('ran');
    }
  });

  test.each(['form', 'JSON'])('a whole flow, with a %s token request', async (encoding) => {
    const metadata = JSON.parse((await call('/.well-known/oauth-authorization-server')).body);
    expect(metadata.registration_endpoint).toBe(`https://auth.example${basePath}/register`);
    const { client_id, client_secret } = JSON.parse(
      (await postJson('/register', { redirect_uris: [CALLBACK], client_name: 'Почта' })).body,
    );

    const id = await flow.begin({ client_id, scope: undefined });
    expect(paramsOf((await flow.show(id, '')).headers.location).return_to).toBe(
      `${basePath}/authorize/${id}`,
    );
    expect((await flow.show(id)).body).toContain('Почта');
    const approval = await (await flow.open(id))({ scope: ['emails:send', 'full_access'] });
    expect([approval.status, approval.headers['x-middleware']]).toEqual([303, 'ran']);

    const fields = { ...redemptionOf(paramsOf(approval.headers.location).code), client_id };
    const headers = { authorization: basic(`${client_id}:${client_secret}`) };
    const redeem = async () =>
      JSON.parse((await (encoding === 'form' ? flow.post : postJson)('/token', fields, headers)).body);
    expect((await redeem()).access_token).toBe('u1 emails:send full_access');
    expect((await redeem()).error).toBe('invalid_grant');
  });

  test('the edges hold', async () => {
    const tooLarge = {
      method: 'POST',
      headers: { 'content-type': FORM_TYPE },
      body: `pad=${'x'.repeat(70_000)}`,
    };
    const chunked = { ...tooLarge, headers: { ...tooLarge.headers, 'transfer-encoding': 'chunked' } };
    // workerd drops a connection with unread input, without saying so in a header.
    const ownConnection = () => new Agent({ keepAlive: true });
    const answers = [
      await call(authorizeTarget({ client_id: 'row-1' }, basePath), { method: 'HEAD' }),
      await call(`${basePath}/token`, { method: 'OPTIONS' }),
      await call(`${basePath}/token`),
      await call(`${basePath}/other`),
      await flow.post('/token', {}),
      await call(`${basePath}/register`, {
        method: 'POST',
        body: Buffer.from(`\uFEFF{"redirect_uris":["app:/cb"]}`, 'utf16le'),
      }),
      await call(`${basePath}/token`, { ...tooLarge, agent: ownConnection() }),
      await call(`${basePath}/token`, { ...chunked, agent: ownConnection() }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([302, 204, 405, 404, 400, 201, 413, 413]);
    expect((await flow.redeem(['a', 'b'])).json.error_description).toBe('Send code once, as a string.');
  });
});
