// The rules that Grantline's other packages apply. Not public: they depend on this exact version.

export { openRequest, type StoredRequest } from './consent/stored-request.js';
export { requireOption } from './policy/require-option.js';
export { isAbsent, isRecord } from './wire/json.js';
export { oauthError } from './wire/oauth-error.js';
export { jsonReply, notFoundReply } from './wire/reply.js';
export { isPageUrl, withoutTrailingSlash } from './wire/url.js';
