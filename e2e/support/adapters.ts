import { createFetchHandler } from '@grantline/adapter-fetch';
import { createNodeHandler } from '@grantline/adapter-node-http';
import { emailScopes } from '@grantline/core';
import { createAuthorizationServer } from '@grantline/server';
import { onTestFinished } from 'vitest';
import { client, CONSENT_URL } from '../../packages/core/test/fixtures.js';
import { listen, send, toAnswer } from './http.js';

/** Each mounts a server for the length of one test, and returns `(target, init) => answer`. */
export const adapters = {
  async 'node:http'(server, options?) {
    const { origin, close } = await listen(() => createNodeHandler(server, options));
    onTestFinished(close);
    return (target, init?) => send(origin, target, init);
  },
  async fetch(server, options?) {
    const handler = createFetchHandler(server, options);
    return async (target, init?) =>
      toAnswer(await handler(new Request(`https://auth.example${target}`, init)));
  },
};

export function serverWith(options = {}) {
  return createAuthorizationServer({
    consentUrl: CONSENT_URL,
    scopes: emailScopes,
    findClient: (id) => (id === client.client_id ? client : undefined),
    ...options,
  });
}

/** The ways in which a host's function can let us down. */
export const FAULTS = {
  throws() {
    throw new Error('secret cause');
  },
  rejects: () => Promise.reject(new Error('secret cause')),
  hangs: () => new Promise(() => {}),
  'rejects late': () => new Promise((_, reject) => setTimeout(reject, 60, new Error('secret cause'))),
};
