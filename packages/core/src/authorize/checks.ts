// One function a rule. `decide` fixes their order.

import { ok, type Result } from 'neverthrow';
import { isSha256Hex, parseClient, refuseUnknownClient, type Client } from '../client/client.js';
import type { Policy } from '../policy/policy.js';
import { refuse, type OAuthError } from '../wire/oauth-error.js';
import { decodeText } from '../wire/percent-encoding.js';
import { isLongerThan } from '../wire/text.js';
import { matchRedirectUri, type MatchedRedirectUri } from './match-redirect-uri.js';
import { MAX_URL_LENGTH, type AuthorizeParameters } from './parameters.js';

type Check<Value, Code extends string = 'invalid_request'> = Result<Value, OAuthError<Code>>;

const MAX_STATE_LENGTH = 1024;
// RFC 7636 section 4.2: the 32 bytes of a SHA-256 hash, in base64url without padding.
const S256_CHALLENGE = /^[\w-]{43}$/;

export function checkLength(parameters: AuthorizeParameters | undefined): Check<AuthorizeParameters> {
  return parameters
    ? ok(parameters)
    : refuse('invalid_request', `The URL is longer than ${MAX_URL_LENGTH} characters.`);
}

export function checkClient(
  { clientId }: AuthorizeParameters,
  record: unknown,
): Check<Client, 'invalid_request' | 'invalid_client'> {
  if (clientId === undefined) return refuse('invalid_request', 'Send client_id exactly once.');
  const client = parseClient(record);
  // A lookup that ignores case or trailing spaces may have found someone else's record.
  return client.isOk() && client.value.client_id === clientId ? ok(client.value) : refuseUnknownClient();
}

export function checkRedirectUri(
  { redirectUri }: AuthorizeParameters,
  client: Client,
): Check<MatchedRedirectUri> {
  if (redirectUri === undefined) return refuse('invalid_request', 'Send redirect_uri exactly once.');
  return matchRedirectUri(redirectUri, client.redirect_uris);
}

/** @see RFC 6749 section 3.1 */
export function checkNoRepeats({ repeated }: AuthorizeParameters): Check<void> {
  return repeated === undefined ? ok() : refuse('invalid_request', `Send ${repeated} only once.`);
}

/** @see RFC 6749 section 4.1.1 */
export function checkResponseType(
  { responseType }: AuthorizeParameters,
  policy: Policy,
): Check<void, 'invalid_request' | 'unsupported_response_type'> {
  if (responseType === 'code') return ok();
  const unsupported = policy.unsupportedResponseType && responseType !== undefined;
  return refuse(
    unsupported ? 'unsupported_response_type' : 'invalid_request',
    "response_type must be 'code'.",
  );
}

export function checkState({ encodedState = '' }: AuthorizeParameters): Check<void> {
  return isLongerThan(MAX_STATE_LENGTH, decodeText(encodedState))
    ? refuse('invalid_request', `state must have at most ${MAX_STATE_LENGTH} characters.`)
    : ok();
}

/** @see RFC 7636 section 4.4.1 */
export function checkChallenge({ codeChallenge, codeChallengeMethod }: AuthorizeParameters): Check<string> {
  if (codeChallenge === undefined) return refuse('invalid_request', 'code_challenge is required (PKCE).');
  if (codeChallengeMethod !== 'S256')
    return refuse('invalid_request', "code_challenge_method must be 'S256'.");
  if (S256_CHALLENGE.test(codeChallenge)) return ok(codeChallenge);
  return refuse(
    'invalid_request',
    `code_challenge must be a SHA-256 hash as 43 base64url characters${challengeHint(codeChallenge)}.`,
  );
}

function challengeHint(challenge: string): string {
  if (challenge.endsWith('=')) return ": remove the '=' padding";
  if (isSha256Hex(challenge)) return ', not hex';
  // An unescaped "+" has been decoded to a space.
  return /[+/ ]/.test(challenge) ? ": write '-' for '+' and '_' for '/'" : '';
}
