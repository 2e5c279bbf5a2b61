import type { IncomingMessage } from 'node:http';
import { stringify, type ParsedUrlQueryInput } from 'node:querystring';
import type { HttpRequest } from '@grantline/server';

/** A request of `node:http` or Express, or Fastify's wrapper around one. */
export type NodeRequest = (IncomingMessage | { readonly raw: IncomingMessage }) & {
  readonly originalUrl?: string | undefined;
  readonly body?: unknown;
};

export function receive<Req extends NodeRequest>(req: Req): HttpRequest<[Req]> {
  const raw = unwrap(req);
  return {
    method: raw.method ?? '',
    // A sub-router cuts its prefix from `url`, but `basePath` is counted from the root.
    url: req.originalUrl ?? raw.url ?? '',
    header: (name) => raw.headers[name]?.toString(),
    // Destroying the request would drop the connection before a 413 is sent.
    body: () => (raw.readableDidRead ? restoreBody(req.body, raw) : raw.iterator({ destroyOnReturn: false })),
    native: [req],
  };
}

function unwrap(req: NodeRequest): IncomingMessage {
  return 'pipe' in req ? req : req.raw;
}

/** Turns what a body parser left back into a body, so that the same rules read it. */
function restoreBody(parsed: unknown, { headers }: IncomingMessage): string | Uint8Array[] {
  if (parsed === undefined)
    throw new Error('Grantline: the body was read before the handler ran, and is not in req.body');
  if (typeof parsed === 'string') return parsed;
  if (parsed instanceof Uint8Array) return [parsed];
  return /urlencoded/i.test(headers['content-type'] ?? '')
    ? stringify(parsed as ParsedUrlQueryInput)
    : JSON.stringify(parsed);
}
