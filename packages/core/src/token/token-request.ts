import { ok } from 'neverthrow';
import type { GrantType } from '../client/permissions.js';
import { refuse } from '../wire/oauth-error.js';
import { readCredentials } from './authenticate-client.js';
import type { Credentials } from './basic-credentials.js';
import type { TokenCheck } from './token-error.js';
import { readTokenFields, type TokenFields } from './token-fields.js';

/** @see RFC 6749 section 4.1.3, RFC 7636 section 4.5 */
export interface CodeGrant {
  readonly type: 'authorization_code';
  readonly code: string;
  readonly codeVerifier: string;
  readonly redirectUri: string | undefined;
}

/** @see RFC 6749 section 6 */
export interface RefreshGrant {
  readonly type: 'refresh_token';
  readonly refreshToken: string;
  readonly scope: string | undefined;
}

export interface TokenRequest {
  readonly credentials: Credentials;
  readonly grant: CodeGrant | RefreshGrant;
}

interface TokenMessage {
  readonly contentType: string | undefined;
  readonly authorization: string | undefined;
  readonly body: string;
}

export function readTokenRequest(
  { contentType, authorization, body }: TokenMessage,
  offered: readonly GrantType[],
): TokenCheck<TokenRequest> {
  return readTokenFields(contentType, body).andThen((fields) =>
    readGrant(fields, offered).andThen((grant) =>
      readCredentials(fields, authorization).map((credentials) => ({ credentials, grant })),
    ),
  );
}

function readGrant(fields: TokenFields, offered: readonly GrantType[]): TokenCheck<TokenRequest['grant']> {
  if (fields.grant_type === undefined) return missing('grant_type');
  const type = offered.find((candidate) => candidate === fields.grant_type);
  switch (type) {
    case 'authorization_code':
      if (fields.code === undefined) return missing('code');
      if (fields.code_verifier === undefined) return missing('code_verifier');
      return ok({
        type,
        code: fields.code,
        codeVerifier: fields.code_verifier,
        redirectUri: fields.redirect_uri,
      });
    case 'refresh_token':
      if (fields.refresh_token === undefined) return missing('refresh_token');
      return ok({ type, refreshToken: fields.refresh_token, scope: fields.scope });
    case undefined:
      return refuse('unsupported_grant_type', `grant_type must be ${offered.join(' or ')}.`);
  }
}

function missing(name: keyof TokenFields): TokenCheck<never> {
  return refuse('invalid_request', `${name} is required.`);
}
