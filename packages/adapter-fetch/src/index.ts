import { toReply, type Decision, type Reply } from '@grantline/core';
import { notFoundReply } from '@grantline/core/internal';
import type { AuthorizationServer } from '@grantline/server';

/** A `Response` for a decision of `decide`. Its headers are mutable. */
export function toResponse(decision: Decision): Response {
  return respond(toReply(decision));
}

/** Serves Grantline's routes, and answers any other path with 404. */
export function createFetchHandler(server: AuthorizationServer): (request: Request) => Promise<Response> {
  const route = server.createRouter();
  return async (request) => {
    const reply = await route({
      method: request.method,
      url: request.url,
      header: (name) => request.headers.get(name) ?? undefined,
    });
    return respond(reply ?? notFoundReply());
  };
}

// Not `Response.redirect`, which freezes the headers and refuses a relative location.
function respond({ status, headers, body }: Reply): Response {
  return new Response(body, { status, headers });
}
