import { expectTypeOf, test } from 'vitest';
import type { AuthorizationRequest, Decision, Policy } from '../index.js';
import { errorRedirect } from './decision.js';

declare const decision: Decision;
declare const policy: Policy;

test('a switch over kind is exhaustive and narrows', () => {
  switch (decision.kind) {
    case 'bad_request':
      expectTypeOf(decision.status).toEqualTypeOf<400>();
      expectTypeOf(decision).not.toHaveProperty('location');
      break;
    case 'error_redirect':
      expectTypeOf(decision.error).toEqualTypeOf<
        | 'invalid_request'
        | 'unsupported_response_type'
        | 'unauthorized_client'
        | 'invalid_scope'
        | 'server_error'
      >();
      expectTypeOf(decision).not.toHaveProperty('request');
      break;
    case 'consent_redirect':
      expectTypeOf(decision.request).toEqualTypeOf<AuthorizationRequest>();
      break;
    default:
      expectTypeOf(decision).toBeNever();
  }
});

test('a decision is readonly', () => {
  if (decision.kind !== 'consent_redirect') return;
  // @ts-expect-error: readonly
  decision.location = '/';
  expectTypeOf(decision.request.scopes).toEqualTypeOf<readonly string[]>();
});

test('an error redirect needs a URI that the matcher returned', () => {
  const fault = { error: 'invalid_request', error_description: '' } as const;
  // @ts-expect-error: a plain string has not been matched
  errorRedirect(policy, { redirectUri: 'https://evil.example' }, fault);
});
