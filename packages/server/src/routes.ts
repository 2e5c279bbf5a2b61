import type { Reply } from '@grantline/core';
import { jsonReply, oauthError } from '@grantline/core/internal';
import { authorize } from './flow/authorize.js';
import { token } from './flow/token.js';
import type { HttpFault } from './http/body.js';
import type { Route } from './http/dispatch.js';
import type { Settings } from './settings.js';

/** The routes with a fixed path. Each exists when its option does. */
export function routesOf(settings: Settings): ReadonlyMap<string, Route> {
  const { basePath } = settings;
  const routes = new Map<string, Route>();
  routes.set(`${basePath}/authorize`, {
    methods: ['GET', 'HEAD'],
    answer: (request) => authorize(settings, request),
    refuse: refuseAsJson,
  });
  if (settings.grantTypes.length > 0) {
    routes.set(`${basePath}/token`, {
      methods: ['POST'],
      answer: (request, body) => token(settings, request, body),
      refuse: refuseAsJson,
    });
  }
  return routes;
}

function refuseAsJson({ status, description }: HttpFault): Reply {
  return jsonReply(status, oauthError(status === 500 ? 'server_error' : 'invalid_request', description));
}
