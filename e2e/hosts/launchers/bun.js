/* global Bun */
import worker from './fetch.js';
import { announce } from './host.js';

announce(Bun.serve({ hostname: '127.0.0.1', port: 0, fetch: worker.fetch }).port);
