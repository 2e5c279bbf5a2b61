import { once } from 'node:events';
import { connect } from 'node:net';
import { createFetchHandler } from '@grantline/adapter-fetch';
import { createNodeHandler } from '@grantline/adapter-node-http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serverWith } from '../support/adapters.js';
import { issueTokens } from '../support/flow.js';
import { listen } from '../support/http.js';

const MIB = 1024 * 1024;

function upload(bytes) {
  const progress = { sent: 0 };
  const body = new ReadableStream({
    pull(controller) {
      progress.sent += 16384;
      if (progress.sent > bytes) controller.close();
      else controller.enqueue(new Uint8Array(16384));
    },
  });
  return { progress, init: { method: 'POST', body, duplex: 'half' } };
}

async function nodeServer(onError?) {
  const sockets = [];
  const handler = createNodeHandler(serverWith({ issueTokens, onError }));
  const { origin, close } = await listen(() => (req, res) => (sockets.push(req.socket), handler(req, res)));
  onTestFinished(close);
  return { origin, sockets };
}

test('the fetch handler stops reading at the limit', async () => {
  const { progress, init } = upload(64 * MIB);
  const response = await createFetchHandler(serverWith({ issueTokens }))(
    new Request('https://auth.example/oauth/token', init),
  );
  expect(response.status).toBe(413);
  expect(progress.sent).toBeLessThan(MIB);
});

test.each([
  ['a chunked', () => upload(64 * MIB).init],
  ['a declared', () => ({ method: 'POST', body: Buffer.alloc(16 * MIB) })],
])('node:http answers %s upload with a 413 that arrives, and closes without reading on', async (_, init) => {
  const { origin, sockets } = await nodeServer();
  const response = await fetch(`${origin}/oauth/token`, init());
  expect([response.status, (await response.json()).error]).toEqual([413, 'invalid_request']);
  await vi.waitFor(() => expect(sockets[0].destroyed).toBe(true), 10_000);
  expect(sockets[0].bytesRead).toBeLessThan(4 * MIB);
});

test('a client that hangs up in mid-body is no failure of the host', async () => {
  const onError = vi.fn();
  const { origin, sockets } = await nodeServer(onError);
  const socket = connect(Number(new URL(origin).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write('POST /oauth/token HTTP/1.1\r\nHost: a\r\nContent-Length: 100\r\n\r\ncode=');
  await vi.waitFor(() => expect(sockets).toHaveLength(1));
  socket.destroy();
  await vi.waitFor(() => expect(sockets[0].destroyed).toBe(true));
  expect((await fetch(`${origin}/oauth/token`)).status).toBe(405);
  expect(onError).not.toHaveBeenCalled();
});

test('a Request whose body was read already is a 500 that tells the host why', async () => {
  const onError = vi.fn();
  const request = new Request('https://auth.example/oauth/token', { method: 'POST', body: 'a=b' });
  await request.text();
  expect((await createFetchHandler(serverWith({ issueTokens, onError }))(request)).status).toBe(500);
  expect(onError.mock.calls[0][0].message).toContain('read before the handler');
});
