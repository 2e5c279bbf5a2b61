/* global Deno */
import worker from './fetch.js';
import { announce } from './host.js';

Deno.serve({ hostname: '127.0.0.1', port: 0, onListen: ({ port }) => announce(port) }, worker.fetch);
