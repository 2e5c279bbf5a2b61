import type { ServerResponse } from 'node:http';
import type { Reply } from '@grantline/core';

const LINGER_MS = 1000;

export function send(res: ServerResponse, { status, headers, body }: Reply): void {
  res.statusCode = status;
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  if (status === 413) sendAndClose(res, body ?? '');
  else res.end(body);
}

/**
 * To keep the connection, Node would read the rest of the upload. Closing it at once would reset it,
 * and the client could lose the reply (RFC 9112 section 9.6). So send all, wait, and then close.
 */
function sendAndClose(res: ServerResponse, body: string): void {
  res.setHeader('connection', 'close').setHeader('content-length', Buffer.byteLength(body)).write(body);
  setTimeout(() => res.end(), LINGER_MS).unref();
}
