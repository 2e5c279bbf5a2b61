// One server process of a cluster. It notes in the shared database what it issues and revokes.

import { createServer } from 'node:http';
import { createNodeHandler } from '@grantline/adapter-node-http';
import { migrate, postgresStore } from '@grantline/adapter-postgres';
import { emailScopes } from '@grantline/core';
import { createAuthorizationServer } from '@grantline/server';
import { poolFor } from '../support/postgres.js';

const client = JSON.parse(process.env.CLIENT);
const db = poolFor(process.env.DATABASE_URL);
await migrate(db);

const note = (event, id) => db.query('INSERT INTO events (event, id) VALUES ($1, $2)', [event, id]);
const server = createAuthorizationServer({
  consentUrl: '/oauth/authorize',
  scopes: emailScopes,
  findClient: (id) => (id === client.client_id ? client : undefined),
  store: postgresStore(db),
  registration: true,
  timeoutMs: Number(process.env.TIMEOUT_MS),
  issueTokens: ({ id }) => note('issued', id).then(() => ({ access_token: id })),
  revokeGrant: (id) => note('revoked', id),
});

const handler = createNodeHandler(server, {
  loginUrl: '/login',
  currentUser: (req) => ({ id: req.headers['x-user'] }),
});
const listener = createServer(handler).listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${listener.address().port}`),
);
