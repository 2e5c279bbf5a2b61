import { createNodeHandler } from '@grantline/adapter-node-http';
import express from 'express';
import { announce, serverAt, signIn } from './host.js';

const app = express().use((req, res, next) => {
  req.userId = req.get('x-user');
  res.set('x-middleware', 'ran');
  next();
});
const handlerAt = (basePath) =>
  createNodeHandler(
    serverAt(basePath),
    signIn((req) => req.userId),
  );

const SETUPS = {
  plain: () => app.use(handlerAt()),
  parsers: () => app.use(express.json(), express.urlencoded(), handlerAt()),
  raw: () => app.use(express.raw({ type: 'application/json' }), express.text({ type: '*/*' }), handlerAt()),
  router() {
    const handler = handlerAt('/api/v1/oauth');
    app.use('/api/v1', express.Router().use(express.urlencoded({ extended: true }), handler));
    app.use('/.well-known', handler);
  },
};
SETUPS[process.argv[2]]();
const listener = app.listen(0, '127.0.0.1', () => announce(listener.address().port));
