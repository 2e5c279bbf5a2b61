import type { IncomingMessage, ServerResponse } from 'node:http';
import { toReply, type Decision, type Reply } from '@grantline/core';
import { notFoundReply } from '@grantline/core/internal';
import type { AuthorizationServer } from '@grantline/server';

/** Sends a decision of `decide`, keeping any headers that are already set. */
export function sendDecision(res: ServerResponse, decision: Decision): void {
  send(res, toReply(decision));
}

/** Serves Grantline's routes. Any other path goes to `next`, or gets 404. */
export function createNodeHandler(
  server: AuthorizationServer,
): (req: IncomingMessage, res: ServerResponse, next?: () => void) => void {
  const route = server.createRouter();
  return (req, res, next) => {
    const pending = route({
      method: req.method ?? '',
      url: req.url ?? '',
      header: (name) => req.headers[name]?.toString(),
    });
    if (pending !== undefined) {
      void pending.then((reply) => {
        // Time-out middleware may have answered in the meantime.
        if (!res.headersSent) send(res, reply);
      });
    } else if (next) next();
    else send(res, notFoundReply());
  };
}

function send(res: ServerResponse, { status, headers, body }: Reply): void {
  res.statusCode = status;
  for (const [name, value] of Object.entries(headers)) res.setHeader(name, value);
  res.end(body);
}
