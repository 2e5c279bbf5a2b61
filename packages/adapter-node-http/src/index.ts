import type { IncomingMessage, ServerResponse } from 'node:http';
import { toReply, type Decision } from '@grantline/core';
import { notFoundReply } from '@grantline/core/internal';
import type { AuthorizationServer, ConsentOptions } from '@grantline/server';
import { send } from './send.js';

/** Sends a decision of `decide`, keeping any headers that are already set. */
export function sendDecision(res: ServerResponse, decision: Decision): void {
  send(res, toReply(decision));
}

/** Serves Grantline's routes. Any other path goes to `next`, or gets 404. */
export function createNodeHandler<Req extends IncomingMessage = IncomingMessage>(
  server: AuthorizationServer,
  options?: ConsentOptions<[request: Req]>,
): (req: Req, res: ServerResponse, next?: () => void) => void {
  const route = server.createRouter(options);
  return (req, res, next) => {
    const pending = route({
      method: req.method ?? '',
      url: req.url ?? '',
      header: (name) => req.headers[name]?.toString(),
      // Destroying the request would drop the connection before a 413 is sent.
      body: () => req.iterator({ destroyOnReturn: false }),
      native: [req],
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
