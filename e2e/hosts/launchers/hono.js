import { createFetchHandler } from '@grantline/adapter-fetch';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { announce, serverAt, signIn } from './host.js';

const handler = createFetchHandler(
  serverAt(),
  signIn((_, c) => c.get('userId')),
);
const app = new Hono()
  .use(async (c, next) => {
    c.set('userId', c.req.header('x-user'));
    await next();
    c.res.headers.set('x-middleware', 'ran');
  })
  .on('ALL', ['/oauth/*', '/.well-known/oauth-authorization-server'], (c) => handler(c.req.raw, c));
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => announce(port));
