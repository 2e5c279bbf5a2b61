import type { Reply } from '@grantline/core';
import { authorize } from './flow/authorize.js';
import type { HttpRequest } from './http/request.js';
import { dispatch, type Route } from './http/router.js';
import { toSettings, type ServerOptions } from './options.js';

export interface AuthorizationServer {
  /** For adapters. The router returns `undefined`, at once, for a path that is not ours, and never rejects. */
  readonly createRouter: () => (request: HttpRequest) => Promise<Reply> | undefined;
}

/** @throws TypeError that names the bad option */
export function createAuthorizationServer(options: ServerOptions): AuthorizationServer {
  const settings = toSettings(options);
  const routes = new Map<string, Route>([
    [
      `${settings.basePath}/authorize`,
      { methods: ['GET', 'HEAD'], answer: (request) => authorize(settings, request) },
    ],
  ]);
  return { createRouter: () => (request) => dispatch(settings, (path) => routes.get(path), request) };
}
