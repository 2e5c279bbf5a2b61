export { checkAccess, type AccessInput, type AccessRefusal } from './access/check-access.js';
export { decide, type DecideInput } from './authorize/decide.js';
export { persistFailed, toReply, type AuthorizationRequest, type Decision } from './authorize/decision.js';
export { readClientId } from './authorize/parameters.js';
export { parseClient, type Client, type ClientError } from './client/client.js';
export { emailScopes } from './policy/email-scopes.js';
export { definePolicy, type Policy, type PolicyOptions } from './policy/policy.js';
export type { ScopeDefinition } from './policy/scopes.js';
export type { Reply } from './wire/reply.js';
