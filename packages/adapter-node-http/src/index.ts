import type { IncomingMessage } from 'node:http';
import { toReply, type Decision } from '@grantline/core';
import { notFoundReply } from '@grantline/core/internal';
import type { AuthorizationServer, ConsentOptions } from '@grantline/server';
import { receive, type NodeRequest } from './receive.js';
import { send, type NodeResponse } from './send.js';

/** Sends a decision of `decide`, keeping any headers that are already set. */
export function sendDecision(res: NodeResponse, decision: Decision): void {
  send(res, toReply(decision));
}

/**
 * Serves Grantline's routes, as a `node:http` listener, Express middleware or a Fastify `onRequest` hook.
 * Any other path goes to `next`, or gets 404. `currentUser` gets the same `req` as the handler.
 */
export function createNodeHandler<Req extends NodeRequest = IncomingMessage>(
  server: AuthorizationServer,
  options?: ConsentOptions<[request: Req]>,
): (req: Req, res: NodeResponse, next?: () => void) => void {
  const route = server.createRouter(options);
  return (req, res, next) => {
    const pending = route(receive(req));
    if (pending) {
      void pending.then((reply) => {
        send(res, reply);
      });
    } else if (next) next();
    else send(res, notFoundReply());
  };
}
