import { createServer } from 'node:http';
import { createNodeHandler } from '@grantline/adapter-node-http';
import { announce, serverAt, signIn } from './host.js';

const handler = createNodeHandler(
  serverAt(),
  signIn((req) => req.headers['x-user']),
);
const listener = createServer((req, res) => handler(req, res.setHeader('x-middleware', 'ran')));
listener.listen(0, '127.0.0.1', () => announce(listener.address().port));
