// What holds on every route: the methods allowed, the size of a body, and that a failure is a 500.

import type { Reply } from '@grantline/core';
import { jsonReply, oauthError } from '@grantline/core/internal';
import type { Settings } from '../options.js';
import type { HttpRequest } from './request.js';

export interface Route {
  readonly methods: readonly string[];
  readonly answer: (request: HttpRequest) => Promise<Reply>;
}

const ORIGIN = /^https?:\/\/[^/?#]*/i;
const MAX_BODY_BYTES = 64 * 1024;

/** Returns `undefined`, at once, for a path that has no route. Never rejects. */
export function dispatch(
  settings: Settings,
  findRoute: (path: string) => Route | undefined,
  request: HttpRequest,
): Promise<Reply> | undefined {
  const url = request.url.replace(ORIGIN, '');
  const pathEnd = url.search(/[?#]/);
  const route = findRoute(pathEnd === -1 ? url : url.slice(0, pathEnd));
  return route && serve(settings, route, { ...request, url });
}

async function serve(settings: Settings, route: Route, request: HttpRequest): Promise<Reply> {
  let reply: Reply;
  try {
    reply = screen(route, request) ?? (await route.answer(request));
  } catch (error) {
    settings.report(error);
    reply = jsonReply(500, oauthError('server_error', 'The server could not handle the request. Try again.'));
  }
  return request.method === 'HEAD' ? { status: reply.status, headers: reply.headers } : reply;
}

function screen({ methods }: Route, request: HttpRequest): Reply | undefined {
  if (!methods.includes(request.method)) {
    const allow = methods.join(', ');
    return jsonReply(405, oauthError('invalid_request', `Use one of these methods: ${allow}.`), { allow });
  }
  if (Number(request.header('content-length')) > MAX_BODY_BYTES) {
    return jsonReply(413, oauthError('invalid_request', `The body is larger than ${MAX_BODY_BYTES} bytes.`));
  }
  return undefined;
}
