export type { StoredRequest } from '@grantline/core/internal';
export type { HttpRequest } from './http/request.js';
export type { ServerOptions } from './options.js';
export { createAuthorizationServer, type AuthorizationServer } from './server.js';
export { memoryStore, type MemoryStoreOptions } from './store/memory-store.js';
export type { Store } from './store/store.js';
