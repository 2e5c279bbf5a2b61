import { createNodeHandler } from '@grantline/adapter-node-http';
import Fastify from 'fastify';
import { announce, serverAt, signIn } from './host.js';

const app = Fastify();
app.addHook('onRequest', async (request) => {
  request.userId = request.headers['x-user'];
});
app.addHook('onSend', async (_, reply) => {
  reply.header('x-middleware', 'ran');
});
app.addHook(
  'onRequest',
  createNodeHandler(
    serverAt(),
    signIn((request) => request.userId),
  ),
);
await app.listen({ host: '127.0.0.1', port: 0 });
announce(app.server.address().port);
