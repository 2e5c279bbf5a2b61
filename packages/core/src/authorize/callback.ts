// Every location that sends the browser back to a client is built here.

import type { Policy } from '../policy/policy.js';
import type { OAuthError } from '../wire/oauth-error.js';
import { encodeText } from '../wire/percent-encoding.js';
import { appendQuery } from '../wire/url.js';
import type { MatchedRedirectUri } from './match-redirect-uri.js';

export interface Callback {
  readonly redirectUri: MatchedRedirectUri;
  readonly encodedState?: string | undefined;
}

/** @see RFC 6749 section 4.1.2 */
export function codeLocation(policy: Policy, callback: Callback, code: string): string {
  return location(policy, callback, `code=${encodeText(code)}`);
}

/** @see RFC 6749 section 4.1.2.1 */
export function errorLocation(policy: Policy, callback: Callback, fault: OAuthError<string>): string {
  return location(
    policy,
    callback,
    `error=${fault.error}&error_description=${encodeText(fault.error_description)}`,
  );
}

function location({ issuer }: Policy, { redirectUri, encodedState }: Callback, outcome: string): string {
  const state = encodedState === undefined ? '' : `&state=${encodedState}`;
  // RFC 9207 section 2
  const iss = issuer === undefined ? '' : `&iss=${encodeText(issuer)}`;
  return appendQuery(redirectUri, outcome + state + iss);
}
