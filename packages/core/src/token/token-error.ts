import type { Result } from 'neverthrow';
import type { OAuthError } from '../wire/oauth-error.js';

/** @see RFC 6749 section 5.2 */
export type TokenError = OAuthError<
  | 'invalid_request'
  | 'invalid_client'
  | 'invalid_grant'
  | 'unauthorized_client'
  | 'unsupported_grant_type'
  | 'invalid_scope'
>;

export type TokenCheck<Value> = Result<Value, TokenError>;
