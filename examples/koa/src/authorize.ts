import { decide, persistFailed, readClientId, toReply } from '@grantline/core';
import type { AuthorizationRequest, Client, Policy } from '@grantline/core';
import type { Middleware } from 'koa';

interface Host {
  findClient(clientId: string): Promise<Client | undefined>;
  saveRequest(request: AuthorizationRequest): Promise<void>;
}

/** `GET /oauth/authorize` for Koa, with core alone. */
export function authorize(policy: Policy, host: Host): Middleware {
  return async (ctx, next): Promise<unknown> => {
    if (ctx.path !== '/oauth/authorize') return next();
    if (ctx.method !== 'GET' && ctx.method !== 'HEAD') ctx.throw(405, { headers: { allow: 'GET, HEAD' } });

    const clientId = readClientId(ctx.url);
    const client = clientId === undefined ? undefined : await host.findClient(clientId);
    let decision = decide(policy, { url: ctx.url, client, requestId: crypto.randomUUID() });

    if (decision.kind === 'consent_redirect' && ctx.method === 'GET') {
      const { request } = decision;
      try {
        await host.saveRequest(request);
      } catch (error) {
        ctx.app.emit('error', error, ctx);
        decision = persistFailed(policy, request);
      }
    }

    const { status, headers, body = '' } = toReply(decision);
    ctx.set(headers);
    return Object.assign(ctx, { status, body });
  };
}
