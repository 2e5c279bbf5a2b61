export type {
  ConsentError,
  ConsentRequest,
  Grant,
  StoredClient,
  StoredRequest,
  Tokens,
} from '@grantline/core/internal';
export { escapeHtml } from './consent-page/html.js';
export type { ConsentOptions, Page } from './consent-page/options.js';
export type { HttpRequest } from './http/request.js';
export type { RefreshInput, RegistrationHook, ServerOptions } from './options.js';
export { hashClientSecret } from './secrets.js';
export { createAuthorizationServer, type AuthorizationServer } from './server.js';
export { memoryStore, type MemoryStoreOptions } from './store/memory-store.js';
export type { Store } from './store/store.js';
