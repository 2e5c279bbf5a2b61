import { toReply, type Decision, type Reply } from '@grantline/core';
import { notFoundReply } from '@grantline/core/internal';
import type { AuthorizationServer, ConsentOptions } from '@grantline/server';

/** A `Response` for a decision of `decide`. Its headers are mutable. */
export function toResponse(decision: Decision): Response {
  return respond(toReply(decision));
}

/**
 * Serves Grantline's routes, and answers any other path with 404.
 * `currentUser` gets all of the handler's arguments, such as a Worker's `env` or Hono's context.
 */
export function createFetchHandler<Req extends Request = Request, Rest extends unknown[] = []>(
  server: AuthorizationServer,
  options?: ConsentOptions<[request: Req, ...rest: Rest]>,
): (request: Req, ...rest: Rest) => Promise<Response> {
  const route = server.createRouter(options);
  return async (...native) => {
    const [request] = native;
    const reply = await route({
      method: request.method,
      url: request.url,
      header: (name) => request.headers.get(name) ?? undefined,
      body: () => bodyOf(request),
      native,
    });
    return respond(reply ?? notFoundReply());
  };
}

function bodyOf(request: Request): AsyncIterable<Uint8Array> | string {
  if (request.bodyUsed)
    throw new Error('Grantline: the body was read before the handler ran. Read a clone instead.');
  return request.body === null ? '' : chunksOf(request.body.getReader());
}

// Never cancels: on some servers that drops the connection before a 413 is sent.
async function* chunksOf(reader: ReadableStreamDefaultReader<Uint8Array>): AsyncIterable<Uint8Array> {
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    reader.releaseLock();
  }
}

// Not `Response.redirect`, which freezes the headers and refuses a relative location.
function respond({ status, headers, body }: Reply): Response {
  return new Response(body, { status, headers });
}
