import { createFetchHandler } from '@grantline/adapter-fetch';
import { serverAt, signIn } from './host.js';

const handler = createFetchHandler(
  serverAt(),
  signIn((request) => request.headers.get('x-user')),
);

// A Worker as it stands, and the handler for Bun and Deno.
export default {
  async fetch(request) {
    const response = await handler(request);
    response.headers.set('x-middleware', 'ran');
    return response;
  },
};
