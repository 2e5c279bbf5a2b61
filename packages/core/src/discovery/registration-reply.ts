import type { Client } from '../client/client.js';
import { oauthError } from '../wire/oauth-error.js';
import { jsonReply, type Reply } from '../wire/reply.js';
import type { Registration } from './read-registration.js';

const STATUS_OF_REFUSAL = {
  invalid_redirect_uri: 400,
  invalid_client_metadata: 400,
  invalid_token: 401,
  access_denied: 403,
  temporarily_unavailable: 503,
} as const;

export interface RegistrationRefusal {
  readonly error: keyof typeof STATUS_OF_REFUSAL;
  readonly error_description?: string | undefined;
}

/**
 * Shows what was kept, and the secret for the only time.
 *
 * @see RFC 7591 section 3.2.1
 */
export function registeredReply(
  client: Client,
  { authMethod }: Registration,
  secret: string | undefined,
  now: number,
): Reply {
  return jsonReply(201, {
    client_id: client.client_id,
    client_id_issued_at: Math.floor(now / 1000),
    ...(secret !== undefined && { client_secret: secret, client_secret_expires_at: 0 }),
    client_name: client.client_name ?? undefined,
    redirect_uris: client.redirect_uris,
    grant_types: client.grant_types,
    response_types: ['code'],
    scope: client.scopes_allowed.join(' '),
    token_endpoint_auth_method: authMethod,
  });
}

/** @see RFC 7591 section 3.2.2, RFC 6750 section 3 */
export function refusedReply({
  error,
  error_description = 'The registration was refused.',
}: RegistrationRefusal): Reply {
  const code = Object.hasOwn(STATUS_OF_REFUSAL, error) ? error : 'access_denied';
  const headers: Reply['headers'] =
    code === 'invalid_token' ? { 'www-authenticate': 'Bearer error="invalid_token"' } : {};
  return jsonReply(STATUS_OF_REFUSAL[code], oauthError(code, error_description), headers);
}
