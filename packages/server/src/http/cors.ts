import { reply } from '@grantline/core/internal';
import { withHeaders, type Route } from './dispatch.js';

// No credentials: these routes read no cookie, so a page gains nothing that a script elsewhere lacks.
const ANY_ORIGIN = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': 'WWW-Authenticate',
};

/** Opens a route to pages on any origin, its errors included. */
export function crossOrigin({ methods, answer, refuse }: Route): Route {
  const preflight = reply(204, {
    'access-control-allow-methods': methods.join(', '),
    // The wildcard does not cover Authorization.
    'access-control-allow-headers': 'Authorization, Content-Type, *',
    'access-control-max-age': '7200',
  });
  return {
    methods: [...methods, 'OPTIONS'],
    answer: async (request, body) =>
      withHeaders(request.method === 'OPTIONS' ? preflight : await answer(request, body), ANY_ORIGIN),
    refuse: async (fault) => withHeaders(await refuse(fault), ANY_ORIGIN),
  };
}
