import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createNodeHandler } from '@grantline/adapter-node-http';
import { emailScopes } from '@grantline/core';
import { createAuthorizationServer } from '@grantline/server';

const client = {
  client_id: 'sample-client',
  redirect_uris: ['http://127.0.0.1/callback'],
  grant_types: ['authorization_code'],
  scopes_allowed: ['emails:send', 'full_access'],
};
const server = createAuthorizationServer({
  consentUrl: '/oauth/authorize',
  scopes: emailScopes,
  findClient: (id) => (id === client.client_id ? client : undefined),
});

const port = Number(process.env.PORT ?? 3000);
const listener = createServer(createNodeHandler(server));
listener.on('error', (error: NodeJS.ErrnoException) => {
  console.error(error.code === 'EADDRINUSE' ? `Port ${port} is in use. Set PORT to another.` : error.message);
  process.exit(1);
});
listener.listen(port, '127.0.0.1', () => {
  const origin = `http://127.0.0.1:${(listener.address() as AddressInfo).port}`;
  const query = new URLSearchParams({
    client_id: client.client_id,
    response_type: 'code',
    redirect_uri: `${origin}/callback`,
    scope: 'emails:send',
    state: 'xyz',
    code_challenge: 'E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM',
    code_challenge_method: 'S256',
  });
  console.log(`${origin}/oauth/authorize?${query.toString()}`);
});
