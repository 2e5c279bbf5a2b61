import type { ServerResponse } from 'node:http';
import type { Reply } from '@grantline/core';

/** The part of Fastify's reply that we use. Going through it lets the host's hooks add their headers. */
interface FastifyReply {
  readonly raw: ServerResponse;
  code(status: number): unknown;
  headers(values: Record<string, string>): unknown;
  send(body?: Uint8Array): unknown;
  hijack(): unknown;
}

export type NodeResponse = ServerResponse | FastifyReply;

const LINGER_MS = 1000;

export function send(res: NodeResponse, reply: Reply): void {
  // Time-out middleware may have answered while we waited.
  if (('setHeader' in res ? res : res.raw).headersSent) return;
  if ('setHeader' in res) sendRaw(res, reply);
  else sendThroughFastify(res, reply);
}

function sendRaw(res: ServerResponse, { status, headers, body }: Reply): void {
  if (status === 302) {
    // The hot path. Setting headers one by one, or spreading them, costs a microsecond more.
    res.writeHead(status, Object.assign({ 'content-length': '0' }, headers)).end();
    return;
  }
  res.statusCode = status;
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  if (status === 413) sendAndClose(res, body ?? '');
  else res.end(body);
}

function sendThroughFastify(res: FastifyReply, reply: Reply): void {
  if (reply.status === 413) {
    res.hijack();
    sendRaw(res.raw, reply);
    return;
  }
  res.code(reply.status);
  res.headers(reply.headers);
  // Given a string, Fastify would change the content type.
  res.send(reply.body === undefined ? undefined : Buffer.from(reply.body));
}

/**
 * To keep the connection, Node would read the rest of the upload. Closing it at once would reset it,
 * and the client could lose the reply (RFC 9112 section 9.6). So send all, wait, and then close.
 */
function sendAndClose(res: ServerResponse, body: string): void {
  res.setHeader('connection', 'close').setHeader('content-length', Buffer.byteLength(body)).write(body);
  setTimeout(() => res.end(), LINGER_MS).unref();
}
